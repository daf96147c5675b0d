using RomanDomination.Runtime;

namespace RomanDomination.Benchmarks;

/// <summary>
/// Auto against the MILP method, with 10 s each, on the regions of ROMAN_VARIANTS. Prices are seeded from 0.50 to 1.49, demands from
/// 400 to 60,000, and the budget is 60% of the cheapest full cover that Auto finds. Nothing beats a proved optimum, so MILP runs only
/// where Auto has proved none, and on the sample.
/// </summary>
internal static class PlanningBenchmarks
{
    /// <summary>Roman runs on every region. The other problems run on so many, evenly spaced by their edges up to the largest.</summary>
    private const int Sampled = 4;

    public static void Run()
    {
        Graph[] regions =
        [
            .. Directory
                .GetFiles(Path.Combine(VariantBenchmarks.Folder, "regions"))
                .Select(file => GraphFile.Read(file).Single())
                .OrderBy(graph => (graph.Size, graph.Name)),
        ];
        Graph[] sample = [.. Enumerable.Range(1, Sampled).Select(i => regions[i * regions.Length / Sampled - 1])];
        Bench.Table("Region", "n", "Problem", "Question", "Auto", "Its bound", "Seconds", "MILP", "Its bound", "Seconds", "Auto is");
        List<int> verdicts = [];
        foreach (Problem problem in (Problem[])[Problem.Roman, Problem.WeakRoman, Problem.RestrainedRoman])
        {
            foreach (Graph graph in problem == Problem.Roman ? regions : sample)
                verdicts.AddRange(Compare(graph, problem, always: sample.Contains(graph) && problem == Problem.Roman));
        }
        Console.WriteLine(
            $"\n{verdicts.Count} questions: Auto is better in {verdicts.Count(v => v > 0)}, and worse in {verdicts.Count(v => v < 0)}."
        );
    }

    private static int[] Compare(Graph graph, Problem problem, bool always)
    {
        var rng = new Rng(graph.Order);
        SolveOptions options = new()
        {
            Problem = problem,
            Cost = graph.Vertices.ToDictionary(name => name, _ => (50 + rng.Next(100)) / 100m),
        };
        var demand = graph.Vertices.ToDictionary(name => name, _ => (decimal)Math.Floor(Math.Exp(6 + 5 * rng.NextDouble())));

        int Verdict(string question, int sign, Answer auto, Func<Answer> ask)
        {
            if (auto.Value == auto.Bound && !always)
                return 0;
            Answer milp = ask();
            int verdict = sign * auto.Value.CompareTo(milp.Value);
            string word = ((string[])["WORSE", "equal", "better"])[verdict + 1];
            Bench.Row(
                graph.Name,
                graph.Order,
                problem,
                question,
                auto.Value,
                auto.Bound,
                auto.Seconds,
                milp.Value,
                milp.Bound,
                milp.Seconds,
                word
            );
            return verdict;
        }
        Answer Cheapest(Method method) =>
            RomanSolver.Solve(graph, options with { Method = method }) is var plan ? new(plan.Cost, plan.CostBound, plan.Seconds) : default;
        Answer full = Cheapest(Method.Auto);
        Answer Most(Method method) =>
            RomanCover.Solve(graph, 0.6m * full.Value, options with { Method = method }, demand) is var cover
                ? new(cover.Covered, cover.UpperBound, cover.Seconds)
                : default;
        return [Verdict("cost", -1, full, () => Cheapest(Method.MILP)), Verdict("cover", 1, Most(Method.Auto), () => Most(Method.MILP))];
    }

    private readonly record struct Answer(decimal Value, decimal Bound, double Seconds);
}
