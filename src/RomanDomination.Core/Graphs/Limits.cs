using RomanDomination.Runtime;

namespace RomanDomination.Graphs;

/// <summary>The largest input that is read or generated. docs/formats.md states the same figures.</summary>
internal static class Limits
{
    public const int Vertices = 100_000_000;
    public const int Edges = 500_000_000;
    public const int LineBytes = 256 << 20;
    public const int Nesting = 64;
    public const long UnpackedBytes = 16L << 30;

    /// <summary>JSON and YAML are held whole in memory.</summary>
    public const int DocumentBytes = 256 << 20;

    /// <summary>The XML within a workbook.</summary>
    public const int WorkbookBytes = 512 << 20;

    /// <summary>A sheet is held whole in memory.</summary>
    public const int SheetCells = 20_000_000;

    /// <summary>Packed text that does nothing but repeat a few lines.</summary>
    public const int RepeatedBytes = 32 << 20;

    /// <summary>What building takes at its peak: ids and offsets; and the list of ends, its spare room and the neighbour lists.</summary>
    private const int BytesPerVertex = 12,
        BytesPerEdge = 20;

    public static string DoesNotFit => $"does not fit in the {Text.Grouped(Memory >> 20)} MB of memory that this process may use";

    /// <summary>The machine's memory, or less under a container's or the runtime's cap.</summary>
    private static long Memory => GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;

    /// <summary>Builds a graph of a size that is known beforehand.</summary>
    /// <exception cref="ArgumentException">It would pass a limit or the memory.</exception>
    public static Graph Fitting(double vertices, double edges, Func<Graph> build)
    {
        static string Many(double count) => count < 1e18 ? $"about {Text.Of(count, "N0")}" : "over 10^18";
        ArgumentException Refusal(string cause) =>
            new($"That graph would have {Many(vertices)} vertices and {Many(edges)} edges, {cause}.");
        try
        {
            return Excess(vertices, edges) is string excess ? throw Refusal(excess) : build();
        }
        catch (OutOfMemoryException)
        {
            throw Refusal($"and {DoesNotFit}");
        }
    }

    /// <summary>Why a graph of this size cannot be built, as the end of a sentence that gives the size; null if it can.</summary>
    public static string? Excess(double vertices, double edges)
    {
        if (vertices > Vertices)
            return $"and the limit is {Text.Grouped(Vertices)} vertices";
        if (edges > Edges)
            return $"and the limit is {Text.Grouped(Edges)} edges";
        long bytes = (long)(BytesPerVertex * vertices + BytesPerEdge * edges);
        return bytes > 1 << 20 && bytes > Memory ? $"and needs about {Text.Grouped(bytes >> 20)} MB, which {DoesNotFit}" : null;
    }
}
