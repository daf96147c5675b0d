namespace RomanDomination.Experiments.Reports;

/// <summary>The tables as Markdown, with every name escaped so that it stays text.</summary>
internal static class MarkdownReport
{
    public static void Write(TextWriter writer, List<Block> blocks)
    {
        void Row(IEnumerable<string> cells) => writer.WriteLine($"| {string.Join(" | ", cells)} |");

        writer.WriteLine("# Results");
        foreach (Block block in blocks)
        {
            switch (block)
            {
                case Heading heading:
                    writer.WriteLine($"\n## {Escape(heading.Text)}");
                    break;
                case Paragraph paragraph:
                    writer.WriteLine($"\n{Escape(paragraph.Text)}");
                    break;
                case Table table:
                    writer.WriteLine($"\n### {Escape(table.Title)}\n\n{Escape(table.Note)}\n");
                    Row(table.Columns.Select(column => Escape(column.Name)));
                    Row(table.Columns.Select(column => column.IsText ? "---" : "--:"));
                    table.Rows.ForEach(row => Row(row.Zip(table.Columns, Data)));
                    break;
            }
        }
    }

    /// <summary>The backslash does not show, and a spreadsheet that splits the source at its bars finds no formula.</summary>
    private static string Data(Cell cell, Column column)
    {
        string text = column.IsText && cell.LooksLikeFormula ? '\\' + Escape(cell.Text.TrimStart()) : Escape(cell.Text);
        return cell.IsBold ? $"**{text}**" : text;
    }

    private static string Escape(string text) =>
        string.Concat(
            text.Select(c =>
                c switch
                {
                    '<' => "&lt;",
                    '>' => "&gt;",
                    '&' => "&amp;",
                    '\\' or '|' or '*' or '_' or '`' or '[' or ']' or '~' or '$' or '!' => $"\\{c}",
                    _ => char.IsControl(c) ? " " : c.ToString(),
                }
            )
        );
}
