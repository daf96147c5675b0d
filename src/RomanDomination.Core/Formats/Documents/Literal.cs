using System.Globalization;
using System.Text.RegularExpressions;
using RomanDomination.Graphs;
using RomanDomination.Runtime;

namespace RomanDomination.Formats;

/// <summary>
/// Parses JSON and what Python prints: lists, tuples, sets and dictionaries, strings in either quotes, bare words such as NaN, and NumPy's
/// rows without commas. A call such as np.int64(3) or EdgeView([...]) stands for its data. Nothing is ever evaluated.
/// </summary>
internal sealed partial class Literal(Input input, string text)
{
    private const string Stops = "()[]{},:;\"";
    private const int LongestBareName = 100;

    private int at;
    private long line = 1;

    private char Next => at < text.Length ? text[at] : '\0';

    /// <summary>Whether the text is a literal, and not a table whose first cell is in brackets, as in "(0, 0) (0, 1)" or R's "[,1]".</summary>
    public static bool Starts(Opening start)
    {
        if (start.Lines is not [string first, ..] || Prefix().Match(first) is not { Success: true } prefix)
            return false;
        if (prefix.Length > 0)
            return true;
        bool IsTable(string line)
        {
            int length = Rows.TupleLength(line);
            string rest = line[length..].TrimStart(' ', '\t', ',', ';');
            return length > 0
                && rest is not ("" or ['#', ..])
                && (
                    !"([{".Contains(rest[0])
                    || rest[Rows.TupleLength(rest)..].TrimStart(' ', '\t', ',', ';') is not ['(' or '[', ..] && !rest.EndsWith(',')
                );
        }
        // A JSON string may hold any bracket, so a line with one is not judged by counting them.
        return first is ['{' or '[', ..] && first.Contains('"')
            || !(
                first.StartsWith("[,", StringComparison.Ordinal) || (IsTable(first) && (start.Lines.Count > 1 || !first.Contains("), (")))
            );
    }

    /// <summary>The text's value. Several, such as a pair or a record on each line, make a list.</summary>
    public static Document Parse(Input input)
    {
        string all = input.ReadAll();
        var parser = new Literal(input, all);
        parser.SkipBlanks();
        parser.at += Assignment().Match(all[parser.at..Math.Min(all.Length, parser.at + 200)]).Length;
        Document values = parser.ReadItems('\0', 0);
        return values.Items is [{ IsTuple: false } only] ? only
            : values.Items is [{ Items: [{ Items: not null }, ..] } tuple] ? tuple
            : values;
    }

    private Document ReadValue(int depth)
    {
        if (depth > Limits.Nesting)
            throw input.Error($"brackets are nested more than {Limits.Nesting} deep, which is the limit", line);
        if ("([{".IndexOf(Next) is int kind and >= 0)
        {
            at++;
            return ReadItems(")]}"[kind], depth + 1);
        }
        if (Next is 'u' or 'b' && at + 1 < text.Length && text[at + 1] is '\'' or '"')
            at++;
        if (Next is '"' or '\'')
            return new Document(line, ReadString());
        int first = at;
        // defaultdict prints its factory as <class 'list'>.
        if (Next == '<' && text.IndexOf('>', at, Math.Min(200, text.Length - at)) is int close and >= 0)
            at = close;
        // A name may have spaces and no quotes, as in (Novi Sad, Niš); between values, a space stands for a comma.
        bool GoesOn() => Next == ' ' && char.IsLetterOrDigit(text[at + 1]) && AdjacencyMatrix.Value(text[first..at]) is null;
        bool IsInWord() => !Stops.Contains(Next) && (!char.IsWhiteSpace(Next) || (at - first < LongestBareName && GoesOn()));
        while (at < text.Length && IsInWord())
            at++;
        string word = text[first..at];
        if (word == "")
            throw Malformed("a value");
        if (word is "..." or "…")
            throw input.Error(
                "the printing left out a part of the data here, and wrote '...'. Save it whole, as with tolist or savetxt",
                line
            );
        if (Next != '(')
            return new Document(line, word is "null" or "None" ? null : word);
        List<Document> arguments = ReadValue(depth + 1).Items ?? [];
        return arguments.Find(argument => argument.Scalar is null) ?? arguments.FirstOrDefault() ?? new Document(line, Items: []);
    }

