using RomanDomination.Bounds;
using RomanDomination.Branching;
using RomanDomination.Decomposition;
using RomanDomination.Graphs;
using RomanDomination.Model;
using RomanDomination.Problems;
using RomanDomination.Problems.Weak;
using RomanDomination.Reducing;
using RomanDomination.Runtime;
using RomanDomination.Solving;

namespace RomanDomination.Tests;

public class ExactTests
{
    private static readonly RunClock Clock = RunClock.Unlimited;
    private static readonly TimeSpan Ample = TimeSpan.FromMinutes(5);

    public static TheoryData<Problem> Problems => [.. Repository.Problems];

    /// <summary>The algorithms run bare here: in a whole method, the search and the quick bound would settle most small graphs first.</summary>
    [Theory]
    [MemberData(nameof(Problems))]
    public void Each_algorithm_and_reduction_equals_exhaustive_search(Problem problem)
    {
        foreach (Graph graph in Samples.AllUpTo(7).Concat(Samples.Random(60, 8, 10, seed: 3)))
            AssertOptimum(graph, problem, Exhaustive.Optimum(graph, problem), branch: true);
    }

    [Theory]
    [MemberData(nameof(Problems))]
    public void The_algorithms_agree_with_each_other_and_with_milp_on_larger_graphs(Problem problem)
    {
        foreach (
            Graph graph in Samples
                .Random(80, 11, 26, seed: 4)
                .Concat(Samples.Random(25, 27, 40, seed: 5))
                .Where(graph => graph.Size < 5 * graph.Order || graph.Order < 20)
        )
        {
            Solution milp = RomanSolver.Solve(
                graph,
                new()
                {
                    Method = Method.MILP,
                    Problem = problem,
                    Solver = Solver.HiGHS,
                    TimeLimit = Ample,
                }
            );
            Solution auto = RomanSolver.Solve(graph, new() { Problem = problem, TimeLimit = Ample });
            Assert.Equal((graph.Name, milp.Weight, milp.Weight, milp.Weight), (graph.Name, milp.LowerBound, auto.Weight, auto.LowerBound));
            AssertOptimum(graph, problem, milp.Weight, branch: milp.Weight <= 20);
        }
    }

    [Theory]
    [MemberData(nameof(Problems))]
    public void Branching_agrees_with_the_search_on_dense_graphs_and_with_itself_on_two_cores(Problem problem)
    {
        foreach (
            Graph graph in Enumerable
                .Range(1, 6)
                .Select(seed => GraphFamilies.Create(GraphFamily.Random, [30 + 8 * seed], 0.25 + 0.06 * seed, seed))
        )
        {
            int found = RomanSolver
                .Solve(
                    graph,
                    new()
                    {
                        Method = Method.Weighted,
                        Problem = problem,
                        MaxIterations = 30_000,
                        TimeLimit = Ample,
                    }
                )
                .Weight;
            byte[][] labellings =
            [
                .. new[] { 1, 2 }.Select(cores =>
                {
                    var search = new BranchAndBound(Instance.Of(graph, RomanRule.Of(problem)), ProblemTable.Of(problem).NewBrancher, cores);
                    Assert.Null(search.Find(found - 1, Clock));
                    return search.Find(found, Clock);
                }),
            ];
            Assert.Empty(ProblemTable.Of(problem).Faults(graph, labellings[0]));
            Assert.Equal(labellings[0], labellings[1]);
        }
    }

    [Theory]
    [MemberData(nameof(Problems))]
    public void AllOptimal_lists_each_optimum_once(Problem problem)
    {
        foreach (Graph graph in Samples.AllUpTo(6).Concat(Samples.Random(30, 7, 10, seed: 6)).Append(Samples.Of(GraphFamily.Empire)))
        {
            Assert.Equal(
                Exhaustive.Optima(graph, problem).Order(),
                RomanSolver.AllOptimal(graph, new() { Problem = problem, TimeLimit = Ample }).Select(s => s.Labelling.ToString()).Order()
            );
        }
    }

    [Theory]
    [InlineData(Problem.Roman, 6 * 6 * 6)]
    [InlineData(Problem.WeakRoman, 36 * 36 * 36)]
    [InlineData(Problem.RestrainedRoman, 6 * 6 * 6)]
    public void AllOptimal_multiplies_over_components_by_way_of_the_tables(Problem problem, int count)
    {
        Graph three = Graph.FromEdges(
            "xyz".SelectMany(copy => Samples.Of(GraphFamily.Empire).Edges.Select(e => new Edge(copy + e.Source, copy + e.Target)))
        );
        string[] all =
        [
            .. RomanSolver.AllOptimal(three, new() { Problem = problem, TimeLimit = Ample }).Select(s => s.Labelling.ToString()),
        ];
        Assert.Equal((count, count), (all.Length, all.Distinct().Count()));
    }

