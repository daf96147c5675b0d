using RomanDomination.Formats;
using RomanDomination.Hosting;
using RomanDomination.Runtime;

namespace RomanDomination;

/// <summary>Reads and writes graph files.</summary>
public static class GraphFile
{
    /// <summary>The graphs of a file, one at a time. Most formats hold exactly one.</summary>
    /// <exception cref="GraphFormatException">The file is damaged, ambiguous, too large or not a graph.</exception>
    public static IEnumerable<Graph> Read(string path, ReadOptions? options = null, CancellationToken cancellation = default)
    {
        using var input = new Input(Path.GetFullPath(path), options ?? new ReadOptions(), cancellation);
        GraphFormat format = input.Options.Format == GraphFormat.Auto ? input.Guard(() => Recognition.Of(input)) : input.Options.Format;
        using IEnumerator<Graph> graphs = input.Guard(() => FormatDefinition.Of(format).Read(input).GetEnumerator());
        if (!input.Guard(graphs.MoveNext))
            throw input.Error("there is no graph in the file");
        do
        {
            // A graph is numbered only if the file has several, so the next is read first; its error must not cost this one.
            Graph graph = graphs.Current;
            GraphFormatException? failure = null;
            bool more = false;
            try
            {
                more = input.Guard(graphs.MoveNext);
            }
            catch (GraphFormatException e)
            {
                failure = e;
            }
            yield return ++input.GraphsRead == 1 && !more ? graph : graph.Renamed($"{graph.Name}#{Text.Of(input.GraphsRead)}");
            if (failure is not null)
                throw failure;
            if (!more)
                yield break;
        } while (true);
    }

    /// <summary>Writes the whole file or nothing, and returns what the format could not keep, in words.</summary>
    /// <exception cref="ArgumentException">The format cannot be written, or cannot hold this graph.</exception>
    public static IReadOnlyList<string> Write(
        Graph graph,
        string path,
        GraphFormat format = GraphFormat.Auto,
        Labelling? labelling = null,
        CancellationToken cancellation = default
    ) => Write([new LabelledGraph(graph, labelling?.For(graph))], path, format, cancellation);

    internal static IReadOnlyList<string> Write(
        IReadOnlyList<LabelledGraph> graphs,
        string path,
        GraphFormat format,
        CancellationToken cancellation
    )
    {
        FormatDefinition definition = FormatDefinition.ForWriting(path, format);
        if (graphs.Count > 1 && definition.Format != GraphFormat.Graph6)
            throw new ArgumentException(
                $"{definition.Format} holds one graph a file, and {graphs.Count} were given. Give a folder as the path."
            );
        AtomicFile.WriteBytes(
            path,
            file =>
            {
                using Stream stream = Path.GetExtension(path).Is(".gz")
                    ? new System.IO.Compression.GZipStream(file, System.IO.Compression.CompressionLevel.Optimal)
                    : file;
                using var writer = new StreamWriter(stream, bufferSize: 1 << 16) { NewLine = "\n" };
                foreach (LabelledGraph graph in graphs)
                    definition.Write!(writer, graph);
            },
            cancellation
        );
        return [.. graphs.SelectMany(definition.Losses).Distinct()];
    }
}
