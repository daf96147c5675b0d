using RomanDomination.Model;
using RomanDomination.Runtime;

namespace RomanDomination.Solving;

/// <summary>
/// What a run was asked, in the engines' terms: the options' prices and restrictions as an <see cref="Model.Instance"/>, and the way back
/// from its whole costs to weights and money. Prices become whole multiples of their greatest common unit, so sums are exact.
/// </summary>
internal sealed class Question
{
    /// <summary>Beyond this the bounds and the MILP solvers, which work in floating point, could not tell two costs apart.</summary>
    private const decimal MostUnits = 1e15m;

    private readonly RomanRule rule;
    private readonly int[]? allowed;
    private readonly decimal unit = 1;

    /// <summary>What the rule's least label costs on every vertex, in units.</summary>
    private readonly long offset;

    /// <exception cref="ArgumentException">An option names a vertex that the graph has not, or the prices are too fine.</exception>
    /// <exception cref="InfeasibleException">A vertex is both fixed to have legions and forbidden them.</exception>
    public Question(Graph graph, SolveOptions options)
        : this(graph, options, nameof(options.Cost)) { }

    private Question(Graph graph, SolveOptions options, string pricesName)
    {
        rule = options.AppliedRule;
        var vertices = new Lazy<Dictionary<string, int>>(() => graph.Vertices.Index().ToDictionary(v => v.Item, v => v.Index));
        int Find(string name, string option) =>
            vertices.Value.TryGetValue(name, out int vertex)
                ? vertex
                : throw new ArgumentException($"{option} names {Text.Cite(name)}, which is not a vertex of {graph.Name}.");

        IEnumerable<(int Vertex, int Label)> pins = (
            options.Fixed?.Select(pin => (Find(pin.Key, nameof(options.Fixed)), pin.Value)) ?? []
        ).Concat(options.Forbidden?.Select(name => (Find(name, nameof(options.Forbidden)), 0)) ?? []);
        foreach ((int v, int label) in pins)
        {
            allowed ??= [.. Enumerable.Repeat(LabelSet.Below(rule.Labels.Count), graph.Order)];
            if ((allowed[v] &= LabelSet.Only(rule.Labels.IndexOf(label))) == 0)
                throw new InfeasibleException($"{graph.Name} has no such labelling: vertex {graph.NameOf(v)} is both Fixed and Forbidden.");
        }

        long[]? prices = null;
        if (options.Cost is not null)
        {
            decimal[] given = [.. Enumerable.Repeat(1m, graph.Order)];
            foreach ((string name, decimal price) in options.Cost)
                given[Find(name, pricesName)] = price;
            (unit, prices) = InUnits(given, pricesName);
        }
        offset = rule.Labels[0] * (prices?.Sum() ?? graph.Order);
        Instance = Instance.Of(graph, rule, (int[]?)allowed?.Clone(), prices);
    }

    public Instance Instance { get; }

    /// <summary>The demands of a cover, as the prices of one legion, so that they too are summed exactly.</summary>
    public static Question OfDemand(Graph graph, IReadOnlyDictionary<string, decimal>? demand) =>
        new(graph, new SolveOptions { Problem = Problem.Domination, Cost = demand }, "Demand");

    /// <summary>The greatest of the instance's costs whose <see cref="Amount"/> is at most this; -1 if there is none.</summary>
    public long Within(decimal amount)
    {
        long cost = (long)Math.Floor(Math.Clamp(amount, Amount(-1), Amount(Instance.Ceiling)) / unit) - offset;
        return cost >= 0 && Amount(cost) > amount ? cost - 1 : cost;
    }

    /// <summary>The money, or without prices the weight, that one of the instance's costs stands for.</summary>
    public decimal Amount(long cost) => (cost + offset) * unit;

    /// <summary>The weight of a labelling with so many legions above the least label.</summary>
    public int Weight(long legions) => (int)(legions + (long)rule.Labels[0] * Instance.Order);

    /// <summary>The first vertex whose label the options bar, whatever a solver has made of them since.</summary>
    public int? FirstBarred(byte[] labels) =>
        allowed is null
            ? null
            : Enumerable.Range(0, labels.Length).Cast<int?>().FirstOrDefault(v => !LabelSet.Has(allowed[v!.Value], labels[v.Value]));

    /// <summary>The prices are null if they are all equal.</summary>
    private (decimal Unit, long[]? Prices) InUnits(decimal[] prices, string name)
    {
        decimal common = prices.Distinct().Aggregate(0m, Gcd) is > 0 and var divisor ? divisor : 1;
        if (prices.Sum(price => (double)price) * (rule.Labels[^1] - rule.Labels[0]) / (double)common > (double)MostUnits)
            throw new ArgumentException($"The {name} has too many digits to be summed exactly. Round it, to two decimals for instance.");
        return (common, prices.All(price => price == common) ? null : Array.ConvertAll(prices, price => (long)(price / common)));
    }

    private static decimal Gcd(decimal a, decimal b) => b == 0 ? a : Gcd(b, a % b);
}
