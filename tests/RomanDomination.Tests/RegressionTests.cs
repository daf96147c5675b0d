using RomanDomination.Experiments.Results;
using RomanDomination.Runtime;

namespace RomanDomination.Tests;

public class RegressionTests
{
    [Fact]
    public void Seed_and_timing_noise_is_not_a_change()
    {
        var rng = new Rng(1);
        RunRow[] Draw() => [.. Enumerable.Range(0, 20).Select(_ => Run(100 + rng.Next(4), 1 + rng.NextDouble()))];
        Assert.InRange(Enumerable.Range(0, 300).Count(_ => Judge(Draw(), Draw()) != Verdict.Same), 0, 3);
        Assert.Equal(Verdict.Same, Judge([Run(10_000, 10, stop: StopReason.TimeLimit)], [Run(10_020, 10, stop: StopReason.TimeLimit)]));
        Assert.Equal(Verdict.Same, Judge([Run(9, 0.01)], [Run(9, 0.3)]));
        Assert.Equal(Verdict.Same, Judge([Run(9, 9.5, bound: 9)], [Run(9, 10, stop: StopReason.TimeLimit)]));
    }

    [Fact]
    public void Real_changes_are_found_in_both_directions()
    {
        (RunRow[] Good, RunRow[] Bad)[] pairs =
        [
            (Five(Run(9, 1)), Five(Run(10, 1))),
            (Five(Run(9, 1)), Five(Run(9, 1) with { Weight = null })),
            ([Run(9, 1) with { Method = Method.MILP }], [Run(10, 1) with { Method = Method.MILP }]),
            ([.. Enumerable.Range(0, 20).Select(i => Run(100 + i % 3, 1))], [.. Enumerable.Range(0, 20).Select(i => Run(102 + i % 3, 1))]),
            ([Run(9, 1, bound: 9)], [Run(9, 10, stop: StopReason.TimeLimit)]),
            ([.. Enumerable.Repeat(Run(9, 1, bound: 9), 20)], [.. Enumerable.Range(0, 20).Select(i => Run(9, 1, bound: 8 + i % 2))]),
            (Five(Run(9, 1)), Five(Run(9, 4))),
            ([Run(9, 1) with { Method = Method.MILP }], [Run(9, 4) with { Method = Method.MILP }]),
        ];
        Assert.All(pairs, pair => Assert.Equal((Verdict.Worse, Verdict.Better), (Judge(pair.Good, pair.Bad), Judge(pair.Bad, pair.Good))));
    }

    [Fact]
    public void Too_few_seeds_are_inconclusive_unless_nothing_changed()
    {
        Assert.Equal(Verdict.Inconclusive, Judge([Run(9, 1)], [Run(10, 1)]));
        Assert.Equal(Verdict.Inconclusive, Judge([Run(10, 1), Run(11, 1), Run(10, 1)], [Run(9, 1), Run(9, 1), Run(8, 1)]));
        Assert.Equal(Verdict.Inconclusive, Judge([Run(9, 1)], [Run(9, 4)]));
        Assert.Equal(Verdict.Same, Judge([Run(9, 1)], [Run(9, 1)]));
        // Ten nights of one seed are one seed.
        Assert.Equal(Verdict.Inconclusive, Judge([.. Enumerable.Repeat(Run(9, 1) with { Seed = 1 }, 10)], Five(Run(10, 1))));
    }

    [Fact]
    public void A_search_loses_a_proof_with_its_bound_and_not_by_missing_it()
    {
        RunRow Search(int weight, int bound) => Run(weight, 1, bound) with { Method = Method.VNS };
        Assert.Equal(Verdict.Worse, Judge([Search(9, 9)], [Search(9, 7)]));
        Assert.Equal(Verdict.Inconclusive, Judge([Search(9, 9)], [Search(10, 9)]));
    }

    [Fact]
    public void One_seed_gives_a_verdict_at_the_same_effort()
    {
        RunRow old = Counted(9, bound: 8);
        (RunRow Good, RunRow Bad)[] pairs =
        [
            (old, Counted(10, bound: 8)),
            (Counted(9, bound: 9), Counted(9, bound: 8)),
            (old, old with { Weight = null }),
        ];
        Assert.All(pairs, pair =>
            Assert.Equal((Verdict.Worse, Verdict.Better), (Judge([pair.Good], [pair.Bad]), Judge([pair.Bad], [pair.Good])))
        );
        Assert.Equal(Verdict.Same, Judge([old], [old]));
        Assert.EndsWith(
            "1 of 1 seeds changed at the same effort, which is no chance: a real loss, or a changed search's other luck",
            Regressions.Compare([old], [Counted(10)]).Single().Reason
        );
    }

    [Fact]
    public void Only_a_run_that_must_repeat_is_judged_so()
    {
        RunRow heavier = Counted(10);
        RunRow[] others =
        [
            heavier with
            {
                Seed = 2,
            },
            heavier with
            {
                Options = "Effort=2",
            },
            heavier with
            {
                StopReason = StopReason.TimeLimit,
            },
        ];
        Assert.All(others, other => Assert.Equal(Verdict.Inconclusive, Judge([Counted(9)], [other])));
        // One of the baseline's nights had this weight too.
        Assert.NotEqual(Verdict.Worse, Judge([Counted(9), heavier], [heavier]));
    }

    [Fact]
    public void Seeds_that_move_both_ways_are_reshuffled_luck_and_are_judged_as_other_seeds_are()
    {
        var rng = new Rng(5);
        RunRow[] Night(int least) => [.. Enumerable.Range(1, 20).Select(seed => Counted(least + rng.Next(4)) with { Seed = seed })];
        ResultComparison[] rows = [.. Enumerable.Range(0, 300).Select(_ => Regressions.Compare(Night(100), Night(100)).Single())];
        Assert.InRange(rows.Count(row => row.Verdict != Verdict.Same), 0, 3);
        Assert.All(rows.Where(row => row.Verdict == Verdict.Same), row => Assert.EndsWith("has reshuffled luck", row.Reason));
        Assert.Equal(Verdict.Worse, Judge(Night(100), Night(102)));
    }

    [Fact]
    public void A_contradiction_is_worse_even_when_the_weight_is_lower()
    {
        Assert.Equal(Verdict.Worse, Judge([Run(9, 1, bound: 9)], [Run(8, 1)]));
        Assert.Equal(Verdict.Worse, Judge([Run(9, 1), Run(11, 1)], [Run(10, 1, bound: 10)]));
    }

    [Fact]
    public void A_changed_graph_is_not_compared_with_the_old_one() =>
        Assert.Equal(
            [Verdict.Missing, Verdict.New],
            Regressions.Compare([Run(9, 1)], [Run(9, 1) with { GraphHash = "other" }]).Select(row => row.Verdict)
        );

    private static RunRow Run(int weight, double seconds, int bound = 0, StopReason stop = StopReason.IterationLimit) =>
        new("g", Problem.Roman, Method.Auto, weight, seconds, seconds)
        {
            LowerBound = bound,
            StopReason = bound == weight ? StopReason.Proved : stop,
        };

    private static RunRow Counted(int weight, int bound = 0) => Run(weight, 1, bound) with { Seed = 1, Options = "Effort=1" };

    private static RunRow[] Five(RunRow run) => [.. Enumerable.Range(1, 5).Select(seed => run with { Seed = seed })];

    private static Verdict Judge(RunRow[] baseline, RunRow[] current) => Regressions.Compare(baseline, current).Single().Verdict;
}
