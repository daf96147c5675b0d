using RomanDomination.Runtime;

namespace RomanDomination.Graphs;

/// <summary>The seeded families. Users' scripts depend on each seed giving the same graph in every release.</summary>
internal static class RandomGraphs
{
    /// <summary>G(n, p), in time linear in the result: the gaps between chosen pairs are geometric.</summary>
    public static GraphBuilder Binomial(int order, double probability, Rng rng)
    {
        var builder = new GraphBuilder().WithRange(1, order);
        double logMiss = Math.Log(1 - probability);
        if (logMiss == 0)
            return builder;
        long lower = -1;
        for (int upper = 1; upper < order;)
        {
            lower += 1 + (long)Math.Min(1e18, Math.Log(1 - rng.NextDouble()) / logMiss);
            while (lower >= upper && upper < order)
                lower -= upper++;
            if (upper < order)
                builder.AddEdge((int)lower + 1, upper + 1);
        }
        return builder;
    }

    /// <summary>Uniform over labelled trees, by decoding a random Prüfer sequence.</summary>
    public static GraphBuilder Tree(int order, Rng rng)
    {
        var builder = new GraphBuilder().WithRange(1, order);
        if (order < 2)
            return builder;
        int[] code = new int[order - 2],
            uses = new int[order];
        for (int i = 0; i < code.Length; i++)
            uses[code[i] = rng.Next(order)]++;
        int scan = Array.IndexOf(uses, 0),
            leaf = scan;
        foreach (int parent in code)
        {
            builder.AddEdge(leaf + 1, parent + 1);
            leaf = --uses[parent] == 0 && parent < scan ? parent : scan = Array.IndexOf(uses, 0, scan + 1);
        }
        builder.AddEdge(leaf + 1, order);
        return builder;
    }

    /// <summary>Cliques of 2 to <paramref name="largest"/> vertices, each glued to a random earlier vertex.</summary>
    public static GraphBuilder Blocks(int order, int largest, Rng rng)
    {
        if (largest < 2)
            throw new ArgumentException("The largest block has at least 2 vertices.");
        var builder = new GraphBuilder().WithRange(1, order);
        for (int placed = 1; placed < order;)
        {
            int anchor = rng.Next(placed) + 1,
                last = placed + Math.Min(order - placed, 1 + rng.Next(largest - 1));
            for (int v = placed + 1; v <= last; v++)
            {
                builder.AddEdge(anchor, v);
                for (int u = placed + 1; u < v; u++)
                    builder.AddEdge(u, v);
            }
            placed = last;
        }
        return builder;
    }

    /// <summary>Uniform points in the unit square, joined within the radius whose disk has area <paramref name="probability"/>.</summary>
    public static GraphBuilder UnitDisk(int order, double probability, Rng rng)
    {
        var builder = new GraphBuilder().WithRange(1, order);
        double squaredRadius = probability / Math.PI;
        int side = (int)Math.Max(1, Math.Min(Math.Sqrt(order), 1 / Math.Sqrt(squaredRadius)));
        var points = new Point[order];
        int[] lastInCell = new int[side * side],
            previous = new int[order];
        for (int v = 0; v < order; v++)
        {
            Point p = points[v] = new Point(rng.NextDouble(), rng.NextDouble());
            FixedGraphs.Place(builder, order, v + 1, p);
            (int column, int row) = ((int)(p.X * side), (int)(p.Y * side));
            for (int r = Math.Max(0, row - 1); r <= Math.Min(side - 1, row + 1); r++)
            {
                for (int c = Math.Max(0, column - 1); c <= Math.Min(side - 1, column + 1); c++)
                {
                    for (int u = lastInCell[r * side + c]; u > 0; u = previous[u - 1])
                    {
                        (double dx, double dy) = (points[u - 1].X - p.X, points[u - 1].Y - p.Y);
                        if (dx * dx + dy * dy < squaredRadius)
                            builder.AddEdge(u, v + 1);
                    }
                }
            }
            previous[v] = lastInCell[row * side + column];
            lastInCell[row * side + column] = v + 1;
        }
        return builder;
    }
}
