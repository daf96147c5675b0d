using System.Text.RegularExpressions;

namespace RomanDomination.Formats;

/// <summary>Tells a file's format by its content, and by its extension only where the content leaves it open.</summary>
internal static partial class Recognition
{
    private const int Lines = 12,
        LineLength = 2000;

    public static GraphFormat Of(Input input)
    {
        GraphFormat suggested = FormatDefinition.Suggested(input.Path);
        if (ByKeywords(input, suggested) is GraphFormat format)
            return format;
        if (Prose().IsMatch(Path.GetFileName(input.Path)))
            throw input.Error("this is a document, not a graph. If it is one, name its format with Import-Graph -Format", 1);
        return
            suggested
                is GraphFormat.Graph6
                    or GraphFormat.Sparse6
                    or GraphFormat.Gml
                    or GraphFormat.GraphML
                    or GraphFormat.Gdl
                    or GraphFormat.Json
                    or GraphFormat.Yaml
                    or GraphFormat.Dot
            && new TableSample(input).Rows is var rows
            && !(rows.Count > 0 && rows.All(row => row.Fields.Length > 1 && row.Fields.All(TableSample.IsNumber)))
            ? suggested
            : ByShape(input, suggested);
    }

    private static GraphFormat? ByKeywords(Input input, GraphFormat suggested)
    {
        List<string> lines = [];
        bool wholeGraphs = true;
        input.Rewind();
        while (lines.Count < Lines && input.NextText()?.Trim() is string line)
        {
            if (line.StartsWith('%') && line.Contains("MatrixMarket", StringComparison.OrdinalIgnoreCase))
                return GraphFormat.MatrixMarket;
            if (line is "" or ['#' or '%', ..] or ['/', '/', ..] or ['c' or 'C'] or ['c' or 'C', ' ' or '\t', ..] or ['>', 'A' or 'Z', ..])
                continue;
            if (lines.Count < 2)
                wholeGraphs &= Graph6.Matches(line) || (lines.Count == 1 && !line.AsSpan().ContainsAny(" \t,;"));
            lines.Add(line[..Math.Min(line.Length, LineLength)]);
        }
        if (lines.Count == 0)
            return null;
        string text = string.Join('\n', lines);
        if (wholeGraphs || text.StartsWith(">>", StringComparison.Ordinal))
            return GraphFormat.Graph6;
        if (lines.Take(4).Any(DimacsHeader().IsMatch))
            return GraphFormat.Dimacs;
        if (lines.Count > 1 && lines.All(DimacsEdge().IsMatch))
            return GraphFormat.Dimacs;
        if (PajekStart().IsMatch(text))
            return GraphFormat.Pajek;
        if (XmlStart().IsMatch(text))
            return GraphFormat.GraphML;
        if (GdlStart().IsMatch(text))
            return GraphFormat.Gdl;
        if (DotStart().IsMatch(text))
            return GraphFormat.Dot;
        if (GmlStart().IsMatch(text))
            return GraphFormat.Gml;
        if (JsonStart().IsMatch(text))
            return suggested == GraphFormat.Yaml ? GraphFormat.Yaml : GraphFormat.Json;
        return YamlKey().IsMatch(text) ? GraphFormat.Yaml : null;
    }

