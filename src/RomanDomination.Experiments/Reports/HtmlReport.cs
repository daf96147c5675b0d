using System.Net;
using System.Xml.Linq;
using RomanDomination.Experiments.Results;
using RomanDomination.Graphs;
using RomanDomination.Pictures;

namespace RomanDomination.Experiments.Reports;

/// <summary>One page that needs no other file: for each problem a sortable table, performance profiles, convergence plots and pictures.</summary>
internal static class HtmlReport
{
    private const int MostFigures = 12,
        MostLinesPerVariant = 5,
        PictureOrder = 150;

    /// <summary>Times below this are too short to compare.</summary>
    private const double Instant = 0.001;

    public static void Write(TextWriter writer, List<ReportTable> tables)
    {
        writer.WriteLine(
            $"""
            <!DOCTYPE html>
            <html lang="en">
            <head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1"><title>Roman domination results</title>
            <style>{Resource("report.css")}</style></head>
            <body><h1>Roman domination results</h1>
            <nav>{string.Join(' ', tables.Select(table => $"<a href=\"#{table.Problem}\">{table.Problem}</a>"))}</nav>
            <p>{ReportTable.Explanation} Click a heading to sort by it.</p>
            """
        );
        foreach (ReportTable table in tables)
        {
            writer.WriteLine($"<h2 id=\"{table.Problem}\">{table.Problem}</h2>\n<div class=\"scroll\"><table><thead><tr>");
            writer.WriteLine(
                string.Concat(ReportTable.Columns.Select(column => $"<th><button>{column}</button></th>")) + "</tr></thead><tbody>"
            );
            foreach (string[] row in table.Rows)
                writer.WriteLine($"<tr>{string.Concat(row.Select(cell => $"<td>{WebUtility.HtmlEncode(cell)}</td>"))}</tr>");
            writer.WriteLine("</tbody></table></div>");
            Figures(
                writer,
                "Performance profiles",
                "The share of the graphs on which a method took at most so many times as long as the fastest. Higher is better.",
                [
                    Profile(table, "Time to the best weight", (run, best) => run.Weight == best ? run.SecondsToBest : null),
                    Profile(table, "Time to a proof", (run, _) => run.IsProved ? run.Seconds : null),
                ]
            );
            Figures(
                writer,
                "Convergence",
                $"Up to {MostLinesPerVariant} runs of each method, on up to {MostFigures} of the largest graphs, from within a quarter of the final weight.",
                table.Graphs.OrderByDescending(runs => runs[0].Order).Select(runs => Convergence(table, runs))
            );
            Figures(
                writer,
                "Best labellings",
                $"Up to {MostFigures} graphs of at most {PictureOrder} vertices.",
                table
                    .Graphs.Select(runs => runs.MinBy(run => run.Weight)!.Solution)
                    .Select(best => best?.Order <= PictureOrder ? Picture.Draw(best.Graph, best.Labelling, best.Problem) : null)
            );
        }
        writer.WriteLine($"<script>{Resource("report.js")}</script></body></html>");
    }

    private static void Figures(TextWriter writer, string heading, string caption, IEnumerable<XElement?> figures)
    {
        string[] drawn = [.. figures.OfType<XElement>().Take(MostFigures).Select(figure => figure.ToString(SaveOptions.DisableFormatting))];
        if (drawn.Length > 0)
            writer.WriteLine($"<h3>{heading}</h3><p>{caption}</p>\n<div class=\"figures\">\n{string.Join('\n', drawn)}\n</div>");
    }

    /// <summary>Dolan and Moré's profile, of each variant's median time over its runs. A run that fails takes for ever.</summary>
    private static XElement? Profile(ReportTable table, string title, Func<RunRow, int, double?> seconds)
    {
        List<(string Variant, double Ratio)> ratios = [];
        foreach (List<RunRow> runs in table.Graphs)
        {
            int best = runs.Min(run => run.Weight);
            var times = runs.GroupBy(table.VariantOf)
                .ToDictionary(
                    variant => variant.Key,
                    variant =>
                        variant
                            .Select(run => Math.Max(Instant, seconds(run, best) ?? double.PositiveInfinity))
                            .Order()
                            .ElementAt((variant.Count() - 1) / 2)
                );
            ratios.AddRange(times.Where(time => double.IsFinite(time.Value)).Select(time => (time.Key, time.Value / times.Values.Min())));
        }
        if (table.Variants.Count < 2 || ratios.Count == 0)
            return null;
        double end = Math.Pow(10, Math.Floor(Math.Log10(ratios.Max(entry => entry.Ratio))) + 1);
        Point[] Steps(double[] own) =>
            [
                .. own.Append(1)
                    .Append(end)
                    .Distinct()
                    .Order()
                    .Select(ratio => new Point(ratio, 100.0 * own.Count(other => other <= ratio) / table.Graphs.Count))
                    .Prepend(new Point(1, 0)),
            ];
        return StepChart.Draw(
            title,
            "times the fastest",
            "% of graphs",
            table.Variants,
            [
                .. table.Variants.Select(variant =>
                    (variant, Steps([.. ratios.Where(entry => entry.Variant == variant).Select(entry => entry.Ratio)]))
                ),
            ]
        );
    }

    private static XElement? Convergence(ReportTable table, List<RunRow> runs)
    {
        static Point[] Steps(RunRow run) =>
            [
                .. run
                    .Trace.Append(new TracePoint(run.Seconds, run.Weight))
                    .Where(point => point.Weight <= 1.25 * run.Weight + 1)
                    .Select(point => new Point(Math.Max(Instant / 10, point.Seconds), point.Weight)),
            ];
        List<(string, Point[])> lines =
        [
            .. runs.Where(run => run.Trace.Count > 0)
                .GroupBy(table.VariantOf)
                .SelectMany(variant => variant.Take(MostLinesPerVariant).Select(run => (variant.Key, Steps(run)))),
        ];
        return lines.Count == 0 ? null : StepChart.Draw(runs[0].Instance, "seconds", "weight", table.Variants, lines);
    }

    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(HtmlReport).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
