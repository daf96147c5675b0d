using RomanDomination.Experiments.Suites;
using RomanDomination.Runtime;

namespace RomanDomination.Experiments.Results;

/// <summary>Tells real changes from the noise of seeds and clocks. docs/experiments.md states the rules.</summary>
internal static class Regressions
{
    /// <summary>A rank test must be this many standard deviations out, which chance gives about once in 700.</summary>
    private const double Significant = 3;

    /// <summary>Where a clock ended the runs, weights may differ by this share for no other reason.</summary>
    private const double ClockNoise = 0.005;

    private const double SlowdownFactor = 2,
        SlowdownSeconds = 0.5;

    public static IEnumerable<ResultComparison> Compare(IEnumerable<RunRow> baseline, IEnumerable<RunRow> current)
    {
        static (string, string, Problem, Method) Task(RunRow run) => (run.Instance, run.GraphHash, run.Problem, run.Method);
        (ILookup<(string, string, Problem, Method), RunRow> before, ILookup<(string, string, Problem, Method), RunRow> after) = (
            baseline.ToLookup(Task),
            current.ToLookup(Task)
        );
        foreach ((string, string, Problem, Method) task in before.Concat(after).Select(group => group.Key).Distinct())
        {
            (ILookup<string, RunRow> old, ILookup<string, RunRow> now) = (
                before[task].ToLookup(run => run.Options),
                after[task].ToLookup(run => run.Options)
            );
            // With one set of options on each side it is plain what to compare, even if they differ.
            if (old.Count == 1 && now.Count == 1)
                yield return Judge([.. before[task]], [.. after[task]]);
            else
                foreach (string options in old.Concat(now).Select(group => group.Key).Distinct())
                    yield return Judge([.. old[options]], [.. now[options]]);
        }
    }

    public static IEnumerable<ResultComparison> Compare(Catalog catalog, IEnumerable<RunRow> current)
    {
        var values = catalog.Best.ToDictionary(known => (known.Instance, known.Order, known.Size, known.Problem));
        foreach (
            RunRow[] runs in current
                .GroupBy(run => (run.Instance, run.GraphHash, run.Problem, run.Method, run.Options))
                .Select(group => group.ToArray())
        )
        {
            KnownValue? known = values.GetValueOrDefault((runs[0].Instance, runs[0].Order, runs[0].Size, runs[0].Problem));
            int best = runs.Min(run => run.Weight);
            (Verdict verdict, string reason) =
                Wrong(runs, known is { Proven: true } ? known.Value : 0, known?.Value ?? int.MaxValue) is string wrong
                    ? (Verdict.Worse, wrong)
                : known is null ? (Verdict.New, "the catalogue has no value for it")
                : best != known.Value
                    ? (best > known.Value ? Verdict.Worse : Verdict.Better, $"weight {best} against the known {known.Value}")
                : !known.Proven && runs.Any(run => run.IsProved) ? (Verdict.Better, "proves the known weight optimal")
                : (Verdict.Same, "");
            yield return Row([], runs, verdict, reason, known?.Value);
        }
    }

    private static ResultComparison Judge(RunRow[] baseline, RunRow[] now)
    {
        RunRow[] old = [.. baseline.Where(run => run.Fault is null)];
        (Verdict verdict, string reason) =
            now.Length == 0 ? (Verdict.Missing, "not run, or run on a changed graph")
            : Wrong(now, old.Max(run => (int?)run.LowerBound) ?? 0, old.Min(run => (int?)run.Weight) ?? int.MaxValue) is string wrong
                ? (Verdict.Worse, wrong)
            : old.Length == 0 ? (Verdict.New, baseline.Length == 0 ? "not in the baseline" : "the baseline's labellings are invalid")
            : Heavier(now, old) ? (Verdict.Worse, Weights(old, now))
            : LostProof(now, old) ? (Verdict.Worse, "no longer proved optimal")
            : Heavier(old, now) ? (Verdict.Better, Weights(old, now))
            : LostProof(old, now) ? (Verdict.Better, "now proved optimal")
            : Slower(now, old) ? (Verdict.Worse, $"slower: {Times(old, now)}")
            : Slower(old, now) ? (Verdict.Better, $"faster: {Times(old, now)}")
            : (Verdict.Same, old.Min(run => run.Weight) == now.Min(run => run.Weight) ? "" : "the difference is within the noise");
        if (old.Length > 0 && now.Length > 0 && old[0].Options != now[0].Options)
            reason = $"{reason}{(reason == "" ? "" : "; ")}the baseline had other options: {old[0].Options}";
        return Row(old.Length > 0 ? old : baseline, now, verdict, reason, null);
    }

