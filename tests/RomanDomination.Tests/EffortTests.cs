using System.Globalization;
using System.Text.RegularExpressions;
using RomanDomination.Covering;
using RomanDomination.Solving;

namespace RomanDomination.Tests;

/// <summary>Whole runs under a limit of counted work, on graphs that stay open for a while.</summary>
public partial class EffortTests
{
    private static readonly double[] Efforts = [1e-6, 1e-4, 0.002, 0.005, 0.02, 0.021, 0.06, 0.25];

    private static readonly Graph Sparse = GraphOperations.Apply(
        GraphOperation.Union,
        [GraphFamilies.Create(GraphFamily.RandomRegular, [150, 4], null, 1), Samples.Of(GraphFamily.Grid, 13, 14)]
    );

    private static readonly Dictionary<string, decimal> Amounts = Sparse
        .Vertices.Index()
        .ToDictionary(v => v.Item, v => 1m + v.Index * 7 % 5);

    [Theory]
    [InlineData(Problem.Roman, false)]
    [InlineData(Problem.Roman, true)]
    [InlineData(Problem.WeakRoman, false)]
    [InlineData(Problem.RestrainedRoman, false)]
    [InlineData(Problem.Roman3, false)]
    [InlineData(Problem.StrongRoman, false)]
    public void More_effort_is_never_heavier_and_never_has_a_lower_bound(Problem problem, bool priced)
    {
        SolveOptions options = new()
        {
            Problem = problem,
            Seed = 3,
            Cost = priced ? Amounts : null,
        };
        Solution[] runs = [.. Efforts.Select(effort => RomanSolver.Solve(Sparse, options with { Effort = effort }))];
        Assert.Equal(runs.Select(run => run.Cost).OrderDescending(), runs.Select(run => run.Cost));
        Assert.Equal(runs.Select(run => run.CostBound).Order(), runs.Select(run => run.CostBound));
        Assert.Equal(runs.Select(run => run.LowerBound).Order(), runs.Select(run => run.LowerBound));
        Assert.True(runs[^1].Cost < runs[1].Cost && runs[^1].CostBound > runs[1].CostBound);
        Assert.All(runs, run => Assert.Equal(StopReason.IterationLimit, run.StopReason));
    }

    [Theory]
    [InlineData(Problem.Roman)]
    [InlineData(Problem.WeakRoman)]
    public void More_effort_never_covers_less_and_never_has_a_higher_bound(Problem problem)
    {
        Cover[] covers = [.. Efforts.Select(effort => RomanCover.Solve(Sparse, 90, new() { Problem = problem, Effort = effort }, Amounts))];
        Assert.Equal(covers.Select(cover => cover.Covered).Order(), covers.Select(cover => cover.Covered));
        Assert.Equal(covers.Select(cover => cover.UpperBound).OrderDescending(), covers.Select(cover => cover.UpperBound));
        Assert.True(covers[^1].Covered > covers[1].Covered && covers[^1].UpperBound < covers[1].UpperBound);
        Assert.Equal(StopReason.IterationLimit, covers[0].StopReason);
    }

    [Theory]
    [InlineData(Problem.Roman, "MILP")]
    [InlineData(Problem.RestrainedRoman, "RomanBound")]
    [InlineData(Problem.WeakRoman, "TreeDecomposition")]
    [InlineData(Problem.Domination, "MaxSAT")]
    [InlineData(Problem.Domination, "BranchAndBound")]
    public void A_run_is_the_same_on_any_cores_under_any_load_and_any_time_limit(Problem problem, string worker)
    {
        Graph graph = worker switch
        {
            "BranchAndBound" => GraphFamilies.Create(GraphFamily.Random, [250], 0.2, 1),
            "MaxSAT" => GraphFamilies.Create(GraphFamily.Random, [300], 0.015, 1),
            _ => Sparse,
        };
        string[] runs = Together(new() { Problem = problem, Effort = 0.4 }, (options, observer) =>
            RomanSolver.Solve(graph, options, observer, default) is var run
                ? $"{run.Labelling} {run.LowerBound} {run.Iterations} {run.ProvedBy} {run.Solver} {run.StopReason}"
                : ""
        );
        Assert.Single(runs.Distinct());
        Assert.Matches($@"{worker}: [1-9]\d*\.\d%", runs[0]);
    }

