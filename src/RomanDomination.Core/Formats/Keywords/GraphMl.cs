using System.Xml;
using RomanDomination.Runtime;

namespace RomanDomination.Formats;

/// <summary>Writes GraphML. <see cref="XmlGraph"/> reads it.</summary>
internal static class GraphMl
{
    private const string Namespace = "http://graphml.graphdrawing.org/xmlns";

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
}
