using RomanDomination.Hosting;
using RomanDomination.Pictures;
using RomanDomination.Plans;
using RomanDomination.Runtime;

namespace RomanDomination;

public enum PictureFormat
{
    Svg,

    /// <summary>For a GIS. The graph must have positions.</summary>
    GeoJson,
}

/// <summary>Writes a picture or a map, whole or not at all, as the extension says: .svg or .geojson.</summary>
public static class PictureFile
{
    /// <summary>Returns what whoever opens the file should know, in words.</summary>
    /// <exception cref="ArgumentException">The extension is neither.</exception>
    /// <exception cref="NotSupportedException">The graph is too large for SVG, or has no positions for GeoJSON.</exception>
    public static IReadOnlyList<string> Write(Graph graph, string path, CancellationToken cancellation = default) =>
        Write(graph, null, path, cancellation);

    /// <inheritdoc cref="Write(Graph, string, CancellationToken)"/>
    public static IReadOnlyList<string> Write(Solution solution, string path, CancellationToken cancellation = default) =>
        Write(solution.Graph, Plan.Of(solution), path, cancellation);

    /// <inheritdoc cref="Write(Graph, string, CancellationToken)"/>
    public static IReadOnlyList<string> Write(Cover cover, string path, CancellationToken cancellation = default) =>
        Write(cover.Graph, Plan.Of(cover), path, cancellation);

    /// <summary>Draws any labelling, and marks where it breaks the rule.</summary>
    public static IReadOnlyList<string> Write(
        Graph graph,
        Labelling labelling,
        RomanRule rule,
        string path,
        CancellationToken cancellation = default
    ) => Write(graph, Plan.Of(graph, labelling, rule), path, cancellation);

    internal static string ExtensionOf(PictureFormat format) => format == PictureFormat.Svg ? ".svg" : ".geojson";

    internal static PictureFormat FormatOf(string path) =>
        Enum.GetValues<PictureFormat>().Where(format => ExtensionOf(format).Is(Path.GetExtension(path))).ToArray() is [var only]
            ? only
            : throw new ArgumentException($"A picture is written as .svg or .geojson, and '{Path.GetFileName(path)}' is neither.");

    internal static IReadOnlyList<string> Write(Graph graph, Plan? plan, string path, CancellationToken cancellation)
    {
        if (FormatOf(path) == PictureFormat.Svg)
        {
            string svg = Picture.Draw(graph, plan).ToString().ReplaceLineEndings("\n");
            AtomicFile.Write(path, writer => writer.WriteLine(svg), cancellation);
            return [];
        }
        if (graph.Coordinates is null)
            throw new NotSupportedException(
                $"GeoJSON needs positions, and {graph.Name} has none. A vertex table with latitude and longitude gives them."
            );
        AtomicFile.WriteBytes(path, stream => GeoJson.Write(stream, graph, plan, cancellation), cancellation);
        return graph.IsGeographic
            ? []
            : [$"The positions of {graph.Name} are x and y, which a GIS will take for degrees until it is told their reference system."];
    }
}
