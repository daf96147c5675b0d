using System.Diagnostics;
using RomanDomination.Formats;
using RomanDomination.Runtime;
using static RomanDomination.Benchmarks.Bench;

namespace RomanDomination.Benchmarks;

/// <summary>
/// Domination beside solvers for the heuristic track of PACE 2025, on the .gr files in ROMAN_GRAPHS. ROMAN_PEER is one such program, or
/// a folder of them. It reads a graph on its standard input, and by SIGTERM at the latest prints the size of its set and then the
/// vertices. Every run has one core, and its time includes reading.
/// </summary>
internal static class PaceBenchmark
{
    private const int Seconds = 30;

    public static void Run()
    {
        string path = Setting("ROMAN_PEER", "-Peer");
        string[] peers = Directory.Exists(path) ? [.. Directory.GetFiles(path).Order()] : [path];
        string[] files = [.. Directory.GetFiles(Setting("ROMAN_GRAPHS", "-Graphs"), "*.gr").Order()];
        (int Weight, int Bound)[] ours = OnEachCore(files, RunOurs);
        int[][] theirs = Array.ConvertAll(peers, peer => OnEachCore(files, file => RunPeer(peer, file)));
        Table(["Graph", .. peers.Select(peer => Path.GetFileName(peer)), "Ours", "Our bound"]);
        for (int i = 0; i < files.Length; i++)
            Row([Path.GetFileName(files[i]), .. theirs.Select(weights => weights[i]), ours[i].Weight, ours[i].Bound]);
        int[] signs = [.. ours.Select((run, i) => Math.Sign(run.Weight - theirs.Min(weights => weights[i])))];
        Table("Graphs", "Proved", "Lighter than every peer", "Equal to the best", "Heavier");
        Row(
            files.Length,
            ours.Count(run => run.Weight == run.Bound),
            signs.Count(sign => sign < 0),
            signs.Count(sign => sign == 0),
            signs.Count(sign => sign > 0)
        );
    }

    private static (int Weight, int Bound) RunOurs(string file)
    {
        var watch = Stopwatch.StartNew();
        Graph graph = GraphFile.Read(file).Single();
        Solution solution = RomanSolver.Solve(
            graph,
            new()
            {
                Problem = Problem.Domination,
                Cores = 1,
                TimeLimit = TimeSpan.FromSeconds(Seconds) - watch.Elapsed,
            }
        );
        return (solution.Weight, solution.LowerBound);
    }

    /// <summary>The size of the peer's set, which is checked.</summary>
    private static int RunPeer(string peer, string file)
    {
        string[] arguments = ["-c", "exec timeout \"$0\" \"$1\" < \"$2\"", Text.Of(Seconds), peer, file];
        using Process process = Process.Start(new ProcessStartInfo("sh", arguments) { RedirectStandardOutput = true })!;
        string[] lines = process.StandardOutput.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries);
        Graph graph = GraphFile.Read(file).Single();
        int[] labels = new int[graph.Order];
        foreach (string vertex in lines.Skip(1))
            labels[int.Parse(vertex, provider: null) - 1] = 1;
        return RomanSolver.Check(graph, Labelling.FromLabels(labels), Problem.Domination).Valid
            ? labels.Sum()
            : throw new InvalidOperationException($"The set of {Path.GetFileName(peer)} for {graph.Name} does not dominate.");
    }
}
