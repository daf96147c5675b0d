using RomanDomination.Experiments.Results;
using RomanDomination.Runtime;

namespace RomanDomination.Experiments.Reports;

/// <summary>The runs of one problem, with a row for each instance and variant in the dissertation's columns.</summary>
internal sealed class ReportTable
{
    /// <summary>The instance and the method are text; the other columns are numbers.</summary>
    public const int TextColumns = 2;

    public const string Explanation =
        "sol is the best weight over the runs, and opt the optimum where a run proved it. t is the least time at which a run reached sol, "
        + "and t_tot the longest run, in seconds. err is the mean of (weight - sol) / sol, and sigma its standard deviation.";

    private readonly Dictionary<(Method, string), string> variantNames;

    private ReportTable(Problem problem, List<RunRow> runs)
    {
        Problem = problem;
        Graphs = [.. runs.GroupBy(run => (run.Instance, run.GraphHash)).Select(group => group.ToList())];
        // A variant is named by its method and by the options that tell it from the method's other variants.
        variantNames = runs.GroupBy(run => run.Method, run => run.Options)
            .SelectMany(method =>
            {
                string[][] variants = [.. method.Distinct().Select(options => options.Split(' '))];
                return variants.Select(own =>
                    (
                        (method.Key, string.Join(' ', own)),
                        string.Join(
                            ' ',
                            own.Where(option => !variants.All(other => other.Contains(option))).Select(Brief).Prepend(method.Key.ToString())
                        )
                    )
                );
            })
            .ToDictionary();
    }

    public static string[] Columns { get; } = ["Instance", "Method", "|V|", "|E|", "opt", "sol", "t", "t_tot", "err", "sigma", "runs"];

    public Problem Problem { get; }

    /// <summary>The runs of each graph.</summary>
    public List<List<RunRow>> Graphs { get; }

    public List<string> Variants => [.. variantNames.Values];

    public IEnumerable<string[]> Rows =>
        from runs in Graphs
        let optimum = runs.Max(run => run.LowerBound) == runs.Min(run => run.Weight) ? Text.Of(runs.Min(run => run.Weight)) : "-"
        from variant in runs.GroupBy(VariantOf)
        let s = new RunStatistics([.. variant])
        select (string[])
            [
                s.Instance,
                variant.Key,
                Count(runs[0].Order),
                Count(runs[0].Size),
                optimum,
                Text.Of(s.Best),
                Text.Of(s.SecondsToBest, "0.000"),
                Text.Of(s.MaxSeconds, "0.000"),
                Text.Of(s.Err, "0.0000"),
                Text.Of(s.Sigma, "0.0000"),
                Text.Of(s.Runs),
            ];

    public static List<ReportTable> Of(IEnumerable<RunRow> runs) =>
        [.. runs.GroupBy(run => run.Problem).OrderBy(group => group.Key).Select(group => new ReportTable(group.Key, [.. group]))];

    public string VariantOf(RunRow run) => variantNames[(run.Method, run.Options)];

    private static string Brief(string option) => option.Split('=') is ["Formulation" or "Solver", string value] ? value : option;

    private static string Count(int count) => count < 0 ? "-" : Text.Of(count);
}
