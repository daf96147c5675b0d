using RomanDomination.Formats;
using static RomanDomination.Benchmarks.Bench;

namespace RomanDomination.Benchmarks;

/// <summary>Auto, with 10 s on one core, against the published values in the folder that ROMAN_VARIANTS names.</summary>
internal static class VariantBenchmarks
{
    public static string Folder => Setting("ROMAN_VARIANTS", "-Variants");

    public static void Local() => Run(strong: false, secondsToBeat: 3);

    public static void Strong() => Run(strong: true, secondsToBeat: 0.5);

    /// <summary>A run that has matched a value is made again for one less, within so many seconds, or a fifth of them if it was proved.</summary>
    private static void Run(bool strong, double secondsToBeat)
    {
        IEnumerable<Published> rows =
            from line in File.ReadLines(Path.Combine(Folder, "expected.csv")).Skip(1)
            let cells = line.Split(',')
            where cells[3] == nameof(Problem.StrongRoman) == strong
            let rule = strong ? RomanRule.Strong(int.Parse(cells[4], provider: null)) : RomanRule.Of(Enum.Parse<Problem>(cells[3]))
            select new Published(cells[0], rule, int.Parse(cells[5], provider: null), cells[6] == "true");
        Outcome[] outcomes = OnEachCore(rows, row => Measure(row, Read(Path.Combine(Folder, row.File)), secondsToBeat));
        Table("Problem", "Published", "Rows", "Beaten", "Matched", "Of those proved by us", "Missed", "Most seconds to match");
        foreach (var group in outcomes.GroupBy(outcome => (outcome.Row.Title, outcome.Row.Proved)).OrderBy(group => group.Key))
        {
            Row(
                group.Key.Title,
                group.Key.Proved ? "proved" : "heuristic",
                group.Count(),
                group.Count(outcome => outcome.Excess < 0),
                group.Count(outcome => outcome.Excess == 0),
                group.Count(outcome => outcome.Excess == 0 && outcome.Bound == outcome.Row.Value),
                group.Count(outcome => outcome.Excess > 0),
                group.Where(outcome => outcome.Excess <= 0).Select(outcome => outcome.Seconds).DefaultIfEmpty().Max()
            );
        }
        Table("Missed, or a proved value undercut", "Problem", "Published", "Weight", "Lower bound");
        foreach (Outcome outcome in outcomes.Where(outcome => outcome.Excess > 0 || (outcome.Excess < 0 && outcome.Row.Proved)))
            Row(outcome.Row.File, outcome.Row.Title, outcome.Row.Value, outcome.Row.Value + outcome.Excess, outcome.Bound);
    }

    private static Graph Read(string path) => GraphFile.Read(File.Exists(path) ? path : path + ".gz").Single();

    private static Outcome Measure(Published row, Graph graph, double secondsToBeat)
    {
        SolveOptions options = new()
        {
            Rule = row.Rule,
            Target = row.Value,
            Cores = 1,
        };
        Solution first = RomanSolver.Solve(graph, options),
            best = first;
        if (first.Weight == row.Value && first.Status != SolutionStatus.Optimal)
        {
            TimeSpan limit = TimeSpan.FromSeconds(row.Proved ? secondsToBeat / 5 : secondsToBeat);
            best = RomanSolver.Solve(graph, options with { Target = row.Value - 1, InitialLabelling = first.Labelling, TimeLimit = limit });
        }
        return new Outcome(row, best.Weight - row.Value, Math.Max(first.LowerBound, best.LowerBound), first.SecondsToBest);
    }

    private sealed record Published(string File, RomanRule Rule, int Value, bool Proved)
    {
        public string Title => Rule.Attacks is int attacks ? $"{Rule.Name}, k = {attacks}" : Rule.Name;
    }

    private sealed record Outcome(Published Row, int Excess, int Bound, double Seconds);
}
