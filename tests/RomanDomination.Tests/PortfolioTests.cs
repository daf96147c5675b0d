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
            SearchState state = definition.NewAnnealingState(instance, Clock);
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
                Assert.Equal((0UL, state.Cost + state.Shortfall), (Exhaustive.Violators(masks, state.Completed(), problem), instance.CostOf(state.Completed())));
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
    public void Annealing_ends_at_a_valid_labelling_wherever_it_is_stopped(Problem problem)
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
            SearchState state = definition.NewAnnealingState(instance, Clock);
            var annealing = new Annealing(state, instance.GreatestLabels(), new Rng(i), Clock, ends: double.MaxValue);
            annealing.Advance(Clock.Unless(() => annealing.Steps >= 2000));
            StateAudit.Check(state);
            byte[] labels = annealing.Result(Clock);
            Assert.Empty(definition.Faults(graph, labels));
            Assert.True(instance.CostOf(labels) < instance.Ceiling - 1);
        }
    }

    [Fact]
    public void The_easier_problem_never_exceeds_the_restrained_number()
    {
        ProblemDefinition definition = ProblemTable.Of(Problem.RestrainedRoman);
        int tight = 0;
        foreach (Graph graph in Samples.AllUpTo(7))
        {
            (Graph easier, Problem problem, int extra) = definition.Easier(Instance.Of(graph, definition.Rule)).Value;
            int slack =
                Exhaustive.Optimum(graph, Problem.RestrainedRoman) - extra - (easier.Order == 0 ? 0 : Exhaustive.Optimum(easier, problem));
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
                Assert.True(!definition.Faults(graph, reduction.Labels).Any(), Samples.Describe(graph));
            }
            Assert.Equal(whole.CostOf(Optimum(whole)), whole.CostOf(reduction.Labels));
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

    [Theory]
    [InlineData(Problem.Domination)]
    [InlineData(Problem.WeakRoman)]
    [InlineData(Problem.RestrainedRoman)]
    public void The_dear_proofs_agree_with_the_tables(Problem problem)
    {
        AutoSettings onlyDear = new()
        {
            CheapOrder = 0,
            TreeLikeDensity = 0,
            WorkPerSecond = 0,
            BytesPerSecond = 0,
            BranchLegions = 0,
            BranchOrder = 0,
        };
        List<string> provers = [];
        IEnumerable<Graph> cubic = Enumerable
            .Range(1, 4)
            .Select(seed => GraphFamilies.Create(GraphFamily.RandomRegular, [26, 3], null, seed));
        foreach (Graph graph in cubic.Append(Samples.Of(GraphFamily.Grid, 6, 6)))
        {
            SolveOptions options = new() { Problem = problem, TimeLimit = TimeSpan.FromMinutes(5) };
            var run = new Run(graph, options, null, new RunClock(options.TimeLimit, default));
            run.Split();
            new AutoMethod(run, onlyDear).Solve();
            Solution dear = run.Finish();
            int optimum = RomanSolver.Solve(graph, options with { Method = Method.TreeDecomposition }).Weight;
            Assert.Equal((optimum, optimum), (dear.LowerBound, dear.Weight));
            provers.Add(dear.ProvedBy);
        }
        Assert.Contains(provers, prover => prover != "LagrangianBound");
    }
}
