using System.Runtime.CompilerServices;
using RomanDomination.Runtime;

namespace RomanDomination.Graphs;

/// <summary>Three sets of vertices, with no edge from the first to the last.</summary>
internal sealed record Separation(int[] Near, int[] Cut, int[] Far);

/// <summary>
/// Finds a small set of vertices that cuts a connected graph into two large sides. The vertices are lined up between
/// two far-apart ones, and the least cut between the ends of that line comes from the most disjoint paths. This is
/// inertial flow (Schild and Sommer, SEA 2015), with distances in place of coordinates.
/// </summary>
internal sealed class Separator
{
    /// <summary>Each end of the line has this part of the vertices, and so has each side with the cut.</summary>
    private const double EndShare = 0.3;

    private const int None = -1;
    private const int Source = -2;

    private readonly Graph graph;
    private readonly RunClock clock;

    /// <summary>For each vertex, the one before it on its path.</summary>
    private readonly int[] before;

    // A search goes over the entrances 2v and the exits 2v + 1 of the vertices.
    private readonly int[] queue;
    private readonly int[] parents;
    private readonly int[] roots;

    private Separator(Graph graph, RunClock clock)
    {
        this.graph = graph;
        this.clock = clock;
        before = new int[graph.Order];
        queue = new int[2 * graph.Order];
        parents = new int[2 * graph.Order];
        roots = new int[2 * graph.Order];
    }

    /// <summary>The cut that is least for the size of its sides, of two lines that cross.</summary>
    public static Separation Of(Graph graph, Rng rng, RunClock clock)
    {
        var separator = new Separator(graph, clock);
        int[] north = Traversal.FromFarthest(graph, Traversal.Distances(graph, rng.Next(graph.Order)));
        int[] south = Traversal.FromFarthest(graph, north);
        int[] east = Traversal.FromFarthest(graph, [.. north.Zip(south, Math.Min)]);
        int[] west = Traversal.FromFarthest(graph, east);
        Separation[] found = [separator.Between(north, south), separator.Between(east, west)];
        return found.MinBy(one => one.Cut.Length / (one.Near.Length + 0.5) / (one.Far.Length + 0.5))!;
    }

    /// <summary>Along the line from one vertex to another, given the distances from each.</summary>
    private Separation Between(int[] fromStart, int[] fromEnd)
    {
        clock.Spend(100L * graph.Order + 8L * graph.Size);
        int[] line = [.. Enumerable.Range(0, graph.Order)];
        Array.Sort(Array.ConvertAll(line, v => ((long)(fromStart[v] - fromEnd[v]) << 32) + v), line);
        int endLength = Math.Max(1, (int)(EndShare * graph.Order));
        bool[] isSink = new bool[graph.Order];
        foreach (int v in line.AsSpan(^endLength))
            isSink[v] = true;
        Array.Fill(before, None);
        while (AddPaths(line.AsSpan(0, endLength), isSink))
            clock.Spend(8L * graph.Order + 2L * graph.Size);
        int[] Reached(int doors) =>
            Array.FindAll(line, v => (parents[2 * v] == None ? 0 : 1) + (parents[2 * v + 1] == None ? 0 : 1) == doors);
        return new Separation(Reached(2), Reached(1), Reached(0));
    }

    /// <summary>Grows a tree from each source. A tree that meets a sink gives one more path, and stops.</summary>
    [MethodImpl(Jit.Hot)]
    private bool AddPaths(ReadOnlySpan<int> sources, bool[] isSink)
    {
        Array.Fill(parents, None);
        int count = 0;
        bool found = false;
        void Reach(int door, int parent)
        {
            if (parents[door] != None)
                return;
            parents[door] = parent;
            roots[door] = parent == Source ? door : roots[parent];
            queue[count++] = door;
        }
        foreach (int v in sources)
            Reach(2 * v, Source);
        for (int head = 0; head < count; head++)
        {
            (int door, int v) = (queue[head], queue[head] / 2);
            if (roots[roots[door]] != roots[door])
                continue;
            if (door % 2 == 0)
            {
                if (before[v] != Source)
                    Reach(2 * (before[v] == None ? v : before[v]) + 1, door);
            }
            else if (isSink[v])
            {
                Reroute(door);
                roots[roots[door]] = door;
                found = true;
            }
            else
            {
                foreach (int u in graph.Neighbours(v))
                    Reach(2 * u, door);
                Reach(2 * v, door);
            }
        }
        return found;
    }

    private void Reroute(int end)
    {
        for (int door = end; door != Source; door = parents[door])
        {
            if (door % 2 == 0)
                before[door / 2] =
                    parents[door] == Source ? Source
                    : parents[door] == door + 1 ? None
                    : parents[door] / 2;
        }
    }
}
