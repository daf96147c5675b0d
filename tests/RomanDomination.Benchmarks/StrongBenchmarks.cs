namespace RomanDomination.Benchmarks;

/// <summary>Auto against the published values of the strong rule, in the folder that ROMAN_VARIANTS names.</summary>
internal static class StrongBenchmarks
{
    /// <summary>A run that has matched an unproved value goes on to try for one less, but only within this time.</summary>
    private const double SecondsToBeat = 0.5;

    public static string Variants =>
        Environment.GetEnvironmentVariable("ROMAN_VARIANTS") ?? throw new InvalidOperationException("Set ROMAN_VARIANTS.");

    public static void Run()
    {
        IEnumerable<Published> rows =
            from line in File.ReadLines(Path.Combine(Variants, "expected.csv"))
            let cells = line.Split(',')
            where cells[3] == nameof(Problem.StrongRoman)
            select new Published(cells[0], int.Parse(cells[4], provider: null), int.Parse(cells[5], provider: null), cells[6] == "true");
        Outcome[] outcomes = Bench.OnEachCore(rows, row => Measure(row, Read(Path.Combine(Variants, row.File))));

        Bench.Table("Published", "k", "Rows", "Beaten", "Matched", "Missed", "Median seconds to match", "Most seconds to match");
        foreach (var group in outcomes.GroupBy(outcome => (outcome.Row.Proved, outcome.Row.Attacks)).OrderBy(group => group.Key))
        {
            double[] seconds = [.. group.Where(outcome => outcome.Excess <= 0).Select(outcome => outcome.Seconds).DefaultIfEmpty()];
            Bench.Row(
                group.Key.Proved ? "proved" : "heuristic",
                group.Key.Attacks,
                group.Count(),
                group.Count(outcome => outcome.Excess < 0),
                group.Count(outcome => outcome.Excess == 0),
                group.Count(outcome => outcome.Excess > 0),
                Bench.Median(seconds),
                seconds.Max()
            );
        }
        Bench.Table("Missed, or a proved value undercut", "k", "Published", "Weight", "Lower bound");
        foreach (Outcome outcome in outcomes.Where(outcome => outcome.Excess > 0 || (outcome.Excess < 0 && outcome.Row.Proved)))
            Bench.Row(outcome.Row.File, outcome.Row.Attacks, outcome.Row.Value, outcome.Row.Value + outcome.Excess, outcome.Bound);
    }

    private static Graph Read(string path) => GraphFile.Read(File.Exists(path) ? path : path + ".gz").Single();

    private static Outcome Measure(Published row, Graph graph)
    {
        SolveOptions options = new() { Rule = RomanRule.Strong(row.Attacks), Target = row.Value };
        Solution first = RomanSolver.Solve(graph, options),
            best = first;
        if (first.Weight == row.Value && first.Status != SolutionStatus.Optimal)
        {
            TimeSpan limit = TimeSpan.FromSeconds(row.Proved ? SecondsToBeat / 5 : SecondsToBeat);
            best = RomanSolver.Solve(graph, options with { Target = row.Value - 1, InitialLabelling = first.Labelling, TimeLimit = limit });
        }
        return new Outcome(row, best.Weight - row.Value, best.LowerBound, first.SecondsToBest);
    }

    private sealed record Published(string File, int Attacks, int Value, bool Proved);

    private sealed record Outcome(Published Row, int Excess, int Bound, double Seconds);
}
