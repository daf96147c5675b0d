using System.Text;
using RomanDomination.Experiments.Reports;
using RomanDomination.Experiments.Results;

namespace RomanDomination.Tests;

public sealed class PricedResultTests
{
    private static readonly RunRow None = new("g", Problem.TotalRoman, Method.Auto, null, 0, 1) { StopReason = StopReason.TimeLimit },
        Infeasible = None with { StopReason = StopReason.Proved, Seconds = 0.1 },
        Found = None with { Weight = 9 };

    /// <summary>Two prices and one label, so that a cost tells how many legions there can have been.</summary>
    [Theory]
    [InlineData(Method.Weighted)]
    [InlineData(Method.Auto)]
    public void Every_point_of_a_trace_has_a_true_cost_and_weight(Method method)
    {
        Graph graph = GraphFamilies.Create(GraphFamily.Random, [150], 0.02, 1);
        var prices = graph.Vertices.Index().ToDictionary(v => v.Item, v => v.Index % 2 == 0 ? 1.001m : 2.001m);
        Solution solution = RomanSolver.Solve(
            graph,
            new()
            {
                Problem = Problem.DoubleRoman,
                Method = method,
                Cost = prices,
                MaxIterations = 3000,
                Trace = true,
            }
        );
        Assert.True(solution.Trace.Count > 2);
        Assert.All(solution.Trace, point => Assert.Equal(point.Weight, point.Cost % 1 * 1000));
        Assert.Equal((solution.Weight, solution.Cost), (solution.Trace[^1].Weight, solution.Trace[^1].Cost));
        Assert.Equal(solution.Trace, RunRow.ParseTrace(solution.Trace.ToString()));
    }

    [Theory]
    [InlineData("", "", null)]
    [InlineData("\"cost\":1.5", "\"cost\":1.25", "it costs 1.5, not the 1.25 recorded")]
    [InlineData("\"costBound\":1.5", "\"costBound\":2", "its cost 1.5 is below its bound 2")]
    [InlineData("\"1\":0.25", "\"1\":0.5", "its prices and restrictions are not those of its options")]
    [InlineData("\"labels\":\"2 0 1\"", "\"labels\":\"1 1 1\"", "vertex 1 is fixed at 2, but has label 1")]
    [InlineData("\"labels\":\"2 0 1\"", "\"labels\":\"2 1 0\"", "vertex 2 is forbidden, but has label 1")]
    [InlineData("0: sum", "1: sum", "vertex 3")]
    public void A_stored_run_is_checked_by_its_own_rule_and_terms(string from, string to, string? fault)
    {
        Graph graph = GraphFamilies.Create(GraphFamily.Path, [3]);
        var options = new SolveOptions
        {
            Rule = RomanRule.Create("R", [0, 1, 2], "0: sum >= 1"),
            Cost = new Dictionary<string, decimal> { ["1"] = 0.25m },
            Fixed = new Dictionary<string, int> { ["1"] = 2 },
            Forbidden = ["2"],
        };
        string line = RunRecord.ToLine(RunRow.From(RomanSolver.Solve(graph, options))).Replace("1.50", "1.5");
        Assert.Contains(from, line);
        RunRow run = RunRecord.FromLine(Encoding.UTF8.GetBytes(from == "" ? line : line.Replace(from, to)), (_, _) => graph);
        string found = new StoredRun(run, "", 0).Fault()?.Replace("1.50", "1.5");
        Assert.True(fault is null ? found is null : found?.StartsWith(fault, StringComparison.Ordinal), found);
        Assert.Equal(from != "0: sum", RunRecord.Key(graph, options) == RunRecord.Key(run));
    }

    [Fact]
    public void Priced_runs_are_judged_by_their_cost()
    {
        RunRow[] cheap = Five(weight: 9, cost: 10.5m),
            light = Five(weight: 5, cost: 12.25m);
        ResultComparison row = Regressions.Compare(cheap, light).Single();
        Assert.Equal(
            (Verdict.Worse, "mean cost 12.25, from 10.5", 12.25m, 5),
            (row.Verdict, row.Reason, row.CurrentCost, row.CurrentWeight)
        );
        RunStatistics statistics = RunStatistics.Of([.. light, .. cheap], Assert.Fail).Single();
        Assert.Equal((10.5m, 11.375m, 9, 5), (statistics.BestCost, statistics.MeanCost, statistics.Best, statistics.Hits));
    }

    [Fact]
    public void Runs_of_different_questions_are_never_pooled()
    {
        RunRow mine = Found with { Problem = Problem.Custom, Rule = "Mine", RuleDefinition = "a" };
        RunRow[] runs =
        [
            Found,
            Found with
            {
                Options = "Cost=1",
                Cost = 9,
            },
            Found with
            {
                Options = "Cost=2",
                Cost = 9,
            },
            Found with
            {
                Options = "Fixed=1",
            },
            Found with
            {
                Problem = Problem.StrongRoman,
                Attacks = 2,
            },
            Found with
            {
                Problem = Problem.StrongRoman,
                Attacks = 3,
            },
            mine,
            mine with
            {
                RuleDefinition = "b",
            },
        ];
        Assert.Equal(runs.Length, RunStatistics.Of(runs, Assert.Fail).Count);
        Assert.All(runs[1..], run =>
            Assert.Equal([Verdict.Missing, Verdict.New], Regressions.Compare([Found], [run]).Select(row => row.Verdict))
        );
        List<Block> report = Outline.Of(runs, []);
        Assert.Equal(
            "TotalRoman; TotalRoman with prices; TotalRoman with restrictions; StrongRoman k=2; StrongRoman k=3; Mine; Mine (2); Settings",
            string.Join("; ", report.OfType<Heading>().Select(heading => heading.Text))
        );
        Table priced = report.OfType<Table>().Single(table => table.Title == "TotalRoman with prices: runs");
        Assert.Equal(["g (Cost=1)", "g (Cost=2)"], priced.Rows.Select(row => row[0].Text));
    }

    [Fact]
    public void An_outcome_without_a_labelling_is_a_result()
    {
        static Verdict Judge(RunRow before, RunRow after) => Regressions.Compare(Seeded(before), Seeded(after)).Single().Verdict;
        Assert.Equal([Verdict.Same, Verdict.Same], (Verdict[])[Judge(Infeasible, Infeasible), Judge(None, None)]);
        Assert.Equal([Verdict.Better, Verdict.Better], (Verdict[])[Judge(None, Infeasible), Judge(None, Found)]);
        Assert.All([Judge(Infeasible, Found), Judge(Found, Infeasible), Judge(Found, None), Judge(Infeasible, None)], verdict =>
            Assert.Equal(Verdict.Worse, verdict)
        );
    }

    private static RunRow[] Five(int weight, decimal cost) =>
        Seeded(Found with { Options = "Cost=1", Weight = weight, Cost = cost, CostBound = 1 });

    private static RunRow[] Seeded(RunRow run) => [.. Enumerable.Range(1, 5).Select(seed => run with { Seed = seed })];
}
