using RomanDomination.Graphs;
using static RomanDomination.Benchmarks.Bench;

namespace RomanDomination.Benchmarks;

/// <summary>The engines that work from a rule alone.</summary>
internal static class RuleBenchmarks
{
    private const int Steps = 500_000;

    /// <summary>For n = 1, 2, ...: the OEIS's A104519, A006075, A075458 and A000983.</summary>
    private static readonly (GraphFamily Family, int[] Numbers)[] DominationNumbers =
    [
        (GraphFamily.Grid, [1, 2, 3, 4, 7, 10, 12, 16, 20, 24, 29, 35, 40, 47]),
        (GraphFamily.Knight, [1, 4, 4, 4, 5, 8, 10, 12, 14, 16, 21, 24, 28, 32, 36, 40, 46, 52, 57, 62, 68]),
        (GraphFamily.Queen, [1, 1, 1, 2, 3, 3, 4, 5, 5, 5, 5, 6, 7, 8, 9, 9, 9, 9, 10, 11]),
        (GraphFamily.Hypercube, [1, 2, 2, 4, 7, 12, 16, 32, 62]),
    ];

    public static void Run()
    {
        Table("Family", "Numbers", "Reached in 10 s", "Most seconds", "Others");
        foreach ((GraphFamily family, int[] numbers) in DominationNumbers)
        {
            Graph Member(int n) => Adjacency.Shuffled(GraphFamilies.Create(family, family == GraphFamily.Hypercube ? [n] : [n, n]), 1);
            (int N, int Known, Solution Run)[] runs = OnEachCore(numbers.Index(), entry =>
                (entry.Index + 1, entry.Item, Solve(Member(entry.Index + 1), Problem.Domination, Method.Auto, 10, target: entry.Item))
            );
            Row(
                family,
                runs.Length,
                runs.Count(run => run.Run.Weight == run.Known),
                runs.Where(run => run.Run.Weight == run.Known).Max(run => run.Run.SecondsToBest),
                string.Join(
                    "; ",
                    runs.Where(run => run.Run.Weight != run.Known).Select(run => $"n = {run.N}: {run.Run.Weight} for {run.Known}")
                )
            );
        }
        TypedRoman();
    }

    private static void TypedRoman()
    {
        var typed = RomanRule.Create("Typed", [0, 1, 2], new Dictionary<int, string> { [0] = "count(2) >= 1" });
        Graph[] graphs =
        [
            Adjacency.Shuffled(GraphFamilies.Create(GraphFamily.Grid, [50, 50]), 1),
            GraphFamilies.Create(GraphFamily.Random, [2000], 0.003),
            GraphFamilies.Create(GraphFamily.Random, [1000], 0.03),
            GraphFamilies.Create(GraphFamily.UnitDisk, [3000], 0.035),
        ];
        Table("Graph", "Roman, steps a second", "Typed as a rule", "Ratio");
        foreach (Graph graph in graphs)
        {
            double Speed(RomanRule rule) =>
                RomanSolver.Solve(
                    graph,
                    new()
                    {
                        Rule = rule,
                        Method = Method.Weighted,
                        MaxIterations = Steps,
                    }
                )
                    is var run
                    ? run.Iterations / run.Seconds
                    : 0;
            (double Own, double Typed)[] pairs =
            [
                .. Enumerable.Range(0, 3).Select(_ => (Speed(RomanRule.Of(Problem.Roman)), Speed(typed))),
            ];
            Row(
                graph.Name,
                Median(pairs.Select(pair => pair.Own)),
                Median(pairs.Select(pair => pair.Typed)),
                Median(pairs.Select(pair => pair.Typed / pair.Own))
            );
        }
    }
}
