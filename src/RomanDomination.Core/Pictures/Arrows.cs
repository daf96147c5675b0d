using System.Xml.Linq;
using RomanDomination.Graphs;
using static RomanDomination.Pictures.Svg;

namespace RomanDomination.Pictures;

/// <summary>From a defender to the defended. Heads are polygons: SVG's own markers need ids, which clash among the pictures of a report.</summary>
internal static class Arrows
{
    private const string Colour = "#0072B2";

    public static XElement Group(double radius) =>
        Element("g", ("class", "defence"), ("stroke", Colour), ("fill", Colour), ("stroke-width", Math.Max(1, radius / 5)));

    /// <summary>The tip stops <paramref name="clear"/> short of the end. An arrow with no room for a head is only a line.</summary>
    public static IEnumerable<XElement> Between(Point from, Point to, double radius, double clear)
    {
        double length = (to - from).Length(),
            head = Math.Max(4, radius);
        if (length < clear + head)
            return [Line(from, to)];
        Point along = 1 / length * (to - from),
            across = 0.4 * head * new Point(-along.Y, along.X),
            tip = to - clear * along,
            neck = tip - head * along;
        return [Line(from, neck), Polygon([tip, neck + across, neck - across]).With(new XAttribute("stroke", "none"))];
    }
}
