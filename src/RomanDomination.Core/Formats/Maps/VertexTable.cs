using System.Text.RegularExpressions;
using RomanDomination.Graphs;
using RomanDomination.Runtime;

namespace RomanDomination.Formats;

/// <summary>
/// A table with a header and a row for each vertex: its name, perhaps a position, and any other columns. The rows give the vertex order,
/// unless all names are integers, which ascend as they do in every graph.
/// </summary>
internal sealed partial class VertexTable
{
    private readonly Table table;
    private readonly Row header;
    private readonly string[] titles;
    private readonly Row[] rows;
    private readonly Axes? axes;
    private readonly VertexColumn?[] columns;

    /// <param name="table">Is read whole.</param>
    /// <param name="wanted">The names that the edges have, by which the column of names is known; none for points alone.</param>
    public VertexTable(Table table, HashSet<string> wanted)
    {
        this.table = table;
        header = HeaderOf(table) ?? throw Input.Error("there is no vertex table in the file", 1);
        rows = [.. table.RowsAfter(header.Line)];
        titles = Titles();
        axes = Axes.Among(titles);
        int nameColumn = NameColumn(wanted);
        Names = [.. rows.Select((row, index) => nameColumn < 0 ? Text.Of(index + 1) : NameIn(row, nameColumn))];
        RefuseRepeats();
        if (Array.TrueForAll(Names, name => Int128.TryParse(name, provider: null, out _)))
        {
            int[] order = [.. Enumerable.Range(0, rows.Length).OrderBy(v => Int128.Parse(Names[v], provider: null))];
            (rows, Names) = ([.. order.Select(v => rows[v])], [.. order.Select(v => Names[v])]);
        }
        columns = [.. titles.Select((_, column) => column == nameColumn ? null : Column(column))];
        Input.Explain(
            nameColumn < 0 ? "the points are numbered from 1, as no column names them" : $"the names are in column {Cite(nameColumn)}"
        );
    }

    public Input Input => table.Input;

    /// <summary>In vertex order.</summary>
    public string[] Names { get; }

    public VertexColumns Columns => new(columns.OfType<VertexColumn>());

    public bool IsGeographic => axes is { AreDegrees: true };

    /// <summary>The table of a file. A list of names alone has no delimiter, and the spaces in its names are none.</summary>
    public static Table Open(string path, ReadOptions options, CancellationToken cancellation)
    {
        var table = Table.Open(path, options, cancellation);
        if (table is not { Delimiter: ' ', Sample: [{ Width: 1 }, ..] })
            return table;
        table.Dispose();
        return Table.Open(path, options with { Delimiter = ',' }, cancellation);
    }

    /// <summary>The first row that is no title, which is one cell above rows of several.</summary>
    public static Row? HeaderOf(Table table) =>
        table.Sample.TakeWhile(row => row.Width == 1).Count() is var titleRows && titleRows < table.Sample.Count
            ? table.Sample[titleRows]
            : table.Sample.FirstOrDefault();

    public long LineOf(int vertex) => rows[vertex].Line;

    /// <summary>Null if the table has none, or if a row lacks its own and they are not <paramref name="needed"/>.</summary>
    public Point[]? Positions(bool needed)
    {
        if (axes is null)
            return null;
        foreach (int column in (int[])[axes.East, axes.North])
        {
            if (columns[column]!.Texts is not string[] cells)
                continue;
            int v = VertexColumn.FirstNonNumber(cells);
            string fault = $"{Text.Cite(Names[v])} has {(cells[v] == "" ? "nothing" : Text.Cite(cells[v]))} as its {Cite(column)}";
            if (needed || !Cells.IsMissing(cells[v]))
                throw Input.Error($"{fault}, where a plain number such as 44.82 is expected", LineOf(v));
            Input.Warn($"{fault}, so no position is taken from the table", LineOf(v));
            return null;
        }
        Point[] points = [.. Axis(axes.East).Zip(Axis(axes.North), (x, y) => Point.Upright((double)x, (double)y))];
        if (IsGeographic && Array.FindIndex(points, p => !Earth.Holds(p)) is >= 0 and int off)
        {
            throw Input.Error(
                $"{Text.Cite(Names[off])} is not on the Earth at latitude {rows[off][axes.North]} and longitude {rows[off][axes.East]}. "
                    + "See whether the two are swapped; if they are no degrees, call the columns X and Y",
                LineOf(off)
            );
        }
        return points;
    }