    /// <summary>What stands up to the closing bracket: members if the first has a colon, and otherwise items.</summary>
    private Document ReadItems(char close, int depth)
    {
        List<Document> values = [];
        (long start, bool isMap, bool hasCommas, bool separated) = (line, false, false, true);
        long? gap = null;
        HashSet<int> rowEnds = [];
        while (SkipBlanks() != close)
        {
            input.Cancellation.ThrowIfCancellationRequested();
            if (at == text.Length)
                throw Malformed($"'{close}'");
            Document value = ReadValue(depth);
            isMap |= close == '}' && values.Count == 0 && SkipBlanks() == ':';
            if (isMap)
            {
                if (SkipBlanks() != ':' || value.Name is not string key)
                    throw Malformed("a key and a colon");
                at++;
                SkipBlanks();
                value = ReadValue(depth) with { Key = key };
            }
            if (!separated && (isMap || value.Items is null && value.Members is null))
                gap ??= value.Line;
            values.Add(value);
            separated = SkipBlanks() == ',' || (close is '\0' or ']' && Next == ';');
            if (close == ']' && Next == ';')
                rowEnds.Add(values.Count);
            (at, hasCommas) = (at + (separated ? 1 : 0), hasCommas || separated);
        }
        if (close == ']' && (rowEnds.Count > 0 || !hasCommas) && AsRows(values, rowEnds) is { Count: > 1 } rows)
        {
            at++;
            return new(start, Items: rows);
        }
        if (gap is not null && (hasCommas || isMap || close == '\0'))
            throw input.Error("the JSON or Python literal is not well formed: a comma is missing", gap);
        at++;
        if (isMap)
            Document.RefuseRepeats(values, (cause, where) => input.Error(cause, where));
        return isMap || (close == '}' && values.Count == 0)
            ? new(start, Members: values)
            : new(start, Items: values) { IsTuple = close == ')' };
    }

    /// <summary>MATLAB and Julia end the rows of a matrix with semicolons or lines. NumPy wraps a long row, and leaves a shorter rest.</summary>
    private static List<Document>? AsRows(List<Document> values, HashSet<int> rowEnds)
    {
        if (values.Count == 0 || values.Exists(value => value.Scalar is null) || (rowEnds.Count == 0 && values[0].Line == values[^1].Line))
            return null;
        List<Document> rows = [];
        foreach ((int index, Document value) in values.Index())
        {
            if (index == 0 || rowEnds.Contains(index) || value.Line != rows[^1].Line)
                rows.Add(new(value.Line, Items: []));
            rows[^1].Items!.Add(value);
        }
        int width = rows[0].Items!.Count;
        bool isRectangle = rows.Count > 2 && rows.TrueForAll(row => row.Items!.Count == width);
        return rowEnds.Count > 0 || (isRectangle && (width <= 3 || width == rows.Count)) ? rows : null;
    }

    private string ReadString()
    {
        string all = text,
            raw = Quotes.Read(input, ref all, ref at, '\\', line);
        if (raw.Contains('\n'))
            throw Malformed("the closing quote on this line");
        return raw.Contains('\\') ? Escape().Replace(raw, Unescaped) : raw;
    }

    private string Unescaped(Match escape) =>
        uint.TryParse(escape.Groups["hex"].Value, NumberStyles.AllowHexSpecifier, null, out uint code) && code <= 0x10FFFF
            ? code > char.MaxValue ? char.ConvertFromUtf32((int)code) : $"{(char)code}"
        : escape.Value[1] is 'x' or 'u' or 'U' ? throw Malformed($"the code of a character after {escape.Value[..2]}")
        : $"{("ntrbf".IndexOf(escape.Value[1]) is int index and >= 0 ? "\n\t\r\b\f"[index] : escape.Value[1])}";

    /// <summary>Passes white space and comments, and returns what follows.</summary>
    private char SkipBlanks()
    {
        while (at < text.Length)
        {
            ReadOnlySpan<char> rest = text.AsSpan(at);
            int length =
                char.IsWhiteSpace(rest[0]) ? 1
                : rest is ['#', ..] or ['/', '/', ..] ? rest.IndexOf('\n')
                : rest is ['/', '*', ..] && rest.IndexOf("*/") is int end and > 0 ? end + 2
                : 0;
            if (length <= 0)
                break;
            (at, line) = (at + length, line + rest[..length].Count('\n'));
        }
        return Next;
    }

    private GraphFormatException Malformed(string expected)
    {
        string rest = text.Substring(at, Math.Min(20, text.Length - at)).Split('\n')[0],
            found = at < text.Length ? $"found {Text.Cite(rest)}" : "the file is cut off";
        return input.Error($"the JSON or Python literal is not well formed: expected {expected}, but {found}", Math.Min(line, input.Line));
    }

    [GeneratedRegex(@"\\(x(?<hex>[0-9a-fA-F]{2})|u(?<hex>[0-9a-fA-F]{4})|U(?<hex>[0-9a-fA-F]{8})|.)")]
    private static partial Regex Escape();

    /// <summary>Up to the first bracket: nothing, "edges = " or "np.array(".</summary>
    [GeneratedRegex(@"^(\w+\s*=\s*)?([A-Za-z_][\w.]*(?=\((\[|\{|\(|<class)))?(?=[\[({])")]
    private static partial Regex Prefix();

    [GeneratedRegex(@"^\w+\s*=\s*")]
    private static partial Regex Assignment();
}
