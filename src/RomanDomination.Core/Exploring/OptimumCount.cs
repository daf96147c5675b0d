using System.Numerics;
using RomanDomination.Exploring;

namespace RomanDomination;

/// <summary>A graph's least weight under a rule, and the exact number of labellings that have it.</summary>
public sealed class OptimumCount
{
    internal OptimumCount(string instance, RomanRule rule, int weight, BigInteger count) =>
        (Instance, Problem, Rule, Weight, Count) = (instance, rule.Problem, rule.CustomName, weight, count);

    public string Instance { get; }

    public Problem Problem { get; }

    public int Weight { get; }

    /// <summary>Labellings that differ only by a symmetry of the graph count apart.</summary>
    public BigInteger Count { get; }

    /// <summary>The name of the rule, where the problem is <see cref="Problem.Custom"/>.</summary>
    public string? Rule { get; }

    /// <summary>Counts the optimal labellings. The limits are a minute and 4 GB by default.</summary>
    /// <exception cref="ArgumentException">A limit is out of range, or the rule has no tree decomposition.</exception>
    /// <exception cref="InfeasibleException">The graph has no labelling under the rule.</exception>
    /// <exception cref="TimeoutException">The count was not finished within the limits.</exception>
    public static OptimumCount Of(
        Graph graph,
        RomanRule rule,
        TimeSpan? timeLimit = null,
        long? memoryLimit = null,
        CancellationToken cancellation = default
    ) => new Counting(new Exploration(rule, timeLimit, memoryLimit, cancellation)).Of(graph);

    public override string ToString() => $"{Instance}: {Count} {Rule ?? Problem.ToString()} labellings of weight {Runtime.Text.Of(Weight)}";
}