    /// <summary>The pairs of points that are at most this far apart.</summary>
    public void Within(decimal radius, Action<int, int> join)
    {
        Point[] points = Positions(needed: true)!;
        if (IsGeographic)
            NearbyPoints.OnEarth(points, radius, join, Input.Cancellation);
        else
            NearbyPoints.InPlane(Axis(axes!.East), Axis(axes.North), radius, join, Input.Cancellation);
    }

    [GeneratedRegex(
        "name|label|^(vertex|node|town|city|village|place|site|station|point)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex NameTitle();

    private decimal[] Axis(int column) => columns[column]!.Numbers!;

    private string Cite(int column) => titles[column] == "" ? Text.Of(table.Margin + column + 1) : Text.Cite(titles[column]);

    /// <summary>R writes no title above its row names, so that every row is one cell longer than the header.</summary>
    private string[] Titles()
    {
        string[] names = [.. header.Cells.Select(title => Input.Decoded(title, header.Line))];
        if (rows.Length > 0 && rows.All(row => row.Width == header.Width + 1) && header.IsQuoted(0) && rows[0].IsQuoted(0))
            names = ["", .. names];
        if (
            header.Cells.Count(Cells.IsNumber) is var numbers
            && (Cells.IsNumber(header[0]) || (numbers > 0 && header.Cells.Any(Cells.IsFraction)))
        )
            throw Input.Error("a vertex table begins with the names of its columns, such as Name, Latitude and Longitude", header.Line);
        if (
            names
                .Where(title => title != "")
                .CountBy(title => title, StringComparer.OrdinalIgnoreCase)
                .FirstOrDefault(title => title.Value > 1)
                .Key
            is string twice
        )
            throw Input.Error($"two columns are called {Text.Cite(twice)}", header.Line);
        return Array.Find(rows, row => row.Width > names.Length) is Row wide
            ? throw Input.Error(
                $"the header has {names.Length} columns, but this row has {wide.Width}. Quote cells that have the delimiter in them",
                wide.Line
            )
            : names;
    }

    /// <summary>
    /// The column with most of the wanted names. Among equals: a first or titled one without repeats, then by title, then one of words, then
    /// the first. Points that have only measurements, or only a position, get -1.
    /// </summary>
    private int NameColumn(HashSet<string> wanted)
    {
        int[] candidates = [.. Enumerable.Range(0, titles.Length).Where(column => column != axes?.East && column != axes?.North)];
        bool IsWords(int column) => rows.Take(100).Any(row => Cells.IsWord(row[column]));
        int Title(int column) =>
            NameTitle().IsMatch(titles[column]) ? 2
            : titles[column].Is("id") ? 1
            : 0;
        bool MayName(int column) => wanted.Count > 0 || column == 0 || Title(column) > 0 || IsWords(column);
        (int, bool, int, bool) Merit(int column)
        {
            HashSet<string> names = [.. rows.Select(row => EdgeList.NameIn(row, column, table.Delimiter))];
            bool isKey = (Title(column) > 0 || column == 0) && names.Count == rows.Length;
            return (names.Count(wanted.Contains), isKey, Title(column), IsWords(column));
        }
        return candidates.Where(MayName).ToArray() switch
        {
            [] => -1,
            [int only] => only,
            int[] several => several.MaxBy(Merit),
        };
    }

    private string NameIn(Row row, int column) =>
        row[column] == ""
            ? throw Input.Error($"this row has no name in column {Cite(column)}", row.Line)
            : Input.Decoded(EdgeList.NameIn(row, column, table.Delimiter), row.Line);

    private void RefuseRepeats()
    {
        Dictionary<string, long> lines = new(Names.Length);
        foreach ((string name, Row row) in Names.Zip(rows))
        {
            if (!lines.TryAdd(name, row.Line))
                throw Input.Error($"{Text.Cite(name)} already has a row, on line {lines[name]}", row.Line);
        }
    }

    /// <summary>Null for a column without a title, which only numbers the rows or sets others apart.</summary>
    private VertexColumn? Column(int column)
    {
        Input.Cancellation.ThrowIfCancellationRequested();
        if (titles[column] == "")
            return null;
        string[] cells = [.. rows.Select(row => row[column])];
        return Amounts.OfColumn(cells, table.Delimiter, mayBeCodes: column != axes?.East && column != axes?.North) is decimal[] numbers
            ? new(titles[column], numbers)
            : new(titles[column], Texts: [.. rows.Select(row => Input.Decoded(row[column], row.Line))]);
    }
}
