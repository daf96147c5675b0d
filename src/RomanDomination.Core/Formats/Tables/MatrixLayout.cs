using System.Text.RegularExpressions;
using RomanDomination.Runtime;

namespace RomanDomination.Formats;

/// <summary>
/// Where the cells of a square matrix stand in a table. Below any title there may be names on top, names or numbers at the left, both or
/// neither. Names that are the same on both sides prove a matrix; otherwise its cells must show it (<see cref="AdjacencyMatrix.Sign"/>).
/// </summary>
internal sealed partial class MatrixLayout
{
    private const int MostTitleRows = 4;

    private readonly Table table;
    private readonly List<Row> body;
    private readonly bool hasIndex;

    /// <summary>The vertex of each row name, if the rows are named like the columns. They may then come in any order.</summary>
    private readonly Dictionary<string, int>? vertices;

    private MatrixLayout(Table table, Row? header, string[]? names, bool hasIndex, List<Row> body)
    {
        (this.table, this.body, this.hasIndex) = (table, body, hasIndex);
        (Line, HasMarks) = ((header ?? body[0]).Line, header is not null);
        string[] index = [.. body.Select(row => Label(row[0]))];
        Names =
            names is not null ? [.. names.Select(Label)]
            : hasIndex ? index
            : AdjacencyMatrix.Numbered(1, Cells(body[0]).Length);
        if (names is null || !hasIndex || index[0] is "" or [.., ':'])
            return;
        // R rewrites the names on top, "New York" as New.York and 7 as X7, and people change their case.
        Func<string, string>[] keys = [name => name, name => Rewritten().Replace(name, "").ToUpperInvariant()];
        foreach (Func<string, string> key in keys)
        {
            var byKey = Names.Index().DistinctBy(name => key(name.Item)).ToDictionary(name => key(name.Item), name => name.Index);
            if (vertices is not null || !index.Take(Names.Length).All(name => byKey.ContainsKey(key(name))))
                continue;
            foreach (string name in index.Take(Names.Length))
                Names[byKey[key(name)]] = name;
            vertices = Names.Index().DistinctBy(name => name.Item).ToDictionary(name => name.Item, name => name.Index);
        }
    }

    /// <summary>The vertices, in the order of the columns.</summary>
    public string[] Names { get; }

    /// <summary>The line of the names, or of the first row.</summary>
    public long Line { get; }

    /// <summary>Whether an x may stand for an edge. Without names on top it would be a stray token.</summary>
    public bool HasMarks { get; }

    public bool IsSquare => body.Count == Names.Length;

    public Numbers Numbers => table.NumbersBeside(hasIndex ? [0] : []);

    public Evidence Evidence { get; private set; } = Evidence.Likely;

    public string Why { get; private set; } = "";

    /// <summary>The layout that the table shows, or null. With <paramref name="anyNumbers"/> the cells need show no sign of a matrix.</summary>
    public static MatrixLayout? Find(Table table, bool anyNumbers = false)
    {
        List<MatrixLayout> layouts = [.. Candidates(table).Where(layout => layout.HasMatrixShape() && !layout.IsGuessedFromGaps())];
        return layouts.Find(layout => layout.IsShown())
            ?? (anyNumbers ? layouts.Find(layout => layout.IsSquare) ?? layouts.LastOrDefault() : null);
    }

    /// <summary>Whether most rows are named like columns and hold values, although the table is no matrix as a whole.</summary>
    public static bool IsNearlyOne(Table table)
    {
        if (table.Sample is not [{ Width: > 4 } header, _, _, _, ..] || header.Cells.Count(Formats.Cells.IsWord) < header.Width - 2)
            return false;
        HashSet<string> names = [.. header.Cells];
        bool IsOfMatrix(Row row) =>
            row.Cells.Count(names.Contains) - row.Cells.Count(cell => cell == "" && names.Contains("")) == 1
            && row.Cells.Count(cell => AdjacencyMatrix.Value(cell, marks: true) is null) <= 3
            && (row.Width > 4 || row.EndsEmpty);
        return 2 * table.Sample.Skip(1).Count(IsOfMatrix) > table.Sample.Count && table.Sample.Count <= 2 * header.Width;
    }

