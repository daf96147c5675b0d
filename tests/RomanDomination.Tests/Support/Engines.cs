using RomanDomination.Bounds;
using RomanDomination.Decomposition;
using RomanDomination.MaxSat;
using RomanDomination.Model;
using RomanDomination.Pieces;
using RomanDomination.Problems;
using RomanDomination.Runtime;

namespace RomanDomination.Tests;

/// <summary>The exact engines, bare. Tested against exhaustive search, they also answer for instances that are past it.</summary>
internal static class Engines
{
    private static RunClock Clock => RunClock.Unlimited;

    /// <summary>The ceiling if there is no labelling.</summary>
    public static long Optimum(ProblemDefinition definition, Instance instance) =>
        Decompose(definition, instance, instance.Ceiling - 1) is byte[] labels
            ? instance.CostOf(labels)
            : instance.Ceiling;

    /// <summary>Starts with no labelling, and rebuilds after every pass, which a search of so small a graph would not.</summary>
    public static Incumbent FindCores(ProblemDefinition definition, Instance instance, int seed)
    {
        var best = new Incumbent(
            instance,
            seed % 2 == 0 ? instance.LeastLabels() : instance.GreatestLabels(),
            isValid: false
        );
        var search = new CoreSearch(best, definition.Clauses.Build(instance, Clock), new Rng(seed), Clock);
        while (!best.IsSettled)
        {
            search.Pass(Clock);
            for (int i = 0; i < 3 && !best.IsSettled; i++)
            {
                long before = search.Bound;
                search.Rebuild(Clock);
                Assert.True(search.Bound >= before);
            }
        }
        return best;
    }

    public static long BoundByPieces(
        ProblemDefinition definition,
        Instance instance,
        List<int[]> pieces,
        TableSize size
    )
    {
        using var memory = new MemoryBudget(MemoryBudget.Default, Clock);
        var best = new Incumbent(instance, instance.LeastLabels(), isValid: false);
        CircuitBuilder
            .Build(definition.NewBagRules(instance), definition.NewRelaxation(instance, Clock), pieces, size, memory)
            .Improve(best, tours: 20, Clock);
        return best.LowerBound;
    }

    public static byte[] Decompose(ProblemDefinition definition, Instance instance, long limit)
    {
        BagRules rules = definition.NewBagRules(instance);
        Relaxation prices = definition.NewRelaxation(instance, Clock);
        prices.Improve(30, long.MaxValue, Clock);
        EliminationOrder order = OrderHeuristics.Best(rules, double.MaxValue, Clock);
        return new TreeDecomposition(rules, order, prices, MemoryBudget.Default).Solve(() => limit, Clock);
    }
}
