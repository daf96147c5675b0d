namespace RomanDomination.Graphs;

/// <summary>The families that involve no chance.</summary>
internal static class FixedGraphs
{
    /// <summary>Constantine's provinces, placed roughly as on the map.</summary>
    public static GraphBuilder Empire()
    {
        (string Name, double X, double Y)[] provinces =
        [
            ("Britain", 0.2, 0),
            ("Gaul", 1.5, 0.7),
            ("Spain", 0, 1.9),
            ("Rome", 2.4, 1.7),
            ("Thrace", 4, 1.1),
            ("Egypt", 4.1, 3),
            ("Africa", 1.6, 3),
            ("Asia", 5.3, 1.9),
        ];
        const string roads =
            "Britain-Gaul Britain-Spain Gaul-Rome Gaul-Spain Rome-Thrace Rome-Egypt Rome-Africa Rome-Spain "
            + "Thrace-Asia Thrace-Egypt Asia-Egypt Egypt-Africa Africa-Spain";
        var builder = new GraphBuilder();
        foreach ((string name, double x, double y) in provinces)
            builder.Place(builder.Vertex(name), new Point(x, y));
        foreach (string road in roads.Split(' '))
        {
            string[] ends = road.Split('-');
            builder.AddEdge(builder.Handle(ends[0]), builder.Handle(ends[1]));
        }
        return builder;
    }

    public static GraphBuilder Cycle(int order)
    {
        GraphBuilder builder = Ring(order);
        for (int v = 1; v <= order; v++)
            builder.AddEdge(v, v % order + 1);
        return builder;
    }

    public static GraphBuilder Complete(int order)
    {
        GraphBuilder builder = Ring(order);
        for (int u = 1; u <= order; u++)
        {
            for (int v = u + 1; v <= order; v++)
                builder.AddEdge(u, v);
        }
        return builder;
    }

    public static GraphBuilder Bipartite(int left, int right)
    {
        var builder = new GraphBuilder().WithRange(1, left + right);
        for (int u = 1; u <= left; u++)
        {
            for (int v = 1; v <= right; v++)
                builder.AddEdge(u, left + v);
        }
        return builder;
    }

    public static GraphBuilder Lattice(int rows, int columns, bool wrap, bool diagonals)
    {
        var builder = new GraphBuilder().WithRange(1, rows * columns);
        (int Down, int Right)[] steps = diagonals ? [(0, 1), (1, -1), (1, 0), (1, 1)] : [(0, 1), (1, 0)];
        for (int v = 0; v < rows * columns; v++)
        {
            (int row, int column) = Math.DivRem(v, columns);
            if (!wrap)
                Place(builder, rows * columns, v + 1, new Point(column, row));
            foreach ((int down, int right) in steps)
            {
                (int r, int c) = wrap ? ((row + down) % rows, (column + right) % columns) : (row + down, column + right);
                if (r < rows && c >= 0 && c < columns)
                    builder.AddEdge(v + 1, r * columns + c + 1);
            }
        }
        return builder;
    }

    /// <summary>The generalised Petersen graph P(n, k): an outer cycle, spokes, and an inner star of step k.</summary>
    public static GraphBuilder Petersen(int n, int k)
    {
        if (k < 1 || 2L * k >= n)
            throw new ArgumentException("The Petersen graph P(n, k) needs 1 <= k < n/2.");
        var builder = new GraphBuilder().WithRange(1, 2 * n);
        for (int i = 0; i < n; i++)
        {
            builder.AddEdge(i + 1, (i + 1) % n + 1);
            builder.AddEdge(i + 1, n + i + 1);
            builder.AddEdge(n + i + 1, n + (i + k) % n + 1);
            Place(builder, 2 * n, i + 1, OnCircle(i, n, 1));
            Place(builder, 2 * n, n + i + 1, OnCircle(i, n, 0.55));
        }
        return builder;
    }

    /// <summary>Positions serve only pictures, so graphs far too large to draw go without.</summary>
    public static void Place(GraphBuilder builder, int order, int vertex, Point position)
    {
        if (order <= 50_000)
            builder.Place(vertex, position);
    }

    private static GraphBuilder Ring(int order)
    {
        var builder = new GraphBuilder().WithRange(1, order);
        for (int i = 0; i < order; i++)
            Place(builder, order, i + 1, OnCircle(i, order, 1));
        return builder;
    }

    private static Point OnCircle(int index, int count, double radius) =>
        new(radius * Math.Sin(Math.Tau * index / count), -radius * Math.Cos(Math.Tau * index / count));
}
