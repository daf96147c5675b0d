using RomanDomination.Runtime;

namespace RomanDomination.Graphs;

/// <summary>A column of a vertex table, with a cell for each vertex: numbers if every cell is one, and otherwise texts.</summary>
internal sealed record VertexColumn(string Name, decimal[]? Numbers = null, string[]? Texts = null)
{
    public object this[int vertex] => Numbers is null ? Texts![vertex] : Numbers[vertex];

    /// <summary>The cell to blame for a column of texts: one that is no number, or else one with a doubtful comma or a leading zero.</summary>
    public static int FirstNonNumber(string[] texts) =>
        texts
            .Index()
            .MinBy(cell =>
                !Text.TryDecimal(cell.Item.Replace(',', '.'), out _) ? 0
                : cell.Item.Contains(',') || cell.Item is ['0', >= '0' and <= '9', ..] ? 1
                : 2
            )
            .Index;
}
