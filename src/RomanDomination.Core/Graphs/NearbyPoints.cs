using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using RomanDomination.Runtime;

namespace RomanDomination.Graphs;

/// <summary>
/// The pairs of points that are at most a radius apart. Space is cut into cubes as wide as the radius, and a point is compared only with
/// those of its own cube and the next. A fixed share of the points of one cube are pairs, so the time grows with the output.
/// </summary>
internal static class NearbyPoints
{
    /// <summary>Of the 26 cubes round one, those that come after it; the others find it in their turn.</summary>
    private static readonly (int X, int Y, int Z)[] Ahead =
    [
        .. Enumerable.Range(14, 13).Select(index => (index % 3 - 1, index / 3 % 3 - 1, index / 9 - 1)),
    ];

    /// <summary>By great circles.</summary>
    public static void OnEarth(Point[] degrees, decimal km, Action<int, int> join, CancellationToken cancellation) =>
        Search(Array.ConvertAll(degrees, Earth.InSpace), Earth.Chord((double)km), (_, _) => true, join, cancellation);

    /// <summary>Exactly: (0.3, 0.4) is within 0.5 of the origin, whatever binary fractions make of it.</summary>
    public static void InPlane(decimal[] x, decimal[] y, decimal radius, Action<int, int> join, CancellationToken cancellation)
    {
        // Larger squares would overflow.
        decimal unit = radius > 1e12m ? 1e16m : 1;
        decimal Square(decimal length) => length / unit * (length / unit);
        Search(
            [.. x.Zip(y, (east, north) => ((double)east, (double)north, 0.0))],
            (double)radius,
            (u, v) => Square(x[u] - x[v]) + Square(y[u] - y[v]) <= Square(radius),
            join,
            cancellation
        );
    }

    /// <summary><paramref name="isWithin"/> decides the pairs that are within rounding of the radius.</summary>
    [MethodImpl(Jit.Hot)]
    private static void Search(
        (double X, double Y, double Z)[] points,
        double radius,
        Func<int, int, bool> isWithin,
        Action<int, int> join,
        CancellationToken cancellation
    )
    {
        double largest = points.Select(p => Math.Abs(p.X) + Math.Abs(p.Y) + Math.Abs(p.Z)).DefaultIfEmpty().Max(),
            rounding = 1e-14 * (largest + radius) + 1e-30,
            outer = radius + rounding,
            inner = Math.Max(0, radius - rounding);
        Dictionary<(long X, long Y, long Z), List<int>> cubes = [];
        long Index(double coordinate) => (long)Math.Floor(coordinate / outer);
        for (int v = 0; v < points.Length; v++)
            (
                CollectionsMarshal.GetValueRefOrAddDefault(
                    cubes,
                    (Index(points[v].X), Index(points[v].Y), Index(points[v].Z)),
                    out _
                ) ??= []
            ).Add(v);

        List<int> around = [];
        foreach (((long x, long y, long z), List<int> own) in cubes)
        {
            around.Clear();
            around.AddRange(own);
            foreach ((int dx, int dy, int dz) in Ahead)
            {
                if (cubes.TryGetValue((x + dx, y + dy, z + dz), out List<int>? next))
                    around.AddRange(next);
            }
            for (int i = 0; i < own.Count; i++)
            {
                cancellation.ThrowIfCancellationRequested();
                (double X, double Y, double Z) p = points[own[i]];
                foreach (int v in CollectionsMarshal.AsSpan(around)[(i + 1)..])
                {
                    (double dx, double dy, double dz) = (points[v].X - p.X, points[v].Y - p.Y, points[v].Z - p.Z);
                    double square = dx * dx + dy * dy + dz * dz;
                    if (square < inner * inner || (square <= outer * outer && isWithin(own[i], v)))
                        join(own[i], v);
                }
            }
        }
    }
}
