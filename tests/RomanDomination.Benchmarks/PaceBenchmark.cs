using System.Diagnostics;
using RomanDomination.Formats;
using RomanDomination.Runtime;
using static RomanDomination.Benchmarks.Bench;

namespace RomanDomination.Benchmarks;

/// <summary>
/// Domination beside a solver for the heuristic track of PACE 2025, whose path is in ROMAN_PEER, on the .gr files in ROMAN_GRAPHS. It
/// reads a graph on its standard input, and on SIGTERM prints the size of its set and then the vertices. Both times include reading.
/// </summary>
internal static class PaceBenchmark
{
    private const int Seconds = 20;

    public static void Run()
    {
        Table("Graph", "Vertices", "Peer", "Ours", "Our bound", "Ours over the peer's");
        List<int> signs = [];
        foreach (string file in Directory.GetFiles(Setting("ROMAN_GRAPHS", "-Graphs"), "*.gr").Order())
        {
            Task<string[]> peer = Task.Run(() => RunPeer(file));
            var watch = Stopwatch.StartNew();
            Graph graph = GraphFile.Read(file).Single();
            Solution ours = RomanSolver.Solve(
                graph,
                new()
                {
                    Problem = Problem.Domination,
                    Cores = 1,
                    TimeLimit = TimeSpan.FromSeconds(Seconds) - watch.Elapsed,
                }
            );
            int[] labels = new int[graph.Order];
            foreach (string vertex in peer.Result.Skip(1))
                labels[int.Parse(vertex, provider: null) - 1] = 1;
            if (!RomanSolver.Check(graph, Labelling.FromLabels(labels), Problem.Domination).Valid)
                throw new InvalidOperationException($"The peer's set for {graph.Name} does not dominate.");
            Row(graph.Name, graph.Order, labels.Sum(), ours.Weight, ours.LowerBound, Text.Of((double)ours.Weight / labels.Sum(), "0.0000"));
            signs.Add(Math.Sign(ours.Weight - labels.Sum()));
        }
        Table("Graphs", "Ours lighter", "Equal", "Ours heavier");
        Row(signs.Count, signs.Count(sign => sign < 0), signs.Count(sign => sign == 0), signs.Count(sign => sign > 0));
    }

    private static string[] RunPeer(string file)
    {
        string[] arguments = ["-c", "exec timeout \"$0\" \"$1\" < \"$2\"", Text.Of(Seconds), Setting("ROMAN_PEER", "-Peer"), file];
        using Process process = Process.Start(new ProcessStartInfo("sh", arguments) { RedirectStandardOutput = true })!;
        return process.StandardOutput.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries);
    }
}
