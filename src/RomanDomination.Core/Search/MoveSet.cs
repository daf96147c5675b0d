using System.Runtime.CompilerServices;
using RomanDomination.Model;

namespace RomanDomination.Search;

/// <summary>Giving a vertex a label.</summary>
internal readonly record struct Move(int Vertex, int Label)
{
    public static Move None => new(-1, 0);

    public bool Exists => Vertex >= 0;
}

/// <summary>Distinct moves, in the order in which they were added.</summary>
internal sealed class MoveSet(int order)
{
    /// <summary>The <see cref="LabelSet"/> of the moves of each vertex.</summary>
    private readonly int[] present = new int[order];
    private Move[] moves = new Move[64];

    public int Count { get; private set; }

    public ReadOnlySpan<Move> Items => moves.AsSpan(0, Count);

    public Move this[int index] => moves[index];

    public bool Contains(Move move) => LabelSet.Has(present[move.Vertex], move.Label);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int vertex, int label)
    {
        if (LabelSet.Has(present[vertex], label))
            return;
        present[vertex] |= LabelSet.Only(label);
        if (Count == moves.Length)
            Array.Resize(ref moves, 2 * Count);
        moves[Count++] = new Move(vertex, label);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Clear()
    {
        foreach (Move move in Items)
            present[move.Vertex] = 0;
        Count = 0;
    }
}