    private static GraphFormat ByShape(Input input, GraphFormat suggested)
    {
        var sample = new TableSample(input);
        List<SampleRow> rows = sample.Rows;
        if (rows.Count == 0 || EdgeListHead.HasCounts(sample) || input.Options.Header != HeaderRow.Auto)
            return GraphFormat.EdgeList;
        if (suggested is GraphFormat.MatrixMarket && rows[0].Fields is [string height, string width, _] && height == width)
            return suggested;
        if (
            suggested is GraphFormat.AdjacencyList or GraphFormat.AdjacencyMatrix && !AdjacencyMatrix.Matches(sample)
            || AdjacencyList.HasColons(sample)
        )
            return suggested == GraphFormat.AdjacencyMatrix ? suggested : GraphFormat.AdjacencyList;
        if (AdjacencyMatrix.Matches(sample))
            return GraphFormat.AdjacencyMatrix;

        bool integers = rows.All(row => row.Fields.All(TableSample.IsInteger));
        int[] lengths = [.. rows.Skip(1).Select(row => row.Fields.Length).Distinct()];
        bool metisHeader = rows[0].Fields.Length is >= 2 and <= 4 && rows[0].Fields.All(TableSample.IsInteger),
            ragged = lengths.Length > 1;
        if (
            metisHeader
            && (ragged || sample.IsWholeFile || suggested == GraphFormat.Metis || lengths is [> 3])
            && (rows.Count > 1 || suggested == GraphFormat.Metis)
            && ReadsAsMetis(input)
        )
            return GraphFormat.Metis;
        if (suggested == GraphFormat.Metis && (ragged || (metisHeader && lengths is not [2] && !lengths.Contains(rows[0].Fields.Length))))
            return GraphFormat.Metis;
        if (AdjacencyList.Matches(sample))
            return GraphFormat.AdjacencyList;
        if (metisHeader && integers && (lengths.Length > 2 || (ragged && lengths.Max() > 4)))
            return GraphFormat.Metis;
        List<SampleRow> body = [.. rows.Where(row => row.Fields.All(TableSample.IsInteger) && !(row == rows[0] && MayBeCounts(row)))];
        if (
            body.Find(row => row.Fields.Length != body[0].Fields.Length) is SampleRow odd
            && body.Exists(row => row.Fields.Length > 2)
            && (
                (integers && rows.DistinctBy(row => row.Fields[0]).Count() == rows.Count)
                || body.DistinctBy(row => Math.Max(2, row.Fields.Length)).Count() > 2
            )
        )
        {
            throw input.Error(
                "the rows differ in length, so they may be edges with some weights or lists of neighbours. Settle it with Import-Graph -Format EdgeList or -Format AdjacencyList",
                odd.Line
            );
        }
        return GraphFormat.EdgeList;
    }

    private static bool MayBeCounts(SampleRow row) => row.Fields.Length <= 2 || row.Fields[0] == row.Fields[1];

    /// <summary>METIS has no keyword, but it is so redundant that hardly anything else passes for it.</summary>
    private static bool ReadsAsMetis(Input input)
    {
        try
        {
            return Metis.Read(input) is { Size: > 0, DroppedLoops: 0, DroppedRepeats: 0 };
        }
        catch (GraphFormatException)
        {
            return false;
        }
    }

    [GeneratedRegex(@"^(readme|licen[cs]e|changelog|copying|notice)(\..*)?$|\.(md|rst|tex|html?|ps1|py|sh|log)$", RegexOptions.IgnoreCase)]
    private static partial Regex Prose();

    [GeneratedRegex("""^(p +(edges?|col|sp|ds)\b|"?p[\s,;"]+[a-z-]+[\s,;"]+-?\d+[\s,;"]+-?\d)""", RegexOptions.IgnoreCase)]
    private static partial Regex DimacsHeader();

    [GeneratedRegex(@"^e\s+\d+\s+\d+$")]
    private static partial Regex DimacsEdge();

    [GeneratedRegex(@"^\*(vertices|network)\b", RegexOptions.IgnoreCase | RegexOptions.Multiline)]
    private static partial Regex PajekStart();

    [GeneratedRegex(@"^<(\?xml|!|graphml|svg|html|gexf)", RegexOptions.IgnoreCase)]
    private static partial Regex XmlStart();

    [GeneratedRegex(@"^(?>/\*.*?\*/\s*)*graph\s*:\s*\{", RegexOptions.IgnoreCase | RegexOptions.Singleline)]
    private static partial Regex GdlStart();

    [GeneratedRegex("""^(/\*|(strict\s+)?(di)?graph\b\s*("([^"\\]|\\.)*"|[^\s{\[]+)?\s*(//[^\n]*\s*)?(\{|/\*))""", RegexOptions.IgnoreCase)]
    private static partial Regex DotStart();

    [GeneratedRegex(@"(^|\s)graph\s*\[", RegexOptions.IgnoreCase)]
    private static partial Regex GmlStart();

    [GeneratedRegex("""^(\{\s*("|$)|\[\s*[\[{])""")]
    private static partial Regex JsonStart();

    [GeneratedRegex(@"^(---\s*$|(edges|links|vertices|nodes)\s*:\s*(\[|#|$))", RegexOptions.IgnoreCase | RegexOptions.Multiline)]
    private static partial Regex YamlKey();
}
