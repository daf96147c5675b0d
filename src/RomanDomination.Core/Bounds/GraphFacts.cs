using RomanDomination.Graphs;
using RomanDomination.Runtime;

namespace RomanDomination.Bounds;

/// <summary>The invariants that the theorems speak of. Those that take a search from every vertex give up on large graphs.</summary>
internal sealed class GraphFacts
{
    private const long Steps = 300_000_000;

    public GraphFacts(Graph graph, RunClock clock)
    {
        (Graph, Clock, N, M, MaxDegree) = (graph, clock, graph.Order, graph.Size, graph.MaxDegree());
        if (N == 0)
            return;
        MinDegree = Enumerable.Range(0, N).Min(graph.Degree);
        int components = Traversal.Components(graph).Count;
        Connected = components == 1;
        if (Connected)
            (Diameter, DiameterIsExact) = FindDiameter(graph, clock);
        if (M > N - components)
            Girth = FindGirth(graph, clock);
        Sides = FindSides(graph);
    }

    public Graph Graph { get; }

    public RunClock Clock { get; }

    public int N { get; }

    public int M { get; }

    public int MinDegree { get; }

    public int MaxDegree { get; }

    public bool Connected { get; }

    /// <summary>The longest distance found in a connected graph.</summary>
    public int? Diameter { get; }

    public bool DiameterIsExact { get; }

    /// <summary>Null for a forest, or where it would take too long to find.</summary>
    public int? Girth { get; }

    /// <summary>The sizes of the sides of a complete multipartite graph, ascending; otherwise empty.</summary>
    public int[] Sides { get; } = [];

    public bool IsPath => Connected && MaxDegree <= 2 && M == N - 1;

    public bool IsCycle => Connected && MaxDegree == 2 && M == N;

    public bool IsComplete => N > 0 && MinDegree == N - 1;

    public string DiameterText => $"diameter d {(DiameterIsExact ? "=" : ">=")} {Diameter}";

    private static (int, bool) FindDiameter(Graph graph, RunClock clock)
    {
        int[] first = Traversal.Distances(graph, 0);
        int longest = Traversal.Distances(graph, Array.IndexOf(first, first.Max())).Max();
        // Two sweeps find the diameter of a tree.
        if (graph.Size == graph.Order - 1)
            return (longest, true);
        if (graph.Order * (graph.Order + 2L * graph.Size) > Steps)
            return (longest, false);
        for (int v = 0; v < graph.Order; v++)
        {
            clock.ThrowIfExpired();
            longest = Math.Max(longest, Traversal.Distances(graph, v).Max());
        }
        return (longest, true);
    }

    private static int? FindGirth(Graph graph, RunClock clock)
    {
        int girth = int.MaxValue;
        int[] depth = new int[graph.Order],
            seenFrom = new int[graph.Order],
            queue = new int[graph.Order];
        long steps = 0;
        for (int root = 0; root < graph.Order && girth > 3; root++)
        {
            clock.ThrowIfExpired();
            if (steps > Steps)
                return null;
            (queue[0], depth[root], seenFrom[root]) = (root, 0, root + 1);
            for (int head = 0, tail = 1; head < tail && 2 * depth[queue[head]] + 1 < girth; head++)
            {
                int v = queue[head];
                steps += graph.Degree(v);
                foreach (int u in graph.Neighbours(v))
                {
                    if (seenFrom[u] != root + 1)
                        (queue[tail++], depth[u], seenFrom[u]) = (u, depth[v] + 1, root + 1);
                    else if (depth[u] >= depth[v])
                        girth = Math.Min(girth, depth[u] + depth[v] + 1);
                }
            }
        }
        return girth;
    }

    /// <summary>A side is a vertex and all that are not its neighbours, and they must have the same neighbours.</summary>
    private static int[] FindSides(Graph graph)
    {
        bool[] placed = new bool[graph.Order];
        List<int> sides = [];
        for (int v = 0; v < graph.Order; v++)
        {
            if (placed[v])
                continue;
            for (int u = 0; u < graph.Order; u++)
            {
                if (graph.Adjacent(v, u))
                    continue;
                if (!graph.Neighbours(u).SequenceEqual(graph.Neighbours(v)))
                    return [];
                placed[u] = true;
            }
            sides.Add(graph.Order - graph.Degree(v));
        }
        return sides.Count > 1 ? [.. sides.Order()] : [];
    }
}
