using RomanDomination.Graphs;

namespace RomanDomination.Pictures;

/// <summary>An upright rectangle.</summary>
internal readonly record struct Box(double Left, double Top, double Right, double Bottom)
{
    public double Width => Right - Left;

    public double Height => Bottom - Top;

    public Point Centre => new((Left + Right) / 2, (Top + Bottom) / 2);

    public static Box Around(Point centre, double across, double down) =>
        new(centre.X - across, centre.Y - down, centre.X + across, centre.Y + down);

    public static Box Holding(IEnumerable<Box> boxes) =>
        boxes
            .DefaultIfEmpty()
            .Aggregate(
                (a, b) => new(Math.Min(a.Left, b.Left), Math.Min(a.Top, b.Top), Math.Max(a.Right, b.Right), Math.Max(a.Bottom, b.Bottom))
            );

    public bool Overlaps(Box other) => Left < other.Right && other.Left < Right && Top < other.Bottom && other.Top < Bottom;

    public Point Nearest(Point p) => new(Math.Clamp(p.X, Left, Right), Math.Clamp(p.Y, Top, Bottom));

    /// <summary>They meet unless an axis, or the line itself, separates them.</summary>
    public bool IsCrossedBy(Point from, Point to)
    {
        (Point along, Point apart) = (0.5 * (to - from), 0.5 * (from + to) - Centre);
        return Math.Abs(apart.X) < Width / 2 + Math.Abs(along.X)
            && Math.Abs(apart.Y) < Height / 2 + Math.Abs(along.Y)
            && Math.Abs(apart.X * along.Y - apart.Y * along.X) < (Width * Math.Abs(along.Y) + Height * Math.Abs(along.X)) / 2;
    }
}
