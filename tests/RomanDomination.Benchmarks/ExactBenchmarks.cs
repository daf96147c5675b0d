using System.Diagnostics;
using RomanDomination.Formats;
using RomanDomination.Graphs;
using RomanDomination.Runtime;
using static RomanDomination.Benchmarks.Bench;

namespace RomanDomination.Benchmarks;

/// <summary>What Auto proves for Domination on one core.</summary>
internal static class ExactBenchmarks
{
    private const int Seconds = 60;

    /// <summary>The .gr files in ROMAN_GRAPHS, one to a core.</summary>
    public static void Folder()
    {
        string[] files = [.. Directory.GetFiles(Setting("ROMAN_GRAPHS", "-Graphs"), "*.gr").Order()];
        Solution[] runs = OnEachCore(files, file => Prove(GraphFile.Read(file).Single()));
        Table("Graph", "Weight", "Bound", "Seconds", "By");
        foreach (Solution run in runs)
            Row(run.Instance, run.Weight, run.LowerBound, run.Seconds, run.ProvedBy);
        int Within(int seconds) => runs.Count(run => run.ProvedBy is not null && run.Seconds <= seconds);
        Table("Graphs", "Proved in 1 s", "In 10 s", $"In {Seconds} s");
        Row(runs.Length, Within(1), Within(10), Within(Seconds));
    }

    /// <summary>Beside the program in ROMAN_PEER, which is given a .gr file and ends once it has proved the optimum.</summary>
    public static void Dense()
    {
        (int Order, int Degree, double Rewired)[] shapes =
        [
            (200, 50, 0.5),
            (220, 70, 0.9),
            (260, 70, 0.1),
            (280, 90, 0.4),
            (320, 120, 0.7),
            (360, 110, 0.2),
            (420, 160, 0.3),
            (480, 190, 0.6),
        ];
        // The peer is compiled beforehand, and so are we.
        Prove(WattsStrogatz(300, 100, 0.5, new Rng(-1)));
        Table("Graph", "Weight", "Bound", "Seconds", "The peer's", "Ratio");
        List<double> ratios = [];
        foreach ((int seed, (int order, int degree, double rewired)) in shapes.Index())
        {
            Graph graph = WattsStrogatz(order, degree, rewired, new Rng(seed));
            Solution ours = Prove(graph);
            double theirs = PeerSeconds(graph);
            ratios.Add(theirs / ours.Seconds);
            Row(
                $"{order}, {degree}, {Text.Of(rewired, "0.0")}",
                ours.Weight,
                ours.LowerBound,
                ours.Seconds,
                theirs,
                ratios[^1]
            );
        }
        Table("Least ratio", "Geometric mean");
        Row(ratios.Min(), GeometricMean(ratios));
    }

    private static Solution Prove(Graph graph) =>
        RomanSolver.Solve(
            graph,
            new()
            {
                Problem = Problem.Domination,
                Cores = 1,
                TimeLimit = TimeSpan.FromSeconds(Seconds),
            }
        );

    /// <summary>A peer that has not ended counts with the limit.</summary>
    private static double PeerSeconds(Graph graph)
    {
        string file = Path.GetTempFileName();
        File.WriteAllLines(
            file,
            [$"p ds {graph.Order} {graph.Size}", .. graph.EdgeEnds().Select(edge => $"{edge.U + 1} {edge.V + 1}")]
        );
        var watch = Stopwatch.StartNew();
        using Process peer = Process.Start(
            new ProcessStartInfo(Setting("ROMAN_PEER", "-Peer"), [file]) { RedirectStandardOutput = true }
        )!;
        peer.BeginOutputReadLine();
        if (!peer.WaitForExit(TimeSpan.FromSeconds(Seconds)))
            peer.Kill();
        File.Delete(file);
        return watch.Elapsed.TotalSeconds;
    }

    /// <summary>A ring of vertices next to their nearest, of whose edges a part gets a new, random far end.</summary>
    private static Graph WattsStrogatz(int order, int degree, double rewired, Rng rng)
    {
        static (int, int) Edge(int u, int v) => (Math.Min(u, v), Math.Max(u, v));
        (int From, int To)[] ring =
        [
            .. from step in Enumerable.Range(1, degree / 2)
            from u in Enumerable.Range(0, order)
            select (u, (u + step) % order),
        ];
        SortedSet<(int U, int V)> edges = [.. ring.Select(edge => Edge(edge.From, edge.To))];
        foreach ((int from, int to) in ring.Where(_ => rng.NextDouble() < rewired))
        {
            int other = from;
            while (other == from || !edges.Add(Edge(from, other)))
                other = rng.Next(order);
            edges.Remove(Edge(from, to));
        }
        return Adjacency.ToGraph(order, [.. edges.SelectMany(edge => (int[])[edge.U, edge.V])]);
    }
}