    [Fact]
    public void So_is_a_curve_of_covers()
    {
        string[] runs = Together(new() { Effort = 0.2 }, (options, observer) =>
        {
            var curve = new CoverCurve(Sparse, options, Amounts);
            IEnumerable<Cover> covers = ((decimal[])[60, 135]).Select(budget => curve.Next(budget, observer, default));
            return string.Join(' ', covers.Select(cover => $"{cover.Labelling} {cover.UpperBound} {cover.ProvedBy}"));
        });
        Assert.Single(runs.Distinct());
        Assert.Contains("MILP: ", runs[0]);
        Assert.Contains("FullCover: ", runs[0]);
    }

    [Fact]
    public void The_log_ends_with_accounts_that_add_up()
    {
        List<string> log = [];
        Solution run = RomanSolver.Solve(Sparse, new() { Effort = 0.2 }, new RunObserver { Log = Collect(log) }, default);
        Match[] accounts = [.. log.SkipWhile(line => !Account().IsMatch(line)).Select(line => Account().Match(line))];
        double Sum(string figure) => accounts.Sum(account => double.Parse(account.Groups[figure].Value, CultureInfo.InvariantCulture));
        Assert.True(accounts.Length >= 5 && accounts.All(account => account.Success));
        Assert.Equal(100, Sum("share"), 0.5);
        Assert.InRange(Sum("effort"), 0.19, 0.25);
        Assert.Equal((run.Weight - Sparse.Order, run.LowerBound), ((int)Sum("weight"), (int)Sum("bound")));
    }

    [Fact]
    public void An_effort_has_no_time_limit_unless_one_is_given()
    {
        SolveOptions options = new() { Effort = 2.5 };
        Assert.Equal((TimeSpan.MaxValue, "Effort=2.5"), (options.TimeLimit, options.Describe()));
        Assert.Equal("TimeLimit=10 Effort=2.5", (options with { TimeLimit = TimeSpan.FromSeconds(10) }).Describe());
        Solution cut = RomanSolver.Solve(Sparse, new() { Effort = 1e6, TimeLimit = TimeSpan.FromTicks(1) });
        Assert.Equal(StopReason.TimeLimit, cut.StopReason);
    }

    [Theory]
    [InlineData(0, Method.Auto)]
    [InlineData(-1, Method.Auto)]
    [InlineData(double.NaN, Method.Auto)]
    [InlineData(double.PositiveInfinity, Method.Auto)]
    [InlineData(1, Method.VNS)]
    [InlineData(1, Method.MILP)]
    public void An_effort_that_cannot_be_used_is_refused(double effort, Method method)
    {
        SolveOptions options = new() { Effort = effort, Method = method };
        Assert.Contains("Effort", Assert.Throws<ArgumentException>(options.Validate).Message);
    }

    [GeneratedRegex(@"^\w+: (?<share>[\d.]+)% of the work \(effort (?<effort>[\d.]+)\), \w+ (?<weight>\S+), bound (?<bound>\S+)$")]
    private static partial Regex Account();

    private static Action<string> Collect(List<string> log) =>
        line =>
        {
            lock (log)
                log.Add(line);
        };

    /// <summary>One run alone, and then three at once. Each gives its result and its workers' accounts.</summary>
    private static string[] Together(SolveOptions options, Func<SolveOptions, RunObserver, string> solve)
    {
        string Run(SolveOptions own)
        {
            List<string> log = [];
            string result = solve(own, new RunObserver { Log = Collect(log) });
            return string.Join('\n', log.Where(line => Account().IsMatch(line)).Prepend(result));
        }
        SolveOptions[] others =
        [
            options with
            {
                Cores = 1,
            },
            options with
            {
                TimeLimit = TimeSpan.FromDays(1),
            },
            options with
            {
                Cores = 64,
            },
        ];
        return [Run(options), .. others.AsParallel().WithDegreeOfParallelism(3).Select(Run)];
    }
}
