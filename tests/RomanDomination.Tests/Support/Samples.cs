using RomanDomination.Graphs;
using RomanDomination.Runtime;

namespace RomanDomination.Tests;

internal static class Samples
{
    private static readonly Lazy<List<Graph>> Small = new(() => Grow(7, graph => Enumerable.Range(0, 1 << graph.Order)));

    /// <summary>One graph of each isomorphism class, the empty graph first.</summary>
    public static IEnumerable<Graph> AllUpTo(int order) => Small.Value.Where(graph => graph.Order <= order);

    /// <summary>Every block graph grows from a smaller one by a new vertex whose neighbours are a clique.</summary>
    public static List<Graph> BlockGraphsUpTo(int order) =>
        Grow(
            order,
            graph =>
                Enumerable
                    .Range(0, 1 << graph.Order)
                    .Where(set =>
                        Exhaustive.Masks(graph).Index().All(v => (set >> v.Index & 1) == 0 || ((ulong)set & ~v.Item) == 1UL << v.Index)
                    ),
            graph => new Blocks(graph, RunClock.Unlimited).MissingEdge() is null
        );

    /// <summary>Sparse and dense, with and without triangles, connected or not.</summary>
    public static IEnumerable<Graph> Random(int count, int least, int most, int seed) =>
        Enumerable
            .Range(1000 * seed, count)
            .Select(i =>
            {
                var rng = new Rng(i);
                int n = least + rng.Next(most - least + 1);
                return (i % 5) switch
                {
                    0 => GraphFamilies.Create(GraphFamily.Random, [n], Math.Round(rng.NextDouble(), 2), i),
                    1 or 2 => GraphFamilies.Create(
                        GraphFamily.Random,
                        [n],
                        Math.Round(Math.Min(1, (1.5 + 3 * rng.NextDouble()) / n), 3),
                        i
                    ),
                    3 => GraphFamilies.Create(GraphFamily.UnitDisk, [n], Math.Round(Math.Min(1, (3 + 5 * rng.NextDouble()) / n), 3), i),
                    _ => GraphFamilies.Create(GraphFamily.RandomBlock, [n, 2 + rng.Next(4)], null, i),
                };
            });

    /// <summary>Every other case has prices, zero among them, and every third has fixed vertices.</summary>
    public static SolveOptions WithTerms(SolveOptions options, Graph graph, int seed)
    {
        var rng = new Rng(seed + graph.Size);
        decimal[] prices = [seed % 4 == 1 ? 0 : 0.3m, 0.1m, 1, 1, 2.5m, 7.35m];
        FlatList<int> labels = options.AppliedRule.Labels;
        return options with
        {
            TimeLimit = TimeSpan.FromMinutes(5),
            Cost = seed % 2 == 1 ? graph.Vertices.ToDictionary(name => name, _ => prices[rng.Next(prices.Length)]) : null,
            Fixed =
                seed % 3 == 2
                    ? graph
                        .Vertices.Where(_ => rng.Next(4) == 0)
                        .ToDictionary(name => name, _ => labels[rng.Next(3) > 0 ? 0 : rng.Next(labels.Count)])
                    : null,
        };
    }

    public static Graph Of(GraphFamily family, params int[] size) => GraphFamilies.Create(family, size);

    /// <summary>From text such as "a-b b-c d", where a name alone is a vertex.</summary>
    public static Graph Parse(string text) =>
        Graph.FromEdges(
            text.Split(' ').Where(item => item.Contains('-')).Select(item => new Edge(item.Split('-')[0], item.Split('-')[1])),
            text.Split([' ', '-'], StringSplitOptions.RemoveEmptyEntries)
        );

    public static string Describe(Graph graph) =>
        $"{string.Join(',', (IEnumerable<string>)graph.Vertices)}|{string.Join(' ', graph.Edges.Select(e => $"{e.Source}-{e.Target}"))}";

    private static List<Graph> Grow(int order, Func<Graph, IEnumerable<int>> neighbourSets, Func<Graph, bool> keep = null)
    {
        List<Graph> all = [Adjacency.ToGraph(0, [])];
        for (int n = 0; n < order; n++)
        {
            all.AddRange([
                .. all.Where(graph => graph.Order == n)
                    .SelectMany(graph =>
                        neighbourSets(graph)
                            .Select(set =>
                                Adjacency.ToGraph(
                                    n + 1,
                                    [
                                        .. graph.EdgeEnds().SelectMany(e => new[] { e.U, e.V }),
                                        .. Enumerable.Range(0, n).Where(v => (set >> v & 1) != 0).SelectMany(v => new[] { v, n }),
                                    ]
                                )
                            )
                    )
                    .Where(keep ?? (_ => true))
                    .DistinctBy(Invariant),
            ]);
        }
        return all;
    }

    /// <summary>Colour refinement with each vertex singled out in turn. The tests check by the known counts that it tells these graphs apart.</summary>
    private static ulong Invariant(Graph graph)
    {
        ulong total = 0;
        for (int root = 0; root < graph.Order; root++)
        {
            ulong[] colours = [.. Enumerable.Range(0, graph.Order).Select(v => v == root ? 2UL : 1)];
            for (int round = 0; round < 3; round++)
            {
                colours =
                [
                    .. colours.Select(
                        (own, v) => Rng.Mix(graph.Neighbours(v).ToArray().Aggregate(31 * own, (sum, u) => sum + Rng.Mix(colours[u])))
                    ),
                ];
            }
            total += Rng.Mix(colours.Aggregate((a, b) => a + b));
        }
        return total;
    }
}
