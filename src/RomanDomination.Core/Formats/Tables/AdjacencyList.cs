using System.Text.RegularExpressions;
using RomanDomination.Graphs;
using RomanDomination.Runtime;

namespace RomanDomination.Formats;

/// <summary>
/// A vertex and its neighbours on each row: after a colon, together in one cell, or in a cell each. Whichever it is, a row is split into
/// a list that starts with its vertex, and the lists are then read alike.
/// </summary>
internal sealed partial class AdjacencyList
{
    private readonly Table table;
    private readonly Input input;

    /// <summary>Null for a row that is no list.</summary>
    private readonly Func<Row, string[]?> split;

    /// <summary>A title, a header or counts.</summary>
    private readonly Row? top;

    /// <summary>Those of the sample.</summary>
    private readonly string[][] lists;
    private readonly HashSet<string> heads;

    private AdjacencyList(Table table, Func<Row, string[]?> split, Row? top)
    {
        (this.table, input, this.split, this.top) = (table, table.Input, split, top);
        lists = [.. table.Sample.Where(row => row.Line > (top?.Line ?? 0)).Select(split).OfType<string[]>()];
        heads = [.. lists.Select(list => list[0])];
    }

    public static Reading? Claim(Table table)
    {
        Reading Claimed(AdjacencyList reader, Evidence evidence, string why, long line = 1) =>
            new(GraphFormat.AdjacencyList, evidence, why, reader.Read) { Line = line };
        if (WithColons(table) is AdjacencyList colons)
            return Claimed(colons, Evidence.Certain, "each row has a vertex and a colon");
        if (InOneCell(table) is AdjacencyList cell)
            return Claimed(cell, Evidence.Certain, "one column lists vertices that have rows of their own");

        // Without colons it shows by its shape: no vertex heads two rows, and every vertex heads one.
        AdjacencyList bare = Bare(table);
        string[][] lists = bare.lists;
        int lengths = lists.DistinctBy(list => list.Length).Count();
        if (table.Suggested == GraphFormat.AdjacencyList)
            return Claimed(bare, Evidence.Possible + (MatrixLayout.Find(table) is null ? 1 : 0), "its extension says so");
        if (!lists.Any(list => list.Length > 2) || bare.heads.Count < lists.Length || ColumnNames.EndPairs(table.Head.Names).Any())
            return null;
        string[][] trimmed = [.. lists.Select(bare.Trimming())];
        bool integers = lists.All(list => list.All(Cells.IsInteger)),
            closed = table.IsWhole && trimmed.All(list => list.All(bare.heads.Contains));
        if (AgreeWithEachOther(trimmed) && (closed || !table.IsWhole))
            return Claimed(bare, Evidence.Likely, "each vertex has a row, and lists those that list it");
        if ((lengths > 1 && closed) || (lengths > 2 && integers))
            return Claimed(bare, Evidence.Likely, "each vertex has a row, and the rows differ in length");
        return lengths > 1 && integers && table.Head.Row is null && table.Input.Options.Header == HeaderRow.Auto && !HasCounts()
            ? Claimed(
                bare,
                Evidence.Possible,
                "the rows differ in length",
                table.Sample.Find(row => row.Width != table.Sample[0].Width)?.Line ?? 1
            )
            : null;

        bool HasCounts() =>
            table.Sample.Skip(1).DistinctBy(row => row.Width).Count() == 1
            && (table.Sample[0].Width <= 2 || table.Sample[0][0] == table.Sample[0][1]);
    }

    public static IEnumerable<Graph> Read(Table table) =>
        table.Sample.Count == 0 ? [] : (WithColons(table) ?? InOneCell(table) ?? Bare(table)).Read();

    /// <summary>Whether each vertex that is listed, and has a list, lists the other in turn.</summary>
    public static bool AgreeWithEachOther(IReadOnlyList<string[]> lists)
    {
        HashSet<string> heads = [.. lists.Select(list => list[0])];
        HashSet<(string U, string V)> arcs = [.. lists.SelectMany(list => list.Skip(1).Where(heads.Contains).Select(v => (list[0], v)))];
        return arcs.Count > 2 && arcs.All(arc => arc.U != arc.V && arcs.Contains((arc.V, arc.U)));
    }

