using System.Diagnostics;
using System.Globalization;
using static RomanDomination.Benchmarks.Bench;

namespace RomanDomination.Benchmarks;

/// <summary>Large inputs. Each is read and solved in a fresh process, whose peak memory is then the whole cost.</summary>
internal static class ScaleBenchmarks
{
    public static void Run()
    {
        string folder = Directory.CreateTempSubdirectory("roman-").FullName;
        try
        {
            string[] Files(GraphFamily family, string extension) =>
                [
                    .. ((int[])[100_000, 1_000_000]).Select(order =>
                    {
                        string path = Path.Combine(folder, $"{family}{order}{extension}");
                        GraphFile.Write(Graphs.Adjacency.Shuffled(GraphFamilies.Create(family, [order]), 1), path);
                        return path;
                    }),
                ];
            string[] disks = Files(GraphFamily.UnitDisk, ".gr");
            Table("A million vertices", "Seconds", "Peak MB", "Time against a tenth", "Memory against a tenth");
            Measure("Read 5,000,000 edges, PACE", disks, "read");
            Measure("Read 5,000,000 edges, edge list", Files(GraphFamily.UnitDisk, ".edgelist"), "read");
            foreach (Problem problem in ThreeProblems)
                Measure($"Weighted, {problem}, first labelling of a unit-disk graph", disks, "first", problem.ToString());
            Measure("BlockGraph", Files(GraphFamily.RandomBlock, ".gr"), "blocks");
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    /// <summary>The child's side: prints seconds and peak bytes.</summary>
    public static void Probe(string[] arguments)
    {
        var watch = Stopwatch.StartNew();
        Graph graph = GraphFile.Read(arguments[0]).Single();
        double seconds = arguments[1] switch
        {
            "read" => watch.Elapsed.TotalSeconds,
            "first" => Solve(graph, Enum.Parse<Problem>(arguments[2]), Method.Weighted, graph.Order / 125_000.0, trace: true)
                .Trace.First(point => point.Weight < graph.Order)
                .Seconds,
            _ => Solve(graph, Problem.WeakRoman, Method.BlockGraph, 60).Seconds,
        };
        Console.WriteLine($"{seconds} {Process.GetCurrentProcess().PeakWorkingSet64}");
    }

    private static void Measure(string title, string[] files, params string[] work)
    {
        (double Seconds, double Bytes)[] results =
        [
            .. files.Select(file =>
                Median(
                    Enumerable
                        .Range(0, 3)
                        .Select(_ =>
                        {
                            using Process child = Process.Start(
                                new ProcessStartInfo(
                                    Environment.ProcessPath!,
                                    [typeof(ScaleBenchmarks).Assembly.Location, "probe", file, .. work]
                                )
                                {
                                    RedirectStandardOutput = true,
                                }
                            )!;
                            double[] figures =
                            [
                                .. child
                                    .StandardOutput.ReadToEnd()
                                    .Split(' ')
                                    .Select(figure => double.Parse(figure, CultureInfo.InvariantCulture)),
                            ];
                            return (figures[0], figures[1]);
                        })
                )
            ),
        ];
        Row(
            title,
            results[1].Seconds,
            results[1].Bytes / (1 << 20),
            results[1].Seconds / results[0].Seconds,
            results[1].Bytes / results[0].Bytes
        );
    }
}
