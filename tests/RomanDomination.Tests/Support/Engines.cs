using RomanDomination.Bounds;
using RomanDomination.Decomposition;
using RomanDomination.Model;
using RomanDomination.Problems;
using RomanDomination.Runtime;

namespace RomanDomination.Tests;

/// <summary>Exact answers for instances past exhaustive search, from engines that are tested against it.</summary>
internal static class Engines
{
    private static RunClock Clock => RunClock.Unlimited;

    /// <summary>The ceiling if there is no labelling.</summary>
    public static long Optimum(ProblemDefinition definition, Instance instance) =>
        Decompose(definition, instance, instance.Ceiling - 1) is byte[] labels ? instance.CostOf(labels) : instance.Ceiling;

    public static byte[] Decompose(ProblemDefinition definition, Instance instance, long limit)
    {
        BagRules rules = definition.NewBagRules(instance);
        Relaxation prices = definition.NewRelaxation(instance, Clock);
        prices.Improve(30, long.MaxValue, Clock);
        EliminationOrder order = OrderHeuristics.Best(rules, double.MaxValue, Clock);
        return new TreeDecomposition(rules, order, prices, MemoryBudget.Default).Solve(() => limit, Clock);
    }
}
