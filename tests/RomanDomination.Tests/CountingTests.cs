using System.Numerics;
using RomanDomination.Decomposition;
using RomanDomination.Model;
using RomanDomination.Problems;
using RomanDomination.Runtime;
using RomanDomination.Solving;

namespace RomanDomination.Tests;

public class CountingTests
{
    public static TheoryData<Problem> Problems => [.. Wording.Named.Where(p => ProblemTable.Of(p).Supports(Method.TreeDecomposition))];

    [Theory]
    [MemberData(nameof(Problems))]
    public void Counts_agree_with_exhaustive_search(Problem problem)
    {
        var wording = Wording.Of(problem);
        foreach (Graph graph in Samples.AllUpTo(4).Concat(Samples.Random(10, 5, 11 - wording.Labels.Length, (int)problem)))
            AssertCounts(wording, graph);
    }

    [Fact]
    public void So_do_those_of_random_rules()
    {
        foreach ((int seed, Graph graph) in Samples.Random(150, 3, 6, 40).Index())
            AssertCounts(Wording.Random(seed), graph);
    }

    /// <summary>Large enough for joins, dominance and pruning, with the limit both at the optimum and far above it.</summary>
    [Theory]
    [MemberData(nameof(Problems))]
    public void Counts_agree_with_the_list_of_optima(Problem problem)
    {
        ProblemDefinition definition = ProblemTable.Of(problem);
        int cases = definition.Rule.Needs is null ? 15 : 5,
            most = definition.Rule.Labels.Count > 3 || problem == Problem.SignedRoman ? 10 : 14;
        foreach (Graph graph in Samples.Random(cases, 9, most, 50).Where(g => Enumerable.Range(0, g.Order).All(v => g.Degree(v) > 0)))
        {
            Solution[] optima = [.. RomanSolver.AllOptimal(graph, new() { Problem = problem, TimeLimit = TimeSpan.FromMinutes(1) })];
            var instance = Instance.Of(graph, definition.Rule);
            long cost = optima[0].Weight - definition.Rule.Labels[0] * graph.Order;
            BagRules rules = definition.NewBagRules(instance);
            EliminationOrder order = OrderHeuristics.Best(rules, double.MaxValue, RunClock.Unlimited);
            var tables = new TreeDecomposition(rules, order, definition.NewRelaxation(instance, RunClock.Unlimited), MemoryBudget.Default);
            Assert.Equal((cost, optima.Length), tables.Count(cost, RunClock.Unlimited));
            if (order.Work < 1e5)
                Assert.Equal((cost, optima.Length), tables.Count(instance.Ceiling - 1, RunClock.Unlimited));
        }
    }

    /// <summary>OEIS A347632.</summary>
    [Fact]
    public void Grids_have_the_published_numbers_of_least_dominating_sets() =>
        Assert.Equal(
            [1, 6, 10, 2, 22, 288, 2, 52, 32, 4],
            Enumerable.Range(1, 10).Select(n => (int)Count(Samples.Of(GraphFamily.Grid, n), Problem.Domination))
        );

    /// <summary>A least dominating set of a corona with a clique has any one vertex of each clique or its hub.</summary>
    [Fact]
    public void Counts_pass_64_bits()
    {
        Graph triangle = Samples.Of(GraphFamily.Cycle, 3),
            corona = GraphOperations.Apply(GraphOperation.Corona, [Samples.Of(GraphFamily.Cycle, 300), Samples.Of(GraphFamily.Path, 2)]);
        Assert.Equal(BigInteger.Pow(3, 300), Count(corona, Problem.Domination));
        Assert.Equal(
            BigInteger.Pow(3, 500),
            Count(GraphOperations.Apply(GraphOperation.Union, [.. Enumerable.Repeat(triangle, 500)]), Problem.Roman)
        );
    }

    [Fact]
    public void A_graph_too_wide_for_tables_is_still_counted()
    {
        Assert.Equal(40, Count(Samples.Of(GraphFamily.Complete, 40), Problem.WeakRoman));
        Assert.Equal(33 * 35, Count(Samples.Of(GraphFamily.CompleteBipartite, 33, 35), Problem.Domination));
    }

    [Fact]
    public void A_count_that_is_cut_short_is_not_given() =>
        Assert.Contains(
            "were not counted",
            Assert
                .Throws<TimeoutException>(() =>
                    OptimumCount.Of(Samples.Of(GraphFamily.Grid, 24), RomanRule.Of(Problem.WeakRoman), TimeSpan.FromSeconds(0.2))
                )
                .Message
        );

    private static BigInteger Count(Graph graph, Problem problem) => OptimumCount.Of(graph, RomanRule.Of(problem)).Count;

    private static void AssertCounts(Wording wording, Graph graph)
    {
        int[] weights = [.. wording.Valid(graph).Select(labels => labels.Sum())];
        if (weights.Length == 0)
        {
            Assert.Throws<InfeasibleException>(() => OptimumCount.Of(graph, wording.Rule));
            return;
        }
        var found = OptimumCount.Of(graph, wording.Rule);
        string place = $"{wording} on {Samples.Describe(graph)}";
        Assert.Equal((place, weights.Min(), weights.AsSpan().Count(weights.Min())), (place, found.Weight, (int)found.Count));
    }
}
