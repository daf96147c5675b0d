using RomanDomination.Experiments.Results;
using RomanDomination.Runtime;

namespace RomanDomination.Experiments.Reports;

/// <summary>The tables of one problem. A method under different options is so many methods here. The measure is weight or cost.</summary>
internal sealed class ProblemTables(string title, string measure, List<Contest> contests, OrderedDictionary<Variant, string> variants)
{
    /// <summary>More methods side by side than this do not fit a page.</summary>
    private const int MostAbreast = 6;

    private static readonly Column Instance = new("Instance", IsText: true),
        Method = new("Method", IsText: true),
        Order = new("|V|", Formula: "|V|"),
        Size = new("|E|", Formula: "|E|"),
        Bound = new("bound"),
        Gap = new("gap %");

    public Table Summary()
    {
        Cell[] Row(Variant variant)
        {
            List<Contest> entered = contests.FindAll(contest => contest.ByVariant.Contains(variant));
            double? Mean(Func<Contest, RunRow, double?> value) =>
                entered.Average(contest => contest.ByVariant[variant].Average(run => value(contest, run)));
            return
            [
                variants[variant],
                Cell.Of(entered.Count),
                Cell.Of(entered.Count(contest => contest.Best is not null && contest.BestOf(variant) == contest.Best)),
                Cell.Of(entered.Count(contest => contest.ByVariant[variant].Any(run => run.IsProved))),
                Cell.Of(entered.Sum(contest => contest.ByVariant[variant].Count(run => run.Value is null && !run.IsInfeasible))),
                Cell.Of(Mean((contest, run) => contest.Gap(run.Value)), "0.00"),
                Cell.Of(Mean((_, run) => run.Value is null ? null : run.SecondsToBest), "0.000"),
                Cell.Of(Mean((_, run) => run.Seconds), "0.000"),
            ];
        }
        return new Table(
            $"{title}: summary by method",
            $"best counts the graphs on which a method reached the best {measure} of all methods, proved those on which it proved the "
                + "optimum or that there is none, and failed its other runs without a labelling. "
                + $"The gap is ({measure} - bound) / {measure}, with the best bound of all "
                + "methods. Means are over the runs on each graph, and then over the graphs. Times are in seconds.",
            [Method, .. Numbers("graphs", "best", "proved", "failed", "mean gap %", "mean time to best", "mean time")],
            [.. variants.Keys.Select(Row)]
        );
    }

    public Table PairedTests()
    {
        // Rounded, so that differences that are equal rank as equal.
        static double Difference(double a, double b) => a == b ? 0 : Math.Round(a - b, 12);
        (Variant First, Variant Second, double[] Differences)[] pairs =
        [
            .. from contest in contests
            from first in contest.Variants
            from second in contest.Variants
            where variants.IndexOf(first) < variants.IndexOf(second)
            group Difference(contest.Error(first), contest.Error(second)) by (first, second) into pair
            orderby variants.IndexOf(pair.Key.first), variants.IndexOf(pair.Key.second)
            select (pair.Key.first, pair.Key.second, pair.ToArray()),
        ];
        double[] chances = [.. pairs.Select(pair => Chance.LeansAsFar(pair.Differences))];
        double[] corrected = Chance.Corrected(chances);
        static Cell P(double chance) => chance < 0.0001 ? "<0.0001" : Text.Of(chance, "0.0000");
        return new Table(
            $"{title}: paired tests",
            $"On how many graphs the first method's mean {measure} is lower than, equal to and higher than the second's. p is from "
                + "Wilcoxon's two-sided signed-rank test on the mean errors, without the ties. Holm's correction allows for the number "
                + "of pairs, and is bold below 0.05.",
            [Method, new("Against", IsText: true), new("wins"), new("ties"), new("losses"), new("p", Formula: "p"), new("Holm")],
            [
                .. pairs.Select(
                    Cell[] (pair, i) =>
                        [
                            variants[pair.First],
                            variants[pair.Second],
                            .. ((int[])[-1, 0, 1]).Select(sign =>
                                Cell.Of(pair.Differences.Count(difference => Math.Sign(difference) == sign))
                            ),
                            P(chances[i]),
                            P(corrected[i]) with
                            {
                                IsBold = corrected[i] < 0.05,
                            },
                        ]
                ),
            ]
        );
    }

    public IEnumerable<Table> SideBySide() =>
        from abreast in variants.Keys.Chunk(MostAbreast)
        where variants.Count > 1
        select new Table(
            $"{title}: best {measure} of each method",
            "The best of all methods is bold. bound is the best proved lower bound, and the gap is (best - bound) / best.",
            [Instance, Order, Size, Bound, Gap, .. abreast.Select(variant => new Column(variants[variant]))],
            [
                .. contests
                    .Where(contest => abreast.Any(contest.ByVariant.Contains))
                    .Select(
                        Cell[] (contest) =>
                            [
                                contest.Name,
                                Cell.Of(contest.Order),
                                Cell.Of(contest.Size),
                                Cell.Of(contest.Bound),
                                Cell.Of(contest.Gap(contest.Best), "0.00"),
                                .. abreast.Select(variant => Sol(contest, variant)),
                            ]
                    ),
            ]
        );

    /// <summary>The dissertation's columns, with the bound and the gap.</summary>
    public Table Details() =>
        new(
            $"{title}: runs",
            $"sol is a method's best {measure}, bold where no method did better. opt is the optimum where a run proved it, bound the best "
                + "lower bound of all methods, and the gap (sol - bound) / sol. t is the least time at which a run reached sol, and t_tot "
                + $"the longest run, in seconds. err is the mean of ({measure} - best) / best, with the best of all methods, and sigma its "
                + "standard deviation.",
            [
                Instance,
                Method,
                Order,
                Size,
                new("opt", Formula: "opt"),
                new("sol", Formula: "sol"),
                Bound,
                Gap,
                new("t", Formula: "t"),
                new("t_tot", Formula: "t_{tot}"),
                new("err", Formula: "err"),
                new("sigma", Formula: @"\sigma"),
                new("runs"),
            ],
            [.. contests.SelectMany(contest => contest.Variants.OrderBy(variants.IndexOf).Select(variant => Detail(contest, variant)))]
        );

    private static IEnumerable<Column> Numbers(params string[] names) => names.Select(name => new Column(name));

    private static Cell Sol(Contest contest, Variant variant) => Cell.Of(contest.BestOf(variant), contest.BestOf(variant) == contest.Best);

    private Cell[] Detail(Contest contest, Variant variant)
    {
        RunRow[] runs = [.. contest.ByVariant[variant]],
            solved = [.. runs.Where(run => run.Value is not null)];
        RunStatistics? statistics = solved.Length > 0 ? new(solved, variants[variant], contest.Best) : null;
        return
        [
            contest.Name,
            variants[variant],
            Cell.Of(contest.Order),
            Cell.Of(contest.Size),
            Cell.Of(contest.Best == contest.Bound ? contest.Best : null),
            Sol(contest, variant),
            Cell.Of(contest.Bound),
            Cell.Of(contest.Gap(contest.BestOf(variant)), "0.00"),
            Cell.Of(statistics?.SecondsToBest, "0.000"),
            Cell.Of(runs.Max(run => run.Seconds), "0.000"),
            Cell.Of(statistics?.Err, "0.0000"),
            Cell.Of(statistics?.Sigma, "0.0000"),
            solved.Length == runs.Length ? Cell.Of(runs.Length) : $"{solved.Length} of {runs.Length}",
        ];
    }
}
