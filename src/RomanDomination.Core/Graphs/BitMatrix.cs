using System.Runtime.CompilerServices;
using RomanDomination.Collections;

namespace RomanDomination.Graphs;

/// <summary>Equally long bit sets in one array.</summary>
internal sealed class BitMatrix(int rows, int columns)
{
    private readonly ulong[] words = new ulong[rows * Bits.WordsFor(columns)];
    private readonly int width = Bits.WordsFor(columns);

    public Span<ulong> this[int row]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(words, row * width, width);
    }

    /// <summary>Row v is the closed neighbourhood N[v].</summary>
    public static BitMatrix ClosedNeighbourhoods(Graph graph)
    {
        var matrix = new BitMatrix(graph.Order, graph.Order);
        for (int v = 0; v < graph.Order; v++)
        {
            Span<ulong> row = matrix[v];
            Bits.Add(row, v);
            foreach (int u in graph.Neighbours(v))
                Bits.Add(row, u);
        }
        return matrix;
    }
}
