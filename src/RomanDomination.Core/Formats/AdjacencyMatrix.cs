using RomanDomination.Graphs;
using RomanDomination.Runtime;

namespace RomanDomination.Formats;

/// <summary>A square table in which every non-zero is an edge. It may have a title, its order on a line above, and names on top and at the left.</summary>
internal static class AdjacencyMatrix
{
    /// <summary>Zeros and ones, or a constant diagonal, set a matrix apart from an edge list with weights.</summary>
    public static bool Matches(TableSample sample)
    {
        (SampleRow? names, bool rowNames, List<SampleRow> body) = Layout(sample);
        if (rowNames)
            return true;
        double[][] cells = [.. body.Select(row => Cells(row.Fields).Select(cell => Value(cell) ?? double.NaN).ToArray())];
        if (
            cells is not [{ Length: >= 3 } top, ..]
            || 3 * top.Count(double.IsNaN) > top.Length
            || (names is not null && EdgeListHead.NamedColumns(names.Fields) is not null)
        )
            return false;
        int n = top.Length;
        if (cells.Length > 2 * n || cells[..^1].Any(row => row.Length > n) || 2 * cells.Count(row => row.Length == n) < cells.Length)
            return false;
        if (cells.All(row => row.All(value => value is 0 or 1 or double.NaN)))
            return cells.Length > 1 || n > 4;
        bool Diagonal(double value) => cells.Index().All(row => row.Index >= Math.Min(n, row.Item.Length) || row.Item[row.Index] == value);
        bool symmetric = cells
            .Index()
            .All(row =>
                row.Item.Index()
                    .All(cell =>
                        cell.Index >= cells.Length || row.Index >= cells[cell.Index].Length || cells[cell.Index][row.Index] == cell.Item
                    )
            );
        return cells.Length >= 3 && cells.Length <= n && (Diagonal(0) || (symmetric && (Diagonal(1) || n > 4)));
    }

    public static Graph Read(Input input)
    {
        var sample = new TableSample(input);
        (SampleRow? header, bool rowNames, List<SampleRow> body) = Layout(sample);
        if (body.Count == 0)
            throw input.Error("there is no matrix in the file");
        string[]? names = header
            ?.Fields.Skip(rowNames && header.Fields[0] != body[0].Fields[0] ? 1 : 0)
            .Select(name => input.Decoded(name, header.Line))
            .ToArray();
        int n = names?.Length ?? Cells(body[0].Fields).Count,
            skip = rowNames ? 1 : 0,
            count = 0;
        if (names?.Distinct().Count() < n)
            throw input.Error("two columns have the same name", header!.Line);
        var builder = new GraphBuilder();
        int[] handles = [.. Enumerable.Range(0, n).Select(v => builder.Vertex(names?[v] ?? Text.Of(v + 1)))];

        input.Rewind();
        for (var rows = new Rows(input, sample.Delimiter); rows.Next() is List<string> row; )
        {
            if (input.Line < body[0].Line)
                continue;
            IReadOnlyList<string> cells = rowNames ? row : Cells(row);
            if (count == n)
                throw input.Error(
                    $"the matrix has {n} columns, but this is row {n + 1}. If it is a list of edges, use Import-Graph -Format EdgeList"
                );
            if (cells.Count > n + skip || (cells.Count < n + skip && !rows.EndsEmpty))
                throw input.Error($"expected {n} numbers in each row of the matrix, but found {cells.Count - skip}");
            if (rowNames && row[0] != names![count])
                throw input.Expected($"the row of {Text.Cite(names[count])}, in the order of the columns", row[0]);
            for (int column = 0; column + skip < cells.Count; column++)
            {
                if ((Value(cells[column + skip]) ?? throw input.Expected("a number", cells[column + skip])) != 0)
                    builder.AddEdge(handles[count], handles[column]);
            }
            count++;
        }
        if (count < n)
            throw input.Error($"the matrix has {n} columns, but the file ends after {count} rows: it is cut off");
        return input.Build(builder).ListedAtBothEnds();
    }

    private static (SampleRow? Names, bool RowNames, List<SampleRow> Body) Layout(TableSample sample)
    {
        List<SampleRow> rows = sample.Rows;
        for (int top = 0; top < 4 && top + 1 < rows.Count; top++)
        {
            // With a corner cell or without, the names on top are those down the left.
            foreach (string[] names in (string[][])[rows[top].Fields[1..], rows[top].Fields])
            {
                List<SampleRow> below = rows[(top + 1)..];
                bool numbered =
                    names.All(TableSample.IsNumber)
                    && !(rows[top].Fields[0] is var corner && (corner == "" || !TableSample.IsNumber(corner)));
                if (
                    names.Length >= 2
                    && below.Count >= 2
                    && !numbered
                    && names.Zip(below).All(pair => pair.First == pair.Second.Fields[0])
                    && (below.Count <= names.Length)
                    && below[0].Fields.Skip(1).All(cell => Value(cell) is not null)
                    && (names.Length > 2 || below[0].Fields.Length == 3 && below[0].Fields[1] == "0")
                )
                {
                    return (rows[top], true, below);
                }
            }
        }
        int first = rows.Take(4)
            .TakeWhile(row =>
                3 * row.Fields.Count(cell => Value(cell) is null) > row.Fields.Length
                || (Cells(row.Fields).Count == 1 && rows.Count > 1)
                || IsOrder(row, rows)
            )
            .Count();
        bool named =
            first > 0
            && first < rows.Count
            && rows[first - 1].Fields.Length == rows[first].Fields.Length
            && rows[first].Fields.Length > 1
            && sample.Delimiter != ' ';
        return (named ? rows[first - 1] : null, false, rows[first..]);
    }

    /// <summary>"10" or "10 10" above ten columns.</summary>
    private static bool IsOrder(SampleRow row, List<SampleRow> rows) =>
        row == rows[0]
        && rows.Count > 1
        && row.Fields.Length <= 2
        && Cells(rows[1].Fields).Count is int n and > 2
        && row.Fields[0] == Text.Of(n);

    /// <summary>A row of zeros and ones may come without delimiters.</summary>
    private static IReadOnlyList<string> Cells(IReadOnlyList<string> fields) =>
        fields is [{ Length: > 1 } only] && !only.AsSpan().ContainsAnyExcept('0', '1')
            ? [.. only.Select(bit => bit == '0' ? "0" : "1")]
            : fields;

    /// <summary>An empty cell and an infinite distance are no edge.</summary>
    private static double? Value(string cell) =>
        cell is "0" or "" or "-" or "∞" || cell.Is("inf") || cell.Is("false") ? 0
        : cell.Is("true") ? 1
        : Text.TryNumber(cell, out double value) ? value
        : null;
}
