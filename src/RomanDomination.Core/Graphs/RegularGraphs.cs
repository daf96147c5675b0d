using RomanDomination.Runtime;

namespace RomanDomination.Graphs;

/// <summary>
/// Random regular graphs. The ends of the edges are paired at random, and each loop or repeat is then switched with a random edge, so
/// the distribution is close to uniform but not exactly so. Users' scripts depend on each seed giving the same graph in every release.
/// </summary>
internal static class RegularGraphs
{
    /// <summary>After so many failures to switch one pair, all are paired afresh.</summary>
    private const int Patience = 1000;

    public static GraphBuilder Random(int order, int degree, Rng rng)
    {
        if (degree >= order || (long)order * degree % 2 != 0)
            throw new ArgumentException("A regular graph needs a degree below its number of vertices, and one of the two must be even.");
        // Switches need room, so a dense graph is the complement of a sparse one.
        bool dense = 2 * degree >= order;
        HashSet<(int, int)>? edges = null;
        while (edges is null)
            edges = Attempt(order, dense ? order - 1 - degree : degree, rng);
        GraphBuilder builder = new GraphBuilder().WithRange(1, order);
        IEnumerable<(int, int)> pairs = from u in Enumerable.Range(0, order) from v in Enumerable.Range(0, u) select (v, u);
        foreach ((int u, int v) in dense ? pairs.Where(pair => !edges.Contains(pair)) : edges)
            builder.AddEdge(u + 1, v + 1);
        return builder;
    }

    private static (int, int) Ordered(int u, int v) => u < v ? (u, v) : (v, u);

    private static HashSet<(int, int)>? Attempt(int order, int degree, Rng rng)
    {
        int[] ends = [.. Enumerable.Range(0, order * degree).Select(end => end / degree)];
        rng.Shuffle<int>(ends);
        var edges = new HashSet<(int, int)>(ends.Length / 2);
        bool IsFree(int u, int v) => u != v && !edges.Contains(Ordered(u, v));

        // The pairs before the current one are the edges so far.
        for (int i = 0; i < ends.Length; i += 2)
        {
            for (int tries = 0; !IsFree(ends[i], ends[i + 1]); tries++)
            {
                int j = rng.Next(ends.Length);
                if (tries == Patience)
                    return null;
                if (j < i && !(IsFree(ends[i], ends[j]) && IsFree(ends[i + 1], ends[j ^ 1])))
                    continue;
                if (j < i)
                {
                    edges.Remove(Ordered(ends[j], ends[j ^ 1]));
                    edges.Add(Ordered(ends[i + 1], ends[j ^ 1]));
                }
                (ends[i + 1], ends[j]) = (ends[j], ends[i + 1]);
            }
            edges.Add(Ordered(ends[i], ends[i + 1]));
        }
        return edges;
    }
}
