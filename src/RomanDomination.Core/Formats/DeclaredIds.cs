using System.Runtime.CompilerServices;
using RomanDomination.Graphs;

namespace RomanDomination.Formats;

/// <summary>The ids of a declared number of vertices: from 1, unless a 0 turns up.</summary>
internal sealed class DeclaredIds(Input input, long declared)
{
    private long zeroLine,
        lastLine;

    public int Count { get; } = input.Vertices(declared);

    public int First => zeroLine > 0 ? 0 : 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Check(long id) => id > 0 && id < Count ? (int)id : CheckEnd(id);

    public Graph Build(GraphBuilder builder) => input.Build(builder.WithRange(First, Count));

    private int CheckEnd(long id)
    {
        if (id > Count || Count == 0)
            throw input.Error($"vertex {id} is outside the declared range 1 to {Count}");
        if (id == 0)
            zeroLine = input.Line;
        else
            lastLine = input.Line;
        return zeroLine == 0 || lastLine == 0
            ? (int)id
            : throw input.Error(
                $"vertex 0 is outside the declared range 1 to {Count}; the ids cannot run from 0 either, since line {lastLine} has vertex {Count}",
                zeroLine
            );
    }
}

internal static class DeclaredEdges
{
    /// <summary>The graph, if a header's count fits it. Either the header or the list may count both directions of an edge.</summary>
    public static Graph Check(Input input, long declared, long headerLine, long listed, Graph graph)
    {
        if (listed != declared && (listed > declared ? graph.Size != declared : 2 * listed != declared || graph.DroppedRepeats > 0))
            throw input.Miscount(headerLine, declared, "edges", listed);
        if (listed < declared)
            input.Warn(
                $"the {declared} edges declared were taken to count both directions of the {listed} listed. If not, half of the file is missing",
                headerLine
            );
        return graph;
    }
}
