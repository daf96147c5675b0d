using RomanDomination.Graphs;
using RomanDomination.Runtime;

namespace RomanDomination.Formats;

/// <summary>
/// For formats that declare nodes and then link them by id, in any order. Labels become the names if every node has its own;
/// otherwise the ids do.
/// </summary>
internal sealed class NodeLinks(Input input)
{
    private readonly OrderedDictionary<string, (string? Label, Point? Position, long Line)> nodes = new(StringComparer.Ordinal);
    private readonly List<(string Source, string Target, bool? Directed, long Line)> links = [];

    /// <summary>For the links that do not say.</summary>
    public bool Directed { get; set; }

    public static Point? Position(string? x, string? y) =>
        Text.TryNumber(x ?? "", out double across) && Text.TryNumber(y ?? "", out double down) ? new Point(across, down) : null;

    public void AddNode(string? id, string? label, Point? position, long line)
    {
        if (id is null)
            throw input.Error("this node has no id", line);
        if (!nodes.TryAdd(input.Decoded(id, line), (label, position, line)))
            throw input.Error($"node {Text.Cite(id)} is already declared on line {nodes[id].Line}", line);
    }

    public void AddLink(string? source, string? target, bool? directed, long line) =>
        links.Add(
            (
                source ?? throw input.Error("this edge has no source", line),
                target ?? throw input.Error("this edge has no target", line),
                directed,
                line
            )
        );

    /// <summary>A file that declares no nodes at all has those of its links.</summary>
    public Graph Build()
    {
        bool labelled =
            nodes.Values.Select(node => node.Label).Where(label => !string.IsNullOrEmpty(label)).Distinct().Count() == nodes.Count;
        var builder = new GraphBuilder();
        var handles = new Dictionary<string, int>(StringComparer.Ordinal);
        foreach ((string id, (string? label, Point? position, long line)) in nodes)
        {
            handles[id] = builder.Vertex(labelled ? input.Decoded(label!, line) : id);
            if (position is Point point)
                builder.Place(handles[id], point);
        }
        int Handle(string id, long line) =>
            handles.TryGetValue(id, out int handle) ? handle
            : nodes.Count == 0 ? builder.Handle(input.Decoded(id, line))
            : throw input.Error($"this edge ends at {Text.Cite(id)}, which is not a declared node", line);
        foreach ((string source, string target, bool? directed, long line) in links)
        {
            input.Cancellation.ThrowIfCancellationRequested();
            builder.AddEdge(Handle(source, line), Handle(target, line), directed ?? Directed);
        }
        return input.Build(builder);
    }
}
