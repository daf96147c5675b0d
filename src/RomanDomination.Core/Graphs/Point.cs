namespace RomanDomination.Graphs;

/// <summary>A position or a step. Stored graphs hold its properties, so anything derived from them is a method.</summary>
internal readonly record struct Point(double X, double Y)
{
    public static Point operator +(Point a, Point b) => new(a.X + b.X, a.Y + b.Y);

    public static Point operator -(Point a, Point b) => new(a.X - b.X, a.Y - b.Y);

    public static Point operator *(double factor, Point p) => new(factor * p.X, factor * p.Y);

    /// <summary>A position whose y grows upwards, as on maps and charts.</summary>
    public static Point Upright(double x, double y) => new(x, 0 - y);

    public double Length() => double.Hypot(X, Y);
}
