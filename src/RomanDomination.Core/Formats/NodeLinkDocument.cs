using RomanDomination.Runtime;

namespace RomanDomination.Formats;

/// <summary>A graph in JSON or YAML: optional <c>nodes</c> or <c>vertices</c>, and <c>edges</c> or <c>links</c>; or a bare list of edges.</summary>
internal static class NodeLinkDocument
{
    public static Graph Read(Input input, Document root)
    {
        if (root.Member("graph") is Document inner && inner.Member("edges", "links") is not null)
            root = inner;
        Document edges = root.Items is not null
            ? root
            : root.Member("edges", "links") ?? throw input.Error("expected a list under 'edges' or 'links'", root.Line);
        if (root.Members?.CountBy(member => member.Key).FirstOrDefault(key => key.Value > 1).Key is string twice)
            throw input.Error($"the key {Text.Cite(twice)} appears twice", root.Line);
        var graph = new NodeLinks(input) { Directed = root.Member("directed")?.Scalar.Is("true") ?? false };
        List<Document> List(Document? list) =>
            list is null or { Scalar: null, Members: null }
                ? list?.Items ?? []
                : throw input.Error($"expected a list under {Text.Cite(list.Key)}", list.Line);

        List<Document> nodes = List(root.Member("nodes", "vertices"));
        // D3's nodes may have only a name, and its links then give their positions in the list.
        bool byPosition =
            nodes.TrueForAll(node => node.Members is not null && node.Member("id") is null)
            && List(edges)
                .TrueForAll(edge =>
                    Ends(input, edge) is var (source, target) && Text.TryInteger(source, out _) && Text.TryInteger(target, out _)
                );
        foreach ((int index, Document node) in nodes.Index())
        {
            string? name = Id(node.Members is null ? node : node.Member("id", "name"));
            graph.AddNode(
                byPosition ? Text.Of(index) : name,
                byPosition ? name : null,
                NodeLinks.Position(node.Member("x")?.Scalar, node.Member("y")?.Scalar),
                node.Line
            );
        }
        foreach (Document edge in List(edges))
        {
            (string? source, string? target) = Ends(input, edge);
            graph.AddLink(source, target, null, edge.Line);
        }
        return graph.Build();
    }

    private static (string? Source, string? Target) Ends(Input input, Document edge) =>
        edge switch
        {
            { Items: [Document source, Document target] } => (Id(source), Id(target)),
            { Items: [Document source, Document target, _] } => (Id(source), Id(target)),
            { Members: not null } => (Id(edge.Member("source", "from")), Id(edge.Member("target", "to"))),
            _ => throw input.Error("expected an edge, as [a, b] or with a source and a target", edge.Line),
        };

    /// <summary>NetworkX writes a tuple, such as a grid's vertex, as a list.</summary>
    private static string? Id(Document? id) =>
        id?.Items is { Count: <= 16 } items && items.TrueForAll(item => item.Scalar is not null)
            ? $"({string.Join(", ", items.Select(item => item.Scalar))})"
            : id?.Scalar;
}