    /// <summary>AllOptimal relies on both algorithms keeping to any range of labels at each vertex. Restrictions may leave gaps too.</summary>
    [Theory]
    [MemberData(nameof(Problems))]
    public void Restricted_labels_are_respected(Problem problem)
    {
        var rng = new Rng(7);
        var definition = ProblemTable.Of(problem);
        foreach (Graph graph in Samples.Random(700, 3, 8, seed: 7))
        {
            bool gaps = rng.Next(2) == 0;
            var whole = Instance.Of(graph, definition.Rule, gaps ? new int[graph.Order] : null);
            for (int v = 0; v < graph.Order; v++)
                whole.Allowed[v] = new[] { 1, 1, 2, 3, 3, 4, 6, 7, 7, 7, 7, 7, 5, 5, 5 }[rng.Next(gaps ? 15 : 12)];
            ulong[] masks = Exhaustive.Masks(graph);
            bool Fits(byte[] labels) =>
                labels.Index().All(v => LabelSet.Has(whole.Allowed[v.Index], v.Item)) && Exhaustive.Violators(masks, labels, problem) == 0;
            int? optimum = Exhaustive.Labellings(graph.Order).Where(Fits).Min(labels => (int?)whole.CostOf(labels));
            foreach (
                Func<int, byte[]> find in new Func<int, byte[]>[]
                {
                    limit => Decompose(whole, definition, limit),
                    limit => new BranchAndBound(whole, definition.NewBrancher, 1).Find(limit, Clock),
                }
            )
            {
                Assert.Null(find((optimum ?? 99) - 1));
                Assert.True(optimum is null || Fits(find(optimum.Value)));
            }
        }
    }

    [Theory]
    [InlineData(5, 12)]
    [InlineData(8, 10)]
    [InlineData(15, 15)]
    public void A_renumbered_grid_comes_out_at_its_true_width(int rows, int columns) =>
        Assert.Equal(
            rows,
            OrderHeuristics
                .Best(
                    new WeakBagRules(
                        Instance.Of(Adjacency.Shuffled(Samples.Of(GraphFamily.Grid, rows, columns), 3), RomanRule.Of(Problem.WeakRoman))
                    ),
                    double.MaxValue,
                    Clock
                )
                .Width
        );

    [Fact]
    public void The_tables_stop_at_the_memory_limit_with_a_valid_answer()
    {
        Solution solution = RomanSolver.Solve(
            Samples.Of(GraphFamily.Grid, 10, 10),
            new()
            {
                Method = Method.TreeDecomposition,
                Problem = Problem.WeakRoman,
                MemoryLimit = 1 << 20,
                TimeLimit = Ample,
            }
        );
        Assert.Equal(StopReason.SizeLimit, solution.StopReason);
        Assert.InRange(35, solution.LowerBound, solution.Weight);
    }

    [Fact]
    public void Gathering_bits_without_the_instruction_gives_the_same()
    {
        var rng = new Rng(1);
        foreach (ulong mask in Enumerable.Range(0, 500).Select(_ => rng.NextBits()).Concat([0UL, ulong.MaxValue]))
        {
            ulong key = rng.NextBits();
            Assert.Equal(
                Enumerable
                    .Range(0, 64)
                    .Where(bit => (mask >> bit & 1) != 0)
                    .Select((bit, i) => (key >> bit & 1) << i)
                    .Aggregate(0UL, (a, b) => a | b),
                BagTable.GatherByRuns(key, mask)
            );
        }
    }

    private static byte[] Decompose(Instance problem, ProblemDefinition definition, int limit)
    {
        BagRules rules = definition.NewBagRules(problem);
        Relaxation prices = definition.NewRelaxation(problem, Clock);
        prices.Improve(30, int.MaxValue, Clock);
        return new TreeDecomposition(rules, OrderHeuristics.Best(rules, double.MaxValue, Clock), prices, MemoryBudget.Default).Solve(
            () => limit,
            Clock
        );
    }

    private static void AssertOptimum(Graph graph, Problem problem, int optimum, bool branch)
    {
        var definition = ProblemTable.Of(problem);
        var whole = Instance.Of(graph, definition.Rule);
        foreach (Reduction reduction in new[] { new Reduction(whole), definition.Reduce(whole) })
        {
            List<Part> parts = reduction.Run(Clock);
            (int settled, long bound) = ((int)whole.CostOf(reduction.Labels), 0);
            foreach (Part part in parts)
            {
                int limit = optimum - settled;
                byte[] labels = Decompose(part.Instance, definition, graph.Order <= 10 ? 2 * graph.Order : limit);
                Assert.True(labels is not null, Samples.Describe(graph));
                int weight = (int)part.Instance.CostOf(labels);
                Assert.NotNull(Decompose(part.Instance, definition, weight));
                bound += definition.NewRelaxation(part.Instance, Clock).Improve(200, int.MaxValue, Clock);
                foreach ((int v, byte label) in labels.Index())
                    reduction.Labels[part.Origin[v]] = label;
                if (!branch)
                    continue;
                var search = new BranchAndBound(part.Instance, definition.NewBrancher, 1);
                Assert.True(search.Find(weight - 1, Clock) is null && search.Find(weight, Clock) is not null, Samples.Describe(graph));
            }
            Assert.True(
                !definition.Faults(graph, reduction.Labels).Any()
                    && whole.CostOf(reduction.Labels) == optimum
                    && settled + bound <= optimum,
                Samples.Describe(graph)
            );
        }
    }
}
