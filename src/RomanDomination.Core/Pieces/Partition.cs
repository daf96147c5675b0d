using RomanDomination.Decomposition;
using RomanDomination.Graphs;
using RomanDomination.Model;
using RomanDomination.Runtime;

namespace RomanDomination.Pieces;

/// <summary>
/// A way to cut an instance into pieces with small tables. It keeps the cuts and orders that it finds, so asking again
/// for larger pieces is cheap.
/// </summary>
internal abstract class Partition(Instance whole, Func<Instance, BagRules> newRules)
{
    /// <summary>How many times the usual rows a table may have, before further columns are cut.</summary>
    public abstract double Peak { get; }

    protected Instance Whole { get; } = whole;

    /// <summary>
    /// The pieces in the order of their elimination, each with its vertices in order. Their tables have about so many
    /// rows for each vertex, at most. Null if there are no such pieces of this kind.
    /// </summary>
    public abstract List<int[]>? Pieces(double rows, RunClock clock);

    /// <summary>The pairs of a vertex and an earlier piece that is next to it. Each needs a cut at least.</summary>
    public int Crossings(List<int[]> pieces, RunClock clock)
    {
        // For each vertex, one more than the last piece that was next to it, until its own has come.
        int[] marks = new int[Whole.Order];
        int crossings = 0;
        foreach ((int index, int[] piece) in pieces.Index())
        {
            Array.ForEach(piece, v => marks[v] = int.MaxValue);
            foreach (int v in piece)
            {
                clock.Poll();
                foreach (int u in Whole.Graph.Neighbours(v))
                {
                    crossings += marks[u] <= index ? 1 : 0;
                    marks[u] = Math.Max(marks[u], index + 1);
                }
            }
        }
        return crossings;
    }

    protected Region RegionOf(IEnumerable<int> vertices) => new(Whole, newRules, [.. vertices]);
}

/// <summary>Halves the graph at a small cut, and each half again until it is narrow. That suits roads.</summary>
internal sealed class Halving(Instance whole, Func<Instance, BagRules> newRules) : Partition(whole, newRules)
{
    private const double NearEnough = 4;

    private readonly Rng rng = new(1);
    private readonly Dictionary<Region, Region[]> halves = [];
    private Region? all;

    public override double Peak => 16;

    public override List<int[]> Pieces(double rows, RunClock clock)
    {
        List<int[]> pieces = [];
        Stack<Region> pending = new([all ??= RegionOf(Enumerable.Range(0, Whole.Order))]);
        while (pending.TryPop(out Region? region))
        {
            if (region.OrderWithin(rows, NearEnough, clock) is int[] order)
                pieces.Add(order);
            else
                Array.ForEach(halves[region] = halves.GetValueOrDefault(region) ?? Split(region, clock), pending.Push);
        }
        return pieces;
    }

    /// <summary>The components, or else two sides. The cut goes with the side that will be eliminated later.</summary>
    private Region[] Split(Region region, RunClock clock)
    {
        Graph graph = Whole.Within(region.Vertices, clock).Graph;
        VertexGroups components = Traversal.Components(graph);
        int[][] parts = [.. Enumerable.Range(0, components.Count).Select(i => components[i].ToArray())];
        if (parts is [int[] only])
        {
            (int[] near, int[] cut, int[] far) = Separator.Of(graph, rng, clock);
            (int[] smaller, int[] larger) = near.Length < far.Length ? (near, far) : (far, near);
            parts =
                larger.Length > 0
                    ?
                    [
                        [.. cut, .. smaller],
                        larger,
                    ]
                    : [only[1..], only[..1]];
        }
        return Array.ConvertAll(parts, part => RegionOf(part.Select(v => region.Vertices[v])));
    }
}

/// <summary>
/// Takes layers around a corner, as many at a time as stay narrow (Baker, JACM 1994). That suits lattices, which have
/// no small cuts. The farthest come first, so that a band is cut along its shorter side.
/// </summary>
internal sealed class Banding(Instance whole, Func<Instance, BagRules> newRules) : Partition(whole, newRules)
{
    /// <summary>On a band, a sweep is often far better than the first order.</summary>
    private const double NearEnough = 100;

    private readonly Dictionary<Range, Region> bands = [];
    private int[][]? layers;

    /// <summary>
    /// A band's tables are alike, so a cut in one would be a cut in all, and thinner bands do better.
    /// </summary>
    public override double Peak => 1000;

    public override List<int[]>? Pieces(double rows, RunClock clock)
    {
        layers ??= Layers(Whole.Graph, clock);
        Region Band(Range range) =>
            bands[range] = bands.GetValueOrDefault(range) ?? RegionOf(layers[range].SelectMany(layer => layer));
        List<int[]> pieces = [];
        for (int first = 0, end = 0; first < layers.Length; first = end)
        {
            while (end < layers.Length && Band(first..(end + 1)).OrderWithin(rows, NearEnough, clock) is not null)
                end++;
            if (end == first)
                return null;
            pieces.Add(Band(first..end).OrderWithin(rows, NearEnough, clock)!);
        }
        return pieces;
    }

    private static int[][] Layers(Graph graph, RunClock clock)
    {
        clock.Spend(100L * graph.Order + 10L * graph.Size);
        int[] depths = Traversal.FromFarthest(graph, Traversal.FromFarthest(graph, Traversal.Distances(graph, 0)));
        return
        [
            .. from v in Enumerable.Range(0, graph.Order)
            group v by depths[v] into layer
            orderby layer.Key descending
            select layer.ToArray(),
        ];
    }
}
