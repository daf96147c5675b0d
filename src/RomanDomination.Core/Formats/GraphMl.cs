using System.Xml;
using RomanDomination.Graphs;
using RomanDomination.Runtime;

namespace RomanDomination.Formats;

/// <summary>GraphML. Node ids are the names, nested graphs are flattened, and no DTD or entity is ever resolved.</summary>
internal sealed class GraphMl(Input input, XmlReader reader)
{
    private const string Namespace = "http://graphml.graphdrawing.org/xmlns";

    private readonly Dictionary<string, string> keyNames = [];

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
            return new GraphMl(input, reader).ReadDocument();
        }
        catch (XmlException e)
        {
            throw input.Error($"the XML is not well formed: {e.Message}", e.LineNumber);
        }
    }

    public static void Write(TextWriter output, LabelledGraph labelled)
    {
        Graph graph = labelled.Graph;
        using var writer = XmlWriter.Create(output, new XmlWriterSettings { Indent = true, NewLineChars = "\n" });
        void Start(string element, params (string Name, string Value)[] attributes)
        {
            writer.WriteStartElement(element, Namespace);
            foreach ((string name, string value) in attributes)
                writer.WriteAttributeString(name, value);
        }
        void Leaf(string element, string? content, params (string, string)[] attributes)
        {
            Start(element, attributes);
            if (content is not null)
                writer.WriteString(content);
            writer.WriteEndElement();
        }
        void Key(string name, string type) => Leaf("key", null, ("id", name), ("for", "node"), ("attr.name", name), ("attr.type", type));

        Start("graphml");
        if (labelled.Labels is not null)
            Key("legions", "int");
        foreach (string axis in graph.Coordinates is null ? [] : (string[])["x", "y"])
            Key(axis, "double");
        Start("graph", ("id", graph.Name), ("edgedefault", "undirected"));
        for (int v = 0; v < graph.Order; v++)
        {
            Start("node", ("id", graph.NameOf(v)));
            if (labelled.Labels is not null)
                Leaf("data", Text.Of(labelled.Labels[v]), ("key", "legions"));
            if (graph.Coordinates is not null)
                Leaf("data", Text.Of(graph.Coordinates[v].X), ("key", "x"));
            if (graph.Coordinates is not null)
                Leaf("data", Text.Of(graph.Coordinates[v].Y), ("key", "y"));
            writer.WriteEndElement();
        }
        foreach ((int u, int v) in graph.EdgeEnds())
            Leaf("edge", null, ("source", graph.NameOf(u)), ("target", graph.NameOf(v)));
        writer.WriteEndDocument();
    }

    private List<Graph> ReadDocument()
    {
        reader.MoveToContent();
        if (!reader.LocalName.Is("graphml"))
            throw input.Error($"expected GraphML, but this XML starts with {Text.Cite(reader.LocalName)}", Line);
        List<Graph> graphs = [];
        foreach (string element in Children())
        {
            if (element == "key")
                keyNames[Attribute("id") ?? ""] = (Attribute("attr.name") ?? "").ToLowerInvariant();
            if (element != "graph")
                continue;
            var graph = new NodeLinks(input) { Directed = Attribute("edgedefault").Is("directed") };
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
                ReadNode(graph);
            else if (element == "edge")
                graph.AddLink(Attribute("source"), Attribute("target"), Attribute("directed")?.Is("true"), Line);
            else if (element is not ("data" or "desc" or "locator"))
                throw input.Error($"expected a node or an edge, but found {Text.Cite(element)}", Line);
        }
    }

    private void ReadNode(NodeLinks graph)
    {
        (string? id, long line, string? x, string? y) = (Attribute("id"), Line, null, null);
        foreach (string element in Children())
        {
            if (element == "graph")
                ReadGraph(graph);
            if (
                element != "data"
                || reader.IsEmptyElement
                || keyNames.GetValueOrDefault(Attribute("key") ?? "") is not (string axis and ("x" or "y"))
            )
                continue;
            reader.Read();
            (x, y) = axis == "x" ? (reader.Value, y) : (x, reader.Value);
        }
        graph.AddNode(id, null, NodeLinks.Position(x, y), line);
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
