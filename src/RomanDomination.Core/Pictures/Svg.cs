using System.Xml;
using System.Xml.Linq;
using RomanDomination.Graphs;
using RomanDomination.Runtime;

namespace RomanDomination.Pictures;

/// <summary>Builds SVG as XML, so that names are always escaped.</summary>
internal static class Svg
{
    private static readonly XNamespace Namespace = "http://www.w3.org/2000/svg";

    public static XElement Root(double width, double height, string title) =>
        Element(
                "svg",
                ("width", width),
                ("height", height),
                ("viewBox", Text.Invariant($"0 0 {width:0.#} {height:0.#}")),
                ("role", "img"),
                ("font-family", "Helvetica, Arial, sans-serif"),
                ("font-size", 13)
            )
            .With(Element("title").Saying(title), Element("rect", ("width", "100%"), ("height", "100%"), ("fill", "white")));

    public static XElement Element(string name, params (string Name, object Value)[] attributes) =>
        new(Namespace + name, attributes.Select(a => new XAttribute(a.Name, a.Value is double number ? Text.Of(number, "0.##") : a.Value)));

    public static XElement Label(double x, double y, string text, string anchor = "start") =>
        Element("text", ("x", x), ("y", y), ("text-anchor", anchor)).Saying(text);

    public static XElement With(this XElement element, params object?[] content)
    {
        element.Add(content);
        return element;
    }

    /// <summary>Adds text, without the characters that XML cannot hold.</summary>
    public static XElement Saying(this XElement element, string text) =>
        element.With(
            string.Concat(text.EnumerateRunes().Select(c => c.IsBmp && !XmlConvert.IsXmlChar((char)c.Value) ? " " : c.ToString()))
        );

    public static XElement Line(Point from, Point to) => Element("line", ("x1", from.X), ("y1", from.Y), ("x2", to.X), ("y2", to.Y));

    public static XElement Polygon(IEnumerable<Point> corners) =>
        Element("polygon", ("points", string.Join(' ', corners.Select(p => Text.Invariant($"{p.X:0.##},{p.Y:0.##}")))));

    /// <summary>About how wide a text is at the default size, erring on the wide side: the viewer chooses the font.</summary>
    public static double WidthOf(string text) =>
        text.Sum(c =>
            c is 'm' or 'w' or 'M' or 'W' or '…' or >= '\u2E80' ? 13
            : char.IsUpper(c) ? 9.5
            : 7.6
        );

    public static string Shortened(string text, int length) =>
        text.Length <= length ? text : string.Concat(text.AsSpan(0, length - 1), "…");
}
