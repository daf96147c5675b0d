using Microsoft.Msagl.Core.Geometry.Curves;
using Microsoft.Msagl.Core.Layout;
using Microsoft.Msagl.Core.Routing;
using Microsoft.Msagl.Layout.MDS;
using RomanDomination.Graphs;

namespace RomanDomination.Adapters;

/// <summary>MSAGL's multidimensional scaling with stress majorisation, which also removes overlaps and packs the components.</summary>
internal sealed class MsaglLayout : ILayoutEngine
{
    public Point[] Place(Graph graph)
    {
        var geometry = new GeometryGraph();
        Node[] nodes = [.. Enumerable.Range(0, graph.Order).Select(_ => new Node(CurveFactory.CreateRectangle(14, 14, default)))];
        foreach (Node node in nodes)
            geometry.Nodes.Add(node);
        foreach ((int u, int v) in graph.EdgeEnds())
            geometry.Edges.Add(new Microsoft.Msagl.Core.Layout.Edge(nodes[u], nodes[v]));
        var settings = new MdsLayoutSettings
        {
            ScaleX = 50,
            ScaleY = 50,
            NodeSeparation = 10,
            RemoveOverlaps = true,
            // An iteration takes time in the square of the order.
            IterationsWithMajorization = Math.Clamp((int)(3e7 / ((double)graph.Order * graph.Order)), 5, 100),
            EdgeRoutingSettings = { EdgeRoutingMode = EdgeRoutingMode.None },
        };
        new MdsGraphLayout(settings, geometry).Run();
        return [.. nodes.Select(node => new Point(node.Center.X, node.Center.Y))];
    }
}
