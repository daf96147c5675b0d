using System.Text.RegularExpressions;
using RomanDomination.Graphs;
using RomanDomination.Runtime;

namespace RomanDomination.Formats;

/// <summary>What stands above the edges of a list: counts in SNAP's or KONECT's comments, a title, and column names.</summary>
internal sealed partial class EdgeListHead
{
    private const int MostTitleRows = 8;

    private static readonly (string Source, string Target)[] ColumnPairs =
    [
        ("source", "target"),
        ("from", "to"),
        ("src", "dst"),
        ("src", "dest"),
        ("src", "tgt"),
        ("source", "destination"),
        ("source", "dest"),
        ("origin", "destination"),
        ("start", "end"),
        ("tail", "head"),
        ("head", "tail"),
        ("1", "2"),
        ("a", "b"),
        ("u", "v"),
    ];

    public EdgeListHead(Input input, TableSample sample)
    {
        ReadCounts(input, sample);
        List<SampleRow> rows = sample.Rows;
        static bool IsNumeric(SampleRow row) =>
            row.Fields is [string a, string b, ..] && TableSample.IsNumber(a) && TableSample.IsNumber(b);
        bool numericBody = 2 * rows.Skip(1).Count(IsNumeric) >= Math.Max(1, rows.Count - 1);
        bool IsTitle(SampleRow row) =>
            row.Fields is [string only] && !TableSample.IsNumber(only) && (sample.Delimiter != ' ' || numericBody);

        int first = Math.Min(rows.TakeWhile(IsTitle).Count(), Math.Min(MostTitleRows, Math.Max(0, rows.Count - 1)));
        if (input.Options.Header != HeaderRow.Absent && Edges is null)
        {
            int named = rows.Take(MostTitleRows)
                .TakeWhile(row => !IsNumeric(row))
                .ToList()
                .FindIndex(row => NamedColumns(row.Fields) is not null);
            // Rows above the column names are a title only if they are shaped otherwise; "start end" may be an edge among others.
            if (named > first && rows[first..named].Exists(row => row.Fields.Length == rows[named].Fields.Length) && !numericBody)
                named = -1;
            int words = rows.TakeWhile(row => !row.Fields.Take(2).Any(TableSample.IsNumber)).Count();
            if (named >= 0 && !(sample.Delimiter == ' ' && NamesRecur(rows, named)))
                (Columns, first, HasNames) = (NamedColumns(rows[named].Fields)!.Value, named + 1, true);
            else if (words > first && words <= MostTitleRows && words < rows.Count && numericBody && !NamesRecur(rows, words - 1))
                (first, HasNames) = (words, true);
            else if (first + 1 < rows.Count && NamesAWeight(rows[first], rows[first + 1]))
                (first, HasNames) = (first + 1, true);
            else if (input.Options.Header == HeaderRow.Present && first < rows.Count && !rows[first].Fields.All(TableSample.IsInteger))
                (first, HasNames) = (first + 1, true);
            if (
                HasNames
                && named < 0
                && input.Options is { Header: HeaderRow.Auto, Format: GraphFormat.Auto }
                && sample.Delimiter != ' '
                && rows[first - 1].Fields.Length > 4
            )
            {
                throw input.Error(
                    "this table has no columns such as Source and Target. If its first two are the ends of edges, use Import-Graph -Header Present",
                    rows[first - 1].Line
                );
            }
            if (HasNames && named < 0 && rows[first - 1].Fields is [string index, _, _, ..] && IndexName().IsMatch(index))
                Columns = (1, 2);
        }
        Names = HasNames ? rows[first - 1].Fields : [];
        FirstRow = rows.ElementAtOrDefault(first);
        LastLine = first == 0 ? 0 : rows[first - 1].Line;
    }

    /// <summary>The last line of the title and the column names, or 0.</summary>
    public long LastLine { get; }

    public SampleRow? FirstRow { get; }

    public bool HasNames { get; }

    public string[] Names { get; }