    /// <summary>What no noise excuses, given that the optimum is known to lie in a range.</summary>
    private static string? Wrong(RunRow[] runs, int least, int most) =>
        runs.Select(run =>
                run.Fault is not null ? $"invalid labelling: {run.Fault}"
                : run.LowerBound > most ? $"the bound {run.LowerBound} contradicts a known labelling of weight {most}"
                : run.Weight < least ? $"the weight {run.Weight} contradicts the proved bound {least}"
                : null
            )
            .FirstOrDefault(reason => reason is not null);

    private static bool Heavier(RunRow[] a, RunRow[] b)
    {
        double allowance = a.Concat(b).All(run => run.StopReason == StopReason.TimeLimit) ? ClockNoise * b.Average(run => run.Weight) : 0;
        return a.Average(run => run.Weight) - b.Average(run => run.Weight) > allowance && Above(a, b, run => run.Weight);
    }

    /// <summary>A proof that took over half of its time limit can be lost to a busy machine.</summary>
    private static bool LostProof(RunRow[] a, RunRow[] b) =>
        !a.Any(run => run.IsProved)
        && 2
            * b.Count(run =>
                run.IsProved && (a[0].StopReason != StopReason.TimeLimit || a[0].Options != run.Options || 2 * run.Seconds <= Median(a))
            )
            > b.Length;

    private static bool Slower(RunRow[] a, RunRow[] b) =>
        b.Any(run => run.StopReason != StopReason.TimeLimit)
        && Median(a) > Math.Max(SlowdownFactor * Median(b), Median(b) + SlowdownSeconds)
        && Above(a, b, run => run.Seconds);

    /// <summary>Whether all of a lie above all of b, or Mann and Whitney's test, corrected for ties, says that a tends to.</summary>
    private static bool Above(RunRow[] a, RunRow[] b, Func<RunRow, double> value)
    {
        if (a.Min(value) > b.Max(value))
            return true;
        double n = a.Length + b.Length,
            below = 0,
            rankSum = 0,
            ties = 0;
        foreach (
            IGrouping<double, bool> level in a.Select(run => (value(run), true))
                .Concat(b.Select(run => (value(run), false)))
                .GroupBy(x => x.Item1, x => x.Item2)
                .OrderBy(level => level.Key)
        )
        {
            double count = level.Count();
            (rankSum, ties, below) = (
                rankSum + level.Count(inA => inA) * (below + (count + 1) / 2),
                ties + count * count * count - count,
                below + count
            );
        }
        double variance = a.Length * (b.Length / 12.0) * (n + 1 - ties / (n * (n - 1)));
        return variance > 1e-9 && (rankSum - a.Length * (n + 1) / 2) / Math.Sqrt(variance) > Significant;
    }

    private static double Median(RunRow[] runs) => runs.Select(run => run.Seconds).Order().ElementAt(runs.Length / 2);

    private static string Weights(RunRow[] old, RunRow[] now) =>
        Text.Invariant($"mean weight {now.Average(run => run.Weight):0.##}, from {old.Average(run => run.Weight):0.##}");

    private static string Times(RunRow[] old, RunRow[] now) => Text.Invariant($"{Median(now):0.##} s, from {Median(old):0.##} s");

    private static ResultComparison Row(RunRow[] old, RunRow[] now, Verdict verdict, string reason, int? known)
    {
        RunRow any = now.FirstOrDefault() ?? old[0];
        return new ResultComparison
        {
            Instance = any.Instance,
            Problem = any.Problem,
            Method = any.Method,
            Options = any.Options,
            Verdict = verdict,
            Reason = reason,
            BaselineWeight = known ?? old.Min(run => (int?)run.Weight),
            CurrentWeight = now.Min(run => (int?)run.Weight),
            BaselineSeconds = old.Length > 0 ? Median(old) : null,
            CurrentSeconds = now.Length > 0 ? Median(now) : null,
        };
    }
}
