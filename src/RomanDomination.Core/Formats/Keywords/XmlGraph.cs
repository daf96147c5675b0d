using System.Xml;
using RomanDomination.Graphs;
using RomanDomination.Runtime;

namespace RomanDomination.Formats;

/// <summary>
/// GraphML, GEXF and XGMML, which all nest node and edge elements in a graph. Nested graphs are flattened, and no DTD or entity is ever
/// resolved. GraphML's ids are the names; the other two have labels.
/// </summary>
internal sealed class XmlGraph(Input input, XmlReader reader)
{
    private readonly Dictionary<string, string> keyNames = [];
    private bool isGraphMl;

    private long Line => ((IXmlLineInfo)reader).LineNumber;

    public static IEnumerable<Graph> Read(Input input)
    {
        input.Rewind();
        using var text = new LinesAsText(input);
        try
        {
            using var reader = XmlReader.Create(
                text,
                new XmlReaderSettings
                {
                    DtdProcessing = DtdProcessing.Ignore,
                    XmlResolver = null,
                    IgnoreWhitespace = true,
                }
            );
            return new XmlGraph(input, reader).ReadDocument();
        }
        catch (XmlException e)
        {
            throw input.Error($"the XML is not well formed: {e.Message}", e.LineNumber);
        }
    }

    private List<Graph> ReadDocument()
    {
        reader.MoveToContent();
        string root = reader.LocalName.ToLowerInvariant();
        if (root is not ("graphml" or "gexf" or "graph"))
            throw input.Error($"expected GraphML, GEXF or XGMML, but this XML starts with {Text.Cite(reader.LocalName)}", Line);
        isGraphMl = root == "graphml";
        List<Graph> graphs = [];
        foreach (string element in root == "graph" ? [root] : Children())
        {
            if (element == "key")
                keyNames[Attribute("id") ?? ""] = (Attribute("attr.name") ?? "").ToLowerInvariant();
            if (element != "graph")
                continue;
            string? direction = Attribute("edgedefault") ?? Attribute("defaultedgetype") ?? Attribute("directed");
            var graph = new NodeLinks(input) { Directed = direction.Is("directed") || direction == "1" };
            ReadGraph(graph);
            graphs.Add(graph.Build());
        }
        while (reader.Read()) { }
        return graphs;
    }

    private void ReadGraph(NodeLinks graph)
    {
        foreach (string element in Children())
        {
            if (element == "node")
            {
                ReadNode(graph);
            }
            else if (element == "edge")
            {
                graph.AddLink(Attribute("source"), Attribute("target"), Attribute("directed")?.Is("true"), Line);
                foreach (string inner in Children())
                    ReadNested(graph, inner);
            }
            else if (!ReadNested(graph, element) && element is not ("data" or "desc" or "attributes" or "graphics" or "rdf"))
            {
                throw input.Error($"expected a node or an edge, but found {Text.Cite(element)}", Line);
            }
        }
    }

    /// <summary>Reads an element that may hold more nodes and edges, and says whether it is one.</summary>
    private bool ReadNested(NodeLinks graph, string element)
    {
        if (element == "locator")
            throw input.Error("this GraphML locator points to a part of the graph in another file. Save the graph whole", Line);
        if (element is "graph" or "nodes" or "edges")
        {
            ReadGraph(graph);
        }
        else if (element == "att")
        {
            foreach (string inner in Children())
                ReadNested(graph, inner);
        }
        return element is "graph" or "nodes" or "edges" or "att";
    }

    private void ReadNode(NodeLinks graph)
    {
        (string? id, string? label, long line, string? x, string? y) = (Attribute("id"), Attribute("label"), Line, null, null);
        foreach (string element in Children())
        {
            if (ReadNested(graph, element))
                continue;
            if (element is "position" or "graphics")
                (x, y) = (Attribute("x"), Attribute("y"));
            if (
                element != "data"
                || reader.IsEmptyElement
                || keyNames.GetValueOrDefault(Attribute("key") ?? "") is not (string axis and ("x" or "y"))
            )
                continue;
            reader.Read();
            (x, y) = axis == "x" ? (reader.Value, y) : (x, reader.Value);
        }
        graph.AddNode(id, isGraphMl ? null : label, NodeLinks.Position(x, y), line);
    }

    private string? Attribute(string name) => reader.GetAttribute(name) ?? reader.GetAttribute(name.ToUpperInvariant());

    /// <summary>Stops on each child element of the current one, whatever the caller has read of the child before.</summary>
    private IEnumerable<string> Children()
    {
        if (reader.IsEmptyElement)
            yield break;
        for (int depth = reader.Depth; reader.Read() && reader.Depth > depth; )
        {
            if (reader.Depth > Limits.Nesting)
                throw input.Error($"elements are nested more than {Limits.Nesting} deep, which is the limit", Line);
            if (reader.NodeType == XmlNodeType.Element && reader.Depth == depth + 1)
                yield return reader.LocalName.ToLowerInvariant();
        }
    }

    /// <summary>Feeds the XML reader our decoded lines. Blank ones above the declaration would make it refuse the file.</summary>
    private sealed class LinesAsText(Input input) : TextReader
    {
        private ReadOnlyMemory<char> rest;
        private bool started;

        public override int Read(char[] buffer, int index, int count)
        {
            while (rest.IsEmpty && input.NextText() is string line)
            {
                rest = started ? (line + "\n").AsMemory() : (line + "\n").AsMemory().TrimStart();
                started |= !rest.IsEmpty;
            }
            count = Math.Min(count, rest.Length);
            rest.Span[..count].CopyTo(buffer.AsSpan(index));
            rest = rest[count..];
            return count;
        }
    }
}
