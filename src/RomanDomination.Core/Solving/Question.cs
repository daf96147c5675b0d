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

    /// <summary>This leaves a decimal room for the sums of many runs.</summary>
    private const double MostAmount = 1e24;

    private readonly RomanRule rule;
    private readonly int[]? allowed;
    private readonly decimal unit;

    /// <summary>What the rule's least label costs on every vertex, in units.</summary>
    private readonly long offset;

    /// <exception cref="ArgumentException">An option names a vertex that the graph has not, or the prices are too fine.</exception>
    /// <exception cref="InfeasibleException">A vertex is both fixed to have legions and forbidden them.</exception>
    public Question(Graph graph, SolveOptions options)
    {
        rule = options.AppliedRule;
        Func<string, string, int> find = Finder(graph);
        IEnumerable<(int Vertex, int Label)> pins = (
            options.Fixed?.Select(pin => (find(pin.Key, nameof(options.Fixed)), pin.Value)) ?? []
        ).Concat(options.Forbidden?.Select(name => (find(name, nameof(options.Forbidden)), 0)) ?? []);
        foreach ((int v, int label) in pins)
        {
            allowed ??= [.. Enumerable.Repeat(LabelSet.Below(rule.Labels.Count), graph.Order)];
            if ((allowed[v] &= LabelSet.Only(rule.Labels.IndexOf(label))) == 0)
                throw new InfeasibleException($"{graph.Name} has no such labelling: vertex {graph.NameOf(v)} is both Fixed and Forbidden.");
        }

        (unit, long[]? prices) = InUnits(graph, options.Cost, nameof(options.Cost), rule.Labels[^1] - rule.Labels[0]);
        offset = rule.Labels[0] * (prices?.Sum() ?? graph.Order);
        Instance = Instance.Of(graph, rule, (int[]?)allowed?.Clone(), prices);
    }

    public Instance Instance { get; }

    /// <summary>The demands of a cover become whole units as prices do, so that they too are summed exactly.</summary>
    public static (decimal Unit, long[]? Each) Demands(Graph graph, IReadOnlyDictionary<string, decimal>? demand) =>
        InUnits(graph, demand, "Demand", times: 1);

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

    /// <summary>From a name, and the option that gives it, to its vertex.</summary>
    private static Func<string, string, int> Finder(Graph graph)
    {
        Graphs.NameIndex? vertices = null;
        return (name, option) =>
            (vertices ??= new(graph.Vertices)).Find(name)
            ?? throw new ArgumentException($"{option} names {Text.Cite(name)}, which is not a vertex of {graph.Name}.");
    }

    /// <summary>A vertex left out has 1. Each amount counts at most so many times in a sum. They are null if all are equal.</summary>
    private static (decimal Unit, long[]? Each) InUnits(Graph graph, IReadOnlyDictionary<string, decimal>? given, string option, int times)
    {
        if (given is null)
            return (1, null);
        decimal[] amounts = [.. Enumerable.Repeat(1m, graph.Order)];
        Func<string, string, int> find = Finder(graph);
        HashSet<int> named = [];
        foreach ((string name, decimal amount) in given)
        {
            int v = find(name, option);
            amounts[v] = named.Add(v) ? amount : throw new ArgumentException($"{option} names {Text.Cite(name)} twice.");
        }
        double most = amounts.Sum(amount => (double)amount) * times;
        if (most > MostAmount)
            throw new ArgumentException($"The {option} could add up to {Text.Of(most, "0.#e0")}, and the limit is 1e24. Use a larger unit.");
        decimal common = amounts.Distinct().Aggregate(0m, Gcd) is > 0 and var divisor ? divisor : 1;
        if (most / (double)common > (double)MostUnits)
            throw new ArgumentException($"The {option} has too many digits to be summed exactly. Round it, to two decimals for instance.");
        return (common, amounts.All(amount => amount == common) ? null : Array.ConvertAll(amounts, amount => (long)(amount / common)));
    }

    private static decimal Gcd(decimal a, decimal b) => b == 0 ? a : Gcd(b, a % b);
}