    /// <summary>"1: 2 3", "a: b, c" or "a: [b, c]".</summary>
    private static AdjacencyList? WithColons(Table table)
    {
        Match[] matches = [.. table.Sample.Select(row => Colon().Match(row.Text)).Where(match => match.Success)];
        if (2 * matches.Length <= table.Sample.Count)
            return null;
        static string Rest(Match match) => match.Groups["rest"].Value.Trim().TrimEnd(';', ',', '.', ' ').Trim('[', ']', '{', '}');
        static string Head(Match match) => match.Groups["head"].Value.Trim('"', '\'');
        // Commas and spaces both separate, unless names have spaces.
        bool spaced = matches.Any(match =>
            Head(match).Contains(' ') && !match.Groups["head"].Value.StartsWith('"') && !Head(match).StartsWith('(')
        );
        char delimiter = ",;\t".FirstOrDefault(c => matches.Any(match => Tuple().Replace(Rest(match), "").Contains(c)), spaced ? ',' : ' ');
        var rows = new Rows(table.Input, delimiter);
        bool integers = matches.All(match => Cells.IsInteger(Head(match)));
        string[]? Split(Row row)
        {
            if (Colon().Match(row.Text) is not { Success: true } match)
                return null;
            IEnumerable<string> names = rows.Split(Rest(match))?.Cells ?? [];
            if (integers && delimiter != ' ')
                names = names.SelectMany(name => name is ['(', ..] ? [name] : name.Split(' '));
            return [Head(match), .. names.Select(name => name.Trim('\'')).Where(name => name != "")];
        }
        return new(table, Split, Colon().IsMatch(table.Sample[0].Text) ? null : table.Sample[0]);
    }

    /// <summary>A spreadsheet with all the neighbours in one cell, between commas, semicolons, bars or spaces.</summary>
    private static AdjacencyList? InOneCell(Table table)
    {
        List<Row> rows = [.. table.Head.Data];
        if (table.Delimiter == ' ' || rows.Count < 2)
            return null;
        HashSet<string> heads = [.. rows.Select(row => row[0])];
        bool spaced = heads.Any(head => head.Contains(' '));
        string[] Names(string cell) =>
            heads.Contains(cell)
                ? [cell]
                :
                [
                    .. (spaced ? Separators() : SeparatorsOrSpace())
                        .Split(cell.Trim('[', ']', '{', '}'))
                        .Select(name => name.Trim().Trim('\'', '"'))
                        .Where(name => name != ""),
                ];
        for (int column = 1; column < Math.Min(64, rows.Max(row => row.Width)); column++)
        {
            int at = column;
            string[][] cells = [.. rows.Select(row => Names(row[at]))];
            string name = table.Head.Names.ElementAtOrDefault(at) ?? rows[0][at];
            // "1,5" beside two ends is a weight, and "Paris, Texas" is a name that is no list of other rows.
            bool isWeight = at > 1 && rows.TrueForAll(row => !Cells.IsWord(row[at])) && !ColumnNames.Neighbours().IsMatch(name);
            string[] listed = [.. cells.Where(cell => cell.Length > 1).SelectMany(cell => cell)];
            bool named =
                ColumnNames.Neighbours().IsMatch(name) && heads.Count == rows.Count && rows.Exists(row => Separators().IsMatch(row[at]));
            if (
                isWeight
                || listed.Length == 0
                || !(named || (listed.Count(heads.Contains) > listed.Length / 2.0 && (heads.Count == rows.Count || at == 1)))
            )
                continue;
            bool isHeader =
                table.Head.Row is null
                && table.Input.Options.Header != HeaderRow.Absent
                && !cells[0].Any(heads.Contains)
                && cells[0].Length > 0
                && !cells.Any(cell => cell.Contains(rows[0][0]))
                && (cells[0].Length == 1 || named);
            return new(
                table,
                row => [row[0], .. Names(row[at]).Where(name => !Cells.IsMissing(name) && name != "-" || heads.Contains(name))],
                isHeader ? rows[0] : table.Head.Above.LastOrDefault()
            );
        }
        return null;
    }

    /// <summary>A cell for each neighbour, as NetworkX writes it, perhaps below a header or the counts.</summary>
    private static AdjacencyList Bare(Table table)
    {
        (Row first, List<Row> rest) = (table.Sample[0], table.Sample[1..]);
        bool recurs = rest.Exists(row => row.Cells.Intersect(first.Cells).Any()),
            isCounts =
                first.Width <= 2
                    && first.AllIntegers
                    && table.IsWhole
                    && first[0] == Text.Of(rest.Count)
                    && (
                        first.Width == 1
                            ? rest.Exists(row => row[0] == first[0])
                            : rest.Sum(row => row.Width - 1) is int arcs && (first[1] == Text.Of(arcs) || first[1] == Text.Of(arcs / 2.0))
                    )
                || (first.Width == 1 && first[0] == Text.Of(rest.Count) && Cells.AreCounter([.. rest.Select(row => row[0])])),
            isHeader = table.Delimiter != ' ' && first.Width > 1 && !recurs && rest.Count > 1 && first.Cells.All(Cells.IsWord);
        HeaderRow given = table.Input.Options.Header;
        return new(
            table,
            row => [row[0], .. row.Cells.Skip(row[1] is "->" or "--" ? 2 : 1).Where(cell => cell != "")],
            given == HeaderRow.Present || (given == HeaderRow.Auto && (isCounts || isHeader)) ? first : null
        );
    }

