using RomanDomination.Experiments.Suites;

namespace RomanDomination.Experiments.Results;

/// <summary>Pairs runs with the earlier runs or the known value of the same question, and gives each pair a verdict.</summary>
internal static class Regressions
{
    public static IEnumerable<ResultComparison> Compare(IEnumerable<RunRow> baseline, IEnumerable<RunRow> current)
    {
        (baseline, current) = Identities.Across(baseline, current);
        ILookup<(Question, Method), RunRow> before = baseline.ToLookup(run => (run.Question, run.Method)),
            after = current.ToLookup(run => (run.Question, run.Method));
        foreach ((Question, Method) task in before.Concat(after).Select(group => group.Key).Distinct())
        {
            ILookup<Variant, RunRow> old = before[task].ToLookup(run => run.AsAsked),
                now = after[task].ToLookup(run => run.AsAsked);
            // With one set of options on each side it is plain what to compare, even if they differ.
            if (old.Count == 1 && now.Count == 1)
            {
                yield return Judge([.. before[task]], [.. after[task]], task.Item2.ToString());
                continue;
            }
            foreach ((Variant variant, string name) in Variant.Names(old.Concat(now).Select(group => group.Key)))
                yield return Judge([.. old[variant]], [.. now[variant]], name);
        }
    }

    public static IEnumerable<ResultComparison> Compare(Catalog catalog, IEnumerable<RunRow> current)
    {
        var values = catalog.Best.ToDictionary(known =>
            (known.Instance, (int?)known.Order, (int?)known.Size, Topic.Of(RomanRule.Of(known.Problem)))
        );
        foreach (IGrouping<Question, RunRow> question in current.GroupBy(run => run.Question))
        {
            RunRow any = question.First();
            KnownValue? known = values.GetValueOrDefault((any.Instance, any.Order, any.Size, any.Topic));
            foreach ((Variant variant, string name) in Variant.Names(question.Select(run => run.AsAsked)))
            {
                RunRow[] runs = [.. question.Where(run => run.AsAsked == variant)];
                yield return Row([], runs, name, Judge(known, runs), known?.Value);
            }
        }
    }

    private static (Verdict, string) Judge(KnownValue? known, RunRow[] runs) =>
        Judgement.Contradiction(runs, known is { Proven: true } ? known.Value : null, known?.Value) is string wrong ? (Verdict.Worse, wrong)
        : known is null ? (Verdict.New, "the catalogue has no value for it")
        : runs.Min(run => run.Weight) is not int best ? (Verdict.Worse, $"no labelling, against the known {known.Value}")
        : best != known.Value ? (best > known.Value ? Verdict.Worse : Verdict.Better, $"weight {best} against the known {known.Value}")
        : !known.Proven && runs.Any(run => run.IsProved) ? (Verdict.Better, "proves the known weight optimal")
        : (Verdict.Same, "");

    private static ResultComparison Judge(RunRow[] baseline, RunRow[] now, string variant)
    {
        RunRow[] old = [.. baseline.Where(run => run.Fault is null)];
        (Verdict verdict, string reason) =
            now.Length == 0
                ? (
                    Verdict.Missing,
                    "not run, or run on a changed graph"
                        + (baseline[0].Topic == new Topic(baseline[0].Problem) ? "" : ", rule, price or restriction")
                )
            : Judgement.Contradiction(now, old.Max(run => run.Bound), old.Min(run => run.Value)) is string wrong ? (Verdict.Worse, wrong)
            : old.Any(run => run.IsInfeasible) && now.Any(run => run.Value is not null)
                ? (Verdict.Worse, "a labelling contradicts the baseline's proof that there is none")
            : old.Length == 0 ? (Verdict.New, baseline.Length == 0 ? "not in the baseline" : "the baseline's labellings are invalid")
            : Judgement.Of(old, now);
        if (old.Length > 0 && now.Length > 0 && old[0].Options != now[0].Options)
            reason = $"{reason}{(reason == "" ? "" : "; ")}the baseline had other options: {old[0].Options}";
        return Row(old.Length > 0 ? old : baseline, now, variant, (verdict, reason), null);
    }

    private static ResultComparison Row(RunRow[] old, RunRow[] now, string variant, (Verdict Verdict, string Reason) judged, int? known)
    {
        RunRow any = now.FirstOrDefault() ?? old[0];
        return new ResultComparison(any.Topic)
        {
            Instance = any.Instance,
            Method = any.Method,
            Variant = variant,
            Options = any.Options,
            Verdict = judged.Verdict,
            Reason = judged.Reason,
            BaselineWeight = known ?? old.MinBy(run => run.Value)?.Weight,
            CurrentWeight = now.MinBy(run => run.Value)?.Weight,
            BaselineCost = known ?? old.Min(run => run.Value),
            CurrentCost = now.Min(run => run.Value),
            BaselineSeconds = old.Length > 0 ? Judgement.MedianSeconds(old) : null,
            CurrentSeconds = now.Length > 0 ? Judgement.MedianSeconds(now) : null,
        };
    }
}