    /// <summary>The vertex and the cells of each row, with the input at its line. The rows are checked to make a square.</summary>
    public IEnumerable<(int Vertex, Cell[] Cells)> Square()
    {
        (Input input, int n, int count) = (table.Input, Names.Length, 0);
        if (!Formats.Cells.AreDistinct(Names.Select(name => input.Name(name, Line))))
            throw input.Error("two columns of the matrix have the same name", Line);
        bool[] seen = new bool[n];
        foreach (Row row in table.IsWhole ? body : table.RowsAfter(body[0].Line - 1))
        {
            input.Line = row.Line;
            string[] cells = Cells(row);
            if (count == n)
                throw input.Error($"the matrix has {n} columns, but this is row {n + 1}, and that of a graph is square");
            if (cells.Length > n || (cells.Length < n && !row.EndsEmpty))
                throw input.Error($"expected {n} numbers in each row of the matrix, but found {cells.Length}");
            int vertex = VertexOf(row, count++);
            if (vertex < 0 || seen[vertex])
                throw input.Expected("a row for each column of the matrix, once", row[0]);
            seen[vertex] = true;
            var typed = new Cell[cells.Length];
            for (int at = 0; at < cells.Length; at++)
                typed[at] = new(cells[at], row.At(hasIndex ? at + 1 : at).Stored);
            yield return (vertex, typed);
        }
        if (count < n)
            throw input.Error($"the matrix has {n} columns, but the file ends after {count} rows: it is cut off, or not square");
    }

    /// <summary>A row's cells without its name. Zeros and ones may come without delimiters.</summary>
    private string[] Cells(Row row) =>
        hasIndex ? row.Cells[1..]
        : row.Cells is [{ Length: > 1 } bits] && !bits.AsSpan().ContainsAnyExcept('0', '1')
            ? [.. bits.Select(bit => bit == '0' ? "0" : "1")]
        : row.Cells;

    /// <summary>The vertex of the row at this position; -1 if its name is that of no column.</summary>
    private int VertexOf(Row row, int position) => vertices?.GetValueOrDefault(Label(row[0]), -1) ?? position;

    /// <summary>The ways to divide the table, from the one that explains most.</summary>
    private static IEnumerable<MatrixLayout> Candidates(Table table)
    {
        List<Row> rows = Unwrapped(table);
        // Markdown underlines the names.
        static bool AreNames(Row row) => row[0] == "" || (Formats.Cells.IsWord(row.Cells[^1]) && row.Cells[^1] != "-");
        if (rows is [Row names, Row rule, _, ..] && HeaderRows.IsRule(rule) && AreNames(names))
            rows = [names, .. rows[2..]];
        HeaderRow given = table.Input.Options.Header;
        int titles = rows.Take(Math.Min(MostTitleRows, rows.Count - 1)).TakeWhile(row => IsTitle(row, rows)).Count();
        for (int top = 0; top <= titles && top + 1 < rows.Count && given != HeaderRow.Absent; top++)
        {
            (Row header, List<Row> below) = (rows[top], rows[(top + 1)..]);
            yield return new(table, header, header.Cells[1..], hasIndex: true, below);
            yield return new(table, header, header.Cells, hasIndex: true, below);
            // Numbers on top are names only if they make the matrix one row too long, or count its columns.
            bool square = table.IsWhole && below.Count == header.Width - 1 && below.Select(row => row[0]).SequenceEqual(header.Cells[1..]);
            bool areNames = Formats.Cells.AreCounter(header.Cells) || (header.AllIntegers && below.Count == header.Width);
            if (top == titles - 1 || (top == titles && areNames && !square))
                yield return new(table, header, header.Cells, hasIndex: false, below);
        }
        // Names at the left make every row look like a title.
        for (int top = 0; top <= titles && top < rows.Count; top++)
        {
            // Names on top that only nearly match still show whether the rows are in the order of the columns.
            bool IsMisplaced(Row row, int position) =>
                top > 0
                && rows[top - 1].Cells.Contains(row[0])
                && rows[top - 1].Cells.ElementAtOrDefault(rows[top - 1].Width - (rows.Count - top) + position) != row[0];
            if (table.IsWhole && rows.Count - top == rows[top].Width - 1 && !rows.Skip(top).Where(IsMisplaced).Any())
                yield return new(table, null, null, hasIndex: true, rows[top..]);
        }
        if (rows.Count > 0 && (titles == 0 || rows[titles - 1].Width != rows[titles].Width || table.Delimiter == ' '))
            yield return new(table, null, null, hasIndex: false, rows[titles..]);
    }

    /// <summary>Words, or the order as "10" or "10 10" above ten columns.</summary>
    private static bool IsTitle(Row row, List<Row> rows) =>
        3 * row.Cells.Count(cell => AdjacencyMatrix.Value(cell) is null) > row.Width
        || (row.Width == 1 && (row[0].Length < 3 || row[0].AsSpan().ContainsAnyExcept('0', '1') || row[0].Length != rows[^1][0].Length))
        || (
            row == rows[0]
            && row.Width == 2
            && Math.Max(rows[1].Width, rows[1].Width == 1 ? rows[1][0].Length : 0) is int n and > 2
            && row[0] == Text.Of(n)
        );

