using RomanDomination.Model;
using RomanDomination.Problems;
using RomanDomination.Reducing;
using RomanDomination.Runtime;
using RomanDomination.Search;
using RomanDomination.Solving;

namespace RomanDomination.Tests;

/// <summary>The pieces of Auto that small graphs never reach in a whole run, each on its own.</summary>
public class PortfolioTests
{
    private static readonly RunClock Clock = RunClock.Unlimited;

    [Theory]
    [InlineData(Problem.Roman)]
    [InlineData(Problem.RestrainedRoman)]
    public void The_twos_decide_the_best_other_labels(Problem problem)
    {
        foreach (Graph graph in Samples.Random(40, 2, 8, seed: 11))
        {
            ProblemDefinition definition = ProblemTable.Of(problem);
            var instance = Instance.Of(graph, definition.Rule);
            for (int v = 0; v < graph.Order && problem == Problem.RestrainedRoman; v++)
                instance.Allowed[v] &= graph.Degree(v) == 1 ? ~LabelSet.Zero : -1;
            Landscape landscape = definition.NewLandscape(instance, Clock);
            SearchState state = landscape.State;
            ulong[] masks = Exhaustive.Masks(graph);
            static string Twos(byte[] labels) => string.Concat(labels.Select(label => label / 2));
            ILookup<string, int> weights = Exhaustive
                .Labellings(graph.Order)
                .Where(labels => Exhaustive.Violators(masks, labels, problem) == 0)
                .ToLookup(Twos, labels => labels.Sum(label => label));
            var rng = new Rng(graph.Size);
            for (int step = 0; step < 60; step++)
            {
                int v = rng.Next(graph.Order),
                    label = 2 - state.Labels[v];
                (long before, long delta) = (state.Shortfall, state.Delta(v, label));
                Assert.True(state.LeastDelta(v, label) <= delta);
                state.Set(v, label);
                Assert.Equal((before + delta, weights[Twos(state.Labels)].Min()), (state.Shortfall, state.Cost + state.Shortfall));
                Assert.Equal(
                    (0UL, state.Cost + state.Shortfall),
                    (Exhaustive.Violators(masks, landscape.Valid(), problem), instance.CostOf(landscape.Valid()))
                );
            }
        }
    }

    [Theory]
    [InlineData(Problem.Roman)]
    [InlineData(Problem.RestrainedRoman)]
    [InlineData(Problem.WeakRoman)]
    [InlineData(Problem.Domination)]
    [InlineData(Problem.TotalRoman)]
    [InlineData(Problem.TripleRoman)]
    [InlineData(Problem.SignedRoman)]
    public void Annealing_ends_at_a_valid_labelling_however_short_it_is(Problem problem)
    {
        ProblemDefinition definition = ProblemTable.Of(problem);
        foreach (
            (int i, Graph graph) in Samples
                .Random(20, 5, 60, seed: 12)
                .Where(graph => Enumerable.Range(0, graph.Order).All(v => graph.Degree(v) > 0))
                .Index()
        )
        {
            var instance = Instance.Of(graph, definition.Rule);
            Landscape landscape = definition.NewLandscape(instance, Clock);
            byte[] labels = new Annealing(landscape, new Rng(i)).Run(instance.GreatestLabels(), sweeps: 1 + 3 * i, Clock);
            StateAudit.Check(landscape.State);
            Assert.Empty(definition.Faults(graph, labels));
            Assert.True(instance.CostOf(labels) < instance.Ceiling - 1);
        }
    }

    [Fact]
    public void A_cooling_forgets_the_stress_that_the_last_one_left()
    {
        ProblemDefinition definition = ProblemTable.Of(Problem.WeakRoman);
        var instance = Instance.Of(Samples.Of(GraphFamily.Grid, 5, 5), definition.Rule);
        Landscape landscape = definition.NewLandscape(instance, Clock);
        landscape.State.Stress(7, 50);
        new Annealing(landscape, new Rng(1)).Run(instance.GreatestLabels(), sweeps: 20, Clock);
        Assert.All(landscape.State.Importance, importance => Assert.Equal(1, importance));
    }

    /// <summary>The labelling stands still, so the same few conditions take all the stress.</summary>
    [Theory]
    [InlineData(Problem.Roman)]
    [InlineData(Problem.WeakRoman)]
    [InlineData(Problem.TotalRoman)]
    public void Levelling_raises_the_floor_by_three_times_the_mean_stress_and_keeps_the_scores_right(Problem problem)
    {
        ProblemDefinition definition = ProblemTable.Of(problem);
        var instance = Instance.Of(Samples.Of(GraphFamily.Grid, 10, 10), definition.Rule);
        int Floor(Temper temper)
        {
            SearchState state = definition.NewState(instance, Clock);
            state.Load([.. Enumerable.Range(0, 100).Select(v => (byte)(v < 20 ? 0 : 2))], Clock);
            (var stressor, var rng) = (new Stressor(state, meanDegree: 4), new Rng(1));
            for (int step = 0; step < 25_000; step++)
                stressor.Press(temper, rng);
            StateAudit.Check(state);
            return state.Importance.Min();
        }
        Assert.Equal(8, Floor(Temper.Steady));
        Assert.InRange(Floor(Temper.Level(4)), 2600, 3010);
    }

