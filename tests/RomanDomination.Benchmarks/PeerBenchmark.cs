using System.Diagnostics;
using System.Globalization;
using RomanDomination.Graphs;
using RomanDomination.Hosting;
using RomanDomination.Runtime;
using static RomanDomination.Benchmarks.Bench;

namespace RomanDomination.Benchmarks;

/// <summary>
/// Roman domination beside a set-cover solver, whose path is in ROMAN_PEER. It is called as <c>PEER FILE SECONDS SEED</c> on an
/// OR-Library file, and prints <c>o COST SECONDS</c> for each improvement and last <c>v</c> with a 0 or 1 for each set.
/// </summary>
internal static class PeerBenchmark
{
    private const int Seconds = 10,
        Seeds = 5;

    /// <summary>The peer's clock ticks in hundredths, so on average it reads half a tick short.</summary>
    private const double HalfTick = 0.005;

    public static void Run()
    {
        string peer = Setting("ROMAN_PEER", "-Peer");
        var graphs = CorpusFiles("pace2025/exact", "pace2025/heuristic", "harwell-boeing")
            .Select(file => (Set: file.File.Split('/')[0], file.Graph))
            .Concat(
                ((int[])[50, 100]).Select(side =>
                    (Set: "grids", Graph: Adjacency.Shuffled(GraphFamilies.Create(GraphFamily.Grid, [side, side]), 1))
                )
            );
        var rows = OnEachCore(graphs.OrderByDescending(entry => entry.Graph.Order), entry => Compare(peer, entry.Set, entry.Graph));

        Table("Graph", "Peer", "Ours", "Peer's clock", "Peer's set-up", "Ours to the peer's weight");
        foreach (Result row in rows)
            Row(row.Name, row.PeerWeight, row.Weight, row.PeerSeconds, row.SetUp, row.Seconds);
        Table("Set", "Graphs", "Lower", "Equal", "Higher", "Time ratio, by its clock", "With its set-up");
        foreach (IGrouping<string, Result> set in rows.GroupBy(row => row.Set).Concat(rows.GroupBy(_ => "all")))
        {
            Row(
                set.Key,
                set.Count(),
                set.Count(row => row.Weight < row.PeerWeight),
                set.Count(row => row.Weight == row.PeerWeight),
                set.Count(row => row.Weight > row.PeerWeight),
                GeometricMean(set.Select(row => row.Seconds / (row.PeerSeconds + HalfTick))),
                GeometricMean(set.Select(row => row.Seconds / (row.PeerSeconds + row.SetUp + HalfTick)))
            );
        }
    }

    /// <summary>Large random graphs of high degree, where weighting has the least to work with.</summary>
    public static void RunRandom()
    {
        string peer = Setting("ROMAN_PEER", "-Peer");
        (int Order, double Density)[] sizes = [(2000, 0.02), (5000, 0.01)];
        Table("Graph", "Peer", "Ours");
        foreach (
            Result row in OnEachCore(sizes, size =>
                Compare(peer, "", GraphFamilies.Create(GraphFamily.Random, [size.Order], size.Density), Method.Auto)
            )
        )
            Row(row.Name, row.PeerWeight, row.Weight);
    }

    private static Result Compare(string peer, string set, Graph graph, Method method = Method.Weighted)
    {
        string file = Path.GetTempFileName();
        try
        {
            WriteSetCover(graph, file);
            // A solver that has reached a proved optimum cannot improve, so there a short run stands for the long one.
            int bound =
                graph.Order <= 2000 ? RomanSolver.Solve(graph, new() { TimeLimit = TimeSpan.FromSeconds(2), Cores = 1 }).LowerBound : 0;
            PeerRun[] theirs =
            [
                .. Enumerable
                    .Range(1, Seeds)
                    .Select(seed =>
                        bound > 0 && RunPeer(peer, file, graph, 1, seed) is var brief && brief.Weight == bound
                            ? brief
                            : RunPeer(peer, file, graph, Seconds, seed)
                    ),
            ];
            Solution[] ours =
            [
                .. Enumerable.Range(1, Seeds).Select(seed => Solve(graph, Problem.Roman, method, Seconds, seed, bound, trace: true)),
            ];
            int weight = Median(theirs.Select(run => run.Weight));
            double Reached(IEnumerable<TracePoint> trace) =>
                trace.Where(point => point.Weight <= weight).Select(point => point.Seconds).FirstOrDefault(Seconds);
            return new(
                set,
                graph.Name,
                weight,
                Median(ours.Select(run => run.Weight)),
                Median(theirs.Select(run => Reached(run.Trace))),
                Median(theirs.Select(run => run.SetUp)),
                Median(ours.Select(run => Reached(run.Trace)))
            );
        }
        finally
        {
            File.Delete(file);
        }
    }

    /// <summary>Set v is the closed neighbourhood of v at cost 2, and set n + v is v alone at cost 1.</summary>
    private static void WriteSetCover(Graph graph, string path) => AtomicFile.Write(path, writer =>
        {
            int n = graph.Order;
            writer.WriteLine($"{n} {2 * n}\n{string.Join(' ', Enumerable.Repeat(2, n).Concat(Enumerable.Repeat(1, n)))}");
            for (int v = 0; v < n; v++)
                writer.WriteLine(
                    $"{graph.Degree(v) + 2} {string.Join(' ', graph.Neighbours(v).ToArray().Append(v).Append(n + v).Order().Select(index => index + 1))}"
                );
        });

    private static PeerRun RunPeer(string peer, string file, Graph graph, int seconds, int seed)
    {
        using Process process = Process.Start(
            new ProcessStartInfo(peer, [file, Text.Of(seconds), Text.Of(seed)]) { RedirectStandardOutput = true }
        )!;
        var watch = Stopwatch.StartNew();
        List<TracePoint> trace = [];
        (double setUp, string[] cover) = (0, []);
        while (process.StandardOutput.ReadLine()?.Split(' ', StringSplitOptions.RemoveEmptyEntries) is string[] words)
        {
            if (words is ["o", string cost, string time])
                trace.Add(new(double.Parse(time, CultureInfo.InvariantCulture), int.Parse(cost, CultureInfo.InvariantCulture)));
            // Its clock leaves out reading and reduction; they show as the delay before its first line.
            if (words is ["o", ..] && trace.Count == 1)
                setUp = Math.Max(0, watch.Elapsed.TotalSeconds - trace[0].Seconds);
            if (words is ["v", ..])
                cover = words[1..];
        }
        process.WaitForExit();
        if (cover.Length != 2 * graph.Order || trace.Count == 0)
            throw new InvalidOperationException($"The peer printed no cover for {graph.Name}.");
        var labelling = Labelling.FromLabels(
            Enumerable
                .Range(0, graph.Order)
                .Select(v =>
                    cover[v] == "1" ? 2
                    : cover[graph.Order + v] == "1" ? 1
                    : 0
                )
        );
        return RomanSolver.Check(graph, labelling).Valid && labelling.Weight <= trace[^1].Weight
            ? new(labelling.Weight, setUp, [.. trace, trace[^1] with { Weight = labelling.Weight }])
            : throw new InvalidOperationException($"The peer's cover of {graph.Name} is invalid, or heavier than it said.");
    }

    private sealed record PeerRun(int Weight, double SetUp, TracePoint[] Trace);

    private sealed record Result(string Set, string Name, int PeerWeight, int Weight, double PeerSeconds, double SetUp, double Seconds);
}
