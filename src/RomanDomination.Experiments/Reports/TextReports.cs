namespace RomanDomination.Experiments.Reports;

/// <summary>The tables as Markdown and as LaTeX, with every name escaped so that it stays text.</summary>
internal static class TextReports
{
    private static readonly string[] LatexColumns =
    [
        "Instance",
        "Method",
        "$|V|$",
        "$|E|$",
        "$opt$",
        "$sol$",
        "$t$",
        "$t_{tot}$",
        "$err$",
        "$\\sigma$",
        "runs",
    ];

    public static void Markdown(TextWriter writer, List<ReportTable> tables)
    {
        static string Escape(string text) =>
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
        void Row(IEnumerable<string> cells) => writer.WriteLine($"| {string.Join(" | ", cells)} |");

        writer.WriteLine($"# Results\n\n{Escape(ReportTable.Explanation)}");
        foreach (ReportTable table in tables)
        {
            writer.WriteLine($"\n## {table.Problem}\n");
            Row(ReportTable.Columns.Select(Escape));
            Row(ReportTable.Columns.Select((_, i) => i < ReportTable.TextColumns ? "---" : "--:"));
            foreach (string[] row in table.Rows)
                Row(row.Select(Escape));
        }
    }

    public static void Latex(TextWriter writer, List<ReportTable> tables)
    {
        static string Escape(string text) =>
            string.Concat(
                text.Select(c =>
                    c switch
                    {
                        '\\' => @"\textbackslash{}",
                        '~' => @"\textasciitilde{}",
                        '^' => @"\textasciicircum{}",
                        '<' => @"\textless{}",
                        '>' => @"\textgreater{}",
                        '|' => @"\textbar{}",
                        '&' or '%' or '$' or '#' or '_' or '{' or '}' => $"\\{c}",
                        // At the start of a row these would be read as an argument of the line break before it.
                        '[' or '*' => $"{{{c}}}",
                        _ => char.IsControl(c) ? " " : c.ToString(),
                    }
                )
            );

        writer.WriteLine("% For \\input in a document with \\usepackage{longtable}.");
        foreach (ReportTable table in tables)
        {
            writer.WriteLine($"\\begin{{longtable}}{{{new string('l', ReportTable.TextColumns).PadRight(LatexColumns.Length, 'r')}}}");
            writer.WriteLine($"\\caption{{{table.Problem}}} \\\\\n\\hline\n{string.Join(" & ", LatexColumns)} \\\\\n\\hline\n\\endhead");
            foreach (string[] row in table.Rows)
                writer.WriteLine($"{string.Join(" & ", row.Select(Escape))} \\\\");
            writer.WriteLine("\\hline\n\\end{longtable}");
        }
    }
}