    /// <summary>Takes off what every list has besides neighbours: a -1 or 0 that closes it and is no vertex, or its length after the vertex.</summary>
    private Func<string[], string[]> Trimming()
    {
        if (lists.Length > 1 && lists[0][^1] is ("-1" or "0") and var mark && !heads.Contains(mark) && lists.All(list => list[^1] == mark))
            return list =>
                list[^1] == mark && list.Length > 1 ? list[..^1] : throw input.Error($"this list does not end in {mark} like the others");
        bool IsCounted(string[] list) => list.Length > 1 && list[1] == Text.Of(list.Length - 2);
        if (lists.Length > 2 && lists.All(IsCounted) && AgreeWithEachOther([.. lists.Select(list => (string[])[list[0], .. list[2..]])]))
            return list =>
                IsCounted(list) ? [list[0], .. list[2..]] : throw input.Error("this list is not as long as its second number says");
        return list => list;
    }

    /// <summary>Another graph starts where the first vertex has a list again, after a blank line or after lists that are complete.</summary>
    private IEnumerable<Graph> Read()
    {
        RefuseStrangers();
        Func<string[], string[]> trim = Trimming();
        (GraphBuilder builder, string? first, long last, int count) = (new(), null, 0, 0);
        foreach (Row row in table.RowsAfter(top?.Line ?? 0))
        {
            string[] list = trim(split(row) ?? throw input.Expected("a vertex and a colon", row.Text.Trim()));
            if (list[0] == "")
                throw input.Expected("a vertex", "");
            if (list[0] == first && (row.Line > last + 1 || (count > 2 && builder.ListsBothDirections())))
            {
                yield return input.Build(builder).ListedAtBothEnds();
                (builder, count) = (new(), 0);
            }
            (first, last, count) = (first ?? list[0], row.Line, count + 1);
            int owner = builder.Vertex(input.Decoded(list[0]));
            foreach (string neighbour in list.AsSpan(1))
                builder.AddEdge(owner, builder.Handle(input.Decoded(neighbour)));
        }
        int listed = builder.EdgeCount;
        Graph graph = input.Build(builder);
        if (top is { Width: <= 2, AllIntegers: true })
        {
            if (top[0] != Text.Of(graph.Order))
                throw input.Error($"line {top.Line} declares {top[0]} vertices, but the lists have {graph.Order}");
            if (top.Width == 2)
                DeclaredEdges.Check(input, long.Parse(top[1], provider: null), top.Line, listed, graph);
        }
        yield return graph.ListedAtBothEnds();
    }

    /// <summary>Settings and descriptions have colons too, but what follows them has no row of its own.</summary>
    private void RefuseStrangers()
    {
        string[] listed = [.. lists.SelectMany(list => list.Skip(1)).Distinct()];
        if (input.Options.Format != GraphFormat.Auto || table.Suggested == GraphFormat.AdjacencyList || !table.IsWhole || lists.Length < 2)
            return;
        bool integers = heads.All(Cells.IsInteger) && listed.All(Cells.IsInteger);
        if (
            !integers
            && listed.Length > 0
            && (!listed.Any(heads.Contains) || (listed.Any(Cells.IsFraction) && !heads.Any(Cells.IsFraction)))
        )
        {
            throw input.Error(
                $"this looks like keys and their values, as {Text.Cite(listed.First(name => !heads.Contains(name)))} has no row of its own. "
                    + "If all of them are neighbours, use -Format AdjacencyList",
                table.Sample[0].Line
            );
        }
    }

    [GeneratedRegex("""^\s*(?<head>"[^"]*"|\([^()]*\)|[^:,;\t{"]+?)\s*:(?<rest>([\s\[,;].*)?$|(?<=^\s*\d+\s*:)\d[^:]*$)""")]
    private static partial Regex Colon();

    [GeneratedRegex("""\([^()]*\)|"[^"]*" ?""")]
    private static partial Regex Tuple();

    [GeneratedRegex(@"[,;|\n]")]
    private static partial Regex Separators();

    [GeneratedRegex(@"[,;|\s]")]
    private static partial Regex SeparatorsOrSpace();
}
