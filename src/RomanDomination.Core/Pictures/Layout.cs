using RomanDomination.Graphs;
using RomanDomination.Hosting;

namespace RomanDomination.Pictures;

/// <summary>Positions for a picture: the file's own, those of a lattice where the graph is one, and otherwise a computed layout.</summary>
internal static class Layout
{
    public static Point[] Of(Graph graph) =>
        graph.Order <= 1 ? new Point[graph.Order]
        : graph.Coordinates is Point[] given && 2 * given.Distinct().Count() > given.Length ? given
        : RowByRow(graph) ?? FromCorners(graph) ?? Installation.Adapter<ILayoutEngine>().Place(graph);

    /// <summary>A grid or king's graph in its natural numbering, where the first vertex's neighbours give away the width.</summary>
    private static Point[]? RowByRow(Graph graph) =>
        graph.Neighbours(0) is [1, int width, ..]
            ? IfLattice(graph, [.. Enumerable.Range(0, graph.Order).Select(v => new Point(v % width, v / width))])
            : null;

    /// <summary>A grid in any numbering: the distances from the two ends of one side determine row and column.</summary>
    private static Point[]? FromCorners(Graph graph)
    {
        if (Enumerable.Range(0, graph.Order).Where(v => graph.Degree(v) == 2).ToArray() is not { Length: 4 } corners)
            return null;
        int[] first = Traversal.Distances(graph, corners[0]);
        int other = corners.OrderBy(v => first[v]).ElementAt(2);
        int[] second = Traversal.Distances(graph, other);
        return IfLattice(graph, [.. first.Zip(second, (a, b) => new Point((a - b + first[other]) / 2, (a + b - first[other]) / 2))]);
    }

    private static Point[]? IfLattice(Graph graph, Point[] points) =>
        graph.Size >= graph.Order
        && points.Distinct().Count() == points.Length
        && (points.Max(p => p.X) + 1) * (points.Max(p => p.Y) + 1) == points.Length
        && graph.EdgeEnds().All(e => Math.Abs(points[e.U].X - points[e.V].X) <= 1 && Math.Abs(points[e.U].Y - points[e.V].Y) <= 1)
        && graph.EdgeEnds().Count(e => points[e.U].X == points[e.V].X || points[e.U].Y == points[e.V].Y)
            == 2 * points.Length - points.Max(p => p.X) - points.Max(p => p.Y) - 2
            ? points
            : null;
}
