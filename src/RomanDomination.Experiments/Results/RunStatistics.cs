using RomanDomination.Experiments.Results;

namespace RomanDomination;

/// <summary>The dissertation's statistics over the seeds of one instance, problem, method and set of options. With prices, best means cheapest.</summary>
public sealed class RunStatistics
{
    /// <summary>Of runs that all have a labelling, with the errors taken against the given best or else their own.</summary>
    internal RunStatistics(IReadOnlyList<RunRow> runs, string variant, decimal? against = null)
    {
        RunRow best = runs.MinBy(run => run.Value)!;
        (Instance, Problem, Method, Variant) = (best.Instance, best.Problem, best.Method, variant);
        (Options, Formulation, Solver) = (best.Options, best.Formulation, best.Solver);
        (Runs, Best, Mean) = (runs.Count, best.Weight!.Value, runs.Average(run => run.Weight!.Value));
        LowerBound = runs.Max(run => run.LowerBound) ?? 0;
        (Topic, BestCost, MeanCost) = (best.Topic, best.Value!.Value, runs.Average(run => run.Value!.Value));
        CostBound = runs.Max(run => run.Bound) ?? 0;
        decimal least = against ?? BestCost;
        double[] errors = [.. runs.Select(run => Share.Of(run.Value!.Value - least, least))];
        Err = errors.Average();
        Sigma = Math.Sqrt(errors.Average(error => (error - Err) * (error - Err)));
        Hits = runs.Count(run => run.Value == best.Value);
        SecondsToBest = runs.Where(run => run.Value == best.Value).Min(run => run.SecondsToBest);
        MaxSeconds = runs.Max(run => run.Seconds);
    }

    public string Instance { get; }

    public Problem Problem { get; }

    public Method Method { get; }

    public int Runs { get; }

    /// <summary>The weight of the best run: the tables' <c>sol</c>.</summary>
    public int Best { get; }

    public double Mean { get; }

    /// <summary>The runs that reached <see cref="BestCost"/>.</summary>
    public int Hits { get; }

    /// <summary>The mean of (cost - best) / best.</summary>
    public double Err { get; }

    /// <summary>The population standard deviation of those errors.</summary>
    public double Sigma { get; }

    /// <summary>The least time at which a run reached the best: the tables' <c>t</c>.</summary>
    public double SecondsToBest { get; }

    /// <summary>The longest run: the tables' <c>t_tot</c>.</summary>
    public double MaxSeconds { get; }

    /// <summary>The best bound that any of the runs proved.</summary>
    public int LowerBound { get; }

    /// <summary>The method, and the options that tell this row from the method's other rows.</summary>
    public string Variant { get; }

    public string Options { get; }

    /// <summary>The model of the MILP method.</summary>
    public Formulation? Formulation { get; }

    public Solver? Solver { get; }

    /// <summary>The name of the rule, where the problem is <see cref="Problem.Custom"/>.</summary>
    public string? Rule => Topic.Rule;

    /// <summary>How many vertices are attacked at once, where the problem is <see cref="Problem.StrongRoman"/>.</summary>
    public int? Attacks => Topic.Attacks;

    /// <summary>The least cost. Without prices, this and the next two equal Best, Mean and LowerBound.</summary>
    public decimal BestCost { get; }

    public decimal MeanCost { get; }

    public decimal CostBound { get; }

    internal Topic Topic { get; }

    /// <summary>Runs without a labelling have no weight to count, which is said in a warning.</summary>
    internal static List<RunStatistics> Of(IEnumerable<RunRow> runs, Action<string> warn)
    {
        List<IGrouping<(Question Question, Variant Variant), RunRow>> groups =
        [
            .. Identities.Within(runs).GroupBy(run => (run.Question, run.Variant)),
        ];
        var names = groups
            .GroupBy(group => group.Key.Question, group => group.Key.Variant)
            .ToDictionary(question => question.Key, Experiments.Results.Variant.Names);
        List<RunStatistics> rows = [];
        foreach (IGrouping<(Question Question, Variant Variant), RunRow> group in groups)
        {
            string name = names[group.Key.Question][group.Key.Variant];
            RunRow[] solved = [.. group.Where(run => run.Value is not null)];
            if (group.Count() - solved.Length is int unsolved and > 0)
                warn(
                    $"{group.Key.Question.Instance}: {unsolved} of {group.Count()} runs of {name} have no labelling, and are left out. "
                        + $"The problem is {group.Key.Question.Topic.Title}."
                );
            if (solved.Length > 0)
                rows.Add(new RunStatistics(solved, name));
        }
        return rows;
    }
}
