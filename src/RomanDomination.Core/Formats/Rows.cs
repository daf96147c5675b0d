using System.Text;
using RomanDomination.Graphs;

namespace RomanDomination.Formats;

/// <summary>
/// Lines as rows of text fields, without blank rows and comments. A space as the delimiter stands for any white space. Fields may be
/// in double quotes, within which a quote is doubled and a line may end.
/// </summary>
internal sealed class Rows(Input input, char delimiter)
{
    private readonly List<string> fields = [];
    private readonly StringBuilder quoted = new();

    public char Delimiter { get; } = delimiter;

    /// <summary>Bit i says that field i of the last row was in quotes, and so is text as it stands.</summary>
    public ulong Quoted { get; private set; }

    /// <summary>Whether the last row had empty fields at its end.</summary>
    public bool EndsEmpty { get; private set; }

    /// <summary>"#tag,other" is a row, since names may start so; "# a, b" and "#1 2" are comments.</summary>
    public static bool IsComment(ReadOnlySpan<char> line, char delimiter)
    {
        line = line.TrimStart();
        return line is ['#' or '%', ..] or ['/', '/', ..]
            && (delimiter == ' ' || line is [_, ' ' or '\t' or '#' or '%' or '/' or (>= '0' and <= '9'), ..] || !line.Contains(delimiter));
    }

    /// <summary>The next row, or null. The list is reused.</summary>
    public List<string>? Next()
    {
        while (input.NextText() is string line)
        {
            if (Split(line) is List<string> row)
                return row;
        }
        return null;
    }

    /// <summary>The row that starts with this line; null if it is blank or a comment.</summary>
    public List<string>? Split(string line)
    {
        if (IsComment(line, Delimiter))
            return null;
        // As Python prints a pair.
        if (
            Delimiter == ','
            && line.Trim().TrimEnd(',') is (['(', .., ')'] or ['[', .., ']']) and var pair
            && pair.AsSpan(1).IndexOfAny("([") < 0
        )
            line = pair[1..^1];
        fields.Clear();
        Quoted = 0;
        for (int at = 0; at <= line.Length; at++)
        {
            while (at < line.Length && IsBlank(line[at]) && (Delimiter == ' ' || line[at] != Delimiter))
                at++;
            // NetworkX ends a row with a dictionary of attributes.
            if (Delimiter == ' ' && (at == line.Length || line[at] == '#' || (line[at] == '{' && fields.Count >= 2)))
                break;
            bool inQuotes = at < line.Length && line[at] == '"';
            if (inQuotes)
                ReadQuoted(ref line, ref at);
            int first = at;
            while (at < line.Length && (Delimiter == ' ' ? !IsBlank(line[at]) : line[at] != Delimiter))
                at++;
            string bare = line.AsSpan(first..at).Trim().Trim("\u200B\uFEFF").ToString().Replace('\u00A0', ' ');
            if (inQuotes && bare.Length > 0)
                throw input.Expected("a delimiter after the closing quote", bare);
            if (inQuotes && fields.Count < 64)
                Quoted |= 1UL << fields.Count;
            fields.Add(inQuotes ? quoted.ToString() : bare);
        }
        int filled = fields.FindLastIndex(field => field.Length > 0) + 1;
        EndsEmpty = filled < fields.Count;
        fields.RemoveRange(filled, fields.Count - filled);
        return filled == 0 ? null : fields;
    }

    private static bool IsBlank(char c) => char.IsWhiteSpace(c) || c is '\u200B' or '\uFEFF';

    private void ReadQuoted(ref string line, ref int at)
    {
        long started = input.Line;
        quoted.Clear();
        for (at++; ; at++)
        {
            while (at == line.Length)
            {
                line = (quoted.Length < Limits.LineBytes ? input.NextText() : null)
                    ?? throw input.Error("the quote that opens here never closes", started);
                (at, _) = (0, quoted.Append('\n'));
            }
            if (line[at] == '"' && (++at == line.Length || line[at] != '"'))
                return;
            quoted.Append(line[at]);
        }
    }
}
