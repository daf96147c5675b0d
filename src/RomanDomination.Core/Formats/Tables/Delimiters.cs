using System.Text.RegularExpressions;

namespace RomanDomination.Formats;

/// <summary>Finds what stands between the cells of a text table.</summary>
internal static partial class Delimiters
{
    private const string Candidates = "\t;,|";
    private const int MostLines = 100,
        LineLength = 500;

    /// <summary>The delimiter of Excel's line "sep=;".</summary>
    public static char? Declared(string line) => Declaration().Match(line) is { Success: true } match ? match.Groups[1].Value[0] : null;

    /// <summary>The first of tab, semicolon, comma and bar that most lines have outside quotes; otherwise white space.</summary>
    public static char Find(Input input)
    {
        List<string> lines = [];
        input.Rewind();
        while (lines.Count < MostLines && input.NextText() is string line)
        {
            if (lines.Count == 0 && Declared(line) is char declared)
                return declared;
            // A quoted name may run over several lines.
            bool IsInQuotes() => line.Count('"') % 2 == 1 && !Rows.IsComment(line, ' ');
            while (line.Length < LineLength && IsInQuotes() && input.NextText() is string more)
                line += " " + more;
            string start = line[..Math.Min(line.Length, LineLength)];
            if (!string.IsNullOrWhiteSpace(start) && !Rows.IsComment(start, ' '))
                lines.Add(Enclosed().Replace(start, "q").Trim(' '));
        }
        // A title may lack the delimiter, so the first line counts only if it is alone.
        char usual = Usual(lines.Count > 1 ? lines[1..] : lines);
        if (lines.Count < 2 || lines[0].Contains(usual))
            return usual;
        // Cells that are lists, such as "a,b;c", have a delimiter of their own, which the header lacks.
        return Candidates.FirstOrDefault(
            c => lines[0].Count(c.Equals) is int count and > 0 && lines.All(line => line.Count(c.Equals) == count),
            usual
        );
    }

    private static char Usual(List<string> lines)
    {
        bool Most(Func<string, bool> test) => 2 * lines.Count(test) >= Math.Max(1, lines.Count);
        return Most(SpacedNumbers().IsMatch)
            ? ' '
            : Candidates.FirstOrDefault(c => Most(line => line.Contains(c)) && !(c == ',' && Most(DecimalCommaAfterNames().IsMatch)), ' ');
    }

    [GeneratedRegex("""^"?sep=(.)"?[\t;,]*\s*$""", RegexOptions.IgnoreCase)]
    private static partial Regex Declaration();

    /// <summary>Quoted cells, NetworkX's attributes, tuples, and R's [1,] and [,1].</summary>
    [GeneratedRegex(
        """
            "[^"]*("|$)|(?<=\s)\{.*|\((?>[^()]|\([^()]*\))*\)|\[\d+,\]|\[,\d+\]
            """
    )]
    private static partial Regex Enclosed();

    [GeneratedRegex(@"^(\d+ +\d+(\s|$)|\d+\t\d+ +[-\d]|-?\d+,\d+ +-?\d)")]
    private static partial Regex SpacedNumbers();

    [GeneratedRegex(@"^[^\s,]+ +[^\s,]+( +-?\d+(,\d+)?)+$")]
    private static partial Regex DecimalCommaAfterNames();
}
