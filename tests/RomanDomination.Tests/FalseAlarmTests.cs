using RomanDomination.Experiments.Results;
using RomanDomination.Runtime;
using Xunit.Abstractions;

namespace RomanDomination.Tests;

/// <summary>Seeded simulations of nights with the same code and other seeds. ROMAN_TRIALS sets the nights for each case.</summary>
public class FalseAlarmTests(ITestOutputHelper output)
{
    private const int AllOnes = 250;

    private static readonly int Trials = int.TryParse(Environment.GetEnvironmentVariable("ROMAN_TRIALS"), out int trials) ? trials : 1000;

    private static readonly (int Baseline, int Current)[] Seeds =
    [
        (1, 1),
        (2, 2),
        (3, 3),
        (4, 4),
        (5, 5),
        (6, 6),
        (10, 10),
        (20, 20),
        (50, 50),
        (1, 20),
        (20, 1),
        (3, 10),
        (10, 3),
        (5, 4),
        (5, 20),
        (20, 5),
        (100, 1),
        (5, 100),
    ];

    private static readonly Dictionary<string, Func<Rng, int>> Weights = new()
    {
        ["two values"] = rng => 100 + rng.Next(2),
        ["a rare miss"] = rng => rng.Next(10) == 0 ? 101 : 100,
        ["a rare hit"] = rng => rng.Next(10) == 0 ? 100 : 101,
        ["four values"] = rng => 100 + rng.Next(4),
        ["a bell"] = rng => 100 + rng.Next(15) + rng.Next(15) + rng.Next(15),
        ["a heavy tail"] = rng => Math.Min(AllOnes - 1, 97 + (int)(3 / (1 - rng.NextDouble()))),
        ["no ties"] = rng => 100_000 + rng.Next(50_000),
        ["occasional collapses"] = rng => rng.NextDouble() < 0.15 ? AllOnes : 100 + rng.Next(4),
        ["frequent collapses"] = rng => rng.Next(2) == 0 ? AllOnes : 100 + rng.Next(4),
        ["around zero"] = rng => rng.Next(7) - 4,
    };

    public static TheoryData<string> Distributions => [.. Weights.Keys];

    [Theory]
    [MemberData(nameof(Distributions))]
    public void Other_seeds_raise_at_most_one_false_alarm_in_a_hundred(string distribution)
    {
        var rng = new Rng(1);
        foreach ((int baseline, int current) in Seeds)
        {
            Verdict[] verdicts = Nights(Trials, () => Judge(Draw(distribution, baseline, rng), Draw(distribution, current, rng)));
            double Share(Verdict verdict) => (double)verdicts.Count(other => other == verdict) / Trials;
            output.WriteLine(
                $"{distribution}, {baseline} and {current} seeds: Worse {Share(Verdict.Worse):P2}, Better {Share(Verdict.Better):P2}, "
                    + $"Inconclusive {Share(Verdict.Inconclusive):P1}"
            );
            Assert.InRange(Share(Verdict.Worse), 0, 0.01);
            Assert.InRange(Share(Verdict.Better), 0, 0.01);
        }
    }

    [Theory]
    [InlineData("two values")]
    [InlineData("a rare miss")]
    [InlineData("four values")]
    [InlineData("a bell")]
    [InlineData("a heavy tail")]
    [InlineData("around zero")]
    public void A_collapse_is_worse_in_six_of_twenty_seeds_and_never_the_same_in_fewer(string distribution)
    {
        var rng = new Rng(2);
        Verdict[] Collapse(int collapsed, int seeds) =>
            Nights(Trials / 5, () =>
                Judge(
                    Draw(distribution, seeds, rng),
                    [.. Draw(distribution, seeds, rng).Select((run, i) => i < collapsed ? run with { Weight = AllOnes } : run)]
                )
            );
        foreach ((int collapsed, int seeds) in ((int, int)[])[(6, 20), (10, 20), (6, 10), (5, 5), (15, 50)])
            Assert.All(Collapse(collapsed, seeds), verdict => Assert.Equal(Verdict.Worse, verdict));
        // Within a heavy tail, a few high values are nothing new.
        if (distribution != "a heavy tail")
            Assert.DoesNotContain(Verdict.Same, Collapse(3, 10).Concat(Collapse(1, 3)).Concat(Collapse(2, 20)));
    }

    [Fact]
    public void Twenty_seeds_notice_a_shift_of_half_the_spread()
    {
        var rng = new Rng(3);
        Verdict[] verdicts = Nights(200, () =>
            Judge(Draw("four values", 20, rng), [.. Draw("four values", 20, rng).Select(run => run with { Weight = run.Weight + 2 })])
        );
        Assert.InRange(verdicts.Count(verdict => verdict == Verdict.Worse), 190, 200);
    }

    [Fact]
    public void The_signed_rank_test_agrees_with_counting_every_choice_of_signs()
    {
        var rng = new Rng(4);
        for (int round = 0; round < 200; round++)
        {
            double[] all = [.. Enumerable.Range(0, rng.Next(12)).Select(_ => rng.Next(9) - 3.0)],
                d = [.. all.Where(x => x != 0)];
            double[] sizes = [.. d.Select(Math.Abs)],
                ranks = [.. sizes.Select(x => sizes.Count(y => y < x) + (sizes.Count(y => y == x) + 1) / 2.0)];
            double Lean(Func<int, bool> positive) => Math.Abs(ranks.Select((rank, i) => positive(i) ? rank : -rank).Sum());
            int asFar = Enumerable.Range(0, 1 << d.Length).Count(signs => Lean(i => (signs >> i & 1) == 1) >= Lean(i => d[i] > 0));
            Assert.Equal((double)asFar / (1 << d.Length), Chance.LeansAsFar(all), 1e-12);
        }
        // Equal sizes make it the sign test: 170 heads in 300 tosses are 2.309 standard deviations out.
        Assert.Equal(0.0209, Chance.LeansAsFar(Enumerable.Range(0, 300).Select(i => i < 170 ? 1.0 : -1)), 1e-4);
        Assert.Equal([0.06, 0.03, 0.06], Chance.Corrected([0.04, 0.01, 0.03]).Select(chance => Math.Round(chance, 9)));
    }

    private static Verdict[] Nights(int count, Func<Verdict> night) => [.. Enumerable.Range(0, count).Select(_ => night())];

    /// <summary>Times vary by a factor of five, so that they can raise false alarms too.</summary>
    private static RunRow[] Draw(string distribution, int seeds, Rng rng) =>
        [
            .. Enumerable
                .Range(1, seeds)
                .Select(seed => new RunRow("g", Problem.Roman, Method.VNS, Weights[distribution](rng), 0, Math.Pow(5, rng.NextDouble()))
                {
                    Seed = seed,
                    StopReason = StopReason.IterationLimit,
                }),
        ];

    private static Verdict Judge(RunRow[] baseline, RunRow[] current) => Regressions.Compare(baseline, current).Single().Verdict;
}
