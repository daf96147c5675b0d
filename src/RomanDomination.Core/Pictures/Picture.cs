using System.Xml.Linq;
using RomanDomination.Graphs;
using RomanDomination.Runtime;
using static RomanDomination.Pictures.Svg;

namespace RomanDomination.Pictures;

/// <summary>A graph and its labelling as SVG. Shapes carry the labels, so the picture survives printing in grey.</summary>
internal sealed class Picture
{
    public const int MaxOrder = 5000,
        MaxSize = 100_000;

    private const int NamedOrder = 60,
        NameLength = 24;
    private const double LargestSide = 1800,
        Margin = 24,
        Heading = 34,
        Legend = 40;
    private const string Ink = "#222222",
        Alarm = "#CC0066";

    private static readonly string[] Meanings = ["no legion", "1 legion", "2 legions"];

    private readonly Graph graph;
    private readonly Point[] points;
    private readonly double radius,
        zoom,
        width,
        height;
    private readonly bool named;

    private Picture(Graph graph, double leastWidth)
    {
        (this.graph, named) = (graph, graph.Order <= NamedOrder);
        Point[] raw = graph.Order == 0 ? [default] : Layout.Of(graph);
        (double left, double top) = (raw.Min(p => p.X), raw.Min(p => p.Y));
        (double across, double down) = (raw.Max(p => p.X) - left, raw.Max(p => p.Y) - top);
        double longestName = named ? graph.Vertices.Select(name => WidthOf(Shortened(name, NameLength))).DefaultIfEmpty().Max() : 0;
        double gap = TypicalGap(raw),
            scale = Math.Min(
                (named ? Math.Clamp(longestName + 40, 56, 120) : 26) / gap,
                LargestSide / Math.Max(Math.Max(across, down), 1e-12)
            );
        // A large picture is shown smaller, so its title and legend are drawn larger.
        zoom = Math.Max(1, Math.Max(across, down) * scale / 700);
        radius = Math.Clamp(gap * scale * 0.27, 3 * zoom, 9 * zoom);
        if (named)
            radius = Math.Min(radius, 9);
        double side = Margin + radius + longestName,
            rim = named ? 22 : radius;
        (width, height) = (
            Math.Max(leastWidth * zoom, across * scale + 2 * side),
            down * scale + (Heading + Legend) * zoom + 2 * rim + Margin / 2
        );
        points =
        [
            .. raw.Select(p => new Point(
                (width - across * scale) / 2 + (p.X - left) * scale,
                Heading * zoom + rim + Margin / 4 + (p.Y - top) * scale
            )),
        ];
    }

