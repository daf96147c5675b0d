using RomanDomination.Graphs;

namespace RomanDomination.Pictures;

/// <summary>
/// Finds room for names, one after another. A name never touches a marker or another name. Of the free places round its vertex it takes
/// the one that crosses the fewest lines and is least like another vertex's; if there is none, it looks further out.
/// </summary>
/// <param name="points">The centres of all markers.</param>
/// <param name="reach">How far a marker reaches from its centre.</param>
/// <param name="lines">What a name had better not cross, and how much that matters.</param>
internal sealed class NamePlacer(Point[] points, double reach, (Point From, Point To, double Weight)[] lines)
{
    private const double HalfHeight = 8,
        StepOut = 12,
        Mistakable = 4;

    /// <summary>Sixteenths of a turn, in the order that mapmakers prefer: up and right first.</summary>
    private static readonly Point[] Directions =
    [
        .. ((int[])[-2, 0, -6, 2, 8, 6, -4, 4, -1, 1, -7, 7, -3, 3, -5, 5]).Select(turn => new Point(
            double.CosPi(turn / 8.0),
            double.SinPi(turn / 8.0)
        )),
    ];

    private readonly List<Box> taken = [.. points.Select(p => Box.Around(p, 0.7 * reach, 0.7 * reach))];

    /// <summary>The name's place, and whether that is so far from the vertex that a line must lead to it.</summary>
    public (Box Place, bool IsFar) Place(int vertex, double width)
    {
        Point p = points[vertex];
        for (int ring = 0; ; ring++)
        {
            double distance = reach + 2 + ring * StepOut;
            Box near = Box.Around(p, distance + width + 2 * reach, distance + 2 * HalfHeight + 2 * reach);
            List<Box> obstacles = taken.FindAll(near.Overlaps);
            Box[] free =
            [
                .. Directions.Select(direction => Beside(p, distance, direction, width)).Where(box => !obstacles.Exists(box.Overlaps)),
            ];
            if (free.Length == 0)
                continue;
            (Point From, Point To, double Weight)[] close = Array.FindAll(lines, line => near.IsCrossedBy(line.From, line.To));
            Box best = free.MinBy(box =>
                close.Where(line => box.IsCrossedBy(line.From, line.To)).Sum(line => line.Weight)
                + Mistakable * points.Count(other => other != p && (box.Nearest(other) - other).Length() < reach + 5)
            );
            taken.Add(best);
            return (best, ring > 0);
        }
    }

    /// <summary>The box whose near corner, or the middle of whose near side, lies at that distance.</summary>
    private static Box Beside(Point p, double distance, Point direction, double width)
    {
        var outwards = new Point(Math.Sign(direction.X) * width / 2, Math.Clamp(1.5 * direction.Y, -1, 1) * HalfHeight);
        return Box.Around(p + distance * direction + outwards, width / 2, HalfHeight);
    }
}
