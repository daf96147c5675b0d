namespace RomanDomination.Formats;

/// <summary>A row of a table, without the empty cells at its end.</summary>
/// <param name="Line">Where it ends, which is where it starts unless a quoted cell has a line break.</param>
/// <param name="Text">Its first line as it stands.</param>
/// <param name="Cells">Trimmed, and out of their quotes.</param>
/// <param name="Quoted">Bit i says that cell i was in quotes, and so is text as it stands.</param>
/// <param name="EndsEmpty">Whether there were empty cells at the end.</param>
internal sealed record Row(long Line, string Text, string[] Cells, ulong Quoted = 0, bool EndsEmpty = false)
{
    /// <summary>In a sheet, the number that each cell holds.</summary>
    public double?[]? Stored { get; init; }

    public int Width => Cells.Length;

    public bool AllIntegers => Array.TrueForAll(Cells, Formats.Cells.IsInteger);

    /// <summary>Empty past the end of the row.</summary>
    public string this[int column] => column < Cells.Length ? Cells[column] : "";

    public Cell At(int column) => new(this[column], column < Stored?.Length ? Stored[column] : null);

    public bool IsQuoted(int column) => column < 64 && (Quoted >> column & 1) != 0;
}

/// <summary>
/// Splits lines into rows, without blank rows and comments. A space as the delimiter stands for any white space. A cell may be in double
/// quotes, within which a quote is doubled and a line may end, or be a tuple such as (0, 1).
/// </summary>
/// <param name="input">Gives the further lines of a quoted cell.</param>
/// <param name="delimiter">What stands between cells.</param>
/// <param name="margin">How many empty columns stand left of the table.</param>
internal sealed class Rows(Input input, char delimiter, int margin = 0)
{
    private readonly List<string> cells = [];

    /// <summary>"#tag,other" is a row, since names may start so; "# a, b" and "#1 2" are comments, and so is Markdown's fence.</summary>
    public static bool IsComment(ReadOnlySpan<char> line, char delimiter)
    {
        line = line.TrimStart();
        return line.StartsWith("```")
            || line is ['#' or '%', ..] or ['/', '/', ..]
                && !Cells.IsError(line[..Math.Max(0, line.IndexOfAny(' ', '\t'))])
                && (
                    delimiter == ' '
                    || line is [_, ' ' or '\t' or '#' or '%' or '/' or (>= '0' and <= '9'), ..]
                    || !line.Contains(delimiter)
                );
    }

    /// <summary>The next row, or null.</summary>
    public Row? Next()
    {
        while (input.NextText() is string line)
        {
            if (Split(line) is Row row)
                return row;
        }
        return null;
    }

    public IEnumerable<Row> All()
    {
        while (Next() is Row row)
            yield return row;
    }

    /// <summary>The row that starts with this line; null if it is blank or a comment.</summary>
    public Row? Split(string line)
    {
        if (IsComment(line, delimiter))
            return null;
        (string text, ulong inQuotes) = (line, 0);
        cells.Clear();
        for (int at = 0; at <= line.Length; at++)
        {
            while (at < line.Length && IsBlank(line[at]) && (delimiter == ' ' || line[at] != delimiter))
                at++;
            // NetworkX ends a row with a dictionary of attributes.
            bool isRemark = at < line.Length && line[at] == '#' && !Cells.IsError(line[at..].Split(' ', '\t')[0]);
            if (delimiter == ' ' && (at == line.Length || isRemark || (line[at] == '{' && cells.Count > 0)))
                break;
            bool isQuoted = at < line.Length && line[at] == '"';
            string? quoted = isQuoted ? Quotes.Read(input, ref line, ref at, '"', input.Line).Replace("\"\"", "\"") : null;
            int first = at;
            if (!isQuoted && at < line.Length && line[at] == '(')
                at += TupleLength(line.AsSpan(at));
            while (at < line.Length && (delimiter == ' ' ? !IsBlank(line[at]) : line[at] != delimiter))
                at++;
            string bare = line.AsSpan(first..at).Trim().Trim("\u200B\uFEFF").ToString().Replace('\u00A0', ' ');
            if (isQuoted && bare.Length > 0)
                throw input.Expected("a delimiter after the closing quote", bare);
            if (isQuoted && cells.Count < 64)
                inQuotes |= 1UL << cells.Count;
            cells.Add(quoted ?? bare);
        }
        int filled = cells.FindLastIndex(cell => cell.Length > 0) + 1;
        if (filled == 0)
            return null;
        if (margin > 0 && cells.Take(margin).FirstOrDefault(cell => cell.Length > 0) is string outside)
            throw input.Expected("nothing left of the table", outside);
        string[] kept = new string[filled - margin];
        cells.CopyTo(margin, kept, 0, kept.Length);
        return new Row(input.Line, text, kept, inQuotes >> margin, filled < cells.Count);
    }

    /// <summary>The length of the bracketed tuple that starts the text, or 0 if it never closes.</summary>
    public static int TupleLength(ReadOnlySpan<char> text)
    {
        for (int at = 0, depth = 0; at < text.Length; at++)
        {
            depth += text[at] is '(' or '[' or '{' ? 1 : 0;
            if (text[at] is ')' or ']' or '}' && --depth == 0)
                return at + 1;
        }
        return 0;
    }

    private static bool IsBlank(char c) => char.IsWhiteSpace(c) || c is '\u200B' or '\uFEFF';
}
