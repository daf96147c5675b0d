using RomanDomination.Runtime;
using RomanDomination.Solving;

namespace RomanDomination.Experiments.Results;

/// <summary>
/// The verdict on the runs of one question and method against earlier ones. docs/experiments.md states the rules.
/// </summary>
internal static class Judgement
{
    /// <summary>Where a clock ended the runs, weights may differ by this share for no other reason.</summary>
    private const double ClockNoise = 0.005;

    private const double SlowdownFactor = 2,
        SlowdownSeconds = 0.5;

    /// <summary>Both sides have runs, and none is faulty.</summary>
    public static (Verdict Verdict, string Reason) Of(RunRow[] baseline, RunRow[] current)
    {
        (RunRow[] old, RunRow[] now) = (Independent(baseline), Independent(current));
        if (Replay.Of(baseline, current) is not { Cause: not "" } replay)
            return BySeeds(old, now);
        bool sameValues = old.Select(run => run.Value).Order().SequenceEqual(now.Select(run => run.Value).Order());
        (Verdict verdict, string reason) = replay.Verdict is Verdict clear
            ? (clear, sameValues ? Proofs(old, now) : Weights(old, now))
            : BySeeds(old, now);
        return (verdict, reason == "" ? replay.Cause : $"{reason}; {replay.Cause}");
    }

    /// <summary>What no noise excuses, given a proved bound and the value of a known labelling.</summary>
    public static string? Contradiction(RunRow[] runs, decimal? least, decimal? most) =>
        runs.Select(run =>
                run.Fault is not null ? $"invalid labelling: {run.Fault}"
                : run.IsInfeasible && most is not null
                    ? Text.Invariant($"Infeasible contradicts a known labelling of {run.Topic.Measure} {most}")
                : run.Bound > most
                    ? Text.Invariant(
                        $"the bound {run.Bound} contradicts a known labelling of {run.Topic.Measure} {most}"
                    )
                : run.Value < least
                    ? Text.Invariant($"the {run.Topic.Measure} {run.Value} contradicts the proved bound {least}")
                : null
            )
            .FirstOrDefault(reason => reason is not null);

    public static double MedianSeconds(RunRow[] runs) =>
        runs.Select(run => run.Seconds).Order().ElementAt(runs.Length / 2);

    private static (Verdict Verdict, string Reason) BySeeds(RunRow[] old, RunRow[] now)
    {
        (Strength Strength, Verdict Verdict, string Reason)[] findings =
        [
            (Heavier(old, now), Verdict.Worse, Weights(old, now)),
            (
                LostProof(old, now),
                Verdict.Worse,
                now.Any(run => run.IsProved) ? Proofs(old, now) : $"no longer proved {Claim(old)}"
            ),
            (Heavier(now, old), Verdict.Better, Weights(old, now)),
            (
                LostProof(now, old),
                Verdict.Better,
                old.Any(run => run.IsProved) ? Proofs(old, now) : $"now proved {Claim(now)}"
            ),
            (Slower(old, now), Verdict.Worse, $"slower: {Times(old, now)}"),
            (Slower(now, old), Verdict.Better, $"faster: {Times(old, now)}"),
        ];
        (Strength strength, Verdict verdict, string reason) = findings.MaxBy(finding => finding.Strength);
        return strength switch
        {
            Strength.Clear => (verdict, reason),
            Strength.Doubtful => (
                Verdict.Inconclusive,
                $"{reason}; too few runs to tell ({now.Length} against {old.Length})"
            ),
            _ => (
                Verdict.Same,
                old.Min(run => run.Value) == now.Min(run => run.Value) ? "" : "the difference is within the noise"
            ),
        };
    }

    /// <summary>
    /// A seed that gives the same result again, as in a baseline of several nights, is no new evidence.
    /// </summary>
    private static RunRow[] Independent(RunRow[] runs) =>
        [
            .. runs.Where(run => run.Seed is null),
            .. runs.Where(run => run.Seed is not null).DistinctBy(run => (run.Seed, run.Value)),
        ];