    /// <summary>R and pandas print a wide matrix in blocks of columns, each with its names on top and all the row names again.</summary>
    private static List<Row> Unwrapped(Table table)
    {
        List<Row> rows = table.Sample;
        if (!table.IsWhole || table.Delimiter != ' ' || rows.Count < 6)
            return rows;
        int height = rows.FindIndex(2, row => row[0] == rows[1][0] && row.Text[0] == rows[1].Text[0]) - 1;
        if (height < 3 || rows.Count % height != 0)
            return rows;
        static IEnumerable<string> Plain(Row row) => row.Cells.Where(cell => cell != "\\");
        Row[][] blocks = [.. rows.Chunk(height)];
        bool IsBlock(Row[] block) =>
            Enumerable.Range(1, height - 1).All(i => block[i][0] == rows[i][0] && Plain(block[i]).Count() == Plain(block[0]).Count() + 1);
        return blocks.All(IsBlock)
            ?
            [
                .. blocks[0]
                    .Select(
                        (row, i) =>
                            row with
                            {
                                Cells = [.. Plain(row), .. blocks[1..].SelectMany(block => Plain(block[i]).Skip(i == 0 ? 0 : 1))],
                            }
                    ),
            ]
            : rows;
    }

    /// <summary>R's [,1] and [1,] are vertex 1.</summary>
    private static string Label(string name) =>
        name is ['[', ..] && Subscript().IsMatch(name) ? name.Trim('[', ']', ',') : Formats.Cells.Unguarded(name);

    /// <summary>Most rows are as wide as there are vertices, and the first is made of values. The reader finds what else is wrong.</summary>
    private bool HasMatrixShape()
    {
        int n = Names.Length;
        int strays = Cells(body[0]).Count(cell => AdjacencyMatrix.Value(cell, HasMarks) is null && !Formats.Cells.IsError(cell));
        return n >= 2
            && 3 * strays <= (HasMarks || hasIndex ? 0 : n)
            && 2 * body.Count(row => Cells(row).Length is int width && (width == n || (width < n && row.EndsEmpty))) >= body.Count
            && body.SkipLast(1).All(row => Cells(row).Length <= n)
            && (
                vertices is null
                || !Formats.Cells.IsNumber(table.Sample[0][0])
                || Formats.Cells.AreDistinct(body.Select(row => row[0]))
            )
            && (
                !hasIndex
                || vertices is not null
                || (HasMarks ? Formats.Cells.AreCounter(body.Select(row => Label(row[0]))) : Formats.Cells.AreDistinct(Names))
            );
    }

    /// <summary>Whether it has two names alike, and rows that fit only as they may end in empty cells, as any of a sheet's may.</summary>
    private bool IsGuessedFromGaps() => !Formats.Cells.AreDistinct(Names) && body.TrueForAll(row => Cells(row).Length < Names.Length);

    private bool IsShown()
    {
        int n = Names.Length;
        bool words = !Names.All(Formats.Cells.IsNumber);
        if (body.Count > 2 * n || (HasMarks && vertices is null && ColumnNames.EndPairs(Names).Any() && n < 5))
            return false;
        double[][] cells =
        [
            .. body.Index()
                .OrderBy(row => VertexOf(row.Item, row.Index))
                .Select(row => Cells(row.Item).Select(cell => AdjacencyMatrix.Value(cell, HasMarks) ?? double.NaN).ToArray()),
        ];
        string? sign = AdjacencyMatrix.Sign(cells, n);
        bool endsInSums = cells.All(row => row.Length == n && row[^1] == row[..^1].Sum()) && cells.Any(row => row[^1] > 1);
        if (endsInSums && n > 3 && HasMarks && cells.Length >= n - 1)
            throw table.Input.Error(
                $"this looks like a matrix whose last column, {Text.Cite(Names[^1])}, has the totals. Remove them",
                Line
            );
        // A number in the corner makes the names one more row and column of distances along a line, unless the rest is zeros and ones.
        Row? header = table.Sample.Find(row => row.Line == Line);
        if (HasMarks && hasIndex && header?.Width == n + 1 && Formats.Cells.IsNumber(header[0]) && !words)
            sign = n > 2 && vertices?.Count == n && body.Count == n && cells.All(row => row.All(value => value is 0 or 1)) ? sign : null;
        else if (vertices is not null && body.Count > 1 && (words || body.Count == n) && (sign is not null || n > (words ? 2 : 3)))
            (Evidence, sign) = (Evidence.Certain, "its rows are named like its columns");
        Why = sign ?? "";
        return sign is not null && (n > 2 || Evidence == Evidence.Certain);
    }

    [GeneratedRegex(@"^\[(,\d+|\d+,)\]$")]
    private static partial Regex Subscript();

    [GeneratedRegex(@"^X(?=\d)|[\W_]")]
    private static partial Regex Rewritten();
}
