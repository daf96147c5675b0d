using System.Collections.Concurrent;

namespace RomanDomination.Tests;

/// <summary>The definitions word for word, on bit masks, and a search through every labelling. It shares nothing with the product.</summary>
internal static class Exhaustive
{
    private static readonly ConcurrentDictionary<(Graph, Problem), List<string>> Cache = [];

    public static int Optimum(Graph graph, Problem problem) => Optima(graph, problem)[0].Sum(c => c == ' ' ? 0 : c - '0');

    public static List<string> Optima(Graph graph, Problem problem) => Cache.GetOrAdd((graph, problem), _ =>
        {
            ulong[] around = Masks(graph);
            List<string> best = [];
            int least = graph.Order;
            foreach (byte[] labels in Labellings(graph.Order))
            {
                int weight = labels.Sum(label => label);
                if (weight > least || Violators(around, labels, problem) != 0)
                    continue;
                if (weight < least)
                    (least, best) = (weight, []);
                best.Add(string.Join(' ', labels));
            }
            return best;
        });

    /// <summary>The array is reused.</summary>
    public static IEnumerable<byte[]> Labellings(int order)
    {
        byte[] labels = new byte[order];
        for (int carry = 0; carry < order || order == 0;)
        {
            yield return labels;
            if (order == 0)
                yield break;
            for (carry = 0; carry < order && ++labels[carry] == 3; carry++)
                labels[carry] = 0;
        }
    }

    public static ulong[] Masks(Graph graph) =>
        [.. Enumerable.Range(0, graph.Order).Select(v => graph.Neighbours(v).ToArray().Aggregate(0UL, (mask, u) => mask | 1UL << u))];

    public static ulong Violators(ulong[] around, byte[] labels, Problem problem)
    {
        ulong guards = 0,
            twos = 0,
            violators = 0;
        for (int v = 0; v < labels.Length; v++)
            (guards, twos) = (guards | (labels[v] > 0 ? 1UL : 0) << v, twos | (labels[v] == 2 ? 1UL : 0) << v);
        bool Dominates(ulong set) => Enumerable.Range(0, labels.Length).All(w => ((around[w] | 1UL << w) & set) != 0);
        for (int v = 0; v < labels.Length; v++)
        {
            if (labels[v] > 0)
                continue;
            int attacked = v;
            bool safe = problem switch
            {
                Problem.Roman => (around[v] & twos) != 0,
                Problem.RestrainedRoman => (around[v] & twos) != 0 && (around[v] & ~guards) != 0,
                _ => Enumerable
                    .Range(0, labels.Length)
                    .Any(u =>
                        ((around[attacked] & guards) >> u & 1) != 0
                        && Dominates((labels[u] == 2 ? guards : guards & ~(1UL << u)) | 1UL << attacked)
                    ),
            };
            if (!safe)
                violators |= 1UL << v;
        }
        return violators;
    }
}