    public (int Source, int Target) Columns { get; } = (0, 1);

    public int? Vertices { get; private set; }

    public int? Edges { get; private set; }

    public long CountsLine { get; private set; }

    /// <summary>In a bipartite KONECT file, the size of the second side, whose ids also start at 1.</summary>
    public int? SecondSide { get; private set; }

    public static bool HasCounts(TableSample sample) =>
        sample.Comments.Exists(comment => SnapCounts().IsMatch(comment.Text) || KonectKind().IsMatch(comment.Text));

    public static (int Source, int Target)? NamedColumns(string[] fields)
    {
        // "FromNodeId", "node_1" and "Vertex A" come down to "from", "1" and "a", which alone would be ordinary ids.
        string[] plain = [.. fields.Take(64).Select(field => Punctuation().Replace(field, "").ToLowerInvariant())];
        string[] stems = [.. plain.Select(name => Filler().Replace(name, "") is var stem && (stem.Length > 1 || stem != name) ? stem : "")];
        foreach ((string source, string target) in ColumnPairs)
        {
            if ((Array.IndexOf(stems, source), Array.IndexOf(stems, target)) is (>= 0, >= 0) and var columns)
                return columns;
        }
        return null;
    }

    private static bool NamesRecur(List<SampleRow> rows, int index) =>
        rows.Skip(index + 1).Any(row => row.Fields.Take(2).Intersect(rows[index].Fields.Take(2)).Any());

    private static bool NamesAWeight(SampleRow row, SampleRow next) =>
        row.Fields is [_, _, string name, ..]
        && next.Fields is [_, _, string value, ..]
        && name.Any(char.IsLetter)
        && !row.Fields.Any(TableSample.IsNumber)
        && TableSample.IsNumber(value)
        && name.ToUpperInvariant() is not ("NA" or "NAN" or "N/A" or "NULL");

    [GeneratedRegex(@"[\W_]")]
    private static partial Regex Punctuation();

    [GeneratedRegex("node|vertex|city|name|id")]
    private static partial Regex Filler();

    [GeneratedRegex(@"^(|#|no\.?|index|id|edge|edge.?id|weight)$", RegexOptions.IgnoreCase)]
    private static partial Regex IndexName();

    [GeneratedRegex(@"^\s*#\s*Nodes:\s*(\d{1,18})\s+Edges:\s*(\d{1,18})", RegexOptions.IgnoreCase | RegexOptions.ECMAScript)]
    private static partial Regex SnapCounts();

    [GeneratedRegex(@"^\s*%\s*(sym|asym|bip)\b", RegexOptions.IgnoreCase)]
    private static partial Regex KonectKind();

    [GeneratedRegex(@"^\s*%\s*(\d{1,18})\s+(\d{1,18})\s+(\d{1,18})\s*$", RegexOptions.ECMAScript)]
    private static partial Regex KonectCounts();

    private void ReadCounts(Input input, TableSample sample)
    {
        string? kind = null;
        foreach ((long line, string text) in sample.Comments)
        {
            input.Line = line;
            int Count(Match match, int group, int limit, string things) =>
                input.Within(long.Parse(match.Groups[group].Value, provider: null), limit, things);
            if (SnapCounts().Match(text) is { Success: true } snap)
                (Vertices, Edges, CountsLine) = (Count(snap, 1, Limits.Vertices, "vertices"), Count(snap, 2, Limits.Edges, "edges"), line);
            if (KonectKind().Match(text) is { Success: true } konect)
                kind = konect.Groups[1].Value;
            if (kind.Is("bip"))
                SecondSide ??= 0;
            if (kind is null || KonectCounts().Match(text) is not { Success: true } counts)
                continue;
            (Edges, Vertices, CountsLine) = (Count(counts, 1, Limits.Edges, "edges"), Count(counts, 2, Limits.Vertices, "vertices"), line);
            if (kind.Is("bip"))
                SecondSide = Count(counts, 3, Limits.Vertices, "vertices");
        }
    }
}
