using RomanDomination.Graphs;

namespace RomanDomination.Tests;

public class SearchTests
{
    private static readonly TimeSpan Ample = TimeSpan.FromMinutes(5);

    public static TheoryData<Method, Problem> Searches
    {
        get
        {
            var data = new TheoryData<Method, Problem>();
            foreach (Method method in new[] { Method.VNS, Method.VnsCai, Method.Weighted, Method.Auto })
            {
                foreach (Problem problem in Repository.Problems)
                    data.Add(method, problem);
            }
            return data;
        }
    }

    [Theory]
    [MemberData(nameof(Searches))]
    public void A_search_reaches_the_optimum_of_every_small_graph(Method method, Problem problem)
    {
        foreach (Graph graph in Samples.AllUpTo(7))
        {
            int optimum = Exhaustive.Optimum(graph, problem);
            Solution solution = RomanSolver.Solve(
                graph,
                new()
                {
                    Method = method,
                    Problem = problem,
                    Target = optimum,
                    MaxIterations = 5000,
                    TimeLimit = Ample,
                }
            );
            Assert.True(optimum == solution.Weight && solution.LowerBound <= optimum, $"{Samples.Describe(graph)}: {solution}");
        }
    }

    [Theory]
    [MemberData(nameof(Searches))]
    public void A_seed_and_an_iteration_limit_fix_the_labelling(Method method, Problem problem)
    {
        Graph graph = GraphFamilies.Create(GraphFamily.Random, [150], 0.05);
        var options = new SolveOptions
        {
            Method = method,
            Problem = problem,
            MaxIterations = method is Method.VNS or Method.VnsCai ? 2 : 3000,
            TimeLimit = Ample,
            Trace = true,
        };
        Solution[] runs =
        [
            .. new[] { 1, 1, 2 }.AsParallel().AsOrdered().Select(seed => RomanSolver.Solve(graph, options with { Seed = seed })),
        ];
        Assert.Equal(runs[0].Labelling, runs[1].Labelling);
        Assert.NotEqual(runs[0].Labelling, runs[2].Labelling);
        Assert.Equal((StopReason.IterationLimit, options.MaxIterations), (runs[0].StopReason, runs[0].Iterations));
        Assert.Equal(runs[0].Weight, runs[0].Trace[^1].Weight);
        Assert.Equal(runs[0].Trace.Select(point => point.Weight).Distinct().OrderDescending(), runs[0].Trace.Select(point => point.Weight));
    }

    [Theory]
    [MemberData(nameof(Searches))]
    public void A_start_is_never_made_worse_and_an_invalid_one_is_repaired(Method method, Problem problem)
    {
        Graph graph = GraphFamilies.Create(GraphFamily.UnitDisk, [200]);
        Solution good = RomanSolver.Solve(
            graph,
            new()
            {
                Method = Method.Weighted,
                Problem = problem,
                MaxIterations = 5000,
                TimeLimit = Ample,
            }
        );
        var options = new SolveOptions
        {
            Method = method,
            Problem = problem,
            MaxIterations = 1,
            TimeLimit = Ample,
        };
        Assert.InRange(RomanSolver.Solve(graph, options with { InitialLabelling = good.Labelling }).Weight, good.LowerBound, good.Weight);
        Assert.True(
            RomanSolver
                .Check(
                    graph,
                    RomanSolver.Solve(graph, options with { InitialLabelling = Labelling.FromLabels(new int[200]) }).Labelling,
                    problem
                )
                .Valid
        );
    }

    [Theory]
    [MemberData(nameof(Searches))]
    public void With_no_time_there_is_still_a_valid_labelling(Method method, Problem problem)
    {
        Graph graph = Samples.Of(GraphFamily.Grid, 100, 100);
        Solution solution = RomanSolver.Solve(
            graph,
            new()
            {
                Method = method,
                Problem = problem,
                TimeLimit = TimeSpan.FromTicks(1),
            }
        );
        Assert.Equal(
            (StopReason.TimeLimit, SolutionStatus.Feasible, true),
            (solution.StopReason, solution.Status, RomanSolver.Check(graph, solution.Labelling, problem).Valid)
        );
    }

    [Fact]
    public void The_weighting_search_reaches_the_catalogued_optima_on_renumbered_graphs()
    {
        foreach (
            Dictionary<string, string> row in Repository
                .Table(Repository.PathOf("instances/expected.csv"))
                .Where(row => row["Proven"] == "True" && row.Number("Order") <= 120)
        )
        {
            Graph graph = Adjacency.Shuffled(GraphFile.Read(Repository.PathOf("instances/" + row["File"])).Single(), 1);
            Solution solution = RomanSolver.Solve(
                graph,
                new()
                {
                    Method = Method.Weighted,
                    Problem = Enum.Parse<Problem>(row["Problem"]),
                    Target = row.Number("Value"),
                    MaxIterations = 5_000_000,
                    TimeLimit = Ample,
                }
            );
            Assert.Equal((row["Instance"], row.Number("Value")), (solution.Instance, solution.Weight));
        }
    }

    [Theory]
    [InlineData(Problem.Roman, 4)]
    [InlineData(Problem.WeakRoman, 3)]
    [InlineData(Problem.RestrainedRoman, 4)]
    public void Hubs_do_not_hide_the_optimum(Problem problem, int optimum) =>
        Assert.Equal(
            optimum,
            RomanSolver
                .Solve(
                    Samples.Of(GraphFamily.CompleteBipartite, 3, 5000),
                    new()
                    {
                        Method = Method.Weighted,
                        Problem = problem,
                        Target = optimum,
                        MaxIterations = 100_000,
                        TimeLimit = Ample,
                    }
                )
                .Weight
        );

    [Theory]
    [InlineData(Problem.Roman)]
    [InlineData(Problem.WeakRoman)]
    [InlineData(Problem.RestrainedRoman)]
    public void The_greedy_start_is_valid_on_dense_graphs(Problem problem) => Assert.All(Enumerable.Range(1, 20), seed =>
        {
            Graph graph = GraphFamilies.Create(seed % 2 == 0 ? GraphFamily.Random : GraphFamily.UnitDisk, [120], 0.1 + 0.04 * seed, seed);
            Solution start = RomanSolver.Solve(
                graph,
                new()
                {
                    Method = Method.Weighted,
                    Problem = problem,
                    MaxIterations = 0,
                    TimeLimit = Ample,
                }
            );
            Assert.True(start.Weight < 40 && RomanSolver.Check(graph, start.Labelling, problem).Valid);
        });

    [Fact]
    public void An_option_that_the_method_cannot_use_is_refused() =>
        Assert.Contains(
            "it is for VNS, VnsCai",
            Assert.Throws<ArgumentException>(new SolveOptions { Method = Method.Weighted, KMax = 3 }.Validate).Message
        );

    [Fact]
    public void Cancelling_ends_every_method()
    {
        foreach (Method method in Enum.GetValues<Method>().Where(method => method != Method.BlockGraph))
        {
            using var source = new CancellationTokenSource(TimeSpan.FromSeconds(0.3));
            Assert.Throws<OperationCanceledException>(() =>
                RomanSolver.Solve(
                    Samples.Of(GraphFamily.Grid, 11, 30),
                    new()
                    {
                        Method = method,
                        Problem = Problem.WeakRoman,
                        TimeLimit = Ample,
                    },
                    source.Token
                )
            );
        }
    }
}
