using System.Xml.Linq;
using static System.Net.WebUtility;

namespace RomanDomination.Experiments.Reports;

/// <summary>One page that needs no other file, with sortable tables and the figures.</summary>
internal static class HtmlReport
{
    /// <summary>A text with more characters than this may wrap.</summary>
    private const int Long = 30;

    public static void Write(TextWriter writer, List<Block> blocks)
    {
        IEnumerable<string> links = blocks
            .OfType<Heading>()
            .Select(heading => $"<a href=\"#{Uri.EscapeDataString(Anchor(heading))}\">{HtmlEncode(heading.Text)}</a>");
        writer.WriteLine(
            $"""
            <!DOCTYPE html>
            <html lang="en">
            <head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
            <title>Roman domination results</title>
            <style>{Resource("report.css")}</style></head>
            <body><h1>Roman domination results</h1>
            <nav>{string.Join(' ', links)}</nav>
            <p>Click a column's heading to sort by it.</p>
            """
        );
        foreach (Block block in blocks)
        {
            switch (block)
            {
                case Heading heading:
                    writer.WriteLine($"<h2 id=\"{HtmlEncode(Anchor(heading))}\">{HtmlEncode(heading.Text)}</h2>");
                    break;
                case Paragraph paragraph:
                    writer.WriteLine($"<p class=\"lead\">{HtmlEncode(paragraph.Text)}</p>");
                    break;
                case Table table:
                    Write(writer, table);
                    break;
                case Figures figures when figures.Drawings.ToList() is [_, ..] drawings:
                    Introduce(writer, figures.Title, figures.Note);
                    writer.WriteLine("<div class=\"figures\">");
                    drawings.ForEach(drawing => writer.WriteLine(drawing.ToString(SaveOptions.DisableFormatting)));
                    writer.WriteLine("</div>");
                    break;
            }
        }
        writer.WriteLine($"<script>{Resource("report.js")}</script></body></html>");
    }

    private static void Write(TextWriter writer, Table table)
    {
        static string Head(Column column) =>
            $"<th{(column.IsText ? " class=\"text\"" : "")}><button>{HtmlEncode(column.Name)}</button></th>";
        Introduce(writer, table.Title, table.Note);
        writer.WriteLine($"<div class=\"scroll\"><table><thead><tr>{string.Concat(table.Columns.Select(Head))}</tr></thead><tbody>");
        foreach (Cell[] row in table.Rows)
            writer.WriteLine($"<tr>{string.Concat(row.Zip(table.Columns, Data))}</tr>");
        writer.WriteLine("</tbody></table></div>");
    }

    /// <summary>
    /// Spreadsheets open such pages and take pasted tables. A word joiner, which does not show, keeps a name from being run there.
    /// </summary>
    private static string Data(Cell cell, Column column)
    {
        string text = (column.IsText && cell.LooksLikeFormula ? "&#8288;" : "") + HtmlEncode(cell.Text),
            style = !column.IsText ? ""
            : cell.Text.Length > Long ? " class=\"text long\""
            : " class=\"text\"";
        return $"<td{style}>{(cell.IsBold ? $"<b>{text}</b>" : text)}</td>";
    }

    private static void Introduce(TextWriter writer, string title, string note) =>
        writer.WriteLine($"<h3>{HtmlEncode(title)}</h3><p>{HtmlEncode(note)}</p>");

    private static string Anchor(Heading heading) => heading.Text.Replace(' ', '-');

    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(HtmlReport).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
