using RomanDomination.Runtime;

namespace RomanDomination.Formats;

/// <summary>
/// Chooses the two columns that hold the ends of the edges: those that the options give, those named like ends, those around a link
/// word, or else the first two after any index. That last choice stands only if nothing in the table casts <see cref="Doubt"/> on it.
/// </summary>
internal sealed class EndColumns
{
    /// <summary>So many rows of even the largest shuffled list have a vertex twice.</summary>
    private const int RowsToBeSure = 100_000;

    /// <summary>Two columns hold the same kind of thing if this share of the values of one is in the other.</summary>
    private const double Alike = 0.3;

    private readonly Table table;
    private readonly string[] names;
    private readonly List<Row> rows;
    private readonly Column[] columns;

    private EndColumns(Table table, long afterLine)
    {
        (this.table, names) = (table, table.Head.Names);
        rows = table.Head.Data.FindAll(row => row.Line > afterLine && row.Width > 1);
        int width = Math.Min(64, rows.Select(row => row.Width).Append(names.Length).Append(2).Max());
        columns =
        [
            .. Enumerable.Range(0, width).Select(index => new Column(index, [.. rows.Select(row => row[index]).Where(cell => cell != "")])),
        ];
    }

    /// <summary>The columns, judged by the rows after this line, and why.</summary>
    public static (int Source, int Target, string Why) Choose(Table table, long afterLine, bool declaresEdges)
    {
        var ends = new EndColumns(table, afterLine);
        if ((ends.Given() ?? ends.Named() ?? ends.AroundLinkWord()) is { } sure)
            return sure;
        int first = ends.HasIndex() ? 1 : 0;
        bool certain = declaresEdges || table.Input.Options.Format != GraphFormat.Auto;
        if (
            !certain
            && ends.Doubt(first) is not null
            && (table.IsWhole ? ends : new(new Table(table.Input, RowsToBeSure), afterLine)).Doubt(first) is string doubt
        )
            throw table.Input.Error(doubt, (table.Head.Row ?? ends.rows[0]).Line);
        return (first, first + 1, first == 0 ? "they come first, and no others could be ends" : "the first column only numbers the rows");
    }

    /// <summary>A column for a message: its name, or its position if it has none that -Column would take.</summary>
    public static string Cite(Table table, int column) =>
        table.Head.Names.ElementAtOrDefault(column) is { Length: > 0 and <= 40 } name
        && !Cells.IsInteger(name)
        && table.Head.IndexOf(name) == column
            ? char.IsLetter(name[0]) && name.All(c => char.IsLetterOrDigit(c) || c == '_')
                ? name
                : $"'{name.Replace("'", "''")}'"
            : Text.Of(table.Margin + column + 1);

    private (int, int, string)? Given()
    {
        if (table.Input.Options.Column is not (string a, string b))
            return null;
        bool IsPosition(string column) =>
            Text.TryInteger(column, out long at) && at > table.Margin && at <= table.Margin + Math.Max(columns.Length, names.Length);
        int Find(string column) =>
            !(IsPosition(a) && IsPosition(b)) && table.Head.IndexOf(column) is int named and >= 0 ? named
            : IsPosition(column) ? int.Parse(column, provider: null) - table.Margin - 1
            : throw table.Input.Error(
                $"there is no column {Text.Cite(column)}. For -Column there are {Listed()}",
                table.Sample.FirstOrDefault()?.Line
            );
        return Find(a) != Find(b) ? (Find(a), Find(b), "-Column says so") : throw table.Input.Error("-Column names one column twice", 1);
    }

    private (int, int, string)? Named()
    {
        bool HoldsNames((int A, int B) pair) => !(columns[pair.A].HasFractions && columns[pair.B].HasFractions);
        // Coordinates such as from_x and to_x are no ends, but vertices may be called 1.1 and 1.2.
        List<(int A, int B)> pairs = [.. ColumnNames.EndPairs(names).Where(pair => HoldsNames(pair) || names.Length <= 3)];
        if (pairs.Count == 0)
            pairs =
            [
                .. ColumnNames
                    .TwinPairs(names)
                    .Where(pair => HoldsNames(pair) && (names.Length == 2 || Shared(columns[pair.Source], columns[pair.Target]) > 0)),
            ];
        else
            pairs = pairs[..1];
        // Twins that are not first, such as Start and End, yield to first columns that could be ends too.
        return
            pairs is [(int source, int target)]
            && (ColumnNames.EndPairs(names).Any() || Math.Min(source, target) < 2 || Shared(columns[0], columns[1]) < Alike || HasIndex())
            ? (source, target, "they are named like the ends of edges")
            : null;
    }

