using RomanDomination.Graphs;

namespace RomanDomination.Pictures;

/// <summary>Recognises grids, king's graphs, cylinders and tori. Each way of guessing rows and columns is checked against every edge.</summary>
internal static class Lattices
{
    public static Layout? Of(Graph graph) =>
        graph.Size < graph.Order
            ? null
            : RowByRow(graph)
                .Concat(FromCorners(graph))
                .Concat(ByLadders(graph))
                .Select(points => Checked(graph, points))
                .FirstOrDefault(layout => layout is not null);

    /// <summary>In the natural numbering, the width is one of the first vertex's neighbours.</summary>
    private static IEnumerable<Point[]> RowByRow(Graph graph) =>
        from width in graph.Degree(0) <= 4 ? graph.Neighbours(0).ToArray() : []
        where width > 1 && graph.Order % width == 0
        select Enumerable.Range(0, graph.Order).Select(v => new Point(v % width, v / width)).ToArray();

    /// <summary>A grid in any numbering: the distances from the two ends of one side determine row and column.</summary>
    private static IEnumerable<Point[]> FromCorners(Graph graph)
    {
        if (Enumerable.Range(0, graph.Order).Where(v => graph.Degree(v) == 2).ToArray() is not { Length: 4 } corners)
            yield break;
        int[] first = Traversal.Distances(graph, corners[0]);
        int other = corners.OrderBy(v => first[v]).ElementAt(2);
        int[] second = Traversal.Distances(graph, other);
        yield return [.. first.Zip(second, (a, b) => new Point((a - b + first[other]) / 2, (a + b - first[other]) / 2))];
    }

    /// <summary>
    /// A torus or a cylinder in any numbering. Two rows are a ladder, which is followed rung by rung from any one edge; below them,
    /// each vertex has just one neighbour left.
    /// </summary>
    private static IEnumerable<Point[]> ByLadders(Graph graph)
    {
        if (graph.MaxDegree() > 4)
            yield break;
        int[] Around(int v) => graph.Neighbours(v).ToArray();
        int start = Enumerable.Range(0, graph.Order).MinBy(graph.Degree);
        foreach (int below in Around(start))
        {
            HashSet<int> seen = [start, below];
            List<(int Top, int Bottom)> rungs = [(start, below)];
            IEnumerable<(int, int)> Next((int Top, int Bottom) rung) =>
                from top in Around(rung.Top)
                from bottom in Around(rung.Bottom)
                where !seen.Contains(top) && !seen.Contains(bottom) && graph.Adjacent(top, bottom)
                select (top, bottom);
            while (Next(rungs[^1]).ToArray() is [(int top, int bottom), ..])
            {
                rungs.Add((top, bottom));
                seen.UnionWith([top, bottom]);
            }
            List<int> order = [.. rungs.Select(rung => rung.Top), .. rungs.Select(rung => rung.Bottom)];
            while (Array.FindAll(Around(order[^rungs.Count]), v => !seen.Contains(v)) is [int only])
            {
                order.Add(only);
                seen.Add(only);
            }
            if (order.Count == graph.Order)
                yield return
                [
                    .. order
                        .Index()
                        .OrderBy(place => place.Item)
                        .Select(place => new Point(place.Index % rungs.Count, place.Index / rungs.Count)),
                ];
        }
    }

    /// <summary>The points fill a rectangle, all of its grid is there, and any other edge is a short diagonal or wraps straight round.</summary>
    private static Layout? Checked(Graph graph, Point[] points)
    {
        var size = new Point(points.Max(p => p.X) + 1, points.Max(p => p.Y) + 1);
        var layout = new Layout(points, size);
        bool Fits(int u, int v) => layout.Step(u, v).Length() < (layout.Wraps(u, v) ? 1.1 : 1.5);
        return
            points.Distinct().Count() == points.Length
            && size.X * size.Y == points.Length
            && graph.EdgeEnds().All(e => Fits(e.U, e.V))
            && graph.EdgeEnds().Count(e => (points[e.U] - points[e.V]).Length() == 1) == 2 * points.Length - size.X - size.Y
            ? layout
            : null;
    }
}
