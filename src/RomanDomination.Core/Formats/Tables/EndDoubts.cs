using RomanDomination.Runtime;

namespace RomanDomination.Formats;

/// <summary>
/// What else a table may be, when nothing but their place says that two columns, a and b, are the ends of edges. Each doubt is one
/// property, and <see cref="Find"/> gives the first as an error's cause, with what to do.
/// </summary>
internal sealed class EndDoubts(Table table, List<Row> rows, Column[] columns, int first)
{
    private readonly Column a = columns[first],
        b = columns[first + 1];
    private readonly Column? c = columns.ElementAtOrDefault(first + 2);
    private readonly string[] names = table.Head.Names;
    private readonly ReadOptions options = table.Input.Options;

    private bool IsNamed => names.Length > 0;

    private bool HasCoordinates =>
        names.Count(ColumnNames.Coordinate().IsMatch) >= 2
        && (ColumnNames.Coordinate().IsMatch(a.Name) || ColumnNames.Coordinate().IsMatch(b.Name));

    /// <summary>Vertices may be called 1.1 and 1.2, but then they recur in both columns.</summary>
    private bool HasMeasurements =>
        (a.HasFractions || b.HasFractions) && !options.TextIds && !(a.HasFractions && b.HasFractions && a.Shared(b) >= 2 * Column.Alike);

    /// <summary>Most names are cut inside a bracket, as "G.add_edge(0," and "6)" are.</summary>
    private bool IsCode => 2 * rows.Count(row => IsTorn(row, a.Index) || IsTorn(row, b.Index)) > rows.Count;

    private bool IsEdgeIndex =>
        !IsNamed && rows is [{ Width: >= 4 } top, Row bottom] && top.Width == bottom.Width && (top.AllIntegers || top.Width > 4);

    /// <summary>Many columns of numbers without names, a numbered series of columns, or nothing but zeros and ones.</summary>
    private bool IsRectangle
    {
        get
        {
            Column[] rest = columns[first..];
            if (rest.Length < 3 || !rest.Skip(1).All(column => column.IsNumbers))
                return false;
            if (rows.Count > 2 && rest.All(column => column.Values.IsSubsetOf(["0", "1"])))
                return true;
            if (IsNamed)
            {
                return names.TakeLast(3).Select(ColumnNames.Series).Distinct().ToList() is [{ Length: > 1 } series]
                    && !series.StartsWith("col", StringComparison.OrdinalIgnoreCase);
            }
            bool scattered =
                rest.Length == 4
                && rows.Count > 5
                && a.Shared(b) < 0.5
                && !a.IsDenseWith(b)
                && Math.Min(a.Values.Count, b.Values.Count) > 0.7 * rows.Count;
            return (rest.Length > 4 || scattered) && rest.All(column => column.IsIntegers);
        }
    }

    /// <summary>Each thing has one row, and what stands beside it is not one of the things.</summary>
    private bool Describes
    {
        get
        {
            if (((a.IsWords && b.IsNumbers) || (a.IsNumbers && b.IsWords)) && (a.IsKey || c is not null) && rows.Count > 1)
                return true;
            // Small values overlap the row numbers by chance, as under "node,demand".
            bool namesAProperty = Cells.IsWord(b.Name) && !ColumnNames.Pointer().IsMatch(b.Name) && options.Header == HeaderRow.Auto;
            if (namesAProperty && a.IsCounter && rows.Count > 3 && !IsPath)
                return true;
            if (!a.IsKey || b.ShareIn(a) >= (table.IsWhole || a.IsCounter ? 0.5 : 0.01))
                return false;
            bool mayHaveHeader =
                table.Delimiter != ' '
                && options.Header == HeaderRow.Auto
                && a.IsWords
                && b.IsWords
                && rows.Count > 4
                && b.Values.Count > 2
                && !b.IsKey;
            if (IsNamed || mayHaveHeader)
                return c is not null || options.Header == HeaderRow.Auto;
            return c is not null
                && rows.Count > 3
                && 2 * b.Values.Count > rows.Count
                && (a.IsCounter || (a.Shared(b) == 0 && rows.Count > 8));
        }
    }

    private bool IsWide => IsNamed && columns.Length > 4 && options.Header == HeaderRow.Auto && !(a.IsWords && a.IsLike(b));