    /// <summary>"a -- b", or Cytoscape's "a pp b".</summary>
    private (int, int, string)? AroundLinkWord()
    {
        if (names.Length > 0 || columns is not [Column left, { Values.Count: 1 } link, Column right, ..] || right.Cells.Length < rows.Count)
            return null;
        return
            link.Cells[0] is "--" or "->" or "-" or "<->" or "<-" or "=>"
            || (
                columns.Length == 3
                && link.IsWords
                && left.IsWords == right.IsWords
                && Shared(left, right) >= Alike
                && Shared(left, link) == 0
            )
            ? (0, 2, $"{Text.Cite(link.Cells[0])} stands between them in every row")
            : null;
    }

    private bool HasIndex()
    {
        if (names.Length < 3 || ColumnNames.Weight().IsMatch(names[2]) || columns[2].HasFractions)
            return false;
        bool numbersRows = columns[0].IsKey && (columns[0].IsIntegers || Shared(columns[1], columns[2]) >= Alike);
        return names[0].Is("weight")
            || (names[0] == "" && columns[0].IsIntegers)
            || (numbersRows && ColumnNames.Index().IsMatch(names[0]) && !ColumnNames.Coordinate().IsMatch(names[1]))
            || (
                numbersRows
                && names[0].Is("id")
                && Shared(columns[1], columns[2]) >= Alike
                && !names[1].Contains("parent", StringComparison.OrdinalIgnoreCase)
            );
    }

    /// <summary>What else the table may be than edges in this column and the next, and what to do; null if nothing.</summary>
    private string? Doubt(int first)
    {
        if (rows.Count == 0)
            return null;
        (Column a, Column b, Column? c) = (columns[first], columns[first + 1], columns.ElementAtOrDefault(first + 2));
        ReadOptions options = table.Input.Options;
        bool named = names.Length > 0;
        string NoEdges(string kind) =>
            $"this looks like {kind}, and not like a graph{(named ? ": it has no columns such as Source and Target" : "")}. "
            + $"If two of its columns are the ends of edges, name them with -Column; there are {Listed()}";

        if (names.Count(ColumnNames.Coordinate().IsMatch) >= 2 && names.Skip(first).Take(2).Any(ColumnNames.Coordinate().IsMatch))
            return NoEdges("a table of places and their coordinates");
        if ((a.HasFractions || b.HasFractions) && !options.TextIds && !(a.HasFractions && b.HasFractions && Shared(a, b) >= 2 * Alike))
            return NoEdges("a table of coordinates or measurements");
        if (!named && rows is [{ Width: >= 4 } top, Row bottom] && top.Width == bottom.Width && (top.AllIntegers || top.Width > 4))
            return "this looks like an edge index, with the sources in one row and the targets in the other. Save it transposed, with an edge on each row";
        if (IsRectangle(first))
            return NoEdges("a rectangular matrix, such as times from places to sites or an incidence matrix");
        if (Rival(a, b, c) is (Column x, Column y))
        {
            return $"the ends of the edges may be in columns {Cite(a, b, " and ")} or in {Cite(x, y, " and ")}. Settle it with -Column {Cite(x, y, ", ")} "
                + $"or -Column {Cite(a, b, ", ")}{(x == a && a.IsKey ? ", or with -Format AdjacencyList if each row lists neighbours" : "")}";
        }
        // Each thing has one row, and what stands beside it is not one of the things.
        bool describes = a.IsKey && Shared(b, a, ofFirst: true) < (table.IsWhole || a.IsCounter ? 0.5 : 0.01);
        bool mayHaveNames =
            named
            || (
                table.Delimiter != ' '
                && options.Header == HeaderRow.Auto
                && a.IsWords
                && b.IsWords
                && rows.Count > 4
                && b.Values.Count > 2
                && !b.IsKey
            );
        bool unlike = (a.IsWords && b.IsNumbers) || (a.IsNumbers && b.IsWords);
        if (unlike && (a.IsKey || c is not null) && rows.Count > 1)
            return NoEdges("a table of things and their properties");
        if (
            describes
            && (
                mayHaveNames
                    ? c is not null || options.Header == HeaderRow.Auto
                    : c is not null
                        && rows.Count > 3
                        && 2 * b.Values.Count > rows.Count
                        && (a.IsCounter || Shared(b, a) == 0 && rows.Count > 8)
            )
        )
            return NoEdges(
                columns.Length > 3 && b.IsNumbers
                    ? "a table with a row of numbers for each thing, such as a rectangular matrix of times"
                    : "a table of things and their properties"
            );
        return named && columns.Length > 4 && options.Header == HeaderRow.Auto && !(a.IsWords && Shared(a, b) >= Alike)
            ? $"this table has no columns such as Source and Target. Name the two ends of its edges with -Column; there are {Listed()}"
            : null;
    }

