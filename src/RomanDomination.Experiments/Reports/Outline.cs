using RomanDomination.Experiments.Covers;
using RomanDomination.Experiments.Results;
using RomanDomination.Runtime;

namespace RomanDomination.Experiments.Reports;

/// <summary>What a report says and in what order, whatever its format: any regressions, each problem, any covers, and the settings.</summary>
internal static class Outline
{
    /// <summary>The most urgent first.</summary>
    private static readonly Verdict[] Verdicts =
    [
        Verdict.Worse,
        Verdict.Missing,
        Verdict.Inconclusive,
        Verdict.Better,
        Verdict.New,
        Verdict.Same,
    ];

    public static List<Block> Of(
        IReadOnlyList<RunRow> runs,
        IReadOnlyList<ResultComparison> comparisons,
        IReadOnlyList<CoverRow>? covers = null
    )
    {
        List<Block> blocks = [.. comparisons.Count > 0 ? Regressions(comparisons) : []];
        List<Cell[]> settings = [];
        Dictionary<string, int> titles = [];
        foreach (
            var problem in runs.GroupBy(run => run.Topic).OrderBy(group => (Topic.Place(group.Key.Problem), group.Key.Attacks))
        )
        {
            // Two rules may share a name.
            int namesakes = titles[problem.Key.Title] = titles.GetValueOrDefault(problem.Key.Title) + 1;
            string title = problem.Key.Title + (namesakes > 1 ? $" ({namesakes})" : "");
            List<Contest> contests = Contest.Of(problem);
            OrderedDictionary<Variant, string> variants = Variant.Names(problem.Select(run => run.Variant));
            var tables = new ProblemTables(title, problem.Key.Measure, contests, variants);
            blocks.Add(new Heading(title));
            if (problem.Key.Definition is string definition)
                blocks.Add(new Paragraph($"The rule: {definition}"));
            blocks.AddRange(contests.Select(Remark).OfType<Paragraph>());
            blocks.AddRange([tables.Summary(), tables.PairedTests(), .. tables.SideBySide(), tables.Details()]);
            blocks.AddRange(new ProblemFigures(problem.Key.Measure, contests, variants).All());
            settings.AddRange(problem.GroupBy(run => run.Variant).Select(group => Setting(title, variants[group.Key], [.. group])));
        }
        blocks.AddRange(CoverCurves.Of(covers ?? []));
        if (settings.Count > 0)
            blocks.AddRange([new Heading("Settings"), Settings(settings)]);
        return blocks.FindAll(block => block is not Table { Rows.Count: 0 });
    }

    private static IEnumerable<Block> Regressions(IReadOnlyList<ResultComparison> comparisons)
    {
        ILookup<Verdict, ResultComparison> byVerdict = comparisons.ToLookup(row => row.Verdict);
        static bool Fails(Verdict verdict) => verdict is Verdict.Worse or Verdict.Missing;
        string counts = string.Join(", ", Verdicts.Where(byVerdict.Contains).Select(verdict => $"{byVerdict[verdict].Count()} {verdict}"));
        yield return new Heading("Regressions");
        yield return new Paragraph($"{(Verdicts.Where(Fails).Any(byVerdict.Contains) ? "" : "None. ")}Against the baseline: {counts}.");
        yield return new Table(
            "Changes against the baseline",
            "baseline and current are the best weights, or with prices the best costs.",
            [.. Texts("Verdict", "Instance", "Problem", "Method"), new("baseline"), new("current"), .. Texts("Reason")],
            [
                .. Verdicts
                    .Except([Verdict.New, Verdict.Same])
                    .SelectMany(verdict => byVerdict[verdict])
                    .Select(
                        Cell[] (row) =>
                            [
                                new(row.Verdict.ToString(), Fails(row.Verdict)),
                                row.Instance,
                                row.Topic.Title,
                                row.Variant,
                                Cell.Of(row.BaselineCost),
                                Cell.Of(row.CurrentCost),
                                row.Reason,
                            ]
                    ),
            ]
        );
    }

    private static Paragraph? Remark(Contest contest) =>
        (contest.IsInfeasible, contest.Best) switch
        {
            (true, null) => new($"It is proved that {contest.Name} has no labelling."),
            (true, _) => new($"The runs on {contest.Name} contradict each other: one has a labelling, and one proves that there is none."),
            _ when contest.Best < contest.Bound => new(
                Text.Invariant($"The runs on {contest.Name} contradict each other: {contest.Best} is below the bound {contest.Bound}.")
            ),
            _ => null,
        };

    private static Table Settings(List<Cell[]> rows) =>
        new(
            "Settings, version and machine",
            "Time limits are in seconds, and an option that is not listed has its default. The version is that of RomanDomination.",
            Texts("Problem", "Method", "Options", "Seeds", "Version", "Machine"),
            rows
        );

    private static Cell[] Setting(string problem, string variant, RunRow[] runs)
    {
        static string Listed(IEnumerable<string> texts) =>
            string.Join(", ", texts.Where(text => text != "").Distinct().DefaultIfEmpty(Cell.Blank));
        return
        [
            problem,
            variant,
            Listed([runs[0].Variant.Options.Trim()]),
            Listed(Ranges([.. runs.Select(run => run.Seed).OfType<int>().Distinct().Order()])),
            Listed(runs.Select(run => run.ModuleVersion)),
            Listed(runs.Select(run => run.Machine)),
        ];
    }

    /// <summary>As -Seeds takes them. Within a range, a seed less its position is constant.</summary>
    private static IEnumerable<string> Ranges(int[] seeds) =>
        from seed in seeds.Index()
        group seed.Item by (long)seed.Item - seed.Index into range
        select range.Count() == 1 ? Text.Of(range.First()) : Text.Invariant($"{range.First()}..{range.Last()}");

    private static Column[] Texts(params string[] names) => [.. names.Select(name => new Column(name, IsText: true))];
}
