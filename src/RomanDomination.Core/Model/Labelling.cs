using System.Collections.ObjectModel;
using RomanDomination.Runtime;

namespace RomanDomination;

/// <summary>0, 1 or 2 legions for each vertex, in vertex order. Read-only; as text, <c>0 2 0 1</c>.</summary>
public sealed class Labelling : ReadOnlyCollection<int>
{
    private readonly Func<Graph>? graph;

    internal Labelling(IEnumerable<byte> labels, Func<Graph>? graph)
        : this([.. labels.Select(label => (int)label)]) => this.graph = graph;

    private Labelling(int[] labels)
        : base(labels) => Weight = labels.Sum();

    /// <summary>The number of legions.</summary>
    public int Weight { get; }

    /// <summary>The names of the vertices that have a legion; their positions from 1 if the labelling came without a graph.</summary>
    public FlatList<string> Guarded => new([.. Named().Select(entry => entry.Key)], " ", Text.Word);

    /// <exception cref="ArgumentException">A label is not 0, 1 or 2.</exception>
    public static Labelling FromLabels(IEnumerable<int> labels) =>
        new(
            labels.Select((label, i) => label is >= 0 and <= 2 ? (byte)label : throw NotALabel(Text.Of(label), $"at position {i + 1}")),
            null
        );

    /// <summary>Reads labels separated by spaces or commas.</summary>
    /// <exception cref="ArgumentException">A label is not 0, 1 or 2.</exception>
    public static Labelling Parse(string text) =>
        FromLabels(
            text.Split([' ', ',', ';', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
                .Select((word, i) => word is [>= '0' and <= '9'] ? word[0] - '0' : throw NotALabel(word, $"at position {i + 1}"))
        );

    /// <summary>Labels by vertex name; a vertex left out has 0.</summary>
    /// <exception cref="ArgumentException">A name is not a vertex, or a label is not 0, 1 or 2.</exception>
    public static Labelling FromNames(Graph graph, IEnumerable<KeyValuePair<string, int>> labels)
    {
        var vertexOf = graph.Vertices.Index().ToDictionary(entry => entry.Item, entry => entry.Index, StringComparer.Ordinal);
        byte[] result = new byte[graph.Order];
        foreach ((string name, int label) in labels)
        {
            if (!vertexOf.TryGetValue(name, out int vertex))
                throw new ArgumentException($"{graph.Name} has no vertex {Text.Cite(name)}.");
            result[vertex] = label is >= 0 and <= 2 ? (byte)label : throw NotALabel(Text.Of(label), $"of vertex {Text.Cite(name)}");
        }
        return new Labelling(result, () => graph);
    }

    /// <summary>The label of each guarded vertex, by name.</summary>
    public OrderedDictionary<string, int> ToDictionary() => new(Named(), StringComparer.Ordinal);

    public override string ToString() => string.Join(' ', Items);

    internal static ArgumentException NotALabel(string label, string where) =>
        new($"The label {Text.Cite(label)} {where} is not 0, 1 or 2.");

    /// <exception cref="ArgumentException">The length is not the graph's order.</exception>
    internal byte[] For(Graph target) =>
        Count == target.Order
            ? [.. Items.Select(label => (byte)label)]
            : throw new ArgumentException($"The labelling has {Count} labels, but {target.Name} has {target.Order} vertices.");

    private IEnumerable<KeyValuePair<string, int>> Named()
    {
        Graph? named = graph?.Invoke();
        return Enumerable
            .Range(0, Count)
            .Where(v => this[v] > 0)
            .Select(v => KeyValuePair.Create(named?.NameOf(v) ?? Text.Of(v + 1), this[v]));
    }
}
