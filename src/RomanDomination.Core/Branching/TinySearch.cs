using System.Runtime.CompilerServices;
using RomanDomination.Model;
using RomanDomination.Runtime;

namespace RomanDomination.Branching;

/// <summary>
/// Branch and bound for a plain instance so small that setting up any other engine costs more than the whole search. It gives the
/// vertices their labels in order of falling degree, and a problem says when a beginning cannot be completed with the legions that
/// are left. Vertices are known by their place in that order, and sets of them are bits.
/// </summary>
internal abstract class TinySearch
{
    public const int MaxOrder = 12;

    /// <summary>About a millisecond, after which the other engines are the better choice.</summary>
    private const int MostNodes = 30_000;

    private readonly int[] vertices;
    private readonly byte[] labels;
    private byte[]? best;
    private int bestCost,
        nodes;

    [MethodImpl(Jit.Hot)]
    protected TinySearch(Instance instance)
    {
        Graph graph = instance.Graph;
        (Order, Legions, bestCost) = (graph.Order, instance.Legions, (int)instance.Ceiling);
        (vertices, labels, Around, Holders) = (new int[Order], new byte[Order], new int[Order], new int[Legions.Length]);
        Span<int> place = stackalloc int[Order];
        for (int v = 0; v < Order; v++)
        {
            for (int u = 0; u < Order; u++)
                place[v] += graph.Degree(u) > graph.Degree(v) || (graph.Degree(u) == graph.Degree(v) && u < v) ? 1 : 0;
            vertices[place[v]] = v;
        }
        for (int v = 0; v < Order; v++)
        {
            foreach (int u in graph.Neighbours(v))
                Around[place[v]] |= 1 << place[u];
        }
    }

    protected int Order { get; }

    protected int Everyone => (1 << Order) - 1;

    protected int[] Legions { get; }

    /// <summary>The neighbours of each vertex.</summary>
    protected int[] Around { get; }

    /// <summary>For each label, the vertices that have it so far.</summary>
    protected int[] Holders { get; }

    /// <summary>An optimal labelling; null if there is none, or if the search grew too long.</summary>
    public byte[]? Solve()
    {
        Extend(0, 0);
        return nodes <= MostNodes ? best : null;
    }

    /// <summary>
    /// Whether the labels so far, of which this vertex's is the last, may be completed with so many more legions. It may err towards
    /// yes, but not at the last vertex.
    /// </summary>
    protected abstract bool Admits(int vertex, int label, int spare);

    /// <summary>The vertices that are in the set or next to it.</summary>
    protected int Reach(int set)
    {
        int reach = set;
        foreach (int v in LabelSet.Of(set))
            reach |= Around[v];
        return reach;
    }

    [MethodImpl(Jit.Hot)]
    private void Extend(int vertex, int cost)
    {
        if (vertex == Order)
        {
            (best, bestCost) = ([.. labels], cost);
            return;
        }
        for (int label = 0; label < Legions.Length && cost + Legions[label] < bestCost && ++nodes <= MostNodes; label++)
        {
            labels[vertices[vertex]] = (byte)label;
            Holders[label] |= 1 << vertex;
            if (Admits(vertex, label, bestCost - 1 - cost - Legions[label]))
                Extend(vertex + 1, cost + Legions[label]);
            Holders[label] &= ~(1 << vertex);
        }
    }
}
