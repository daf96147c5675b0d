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

    private readonly (string What, Func<string[], string[]?> Trim)? extra;

    /// <summary>Those of the sample, without the extra.</summary>
    private readonly string[][] lists;
    private readonly HashSet<string> heads;

    private AdjacencyList(Table table, Func<Row, string[]?> split, Row? top)
    {
        (this.table, input, this.split, this.top) = (table, table.Input, split, top);
        lists = [.. table.Sample.Where(row => row.Line > (top?.Line ?? 0)).Select(split).OfType<string[]>()];
        heads = [.. lists.Select(list => list[0])];
        extra =
            heads.Count == lists.Length || lists.All(list => list[^1] == lists[0][^1]) ? NeighbourLists.Extra(lists, table.IsWhole) : null;
        lists = [.. lists.Select(Trimmed)];
    }

    public static Reading? Claim(Table table)
    {
        Reading Claimed(AdjacencyList reader, Evidence evidence, string why, long line = 1) =>
            new(GraphFormat.AdjacencyList, evidence, why, reader.Read) { Line = line };
        if (WithColons(table) is AdjacencyList colons)
            return Claimed(colons, Evidence.Certain, "each row has a vertex and a colon");
        if (InOneCell(table) is AdjacencyList cell)
            return Claimed(cell, Evidence.Certain, "one column lists vertices that have rows of their own");

        if (ByPosition(table) is AdjacencyList positions)
            return Claimed(positions, Evidence.Likely, "each row lists the positions of the rows that list it");

        // Without colons it shows by its shape: no vertex heads two rows, and every vertex heads one.
        AdjacencyList bare = Bare(table);
        string[][] lists = bare.lists;
        // A title above numbers is no shorter list.
        bool isTitled = lists is [[string title], [_, ..], ..] && Cells.IsWord(title) && !lists.Skip(1).Any(list => list.Any(Cells.IsWord));
        int lengths = lists.Skip(isTitled ? 1 : 0).DistinctBy(list => list.Length).Count();
        if (table.Suggested == GraphFormat.AdjacencyList)
            return Claimed(bare, Evidence.Possible + (MatrixLayout.Find(table) is null ? 1 : 0), "its extension says so");
        if (!lists.Any(list => list.Length > 2) || bare.heads.Count < lists.Length || ColumnNames.EndPairs(table.Head.Names).Any())
            return null;
        bool integers = lists.All(list => list.All(Cells.IsInteger)),
            closed = table.IsWhole && NeighbourLists.AreClosed(lists);
        if (NeighbourLists.Agree(lists) && (closed || !table.IsWhole))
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
        table.Sample.Count == 0 ? [] : (WithColons(table) ?? InOneCell(table) ?? ByPosition(table) ?? Bare(table)).Read();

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
        if (table.Delimiter is ' ' || rows.Count < 2 || Bare(table).extra is not null)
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
            bool IsOneNumber(Row row) => !Cells.IsWord(row[at]) && !row[at].Contains(' ') && row[at].Count(',') < 2;
            // "1,5" beside two ends is a weight, and "Paris, Texas" is a name that is no list of other rows.
            bool isWeight = at > 1 && rows.TrueForAll(IsOneNumber) && !ColumnNames.Neighbours().IsMatch(name);
            string[] listed = [.. cells.Where(cell => cell.Length > 1).SelectMany(cell => cell)];
            bool named =
                ColumnNames.Neighbours().IsMatch(name) && heads.Count == rows.Count && rows.Exists(row => Separators().IsMatch(row[at]));
            bool listsRows = listed.Count(heads.Contains) > listed.Length / 2.0 && (heads.Count == rows.Count || at == 1);
            if (isWeight || listed.Length == 0 || !(named || listsRows))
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
                || (first.Width == 1 && first[0] == Text.Of(rest.Count) && Cells.AreCounter(rest.Select(row => row[0]))),
            isHeader = table.Delimiter != ' ' && first.Width > 1 && !recurs && rest.Count > 1 && first.Cells.All(Cells.IsWord);
        HeaderRow given = table.Input.Options.Header;
        return new(
            table,
            row => [row[0], .. row.Cells.Skip(1).Where(cell => cell is not ("" or "->" or "--"))],
            given == HeaderRow.Present || (given == HeaderRow.Auto && (isCounts || isHeader)) ? first : null
        );
    }

    /// <summary>Row i has only the neighbours of vertex i, perhaps below the number of vertices. Nothing but their agreeing shows it.</summary>
    private static AdjacencyList? ByPosition(Table table)
    {
        List<Row> rows = table.Sample;
        if (!table.IsWhole || rows.Count < 4 || !rows.TrueForAll(row => row.AllIntegers))
            return null;
        foreach (int skipped in rows[0].Cells is [string count] && count == Text.Of(rows.Count - 1) ? [1, 0] : (int[])[0])
        {
            bool hasGaps = rows[^1].Line - rows[skipped].Line != rows.Count - skipped - 1;
            if (hasGaps || rows.Skip(skipped).DistinctBy(row => row.Width).Count() == 1)
                continue;
            foreach (long offset in (long[])[rows[skipped].Line, rows[skipped].Line - 1])
            {
                var reader = new AdjacencyList(table, row => [Text.Of(row.Line - offset), .. row.Cells], skipped == 1 ? rows[0] : null);
                if (NeighbourLists.Agree(reader.lists) && NeighbourLists.AreClosed(reader.lists))
                    return reader;
            }
        }
        return null;
    }

    /// <summary>Another graph starts where the first vertex has a list again, after a blank line or after lists that are complete.</summary>
    private IEnumerable<Graph> Read()
    {
        RefuseStrangers();
        if (extra is not null)
            input.Explain($"each list has {extra.Value.What}, which is left out");
        (GraphBuilder builder, string? first, long last, int count) = (new(), null, 0, 0);
        foreach (Row row in table.RowsAfter(top?.Line ?? 0))
        {
            string[] list = Trimmed(split(row) ?? throw input.Expected("a vertex and a colon", row.Text.Trim()));
            if (list[0] == "")
                throw input.Expected("a vertex", "");
            if (list[0] == first && (row.Line > last + 1 || (count > 2 && builder.ListsBothDirections())))
            {
                yield return input.Build(builder).ListedAtBothEnds();
                (builder, count) = (new(), 0);
            }
            (first, last, count) = (first ?? list[0], row.Line, count + 1);
            NeighbourLists.Add(input, builder, list);
        }
        int listed = builder.EdgeCount;
        Graph graph = input.Build(builder);
        if (top is { Width: <= 2, AllIntegers: true })
        {
            if (top[0] != Text.Of(graph.Order))
                throw input.Miscount(top.Line, long.Parse(top[0], provider: null), "vertices", graph.Order);
            if (top.Width == 2)
                DeclaredEdges.Check(input, long.Parse(top[1], provider: null), top.Line, listed, graph);
        }
        yield return graph.ListedAtBothEnds();
    }

    private string[] Trimmed(string[] list) =>
        extra is not (string what, var trim) ? list : trim(list) ?? throw input.Error($"unlike the others, this list does not have {what}");

    /// <summary>Settings, descriptions and numbered rows have colons too.</summary>
    private void RefuseStrangers()
    {
        if (input.Options.Format != GraphFormat.Auto || table.Suggested == GraphFormat.AdjacencyList || !table.IsWhole || lists.Length < 2)
            return;
        long line = table.Sample[0].Line;
        if (NeighbourLists.AreNumberedRows(lists) || (top is { Width: > 1 } && ColumnNames.EndPairs(top.Cells).Any()))
            throw input.Error(
                "this looks like the numbered rows of a table or matrix, and not like lists of neighbours. Remove the row numbers",
                line
            );
        string[] listed = [.. lists.SelectMany(list => list.Skip(1)).Distinct()];
        if (listed.Length == 0 || (heads.All(Cells.IsInteger) && listed.All(Cells.IsInteger)))
            return;
        if (!listed.Any(heads.Contains) || (listed.Any(Cells.IsFraction) && !heads.Any(Cells.IsFraction)))
        {
            bool mayBeLists = heads.Count == lists.Length && !listed.Any(name => name.Any(char.IsAsciiDigit));
            throw input.Error(
                $"this looks like keys and their values, as {Text.Cite(listed.First(name => !heads.Contains(name)))} has no row of its own. "
                    + (mayBeLists ? "If all of them are neighbours, use -Format AdjacencyList" : "Save the edges as CSV, a pair a row"),
                line
            );
        }
    }

    [GeneratedRegex(
        """^\s*((?i:vertex|node) (?=\d+\s*:\s*(\d|$)))?(?<head>"[^"]*"|\([^()]*\)|[^:,;\t{"]+?)\s*:(?<rest>([\s\[,;].*)?$|(?<=^\s*\d+\s*:)\d[^:]*$)"""
    )]
    private static partial Regex Colon();

    [GeneratedRegex("""\([^()]*\)|"[^"]*" ?""")]
    private static partial Regex Tuple();

    [GeneratedRegex(@"[,;|\n]")]
    private static partial Regex Separators();

    [GeneratedRegex(@"[,;|\s]")]
    private static partial Regex SeparatorsOrSpace();
}
