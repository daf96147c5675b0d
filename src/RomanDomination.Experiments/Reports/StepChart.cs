using System.Xml.Linq;
using RomanDomination.Graphs;
using RomanDomination.Runtime;
using static RomanDomination.Pictures.Svg;

namespace RomanDomination.Experiments.Reports;

/// <summary>Step lines over a logarithmic x axis. Lines of one variant share a colour and a dash pattern.</summary>
internal static class StepChart
{
    private const double Width = 440,
        Left = 58,
        Right = 20,
        Top = 34,
        PlotHeight = 200,
        Axis = 46,
        LegendRow = 18;

    private static readonly string[] Colours = ["#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000"],
        Dashes = ["none", "7 3", "2 3", "9 3 2 3"];

    public static XElement Draw(
        string title,
        string xTitle,
        string yTitle,
        List<string> variants,
        List<(string Variant, Point[] Steps)> lines
    )
    {
        Point[] all = [.. lines.SelectMany(line => line.Steps)];
        double first = Math.Floor(Math.Log10(all.Min(p => p.X))),
            last = Math.Max(first + 1, Math.Ceiling(Math.Log10(all.Max(p => p.X))));
        double tick = Tick(all.Max(p => p.Y) - all.Min(p => p.Y)),
            low = Math.Floor(all.Min(p => p.Y) / tick) * tick,
            high = Math.Max(low + tick, Math.Ceiling(all.Max(p => p.Y) / tick) * tick);
        double X(double x) => Left + (Math.Log10(x) - first) / (last - first) * (Width - Left - Right);
        double Y(double y) => Top + (high - y) / (high - low) * PlotHeight;
        static XElement Rule(double x1, double y1, double x2, double y2) =>
            Element("line", ("x1", x1), ("y1", y1), ("x2", x2), ("y2", y2), ("stroke", "#DDDDDD"));
        XElement Line(string variant, string path) =>
            Element(
                "path",
                ("d", path),
                ("fill", "none"),
                ("stroke-width", 1.8),
                ("stroke", Colours[variants.IndexOf(variant) % Colours.Length]),
                ("stroke-dasharray", Dashes[variants.IndexOf(variant) % Dashes.Length])
            );

        string[] shown = [.. variants.Where(variant => lines.Exists(line => line.Variant == variant))];
        XElement svg = Root(Width, Top + PlotHeight + Axis + LegendRow * shown.Length + 6, title)
            .With(
                Label(Width / 2, 20, Shortened(title, 56), "middle").With(new XAttribute("font-weight", "bold")),
                Label((Width + Left - Right) / 2, Top + PlotHeight + 36, xTitle, "middle"),
                Label(-(Top + PlotHeight / 2), 13, yTitle, "middle").With(new XAttribute("transform", "rotate(-90)"))
            );
        for (double power = first; power <= last; power++)
        {
            double x = X(Math.Pow(10, power));
            svg.Add(Rule(x, Top, x, Top + PlotHeight), Label(x, Top + PlotHeight + 17, Text.Of(Math.Pow(10, power), "0.######"), "middle"));
        }
        for (double y = low; y <= high; y += tick)
            svg.Add(Rule(Left, Y(y), Width - Right, Y(y)), Label(Left - 5, Y(y) + 4, Text.Of(y, "0"), "end"));
        svg.Add(
            lines.Select(line =>
                Line(
                    line.Variant,
                    string.Concat(
                        line.Steps.Select((p, i) => Text.Invariant($"{(i == 0 ? "M" : "H")}{X(p.X):0.#}{(i == 0 ? " " : "V")}{Y(p.Y):0.#}"))
                    )
                )
            )
        );
        foreach ((int i, string variant) in shown.Index())
        {
            double y = Top + PlotHeight + Axis + LegendRow * (i + 0.5);
            svg.Add(Line(variant, Text.Invariant($"M{Left} {y}h30")), Label(Left + 38, y + 4, Shortened(variant, 48)));
        }
        return svg;
    }

    /// <summary>1, 2 or 5 times a power of ten, so that the range takes about five.</summary>
    public static double Tick(double range)
    {
        double power = Math.Pow(10, Math.Floor(Math.Log10(Math.Max(1, range / 5))));
        return power * ((int[])[1, 2, 5, 10]).First(factor => range <= 5 * factor * power);
    }
}
