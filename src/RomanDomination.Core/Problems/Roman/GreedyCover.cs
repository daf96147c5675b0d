using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using RomanDomination.Model;
using RomanDomination.Runtime;

namespace RomanDomination.Problems.Roman;

/// <summary>A first valid labelling for all three problems, in linear time.</summary>
internal static class GreedyCover
{
    /// <summary>On a graph that outgrows the cache, the time goes in waiting for neighbour lists, so they are fetched ahead.</summary>
    private const int Lookahead = 16;

    /// <summary>
    /// Puts two legions wherever they cover the most, while that is more than two vertices, and one on each vertex left over.
    /// Vertices wait in buckets by an upper bound on what they cover, and sink when it turns out too high.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public static byte[] Roman(Instance problem, Rng rng, RunClock clock)
    {
        Graph graph = problem.Graph;
        bool[] covered = (bool[])problem.Covered.Clone();
        byte[] labels = new byte[graph.Order];
        var buckets = new List<int>?[graph.MaxDegree() + 2];
        for (int i = 0, start = rng.Next(graph.Order); i < graph.Order; i++)
        {
            int v = (start + i) % graph.Order;
            if (LabelSet.Has(problem.Allowed[v], 2))
                (buckets[graph.Degree(v) + 1] ??= []).Add(v);
        }
        for (int bucket = buckets.Length - 1, pass = 0; bucket > 2; bucket--)
        {
            ReadOnlySpan<int> waiting = CollectionsMarshal.AsSpan(buckets[bucket]);
            buckets[bucket] = null;
            for (int i = waiting.Length - 1; i >= 0; i--)
            {
                clock.Poll(pass++);
                if (i >= Lookahead)
                    graph.Prefetch(waiting[i - Lookahead], waiting[i - Lookahead / 2]);
                int v = waiting[i],
                    gain = covered[v] ? 0 : 1;
                foreach (int u in graph.Neighbours(v))
                    gain += covered[u] ? 0 : 1;
                if (gain < bucket)
                {
                    if (gain > 2)
                        (buckets[gain] ??= []).Add(v);
                    continue;
                }
                (labels[v], covered[v]) = (2, true);
                foreach (int u in graph.Neighbours(v))
                    covered[u] = true;
            }
        }
        for (int v = 0; v < graph.Order; v++)
        {
            if (!covered[v])
                labels[v] = 1;
        }
        return labels;
    }

    /// <summary>The lighter of a Roman labelling and, where the graph is dense enough for it to win, a double cover.</summary>
    public static byte[] Weak(Instance problem, Rng rng, RunClock clock)
    {
        byte[] roman = Roman(problem, rng, clock);
        return
            problem.Graph.Size > 8L * problem.Order
            && DoubleCover(problem, clock) is var ones
            && Incumbent.WeightOf(ones) <= Incumbent.WeightOf(roman)
            ? ones
            : roman;
    }

    /// <summary>A vertex with label 0 and no such neighbour takes a legion, which deprives nobody.</summary>
    public static byte[] Restrained(Instance problem, Rng rng, RunClock clock)
    {
        byte[] labels = Roman(problem, rng, clock);
        for (int v = 0; v < labels.Length; v++)
        {
            if (labels[v] != 0)
                continue;
            bool alone = true;
            foreach (int u in problem.Graph.Neighbours(v))
                alone &= labels[u] != 0;
            if (alone)
                labels[v] = 1;
        }
        return labels;
    }

    /// <summary>Lone legions, two beside each unguarded vertex. Nobody is then a dependant, so every legion is free to move.</summary>
    [MethodImpl(Jit.Hot)]
    private static byte[] DoubleCover(Instance problem, RunClock clock)
    {
        Graph graph = problem.Graph;
        byte[] labels = new byte[graph.Order],
            lacks = Array.ConvertAll(problem.Covered, covered => (byte)(covered ? 0 : 2));
        var waiting = new PriorityQueue<int, int>(Enumerable.Range(0, graph.Order).Select(v => (v, -2 * graph.Degree(v) - 2)));
        for (int pass = 0; waiting.TryDequeue(out int v, out int expected); pass++)
        {
            clock.Poll(pass);
            int gain = lacks[v];
            foreach (int u in graph.Neighbours(v))
                gain += lacks[u];
            if (gain == 0)
                continue;
            if (gain < -expected)
            {
                waiting.Enqueue(v, -gain);
                continue;
            }
            (labels[v], lacks[v]) = (1, 0);
            foreach (int u in graph.Neighbours(v))
                lacks[u] >>= 1;
        }
        return labels;
    }
}
