using System.Text;
using System.Text.RegularExpressions;

namespace RomanDomination.Experiments.Reports;

/// <summary>The tables as a LaTeX fragment that needs only the longtable package, with every name escaped so that it stays text.</summary>
internal static partial class LatexReport
{
    /// <summary>About how many characters of the tables' font fit across a page. A wider table stands out into both margins.</summary>
    private const int PageCharacters = 80;

    /// <summary>No column of text is squeezed below this many characters.</summary>
    private const int Narrowest = 14;

    public static void Write(TextWriter writer, List<Block> blocks)
    {
        using var body = new StringWriter { NewLine = "\n" };
        foreach (Block block in blocks)
        {
            if (block is Paragraph paragraph)
                body.WriteLine($"\n\\noindent {Escape(paragraph.Text)}\\par");
            else if (block is Table table)
                Write(body, table);
        }
        writer.WriteLine(@"% For \input in a UTF-8 document with \usepackage{longtable}, under pdfLaTeX, XeLaTeX or LuaLaTeX.");
        writer.WriteLine(@"\begingroup");
        writer.WriteLine(@"\setlength\tabcolsep{3pt}\setlength\LTcapwidth{\linewidth}\def\arraystretch{1.15}");
        writer.WriteLine(@"\setlength\LTleft{0pt plus 1fill minus 1fill}\setlength\LTright{\LTleft}");
        LatexLetters.Define(writer, body.ToString());
        writer.WriteLine($"{body}\\endgroup");
    }

    private static void Write(TextWriter writer, Table table)
    {
        int[] lengths = [.. table.Columns.Select((column, i) => Math.Max(HeadLength(column), table.Rows.Max(row => row[i].Text.Length)))];
        int widest = WidestText(table.Columns, lengths);
        bool Wraps(int i) => table.Columns[i].IsText && lengths[i] > widest;
        string Data(Cell cell, int i)
        {
            string text = table.Columns[i].IsText ? Escape(cell.Text, Wraps(i) ? widest : int.MaxValue) : Number(cell.Text);
            text = cell.IsBold ? $"\\textbf{{{text}}}" : text;
            return Wraps(i) ? $"\\raggedright {text}" : text;
        }
        // \raggedright takes over \\, so rows end by the longer name.
        string rowEnd = Wraps(lengths.Length - 1) ? @"\tabularnewline" : @"\\";
        void Row(IEnumerable<string> cells) => writer.WriteLine($"{string.Join(" & ", cells)} {rowEnd}");
        void Head(string end)
        {
            writer.WriteLine(@"\hline");
            Row(table.Columns.Select(Heading));
            writer.WriteLine($"\\hline\n{end}");
        }

        string Alignment(Column column, int i) =>
            Wraps(i) ? $"p{{{widest / 2 + 1}em}}"
            : column.IsText ? "l"
            : "r";
        // The list of tables is set elsewhere, where the letters defined here are unknown.
        string listed = Escape(string.Concat(table.Title.Select(c => char.IsAscii(c) ? c : '?')));
        writer.WriteLine($"\n{{\\footnotesize\n\\begin{{longtable}}{{{string.Concat(table.Columns.Select(Alignment))}}}");
        writer.WriteLine($"\\caption[{{{listed}}}]{{{Escape(table.Title)}. {Escape(table.Note)}}} \\\\");
        Head(@"\endfirsthead");
        Head(@"\endhead");
        table.Rows.ForEach(row => Row(row.Select(Data)));
        writer.WriteLine("\\hline\n\\end{longtable}}");
    }

    /// <summary>The most characters that a column of text may have on a line, for the table to fit the page.</summary>
    private static int WidestText(Column[] columns, int[] lengths)
    {
        int Width(int widest) => columns.Select((column, i) => 1 + (column.IsText ? Math.Min(widest, lengths[i]) : lengths[i])).Sum();
        return Enumerable.Range(Narrowest, PageCharacters).LastOrDefault(widest => Width(widest) <= PageCharacters, Narrowest);
    }

    private static int HeadLength(Column column) => HeadLines(column).Max(line => line.Length);

    /// <summary>A heading over numbers is stacked in short lines, between its words.</summary>
    private static string[] HeadLines(Column column) => [.. ShortLine().Matches(column.Name).Select(line => line.Value)];

    [GeneratedRegex(@"\S.{0,8}(?= |$)|\S+")]
    private static partial Regex ShortLine();

    private static string Heading(Column column) =>
        column.Formula is not null ? $"${column.Formula}$"
        : HeadLines(column) is [_, _, ..] lines
            ? $"\\begin{{tabular}}[b]{{@{{}}r@{{}}}}{string.Join(@"\\", lines.Select(line => Escape(line)))}\\end{{tabular}}"
        : Escape(column.Name);

    private static string Number(string text) =>
        text == Cell.Blank ? "--"
        : text is ['-', .. string rest] ? $"$-${rest}"
        : Escape(text);

    private static string Escape(string text, int line = int.MaxValue) =>
        string.Join(' ', text.Split(' ').Select(word => EscapeWord(word, line))).Replace("--", "-{}-{}", StringComparison.Ordinal);

    /// <summary>
    /// A word that is longer than the line may break anywhere. A shorter one can still be too wide, since a line has only half an em
    /// for each character, so it may break after each third of a line if nothing else helps.
    /// </summary>
    private static string EscapeWord(string word, int line)
    {
        (int piece, string joint) = word.Length > line ? (1, @"\hspace{0pt}") : (line / 3, @"\penalty9999{}");
        return string.Join(joint, LatexLetters.Composed(word).Select(Escape).Chunk(piece).Select(letters => string.Concat(letters)));
    }

    private static string Escape(Rune c) =>
        c.Value switch
        {
            '\\' => @"\textbackslash{}",
            '~' => @"\textasciitilde{}",
            '^' => @"\textasciicircum{}",
            '<' => @"\textless{}",
            '>' => @"\textgreater{}",
            '|' => @"\textbar{}",
            '"' => @"\texttt{\char34}",
            '&' or '%' or '$' or '#' or '_' or '{' or '}' => $"\\{c}",
            // At the start of a row these would be read as an argument of the line break before it.
            '[' or '*' => $"{{{c}}}",
            // After ! or ? it would turn them upside down.
            '`' => "{}`",
            _ => Rune.IsControl(c) || Rune.IsWhiteSpace(c) ? " " : c.ToString(),
        };
}
