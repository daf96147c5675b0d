using RomanDomination.Experiments.Results;

namespace RomanDomination.Experiments.Reports;

/// <summary>The runs of every variant on one question, and the best that any of them found or proved.</summary>
internal sealed class Contest
{
    private Contest(IEnumerable<RunRow> runs, string name)
    {
        Runs = [.. runs];
        ByVariant = Runs.ToLookup(run => run.Variant);
        (Best, Bound) = (Runs.Min(run => run.Value), Runs.Max(run => run.Bound));
        (Order, Size) = (Runs.Max(run => run.Order), Runs.Max(run => run.Size));
        Name = name;
    }

    public List<RunRow> Runs { get; }

    public ILookup<Variant, RunRow> ByVariant { get; }

    public IEnumerable<Variant> Variants => ByVariant.Select(runs => runs.Key);

    public string Name { get; }

    public int? Order { get; }

    public int? Size { get; }

    public decimal? Best { get; }

    public decimal? Bound { get; }

    public bool IsInfeasible => Runs.Exists(run => run.IsInfeasible);

    /// <summary>A contest for each question. Where a graph comes with several prices or restrictions, their digests join its name.</summary>
    public static List<Contest> Of(IEnumerable<RunRow> runs)
    {
        ILookup<Question, RunRow> questions = runs.ToLookup(run => run.Question);
        ILookup<string, string> terms = questions.ToLookup(group => group.Key.Instance, group => group.Key.Terms);
        string NameOf(Question question) =>
            terms[question.Instance].All(other => other == question.Terms) ? question.Instance : $"{question.Instance} ({question.Terms})";
        return [.. questions.Select(group => new Contest(group, NameOf(group.Key)))];
    }

    public decimal? BestOf(Variant variant) => ByVariant[variant].Min(run => run.Value);

    /// <summary>In percent: how far a value may lie above the optimum, as a share of that value.</summary>
    public double? Gap(decimal? value) => value is decimal found && Bound is decimal bound ? 100 * Share.Of(found - bound, found) : null;

    /// <summary>The mean of (value - best) / best over a variant's runs; infinite if one of them has no labelling.</summary>
    public double Error(Variant variant) =>
        ByVariant[variant].All(run => run.Value is not null)
            ? Share.Of(ByVariant[variant].Average(run => run.Value!.Value) - Best!.Value, Best.Value)
            : double.PositiveInfinity;
}
