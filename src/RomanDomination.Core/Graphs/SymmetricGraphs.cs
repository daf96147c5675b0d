using System.Numerics;
using RomanDomination.Runtime;

namespace RomanDomination.Graphs;

/// <summary>Hypercubes, wheels, circulants and Kneser graphs.</summary>
internal static class SymmetricGraphs
{
    /// <summary>A vertex is named by its bits.</summary>
    public static GraphBuilder Hypercube(int dimension)
    {
        GraphBuilder builder = Arrangements.Start(
            1 << dimension,
            v => Convert.ToString(v, 2).PadLeft(dimension, '0'),
            () => CubeCorners(dimension)
        );
        for (int v = 0; v < 1 << dimension; v++)
        {
            for (int bit = 1; bit <= v; bit *= 2)
            {
                if ((v & bit) != 0)
                    builder.AddEdge(v - bit, v);
            }
        }
        return builder;
    }

    /// <summary>Vertex 1 is the hub, and the others are the rim.</summary>
    public static GraphBuilder Wheel(int order)
    {
        GraphBuilder builder = Arrangements.Start(order, Numbered, () => [default, .. Arrangements.Circle(order - 1)]);
        for (int v = 1; v < order; v++)
        {
            builder.AddEdge(0, v);
            builder.AddEdge(v, v % (order - 1) + 1);
        }
        return builder;
    }

    /// <summary>The steps s and n - s are the same.</summary>
    public static GraphBuilder Circulant(int order, int[] steps)
    {
        if (steps.Any(step => step >= order))
            throw new ArgumentException($"The steps of a circulant graph on {order} vertices lie between 1 and {order - 1}.");
        GraphBuilder builder = Arrangements.Start(order, Numbered, () => Arrangements.Circle(order));
        foreach (int step in steps.Select(step => Math.Min(step, order - step)).Distinct())
        {
            for (int v = 0; v < (2 * step == order ? step : order); v++)
                builder.AddEdge(v, (v + step) % order);
        }
        return builder;
    }

    /// <summary>The sets of k numbers from 1 to n, in colexicographic order and named as {1,2}. Disjoint sets are adjacent.</summary>
    public static GraphBuilder Kneser(int n, int k)
    {
        if (k > n)
            throw new ArgumentException("The Kneser graph K(n, k) needs 1 <= k <= n.");
        int order = (int)Choose(n, k);
        GraphBuilder builder = Arrangements.Start(
            order,
            v => $"{{{string.Join(',', Members(v, n, k).Select(Numbered))}}}",
            () => 2 * k <= n ? Orbits(order, n, k) : Arrangements.Circle(order)
        );
        for (int v = 0; v < order && 2 * k <= n; v++)
        {
            int[] free = [.. Enumerable.Range(0, n).Except(Members(v, n, k))];
            // Picks the other set from its largest member down, adding up its rank.
            void Extend(int left, int below, int rank)
            {
                if (left == 0)
                    builder.AddEdge(rank, v);
                for (int i = left - 1; left > 0 && i < below && rank + Choose(free[i], left) < v; i++)
                    Extend(left - 1, i, rank + (int)Choose(free[i], left));
            }
            Extend(k, free.Length, 0);
        }
        return builder;
    }

    public static (double Vertices, double Edges) KneserSize(int n, int k) => (Choose(n, k), Choose(n, k) * Choose(n - k, k) / 2);

    /// <summary>Exact as far as any graph's size goes.</summary>
    private static double Choose(int n, int k)
    {
        double ways = k > n ? 0 : 1;
        for (int i = 0; i < Math.Min(k, n - k) && ways < 1e30; i++)
            ways = ways * (n - i) / (i + 1);
        return ways;
    }

    private static string Numbered(int vertex) => Text.Of(vertex + 1);

    /// <summary>The set whose members c1 &lt; c2 &lt; ... have the rank C(c1, 1) + C(c2, 2) + ...</summary>
    private static int[] Members(int rank, int n, int k)
    {
        int[] members = new int[k];
        for (int member = n - 1; k > 0; member--)
        {
            if (Choose(member, k) > rank)
                continue;
            rank -= (int)Choose(member, k);
            members[--k] = member;
        }
        return members;
    }

    /// <summary>A circle for each orbit under rotation. Every other one is turned half round, which brings disjoint sets together.</summary>
    private static Point[] Orbits(int order, int n, int k)
    {
        var points = new Point[order];
        for (int first = 0, ring = 0; first < order; first++)
        {
            if (points[first] != default)
                continue;
            int[] set = Members(first, n, k);
            List<int> orbit = [];
            for (int rank = first; orbit.Count == 0 || rank != first;)
            {
                orbit.Add(rank);
                rank = (int)set.Select(member => (member + orbit.Count) % n).Order().Select((member, i) => Choose(member, i + 1)).Sum();
            }
            double start = Math.Tau * set.Average() / n + Math.PI * ring++;
            foreach ((int i, int v) in orbit.Index())
            {
                Complex p = Complex.FromPolarCoordinates(ring + 0.2, start + Math.Tau * i / orbit.Count);
                points[v] = new Point(p.Real, p.Imaginary);
            }
        }
        return points;
    }

    /// <summary>A square, a cube, and then each dimension sets a copy of all so far aslant beside or below it.</summary>
    private static Point[] CubeCorners(int dimension)
    {
        List<Point> corners = [default];
        for (int d = 0; d < dimension; d++)
        {
            (double width, double height) = (corners.Max(p => p.X), corners.Max(p => p.Y));
            Point step = d switch
            {
                0 => new(1, 0),
                1 => new(0, 1),
                2 => new(0.5, 0.35),
                _ => d % 2 == 1 ? new(width + 0.7, 0.16 * height) : new(0.07 * width, height + 0.7),
            };
            corners.AddRange([.. corners.Select(p => new Point(p.X + step.X, p.Y + step.Y))]);
        }
        return [.. corners];
    }
}
