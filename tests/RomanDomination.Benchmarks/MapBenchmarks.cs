using System.Diagnostics;
using RomanDomination.Runtime;
using static RomanDomination.Benchmarks.Bench;

namespace RomanDomination.Benchmarks;

/// <summary>From spreadsheets to a graph of mean degree about 30, with warnings heard as in the shell. Each is read once, at two sizes.</summary>
internal static class MapBenchmarks
{
    public static void Run()
    {
        string folder = Directory.CreateTempSubdirectory("roman-").FullName;
        try
        {
            Table("Input", "Vertices", "Mean degree", "Seconds");
            foreach (int side in (int[])[317, 634])
                Measure(folder, side);
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    /// <summary>There is a place to a square km: at random, or as the junctions of a grid of roads from 0.5 to 1.5 km long.</summary>
    private static void Measure(string folder, int side)
    {
        var rng = new Rng(side);
        IEnumerable<int> all = Enumerable.Range(0, side * side);
        string Write(string name, string header, IEnumerable<FormattableString> rows)
        {
            File.WriteAllLines(Path.Combine(folder, name), rows.Select(Text.Invariant).Prepend(header));
            return Path.Combine(folder, name);
        }
        double Km() => side * rng.NextDouble();
        string plane = Write(
                "plane.csv",
                "Name,X,Y,People",
                all.Select<int, FormattableString>(v => $"P{v},{Km():F4},{Km():F4},{rng.Next(9999)}")
            ),
            globe = Write(
                "globe.csv",
                "Name,Latitude,Longitude,People",
                all.Select<int, FormattableString>(v => $"P{v},{45 + (Km() - side / 2) / 111.2:F6},{Km() / 78.6:F6},{rng.Next(9999)}")
            ),
            roads = Write(
                "roads.csv",
                "From,To,Km",
                from v in all
                from next in (int[])[v % side + 1 < side ? v + 1 : -1, v + side < side * side ? v + side : -1]
                where next >= 0
                select (FormattableString)$"P{v},P{next},{0.5 + rng.NextDouble():F2}"
            );
        Read("Points, x and y", plane, new() { Radius = 3.1m });
        Read("Points, latitude and longitude", globe, new() { Radius = 3.1m });
        Read(
            "Roads and a vertex table",
            roads,
            new()
            {
                Radius = 3.6m,
                Length = "Km",
                VertexTable = globe,
            }
        );
    }

    private static void Read(string kind, string path, ReadOptions options)
    {
        var clock = Stopwatch.StartNew();
        Graph graph = GraphFile.Read(path, options with { Warn = Console.Error.WriteLine }).Single();
        Row(kind, graph.Order, 2.0 * graph.Size / graph.Order, clock.Elapsed.TotalSeconds);
    }
}
