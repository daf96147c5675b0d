using RomanDomination.Runtime;

namespace RomanDomination.Formats;

/// <summary>
/// Chooses the two columns that hold the ends of the edges: those that the options give, those named like ends, those around a link
/// word, or else the first two after any index. That last choice stands only if there are no <see cref="EndDoubts"/>.
/// </summary>
internal sealed class EndColumns
{
    /// <summary>So many rows of even the largest shuffled list have a vertex twice.</summary>
    private const int RowsToBeSure = 100_000;

    private const int MostColumns = 1000,
        MostListed = 12;

    private readonly Table table;
    private readonly string[] names;
    private readonly List<Row> rows;
    private readonly Column[] columns;

    private EndColumns(Table table, long afterLine)
    {
        (this.table, names) = (table, table.Head.Names);
        rows = table.Head.Data.FindAll(row => row.Line > afterLine && row.Width > 1 && !Totals.Label().IsMatch(row[0]));
        int width = Math.Min(MostColumns, rows.Select(row => row.Width).Append(names.Length).Append(2).Max());
        columns = [.. Enumerable.Range(0, width).Select(index => new Column(index, names.ElementAtOrDefault(index) ?? "", rows))];
    }

    /// <summary>The columns, judged by the rows after this line, and why.</summary>
    public static (int Source, int Target, string Why) Choose(Table table, long afterLine, bool declaresEdges)
    {
        var ends = new EndColumns(table, afterLine);
        if ((ends.Given() ?? ends.Named() ?? ends.AroundLinkWord()) is { } sure)
            return sure;
        if (table.Input.Options.Format == GraphFormat.Auto && MatrixLayout.IsNearlyOne(table))
        {
            throw table.Input.Error(
                "this looks like a matrix, but it is not square, or has cells that are no numbers, or names that differ on top and at the left. "
                    + "Keep only the names and the cells, with the names of the rows first",
                table.Sample[0].Line
            );
        }
        int first = ends.columns.TakeWhile(ends.IsIndex).Count();
        if (!declaresEdges && table.Input.Options.Format == GraphFormat.Auto && ends.Doubt(first) is string doubt)
        {
            if ((table.IsWhole ? doubt : new EndColumns(new Table(table.Input, RowsToBeSure), afterLine).Doubt(first)) is string lasting)
                throw table.Input.Error(lasting, (table.Head.Row ?? ends.rows[0]).Line);
        }
        return (
            first,
            first + 1,
            first == 0 ? "they come first, and no others could be ends" : "what stands before them only numbers or weighs the rows"
        );
    }

    /// <summary>A column for a message: its name as one would type it, or its position if it has none that -Column would take.</summary>
    public static string Cite(Table table, int column)
    {
        string name = table.Head.Names.ElementAtOrDefault(column) ?? "";
        if (name.Length is 0 or > 40 || Cells.IsInteger(name) || table.Head.IndexOf(name) != column)
            return Text.Of(table.Margin + column + 1);
        return char.IsLetter(name[0]) && name.All(c => char.IsLetterOrDigit(c) || c == '_') ? name : $"'{name.Replace("'", "''")}'";
    }

    public static string Listed(Table table, int count) =>
        string.Join(", ", Enumerable.Range(0, Math.Min(count, MostListed)).Select(column => Cite(table, column)))
        + (count > MostListed ? " and more" : "");

    private string? Doubt(int first) => new EndDoubts(table, rows, columns[..Math.Min(columns.Length, first + 64)], first).Find();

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
                $"there is no column {Text.Cite(column)}. For -Column there are {Listed(table, columns.Length)}",
                table.Sample.FirstOrDefault()?.Line
            );
        return Find(a) != Find(b) ? (Find(a), Find(b), "-Column says so") : throw table.Input.Error("-Column names one column twice", 1);
    }

    private (int, int, string)? Named()
    {
        const string Why = "they are named like the ends of edges";
        // Coordinates such as from_x and to_x are no ends, but vertices may be called 1.1 and 1.2.
        bool HoldsNames((int A, int B) pair) => !(columns[pair.A].HasFractions && columns[pair.B].HasFractions);
        foreach ((int source, int target) in ColumnNames.EndPairs(names).Where(pair => HoldsNames(pair) || names.Length <= 3))
            return (source, target, Why);
        bool AreEnds((int A, int B) pair) => HoldsNames(pair) && (names.Length == 2 || columns[pair.A].Shared(columns[pair.B]) > 0);
        // Twins that are not first, such as Start and End, yield to first columns that could be ends too.
        bool Yield(int u, int v) => Math.Min(u, v) >= 2 && columns[0].IsLike(columns[1]) && !IsIndex(columns[0]);
        return ColumnNames.TwinPairs(names).Where(pair => AreEnds(pair)).ToList() is [(int u, int v)] && !Yield(u, v) ? (u, v, Why) : null;
    }

    /// <summary>"a -- b", or Cytoscape's "a pp b".</summary>
    private (int, int, string)? AroundLinkWord()
    {
        if (names.Length > 0 || columns is not [Column left, { Values.Count: 1 } link, Column right, ..] || right.Cells.Length < rows.Count)
            return null;
        bool isWord = columns.Length == 3 && link.IsWords && left.IsWords == right.IsWords && left.IsLike(right) && left.Shared(link) == 0;
        return isWord || link.Cells[0] is "--" or "->" or "-" or "<->" or "<-" or "=>"
            ? (0, 2, $"{Text.Cite(link.Cells[0])} stands between them in every row")
            : null;
    }

    /// <summary>Whether a column's name and values show that it only numbers or weighs the rows, whose ends come after it.</summary>
    private bool IsIndex(Column column)
    {
        if (column.Index + 2 >= Math.Min(names.Length, columns.Length))
            return false;
        (Column a, Column b) = (columns[column.Index + 1], columns[column.Index + 2]);
        if (ColumnNames.Weight().IsMatch(b.Name) || b.HasFractions)
            return false;
        if (column.Name.Is("weight") || (ColumnNames.Weight().IsMatch(column.Name) && column.IsNumbers && a.IsLike(b)))
            return true;
        if (column.Name == "" && (column.IsIntegers || column.IsCounter))
            return true;
        if (!column.IsKey || !(column.IsIntegers || a.IsLike(b)))
            return false;
        return column.Name.Is("id")
            ? a.IsLike(b) && !ColumnNames.Pointer().IsMatch(a.Name)
            : ColumnNames.Index().IsMatch(column.Name) && !ColumnNames.Coordinate().IsMatch(a.Name);
    }
}