    private static bool IsSeeded(RunRow run) => MethodDefinition.Of(run.Method).UsesSeed;

    private static bool IsClocked(RunRow run) => run.StopReason == StopReason.TimeLimit;

    private static Strength Heavier(RunRow[] from, RunRow[] to)
    {
        RunRow[] all = [.. from, .. to];
        // A run without a labelling is far heavier than any run with one.
        double none = 1 + 10 * (double)(all.Max(run => run.Value is decimal value ? Math.Abs(value) : 0));
        double[] Values(RunRow[] runs) => [.. runs.Select(run => (double?)run.Value ?? none)];
        (double[] before, double[] after) = (Values(from), Values(to));
        double allowance = (all.All(IsClocked) ? ClockNoise : 1e-12) * Math.Abs(before.Average());
        return after.Average() - before.Average() <= allowance ? Strength.None
            : !all.Any(run => IsSeeded(run) || IsClocked(run)) ? Strength.Clear
            : Evidence.OfRise(before, after);
    }

    private static Strength LostProof(RunRow[] from, RunRow[] to)
    {
        // A proof that took over half of its time limit can be lost to a busy machine.
        bool Safe(RunRow run) =>
            run.IsProved
            && (
                !to.Any(IsClocked) || to[0].Options != run.Options || 2 * run.Seconds <= to.Max(other => other.Seconds)
            );
        // A search proves nothing itself: it meets a quick bound or misses it, which the weights show.
        bool searches =
            !MethodDefinition.Of(to[0].Method).Proves
            || (to[0].Options == from[0].Options && to.All(run => run.StopReason == StopReason.IterationLimit));
        bool onlyMissed = searches && to.Max(run => run.Bound) >= from.Min(run => run.Value);
        double[] before = [.. from.Select(run => Safe(run) ? 0 : 1)],
            after = [.. to.Select(run => run.IsProved ? 0 : 1)];
        return onlyMissed || after.Average() <= before.Average() ? Strength.None
            : before.Max() < after.Min() ? Strength.Clear
            : Evidence.OfRise(before, after);
    }

    private static Strength Slower(RunRow[] from, RunRow[] to) =>
        from.All(IsClocked)
        || MedianSeconds(to) <= Math.Max(SlowdownFactor * MedianSeconds(from), MedianSeconds(from) + SlowdownSeconds)
            ? Strength.None
        : !IsSeeded(to[0]) && to.Min(run => run.Seconds) > from.Max(run => run.Seconds) ? Strength.Clear
        : Evidence.OfRise([.. from.Select(run => run.Seconds)], [.. to.Select(run => run.Seconds)]);

    private static string Weights(RunRow[] old, RunRow[] now)
    {
        static double[] Values(RunRow[] runs) =>
            [.. runs.Where(run => run.Value is not null).Select(run => (double)run.Value!)];
        (double[] before, double[] after) = (Values(old), Values(now));
        if (before.Length < old.Length || after.Length < now.Length)
            return $"a labelling in {after.Length} of {now.Length} runs, from {before.Length} of {old.Length}";
        string means = Text.Invariant(
            $"mean {now[0].Topic.Measure} {after.Average():0.##}, from {before.Average():0.##}"
        );
        return Evidence.StandingApart(before, after) is int apart and > 0 && apart < after.Length
            ? Text.Invariant($"{means}, with {apart} of {after.Length} runs far above, up to {after.Max():0.##}")
            : means;
    }

    private static string Claim(RunRow[] runs) => runs.Any(run => run.IsInfeasible) ? "infeasible" : "optimal";

    private static string Proofs(RunRow[] old, RunRow[] now) =>
        $"proved in {now.Count(run => run.IsProved)} of {now.Length} runs, from {old.Count(run => run.IsProved)} of {old.Length}";

    private static string Times(RunRow[] old, RunRow[] now) =>
        Text.Invariant($"{MedianSeconds(now):0.##} s, from {MedianSeconds(old):0.##} s");
}