    /// <exception cref="NotSupportedException">The graph is too large to draw.</exception>
    public static XElement Draw(Graph graph, Labelling? labelling, Problem problem)
    {
        if (graph.Order > MaxOrder || graph.Size > MaxSize)
        {
            throw new NotSupportedException(
                $"{graph.Name} has {Text.Grouped(graph.Order)} vertices and {Text.Grouped(graph.Size)} edges; a picture may have "
                    + $"{Text.Grouped(MaxOrder)} and {Text.Grouped(MaxSize)}. Export it as GraphML, which keeps the labels, for Gephi."
            );
        }
        HashSet<string> violating = labelling is null
            ? []
            : [.. RomanSolver.Check(graph, labelling, problem).Violations.Select(violation => violation.Vertex)];
        string title =
            Shortened(graph.Name, 60)
            + (labelling is null ? "" : $": {problem}, weight {labelling.Weight}{(violating.Count > 0 ? ", invalid" : "")}");
        var picture = new Picture(
            graph,
            Math.Max(
                WidthOf(title) * 1.15,
                labelling is null ? 0
                    : violating.Count > 0 ? 410
                    : 300
            )
                + 2 * Margin
        );
        return Root(picture.width, picture.height, title)
            .With(
                Label(picture.width / 2, 24 * picture.zoom, title, "middle")
                    .With(new XAttribute("font-size", Math.Round(15 * picture.zoom))),
                picture.Edges(),
                Enumerable.Range(0, graph.Order).Select(v => picture.Vertex(v, labelling?[v] ?? 0, violating.Contains(graph.NameOf(v)))),
                picture.named ? Enumerable.Range(0, graph.Order).Select(picture.Name) : null,
                labelling is null
                    ? null
                    : Element("g", ("transform", $"scale({Text.Of(picture.zoom, "0.###")})")).With(picture.Key(violating.Count > 0))
            );
    }

    /// <summary>The lower quartile of the distances to a nearest neighbour.</summary>
    private static double TypicalGap(Point[] points)
    {
        double[] gaps =
        [
            .. points
                .Where((_, i) => i % (points.Length / 400 + 1) == 0)
                .Select(p => points.Select(q => double.Hypot(p.X - q.X, p.Y - q.Y)).Where(d => d > 0).DefaultIfEmpty(1).Min())
                .Order(),
        ];
        return gaps[gaps.Length / 4];
    }

    /// <summary>The fills are from Okabe and Ito's palette, which colour-blind readers can tell apart.</summary>
    private static XElement Marker(Point p, int label, double r) =>
        (
            label switch
            {
                2 => Element("rect", ("x", p.X - r), ("y", p.Y - r), ("width", 2 * r), ("height", 2 * r), ("fill", "#D55E00")),
                1 => Element(
                    "polygon",
                    (
                        "points",
                        Text.Invariant(
                            $"{p.X:0.##},{p.Y - 1.25 * r:0.##} {p.X + 1.15 * r:0.##},{p.Y + 0.8 * r:0.##} {p.X - 1.15 * r:0.##},{p.Y + 0.8 * r:0.##}"
                        )
                    ),
                    ("fill", "#56B4E9")
                ),
                _ => Element("circle", ("cx", p.X), ("cy", p.Y), ("r", 0.65 * r), ("fill", "white")),
            }
        ).With(new XAttribute("stroke", Ink), new XAttribute("stroke-width", r < 5 ? 0.6 : 1.2));

    private static XElement Ring(Point p, double r) =>
        Element(
            "circle",
            ("class", "violation"),
            ("cx", p.X),
            ("cy", p.Y),
            ("r", 1.35 * r),
            ("fill", "none"),
            ("stroke", Alarm),
            ("stroke-width", 2.2),
            ("stroke-dasharray", "4 2")
        );

    private XElement Edges() =>
        Element(
                "g",
                ("stroke", "#8A8A8A"),
                ("stroke-width", radius < 5 ? 0.6 : 1.2),
                ("stroke-opacity", graph.Size > 5 * graph.Order ? 0.35 : 1)
            )
            .With(
                graph
                    .EdgeEnds()
                    .Select(e =>
                        Element("line", ("x1", points[e.U].X), ("y1", points[e.U].Y), ("x2", points[e.V].X), ("y2", points[e.V].Y))
                    )
            );

    private XElement[] Vertex(int v, int label, bool violates) =>
        [
            Marker(points[v], label, radius).With(Element("title").Saying(graph.NameOf(v))),
            .. violates ? [Ring(points[v], radius)] : Array.Empty<XElement>(),
        ];

    /// <summary>Puts the name in the direction that is furthest from every edge of the vertex.</summary>
    private XElement Name(int v)
    {
        Point p = points[v];
        double[] edges = [.. graph.Neighbours(v).ToArray().Select(u => Math.Atan2(points[u].Y - p.Y, points[u].X - p.X))];
        double Clearance(double angle) =>
            Math.Min(0.75, edges.Select(edge => Math.Abs(Math.IEEERemainder(edge - angle, 2 * Math.PI))).DefaultIfEmpty(1).Min());
        double best = ((int[])[-1, -2, 0, -3, 1, 2, 4, 3]).Select(eighth => eighth * Math.PI / 4).MaxBy(Clearance);
        (double dx, double dy) = (Math.Cos(best), Math.Sin(best));
        return Label(
            p.X + dx * (radius + 6),
            p.Y + dy * (radius + 9) + 4.5,
            Shortened(graph.NameOf(v), NameLength),
            dx > 0.1 ? "start"
                : dx < -0.1 ? "end"
                : "middle"
        );
    }

    private IEnumerable<XElement> Key(bool withViolations)
    {
        const double Step = 104;
        (double x, double y) = (width / zoom / 2 - (withViolations ? 2 : 1.5) * Step + 16, height / zoom - Legend / 2);
        for (int label = 2; label >= 0; label--, x += Step)
        {
            yield return Marker(new Point(x, y), label, 7);
            yield return Label(x + 14, y + 4.5, Meanings[label]);
        }
        if (!withViolations)
            yield break;
        yield return Ring(new Point(x, y), 7);
        yield return Label(x + 14, y + 4.5, "violation");
    }
}