    /// <summary>"1 2", "2 3" and so on, whose first column counts the rows too.</summary>
    private bool IsPath =>
        rows.SkipLast(1).All(row => Text.TryInteger(row[a.Index], out long u) && Text.TryInteger(row[b.Index], out long v) && v == u + 1);

    /// <summary>Null if there is no doubt.</summary>
    public string? Find()
    {
        string listed = EndColumns.Listed(table, columns.Length);
        string NoEdges(string kind) =>
            $"this looks like {kind}, and not like a graph{(IsNamed ? ": it has no columns such as Source and Target" : "")}. "
            + $"If two of its columns are the ends of edges, name them with -Column; there are {listed}";

        if (rows.Count == 0)
            return null;
        if (IsCode)
            return "this looks like program text or printed objects, as its brackets run across the names. Save the edges as CSV, a pair a row";
        if (HasCoordinates)
            return NoEdges("a table of places and their coordinates") + ". To join the places that are near, give a -Radius";
        if (HasMeasurements)
            return NoEdges("a table of coordinates or measurements");
        if (IsEdgeIndex)
            return "this looks like an edge index, with the sources in one row and the targets in the other. Save it transposed, with an edge on each row";
        if (rows is [{ Width: > 4 }] && !IsNamed)
            return "this looks like one long list. If it is edges, put each on a row of its own";
        if (IsRectangle)
            return NoEdges("a rectangular matrix, such as times from places to sites or an incidence matrix");
        if ((RivalNames() ?? RivalNumbers()) is (Column x, Column y))
        {
            return $"the ends of the edges may be in columns {Cite(a, b, " and ")} or in {Cite(x, y, " and ")}. "
                + $"Settle it with -Column {Cite(x, y, ", ")} or -Column {Cite(a, b, ", ")}";
        }
        if (Describes)
        {
            return NoEdges(
                columns.Length > 3 && b.IsNumbers
                    ? "a table with a row of numbers for each thing, such as a rectangular matrix of times"
                    : "a table of things and their properties"
            );
        }
        return IsWide
            ? $"this table has no columns such as Source and Target. Name the two ends of its edges with -Column; there are {listed}"
            : null;
    }

    private static bool IsTorn(Row row, int column) =>
        !row.IsQuoted(column) && row[column].AsSpan().CountAny('(', '[', '{') != row[column].AsSpan().CountAny(')', ']', '}');

    /// <summary>Two other columns of names that have values in common.</summary>
    private (Column, Column)? RivalNames()
    {
        // Between spaces, further words may be the rest of a name, which the reader refuses at their line.
        if (c is null || (table.Delimiter == ' ' && !IsNamed && !c.IsNumbers && !a.IsCounter))
            return null;
        Column[] words = Array.FindAll(columns, column => column.IsWords && !column.IsFlag);
        foreach (Column x in words.Where(x => x.Values.Count > 1 && (!a.IsLike(b) || a.IsCounter || x == a || x == b)))
        {
            if (Array.Find(words, y => y.Index > x.Index && (x, y) != (a, b) && x.IsLike(y)) is Column y)
                return (x, y);
        }
        return null;
    }

    /// <summary>Small weights always overlap the ids, so the next two columns are rivals only if the first looks like no vertex.</summary>
    private (Column, Column)? RivalNumbers()
    {
        bool mayBeEnds = c is { IsIntegers: true, Values.Count: > 1 } && b.IsIntegers && b.IsLike(c);
        if (c is null || !mayBeEnds || IsPath || ColumnNames.Weight().IsMatch(c.Name))
            return null;
        bool numbersRows = IsNamed ? a.IsKey && (a.IsCounter || !a.IsLike(b)) : a.IsCounter && rows.Count > 3,
            isConstant = a.Values.Count == 1 && !b.IsKey,
            isMeasure = table.IsWhole && rows.Count > 5 && b.IsDenseWith(c) && !a.IsDenseWith(b) && a.ShareIn(b) < 0.5;
        return numbersRows || isConstant || isMeasure ? (b, c) : null;
    }

    private string Cite(Column x, Column y, string between) => EndColumns.Cite(table, x.Index) + between + EndColumns.Cite(table, y.Index);
}
