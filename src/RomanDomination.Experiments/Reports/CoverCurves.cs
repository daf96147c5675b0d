using System.Xml.Linq;
using RomanDomination.Experiments.Covers;
using RomanDomination.Graphs;
using RomanDomination.Runtime;
using static RomanDomination.Pictures.Svg;

namespace RomanDomination.Experiments.Reports;

/// <summary>The part of a report that sets cover against spending: a chart and a table for each graph, rule and set of terms.</summary>
internal static class CoverCurves
{
    private const double Width = 440,
        Left = 58,
        Right = 28,
        Top = 34,
        PlotHeight = 200,
        Axis = 46;

    private const string Colour = "#0072B2",
        BoundColour = "#D55E00";

    public static IEnumerable<Block> Of(IEnumerable<CoverRow> covers)
    {
        Dictionary<string, int> titles = [];
        List<(string Title, CoverRow[] Points)> curves = [];
        foreach (IGrouping<CoverQuestion, CoverRow> curve in covers.GroupBy(cover => cover.Question))
        {
            IEnumerable<string> terms = curve
                .Key.Terms.Split(' ', StringSplitOptions.RemoveEmptyEntries)
                .Select(term => term.Split('=')[0]);
            string title = $"{curve.Key.Instance} ({string.Join(", ", terms.Prepend(curve.Key.Rule))})";
            int namesakes = titles[title] = titles.GetValueOrDefault(title) + 1;
            curves.Add((title + (namesakes > 1 ? $" {namesakes}" : ""), Envelope([.. curve])));
        }
        return curves.Count == 0
            ? []
            :
            [
                new Heading("Cover against spending"),
                new Figures(
                    "Curves",
                    "A full dot is proved best for its budget. Above a hollow one, a bar reaches up to what has not been ruled out.",
                    curves.Select(curve => Draw(curve.Title, curve.Points))
                ),
                .. curves.Select(curve => Tabulate(curve.Title, curve.Points)),
            ];
    }

    /// <summary>For each budget, the best of all the covers that it can pay for, and the least bound proved for it or a larger one.</summary>
    private static CoverRow[] Envelope(CoverRow[] covers) =>
        [
            .. from budget in covers.Select(cover => cover.Budget).Distinct().Order()
            let best = covers.Where(cover => cover.Cost <= budget || cover.Budget == budget).MaxBy(cover => (cover.Covered, -cover.Cost))!
            select best with
            {
                Budget = budget,
                UpperBound = covers.Where(cover => cover.Budget >= budget).Min(cover => cover.UpperBound),
            },
        ];

    private static Table Tabulate(string title, CoverRow[] points) =>
        new(
            title,
            Text.Invariant($"The total demand is {points[0].Question.TotalDemand}. ")
                + "Each row has the best cover that its budget can pay for, in bold where no labelling covers more, and a proved upper bound.",
            [new("budget"), new("cost"), new("legions"), new("covered"), new("bound"), new("share %")],
            [
                .. points.Select(
                    Cell[] (point) =>
                        [
                            Cell.Of(point.Budget),
                            Cell.Of(point.Cost),
                            Cell.Of(point.Weight),
                            Cell.Of(point.Covered, point.Covered == point.UpperBound),
                            Cell.Of(point.UpperBound),
                            // Rounded down, so that 100 means all.
                            Cell.Of(Math.Floor(10 * point.Question.Percent(point.Covered) + 1e-9) / 10, "0.0"),
                        ]
                ),
            ]
        );

    private static XElement Draw(string title, CoverRow[] points)
    {
        CoverQuestion question = points[0].Question;
        (double least, double most) = (Math.Min(0, (double)points[0].Budget), (double)points[^1].Budget);
        double tick = question.IsPriced && most > least ? StepChart.Tick((most - least) * 1e6) / 1e6 : StepChart.Tick(most - least),
            first = Math.Floor(least / tick),
            last = Math.Max(first + 1, Math.Ceiling(most / tick));
        Point At(double budget, double percent) =>
            new(Left + (budget / tick - first) / (last - first) * (Width - Left - Right), Top + (1 - percent / 100) * PlotHeight);
        Point Of(CoverRow point, decimal demand) => At((double)point.Budget, question.Percent(demand));
        static XElement Stroked(XElement element, string colour, double width) =>
            element.With(new XAttribute("stroke", colour), new XAttribute("stroke-width", Text.Of(width)));

        XElement svg = Root(Width, Top + PlotHeight + Axis, title)
            .With(
                Label(Width / 2, 20, Shortened(title, 56), "middle").With(new XAttribute("font-weight", "bold")),
                Label((Width + Left - Right) / 2, Top + PlotHeight + 36, question.IsPriced ? "budget" : "budget, in legions", "middle"),
                Label(-(Top + PlotHeight / 2), 16, "demand covered, %", "middle").With(new XAttribute("transform", "rotate(-90)"))
            );
        for (double step = first; step <= last; step++)
        {
            Point foot = At(step * tick, 0);
            svg.Add(
                Stroked(Line(foot, At(step * tick, 100)), "#DDDDDD", 1),
                Label(foot.X, foot.Y + 17, Text.Of(step * tick, "0.######"), "middle")
            );
        }
        for (int percent = 0; percent <= 100; percent += 20)
        {
            Point start = At(first * tick, percent);
            svg.Add(Stroked(Line(start, At(last * tick, percent)), "#DDDDDD", 1), Label(Left - 7, start.Y + 4, Text.Of(percent), "end"));
        }
        svg.Add(points.Zip(points[1..], (a, b) => Stroked(Line(Of(a, a.Covered), Of(b, b.Covered)), Colour, 1.8)));
        foreach (CoverRow point in points)
        {
            (Point dot, bool isProved) = (Of(point, point.Covered), point.Covered == point.UpperBound);
            svg.Add(
                isProved ? null : Stroked(Line(dot, Of(point, point.UpperBound)), BoundColour, 2),
                Stroked(Element("circle", ("cx", dot.X), ("cy", dot.Y), ("r", 3), ("fill", isProved ? Colour : "white")), Colour, 1.2)
                    .With(Element("title").Saying(Text.Invariant($"{point.Budget} covers {point.Covered}")))
            );
        }
        return svg;
    }
}