    [Fact]
    public void The_Roman_number_without_leaves_and_those_never_exceed_the_restrained_number()
    {
        int tight = 0;
        foreach (Graph graph in Samples.AllUpTo(7))
        {
            (Graph inner, int leaves) = Problems.Restrained.RestrainedReduction.WithoutLeaves(graph);
            int slack =
                Exhaustive.Optimum(graph, Problem.RestrainedRoman)
                - leaves
                - (inner.Order == 0 ? 0 : Exhaustive.Optimum(inner, Problem.Roman));
            Assert.True(slack >= 0, Samples.Describe(graph));
            tight += slack == 0 ? 1 : 0;
        }
        Assert.True(tight > Samples.AllUpTo(7).Count() / 2);
    }

    /// <summary>Unit-disk and block graphs are full of nested neighbourhoods, so the rules fire in long chains.</summary>
    [Theory]
    [InlineData(Problem.WeakRoman)]
    [InlineData(Problem.Domination)]
    public void Dominance_keeps_the_optimum_and_any_labellings_of_the_parts_make_a_valid_whole(Problem problem)
    {
        ProblemDefinition definition = ProblemTable.Of(problem);
        IEnumerable<Graph> nested = Enumerable
            .Range(1, 60)
            .Select(seed => GraphFamilies.Create(GraphFamily.UnitDisk, [24], 0.2 + seed / 300.0, seed));
        foreach (Graph graph in Samples.AllUpTo(6).Concat(Samples.Random(40, 8, 20, seed: 13)).Concat(nested))
        {
            var whole = Instance.Of(graph, definition.Rule);
            Reduction reduction = definition.Reduce(whole);
            List<Part> parts = reduction.Run(Clock);
            foreach (
                Func<Instance, byte[]> solve in (Func<Instance, byte[]>[])[part => definition.Greedy(part, new Rng(1), Clock), Optimum]
            )
            {
                foreach (Part part in parts)
                    Array.ForEach([.. solve(part.Instance).Index()], entry => reduction.Labels[part.Origin[entry.Index]] = entry.Item);
                Assert.True(!definition.Faults(graph, reduction.Lift(reduction.Labels)).Any(), Samples.Describe(graph));
            }
            Assert.Equal(whole.CostOf(Optimum(whole)), whole.CostOf(reduction.Lift(reduction.Labels)));
        }

        byte[] Optimum(Instance instance)
        {
            var branching = new Branching.BranchAndBound(instance, definition.NewBrancher, 1);
            return Enumerable
                .Range(0, instance.Order + 1)
                .Select(budget => branching.Find(budget, Clock))
                .First(labels => labels is not null);
        }
    }

    /// <summary>The graph has two parts, so that a worker must share itself between them.</summary>
    [Theory]
    [InlineData(Problem.Domination, "MILP")]
    [InlineData(Problem.WeakRoman, "MILP")]
    [InlineData(Problem.RestrainedRoman, "MILP")]
    [InlineData(Problem.Roman, "MaxSAT")]
    [InlineData(Problem.WeakRoman, "MaxSAT")]
    [InlineData(Problem.RestrainedRoman, "MaxSAT")]
    [InlineData(Problem.Roman, "BranchAndBound")]
    [InlineData(Problem.WeakRoman, "BranchAndBound")]
    [InlineData(Problem.TotalRoman, "BranchAndBound")]
    [InlineData(Problem.WeakRoman, "TreeDecomposition")]
    [InlineData(Problem.Roman, "TreeDecomposition")]
    public void Each_prover_beside_the_search_alone_agrees_with_the_tables(Problem problem, string prover)
    {
        for (int seed = 1; seed <= 2; seed++)
        {
            Graph cubic = GraphFamilies.Create(GraphFamily.RandomRegular, [26, 3], null, seed);
            Graph graph = GraphOperations.Apply(GraphOperation.Union, [cubic, Samples.Of(GraphFamily.Grid, 5, 4 + seed)]);
            SolveOptions options = new() { Problem = problem, TimeLimit = TimeSpan.FromMinutes(5) };
            var run = new Run(graph, options, null, options.NewClock(default));
            run.Split();
            run.Share([
                .. AutoMethod
                    .Table(run, new PartSearch(run))
                    .Where(entry => entry.Worker.Name is "Weighted" || entry.Worker.Name == prover),
            ]);
            Solution proved = run.Finish();
            int optimum = RomanSolver.Solve(graph, options with { Method = Method.TreeDecomposition }).Weight;
            Assert.Equal((optimum, optimum, prover), (proved.LowerBound, proved.Weight, proved.ProvedBy));
        }
    }
}
