using System.Numerics;
using RomanDomination.Graphs;
using RomanDomination.Runtime;

namespace RomanDomination.Model;

/// <summary>A set of labels: bit l stands for label l.</summary>
internal static class LabelSet
{
    public const byte Zero = 1,
        One = 2,
        Two = 4,
        Any = 7;

    public static bool Has(byte set, int label) => (set >> label & 1) != 0;

    public static int Least(byte set) => BitOperations.TrailingZeroCount(set);
}

/// <summary>What the algorithms solve: a graph, less whatever a reduction or a branching has settled.</summary>
internal sealed class Instance(Graph graph, byte[] allowed, bool[] covered)
{
    private ulong[]? sharedNeighbours;
    private BitMatrix? closedNeighbourhoods;

    public Graph Graph { get; } = graph;

    public int Order => Graph.Order;

    /// <summary>The <see cref="LabelSet"/> of each vertex. Some optimal labelling keeps to these; a heuristic need not.</summary>
    public byte[] Allowed { get; } = allowed;

    /// <summary>Whether each vertex has a neighbour with label 2 that has been removed.</summary>
    public bool[] Covered { get; } = covered;

    public BitMatrix ClosedNeighbourhoods => closedNeighbourhoods ??= BitMatrix.ClosedNeighbourhoods(Graph);

    public static Instance Whole(Graph graph)
    {
        byte[] allowed = new byte[graph.Order];
        Array.Fill(allowed, LabelSet.Any);
        return new Instance(graph, allowed, new bool[graph.Order]);
    }

    public ulong[] SharedNeighbourMasks(RunClock clock) => sharedNeighbours ??= SharedNeighbours.Tabulate(Graph, clock);
}