    /// <summary>Many columns of numbers without names, a numbered series of columns, or nothing but zeros and ones.</summary>
    private bool IsRectangle(int first)
    {
        Column[] rest = columns[first..];
        if (rest.Length < 3 || !rest.Skip(1).All(column => column.IsNumbers))
            return false;
        return names.Length == 0
            ? (rest.Length > 4 && rest[0].IsNumbers && rest.All(column => column.IsIntegers)) || IsBits()
            : IsBits()
                || (
                    names.TakeLast(3).Select(ColumnNames.Series).Distinct().ToList() is [{ Length: > 1 } series]
                    && !series.StartsWith("col", StringComparison.OrdinalIgnoreCase)
                );

        bool IsBits() => rows.Count > 2 && rest.All(column => column.Values.IsSubsetOf(["0", "1"]));
    }

    /// <summary>Another pair of columns that could be the ends.</summary>
    private (Column, Column)? Rival(Column a, Column b, Column? c)
    {
        // Between spaces, further words may be the rest of a name, which the reader refuses at their line.
        if (c is null || (table.Delimiter == ' ' && names.Length == 0 && !c.IsNumbers && !a.IsCounter))
            return null;
        bool ownKind = Shared(a, b) >= Alike;
        foreach (Column x in columns.Where(column => column.IsWords && column.Values.Count > 1 && !column.IsFlag))
        {
            foreach (Column y in columns.Where(y => y.Index > x.Index && y.IsWords && (x, y) != (a, b) && Shared(x, y) >= Alike))
            {
                if (!ownKind || a.IsCounter || x == a || x == b)
                    return (x, y);
            }
        }
        // Small weights always overlap the ids, so integers are rivals only after a column that may number the rows.
        bool numbersRows =
            names.Length > 0
                ? a.IsKey && (a.IsCounter || !ownKind) && !ColumnNames.Weight().IsMatch(names.ElementAtOrDefault(c.Index) ?? "")
                : a.IsCounter && rows.Count > 3;
        bool isPath = rows.TrueForAll(row =>
            Text.TryInteger(row[a.Index], out long u) && Text.TryInteger(row[b.Index], out long v) && (v == u + 1 || row == rows[^1])
        );
        return numbersRows && !isPath && b.IsIntegers && c.IsIntegers && c.Values.Count > 1 && Shared(b, c) >= Alike ? (b, c) : null;
    }

    /// <summary>The share of the values of the poorer column, or of the first, that the other has too.</summary>
    private static double Shared(Column a, Column b, bool ofFirst = false) =>
        a.Values.Count(b.Values.Contains) / Math.Max(1.0, ofFirst ? a.Values.Count : Math.Min(a.Values.Count, b.Values.Count));

    private string Cite(Column a, Column b, string between) => Cite(table, a.Index) + between + Cite(table, b.Index);

    private string Listed() =>
        string.Join(", ", columns.Take(12).Select(column => Cite(table, column.Index))) + (columns.Length > 12 ? " and more" : "");

    /// <summary>The cells of a column that are not empty.</summary>
    private sealed class Column(int index, string[] cells)
    {
        public int Index { get; } = index;

        public string[] Cells { get; } = cells;

        public HashSet<string> Values { get; } = [.. cells];

        /// <summary>Whether no two rows have the same value.</summary>
        public bool IsKey => Values.Count == Cells.Length;

        public bool IsCounter => Formats.Cells.AreCounter(Cells);

        public bool IsIntegers => All(Formats.Cells.IsInteger);

        public bool IsNumbers => All(cell => !Formats.Cells.IsWord(cell));

        public bool IsWords => All(cell => !Formats.Cells.IsNumber(cell));

        public bool IsFlag => All(cell => cell.Length > 1 && AdjacencyMatrix.Value(cell, marks: true) is not null);

        public bool HasFractions => IsNumbers && Values.Any(Formats.Cells.IsFraction);

        private bool All(Func<string, bool> test) => Values.Count > 0 && Values.All(test);
    }
}
