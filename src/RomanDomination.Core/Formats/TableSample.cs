using System.Text.RegularExpressions;
using RomanDomination.Runtime;

namespace RomanDomination.Formats;

internal sealed record SampleRow(long Line, string[] Fields);

/// <summary>The start of a list or matrix, from which its delimiter, title and kind are judged.</summary>
internal sealed partial class TableSample
{
    private const int MostRows = 2000,
        MostCharacters = 1 << 22,
        DelimiterLines = 100;

    public TableSample(Input input)
    {
        Delimiter = input.Options.Delimiter ?? FindDelimiter(input);
        input.Rewind();
        var rows = new Rows(input, Delimiter);
        for (int characters = 0; Rows.Count < MostRows && characters < MostCharacters; )
        {
            if (input.NextText() is not string line)
            {
                IsWholeFile = true;
                break;
            }
            if (rows.Split(line) is List<string> row)
            {
                Rows.Add(new SampleRow(input.Line, [.. row]));
                characters += line.Length;
            }
            else if (Rows.Count == 0 && Comments.Count < MostRows)
            {
                Comments.Add((input.Line, line));
            }
        }
    }

    public char Delimiter { get; }

    public List<SampleRow> Rows { get; } = [];

    /// <summary>The lines above the first row.</summary>
    public List<(long Line, string Text)> Comments { get; } = [];

    public bool IsWholeFile { get; }

    public static bool IsInteger(string field) => Text.TryInteger(field, out _);

    public static bool IsNumber(string field) => Text.TryNumber(field, out _);

    /// <summary>The first of tab, semicolon, comma and bar that most lines have outside quotes; otherwise white space.</summary>
    private static char FindDelimiter(Input input)
    {
        List<string> lines = [];
        input.Rewind();
        while (lines.Count < DelimiterLines && input.NextText() is string line)
        {
            if (lines.Count == 0 && line.Trim('"') is ['s', 'e', 'p', '=', char declared])
                return declared;
            // A quoted name may run over several lines.
            while (
                line.Length < 500
                && line.Count(c => c == '"') % 2 == 1
                && !Formats.Rows.IsComment(line, ' ')
                && input.NextText() is string more
            )
                line += " " + more;
            string start = line[..Math.Min(line.Length, 500)];
            if (!string.IsNullOrWhiteSpace(start) && !Formats.Rows.IsComment(start, ' '))
                lines.Add(QuotedOrAttributes().Replace(start, "q").Trim(' '));
        }
        // A title may lack the delimiter, so the first line counts only if it is alone.
        if (lines.Count > 1)
            lines.RemoveAt(0);
        bool Most(Func<string, bool> test) => 2 * lines.Count(test) >= Math.Max(1, lines.Count);
        if (Most(SpacedNumbers().IsMatch))
            return ' ';
        foreach (char delimiter in "\t;,|")
        {
            if (Most(line => line.Contains(delimiter)) && !(delimiter == ',' && Most(DecimalCommaAfterNames().IsMatch)))
                return delimiter;
        }
        return ' ';
    }

    [GeneratedRegex(
        """
            "[^"]*"|(?<=\s)\{.*
            """
    )]
    private static partial Regex QuotedOrAttributes();

    [GeneratedRegex(@"^(\d+ +\d+(\s|$)|\d+\t\d+ +[-\d]|-?\d+,\d+ +-?\d)")]
    private static partial Regex SpacedNumbers();

    [GeneratedRegex(@"^[^\s,]+ +[^\s,]+( +-?\d+(,\d+)?)+$")]
    private static partial Regex DecimalCommaAfterNames();
}
