using System.Collections.Concurrent;
using System.Text.Json;
using RomanDomination.Formats;
using RomanDomination.Graphs;
using RomanDomination.Hosting;

namespace RomanDomination.Experiments.Results;

/// <summary>
/// The graphs of a result folder, named by their hashes, so that its labellings can be checked and drawn when the original files
/// have changed or gone. Each is a PACE file whose first line is a comment with the names and any coordinates, in JSON.
/// </summary>
internal sealed class GraphStore(string folder)
{
    private readonly ConcurrentDictionary<(string Hash, string Name), Graph> loaded = [];

    public void Save(Graph graph)
    {
        if (File.Exists(PathOf(graph.Hash)))
            return;
        Directory.CreateDirectory(folder);
        AtomicFile.Write(PathOf(graph.Hash), writer =>
        {
            writer.WriteLine(
                "c " + JsonSerializer.Serialize(new Details([.. graph.Vertices], graph.Coordinates), JsonSerializerOptions.Web)
            );
            Dimacs.WritePace(writer, new LabelledGraph(graph, null));
        });
    }

    /// <exception cref="IOException">The graph is missing or has been changed.</exception>
    public Graph Load(string hash, string name) => loaded.GetOrAdd((hash, name), _ =>
        {
            string path = PathOf(hash);
            try
            {
                Graph bare = GraphFile.Read(path, new() { Format = GraphFormat.Pace }).Single();
                Details? details = JsonSerializer.Deserialize<Details>(File.ReadLines(path).First()[1..], JsonSerializerOptions.Web);
                if (
                    details?.Names?.Length == bare.Order
                    && (details.Points?.Length ?? bare.Order) == bare.Order
                    && new Graph(bare.Offsets, bare.Targets, new VertexNames(details.Names)) { Name = name, Coordinates = details.Points }
                        is var graph
                    && graph.Hash == hash
                )
                {
                    return graph;
                }
            }
            catch (Exception e) when (e is GraphFormatException or JsonException or ArgumentException)
            {
                // Reported below, like any other change.
            }
            throw new IOException($"The stored graph '{path}' has been changed.");
        });

    private string PathOf(string hash) => Path.Combine(folder, hash + ".gr");

    private sealed record Details(string[]? Names, Point[]? Points);
}
