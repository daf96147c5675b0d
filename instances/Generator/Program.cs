using RomanDomination.Experiments.Suites;
using RomanDomination.Hosting;

namespace RomanDomination.Instances;

/// <summary>Writes a catalogue's graphs and their expected values beside it. Arguments: the catalogue, and the module's bin folder.</summary>
internal static class Program
{
    private static int Main(string[] arguments)
    {
        Installation.Folder = Path.GetFullPath(arguments[1]);
        try
        {
            Generate(new Catalog(arguments[0]), Path.GetDirectoryName(Path.GetFullPath(arguments[0]))!);
            return 0;
        }
        catch (GraphFormatException e)
        {
            // MSBuild recognises this form, and shows it as an error at that line.
            Console.Error.WriteLine($"{e.Path}({e.Line}): error RD001: {e.Message[(e.Path.Length + 2)..].Split(": ", 2)[1]}");
            return 1;
        }
    }

    private static void Generate(Catalog catalog, string folder)
    {
        string list = Path.Combine(folder, "generated.txt");
        string[] files = [.. catalog.Instances.Select(instance => instance.File)];
        foreach (
            string stale in (File.Exists(list) ? File.ReadAllLines(list) : [])
                .Except(files)
                .Select(file => Path.Combine(folder, file))
                .Where(File.Exists)
        )
            File.Delete(stale);
        foreach ((string file, Graph graph) in catalog.Instances)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.Combine(folder, file))!);
            GraphFile.Write(graph, Path.Combine(folder, file));
        }
        ILookup<string, KnownValue> known = catalog.Best.ToLookup(value => value.Instance);
        AtomicFile.Write(Path.Combine(folder, "expected.csv"), writer =>
        {
            writer.WriteLine("File,Instance,Order,Size,Problem,Value,Proven,Source");
            foreach ((string file, Graph graph) in catalog.Instances)
            {
                foreach (KnownValue value in known[graph.Name])
                    writer.WriteLine(
                        $"{Cell(file)},{Cell(graph.Name)},{graph.Order},{graph.Size},"
                            + $"{value.Problem},{value.Value},{value.Proven},{Cell(value.Source)}"
                    );
            }
        });
        Dictionary<string, string> fileOf = catalog.Instances.ToDictionary(instance => instance.Graph.Name, instance => instance.File);
        AtomicFile.Write(Path.Combine(folder, "published.csv"), writer =>
        {
            writer.WriteLine("File,Instance,Order,Size,Problem,Value,Proven,Vns,Cai");
            foreach (KnownValue v in catalog.Published)
                writer.WriteLine(
                    $"{Cell(fileOf.GetValueOrDefault(v.Instance, ""))},{Cell(v.Instance)},"
                        + $"{v.Order},{v.Size},{v.Problem},{v.Value},{v.Proven},{v.Vns},{v.Cai}"
                );
        });
        AtomicFile.Write(list, writer => Array.ForEach(files, writer.WriteLine));
    }

    /// <summary>Quoted only where a name would split its row, or reach a spreadsheet as a formula.</summary>
    private static string Cell(string name) =>
        name is ['=' or '+' or '-' or '@', ..] || name.AsSpan().ContainsAny(",\"\n") ? Formats.EdgeListWriters.Cell(name) : name;
}
