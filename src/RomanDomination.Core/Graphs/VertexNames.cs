using RomanDomination.Runtime;

namespace RomanDomination.Graphs;

/// <summary>The users' ids of the vertices. Integers are kept as such, since a million strings would outweigh the graph.</summary>
internal sealed class VertexNames
{
    private readonly int first;
    private readonly int[]? numbers;
    private readonly string[]? texts;

    public VertexNames(int first) => this.first = first;

    public VertexNames(int[] numbers) => this.numbers = numbers;

    public VertexNames(string[] texts) => this.texts = texts;

    public static VertexNames FromOne { get; } = new(1);

    /// <summary>All the names, unless they are kept as integers.</summary>
    public IReadOnlyList<string> Texts => texts ?? [];

    public string this[int vertex] => texts?[vertex] ?? Text.Of(numbers?[vertex] ?? first + vertex);
}
