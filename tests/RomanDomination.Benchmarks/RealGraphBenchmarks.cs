using RomanDomination.Formats;
using RomanDomination.Graphs;
using static RomanDomination.Benchmarks.Bench;

namespace RomanDomination.Benchmarks;

/// <summary>Auto on the corpus's real graphs: what it proves on the middling ones, and what it finds on the large.</summary>
internal static class RealGraphBenchmarks
{
    public static void Proofs()
    {
        Graph[] graphs =
        [
            .. from line in File.ReadLines(Path.Combine(Folder, "expected.csv")).Skip(1)
            let cells = line.Split(',')
            where int.Parse(cells[1], provider: null) is >= 150 and <= 30_000
            select Read(cells[0]),
        ];
        Table(["Graph", .. ThreeProblems.Select(problem => problem.ToString())]);
        List<Solution> runs = [];
        foreach (Graph graph in graphs)
        {
            Solution[] row = Array.ConvertAll(ThreeProblems, problem => Solve(graph, problem, Method.Auto, seconds: 5));
            Row([
                graph.Name,
                .. row.Select(run => run.ProvedBy is null ? $"{run.LowerBound} to {run.Weight}" : $"{run.Weight}, {run.ProvedBy}"),
            ]);
            runs.AddRange(row);
        }
        Table("Problem", "Graphs", "Proved", "Mean gap, %");
        foreach (IGrouping<Problem, Solution> group in runs.GroupBy(run => run.Problem))
            Row(
                group.Key,
                group.Count(),
                group.Count(run => run.ProvedBy is not null),
                group.Average(run => 100 - 100.0 * run.LowerBound / run.Weight)
            );
    }

    public static void Search()
    {
        string[] large = ["metis/4elt.graph", "pace2025/exact/exact_036.gr", "pace2025/heuristic/heuristic_032.gr.gz"];
        static Graph Board(GraphFamily family) => Adjacency.Shuffled(GraphFamilies.Create(family, [90, 110]), 1);
        (Graph Graph, Problem Problem)[] cases =
        [
            (Read("pace2025/exact/exact_100.gr"), Problem.RestrainedRoman),
            .. from file in large from problem in (Problem[])[Problem.RestrainedRoman, Problem.WeakRoman] select (Read(file), problem),
            (Board(GraphFamily.Grid), Problem.WeakRoman),
            (Board(GraphFamily.King), Problem.WeakRoman),
        ];
        Table("Graph", "Problem", "Weight", "Bound", "Weight on one core", "Bound on one core");
        foreach ((Graph graph, Problem problem) in cases)
        {
            Solution all = RomanSolver.Solve(graph, new() { Problem = problem }),
                one = RomanSolver.Solve(graph, new() { Problem = problem, Cores = 1 });
            Row(graph.Name, problem, all.Weight, all.LowerBound, one.Weight, one.LowerBound);
        }
    }

    /// <summary>The seconds that one core takes for an effort of 1, on every fourth Harwell-Boeing graph that stays open.</summary>
    public static void Effort()
    {
        Graph[] graphs = [.. CorpusFiles("harwell-boeing").Where((_, i) => i % 4 == 0).Select(file => file.Graph)];
        Table("Problem", "Open runs", "Least seconds", "Median", "Most");
        foreach (Problem problem in (Problem[])[.. ThreeProblems, Problem.Roman3, Problem.StrongRoman])
        {
            SolveOptions options = new()
            {
                Problem = problem,
                Effort = 1,
                Cores = 1,
            };
            double[] seconds =
            [
                .. from graph in graphs
                let run = RomanSolver.Solve(graph, options)
                where run.StopReason == StopReason.IterationLimit
                select run.Seconds,
            ];
            Row(problem, seconds.Length, seconds.Min(), Median(seconds), seconds.Max());
        }
    }

    private static string Folder => Setting("ROMAN_CORPUS", "-Corpus");

    private static Graph Read(string file) => GraphFile.Read(Path.Combine(Folder, file)).Single();
}
