using System.Text.Json.Serialization;

namespace RomanDomination.Graphs;

/// <summary>A column of a vertex table, with a cell for each vertex: numbers if every cell is one, and otherwise texts.</summary>
internal sealed record VertexColumn(string Name, decimal[]? Numbers = null, string[]? Texts = null)
{
    public object this[int vertex] => Numbers is null ? Texts![vertex] : Numbers[vertex];

    /// <summary>Which cell makes it a column of texts, and why, while the file that it came from is known.</summary>
    [JsonIgnore]
    public string? Fault { get; init; }
}
