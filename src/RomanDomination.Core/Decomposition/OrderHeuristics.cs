using System.Runtime.CompilerServices;
using RomanDomination.Collections;
using RomanDomination.Graphs;
using RomanDomination.Runtime;

namespace RomanDomination.Decomposition;

/// <summary>
/// Tries greedy eliminations, which suit tree-like graphs, and sweeps, which suit lattices, and keeps the least work.
/// </summary>
internal static class OrderHeuristics
{
    /// <summary>Work beyond this stays out of reach, however lucky another attempt is.</summary>
    public const double Hopeless = 1e16;

    /// <summary>Null if every order is too wide, or more work than <paramref name="mostWork"/>.</summary>
    public static EliminationOrder? Best(BagRules rules, double mostWork, RunClock clock, bool thorough = true) =>
        Attempts(rules, mostWork, clock, thorough).LastOrDefault();

    /// <summary>The best order so far after each attempt, for as long as another seems worth making.</summary>
    public static IEnumerable<EliminationOrder?> Attempts(
        BagRules rules,
        double mostWork,
        RunClock clock,
        bool thorough = true
    )
    {
        Graph graph = rules.Instance.Graph;
        // A graph of width w has fewer than w edges a vertex.
        if (graph.Size > (long)EliminationOrder.MaxWidth * graph.Order)
            yield break;
        EliminationOrder? best = null;
        long size = graph.Order + (long)graph.Size;
        long visited = 0;
        EliminationOrder? Consider(int[]? vertices)
        {
            visited += size;
            return best = vertices is null
                ? best
                : EliminationOrder.Analyse(rules, vertices, best?.Work ?? mostWork, clock) ?? best;
        }
        // Looking for an order should take a small share of the time that it can save.
        bool WorthMore() =>
            best is null ? thorough && visited < 8000 : 150.0 * visited < best.Work && best.Work < Hopeless;

        yield return Consider(Greedy(graph, byFill: false, new Rng(0), clock));
        if (best?.Work < 30 * size || (!thorough && size > 2000))
            yield break;
        foreach (int[] sweep in Sweeps(graph, clock))
            Consider(sweep);
        yield return best;
        for (int attempt = 0; attempt < 200 && (WorthMore() || (attempt == 0 && (thorough || best is null))); attempt++)
            yield return Consider(Greedy(graph, byFill: attempt % 4 != 3, new Rng(attempt), clock));
    }

    /// <summary>
    /// Strips hanging trees, then eliminates the vertex of least degree or least fill, with random ties.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private static int[]? Greedy(Graph graph, bool byFill, Rng rng, RunClock clock)
    {
        List<int> order = StripTrees(graph, out bool[] gone);
        var around = new HashSet<int>[graph.Order];
        var queue = new VertexHeap(graph.Order);
        double slowness = Meter.Slowness(graph.Order);
        void Poll(long work) => clock.Poll((long)(slowness * work));
        void Rank(int v)
        {
            long key = around[v].Count;
            Poll(40 + (byFill && key <= EliminationOrder.MaxWidth ? 3 * key * key : 0));
            if (byFill)
                key += key > EliminationOrder.MaxWidth ? 1 << 20 : 2 * Fill(around, v);
            queue.Put(v, key << 20 | (uint)rng.Next(1 << 20));
        }
        int[] core = [.. Enumerable.Range(0, graph.Order).Where(v => !gone[v])];
        foreach (int v in core)
        {
            Poll(100 + 30 * graph.Degree(v));
            around[v] = [];
            foreach (int u in graph.Neighbours(v))
            {
                if (!gone[u])
                    around[v].Add(u);
            }
        }
        foreach (int v in core)
            Rank(v);
        while (queue.Least() is int v and >= 0)
        {
            if (around[v].Count > EliminationOrder.MaxWidth)
                return null;
            Poll(100 + 5 * around[v].Count * around[v].Count);
            queue.Remove(v);
            order.Add(v);
            int[] bag = [.. around[v]];
            for (int i = 0; i < bag.Length; i++)
            {
                around[bag[i]].Remove(v);
                for (int j = 0; j < i; j++)
                {
                    if (around[bag[i]].Add(bag[j]))
                        around[bag[j]].Add(bag[i]);
                }
            }
            foreach (int u in bag)
                Rank(u);
        }
        return [.. order];
    }

    /// <summary>The edges that are missing among the vertex's neighbours.</summary>
    [MethodImpl(Jit.Hot)]
    private static int Fill(HashSet<int>[] around, int v)
    {
        Span<int> earlier = stackalloc int[around[v].Count];
        (int count, int missing) = (0, 0);
        foreach (int a in around[v])
        {
            foreach (int b in earlier[..count])
                missing += around[a].Contains(b) ? 0 : 1;
            earlier[count++] = a;
        }
        return missing;
    }

    [MethodImpl(Jit.Hot)]
    private static List<int> StripTrees(Graph graph, out bool[] gone)
    {
        List<int> order = [];
        int[] degree = new int[graph.Order];
        gone = new bool[graph.Order];
        for (int v = 0; v < graph.Order; v++)
            degree[v] = graph.Degree(v);
        // Following each path up at once keeps few tables waiting.
        for (int start = graph.Order - 1; start >= 0; start--)
        {
            for (int v = start; v >= start && !gone[v] && degree[v] <= 1;)
            {
                gone[v] = true;
                order.Add(v);
                foreach (int u in graph.Neighbours(v))
                {
                    if (!gone[u])
                        degree[v = u]--;
                }
            }
        }
        return order;
    }

    /// <summary>
    /// Orders by distance from four landmarks that lie far apart, and by the difference of the distances from two of
    /// them. On a grid the landmarks are the corners, and the difference sweeps it column by column however it is
    /// numbered.
    /// </summary>
    private static IEnumerable<int[]> Sweeps(Graph graph, RunClock clock)
    {
        List<int> trees = StripTrees(graph, out bool[] gone);
        int[] core = [.. Enumerable.Range(0, graph.Order).Where(v => !gone[v])];
        if (core.Length == 0)
            yield break;
        int leastDegree = core.Min(graph.Degree);
        HashSet<int> corners = core.Count(v => graph.Degree(v) == leastDegree) is >= 2 and <= 4
            ? [.. core.Where(v => graph.Degree(v) == leastDegree)]
            : [];
        List<int[]> distances = [];
        int[] nearest = Traversal.Distances(graph, core[0]);
        for (int landmark = 0; landmark < 4; landmark++)
        {
            clock.Spend(50L * graph.Order + 5L * graph.Size);
            int[] reach = nearest;
            int farthest = (corners.Count > 0 ? corners : core.AsEnumerable()).MaxBy(v =>
                ((long)reach[v] << 32) - graph.Degree(v)
            );
            corners.Remove(farthest);
            distances.Add(Traversal.Distances(graph, farthest));
            nearest = landmark == 0 ? distances[0] : [.. nearest.Zip(distances[^1], Math.Min)];
        }
        foreach ((int[] a, int[] b) in distances.SelectMany(a => distances.Where(b => b != a).Select(b => (a, b))))
        {
            foreach (bool difference in (bool[])[true, false])
            {
                clock.Spend(100L * graph.Order);
                int[] sorted = [.. core];
                Array.Sort(Array.ConvertAll(core, v => ((long)(difference ? a[v] - b[v] : a[v]) << 32) + b[v]), sorted);
                yield return [.. trees, .. sorted];
            }
        }
    }
}
