using RomanDomination.Graphs;
using RomanDomination.Runtime;

namespace RomanDomination.Formats;

/// <summary>A square table in which every cell that is not zero or empty is an edge. <see cref="MatrixLayout"/> finds the cells and the names.</summary>
internal static class AdjacencyMatrix
{
    public static Reading? Claim(Table table) =>
        MatrixLayout.Find(table) is MatrixLayout layout
            ? new(GraphFormat.AdjacencyMatrix, layout.Evidence, layout.Why, () => [Read(table, layout)])
        : table.Suggested == GraphFormat.AdjacencyMatrix
            ? new(GraphFormat.AdjacencyMatrix, Evidence.Likely, "its extension says so", () => [Read(table)])
        : null;

    public static Graph Read(Table table) =>
        Read(table, MatrixLayout.Find(table, anyNumbers: true) ?? throw table.Input.Error("there is no square matrix in the file", 1));

    /// <summary>What a cell says: 0 for no edge, which an empty cell and an infinite distance are too; null if it is no value.</summary>
    public static double? Value(string cell, bool marks = false) =>
        cell == "0" ? 0
        : Text.TryNumber(cell, out double value) ? value
        : Cells.IsMissing(cell) ? 0
        : cell.ToUpperInvariant() switch
        {
            "-" or "." or "∞" or "INF" or "INFINITY" or "FALSE" => 0,
            "TRUE" => 1,
            "NO" or "N" when marks => 0,
            "X" or "×" or "✓" or "✔" or "*" or "YES" or "Y" when marks => 1,
            _ => null,
        };

    /// <summary>What sets these rows, perhaps not all of a matrix, apart from edges with weights; null if nothing does. NaN is no value.</summary>
    public static string? Sign(double[][] cells, int n)
    {
        if (cells.All(row => row.All(value => value is 0 or 1 or double.NaN)))
            return cells.Length > 1 || n > 4 ? "its cells are zeros and ones" : null;
        if (cells.Length < 3 || cells.Length > n)
            return null;
        double At(int row, int column) => cells[row].ElementAtOrDefault(column);
        IEnumerable<int> all = Enumerable.Range(0, cells.Length);
        bool Diagonal(double value) => all.All(i => At(i, i) == value);
        return Diagonal(0) ? "its diagonal is zero"
            : (n > 4 || Diagonal(1)) && all.All(i => all.All(j => At(i, j) == At(j, i))) ? "it is symmetric"
            : null;
    }

    /// <summary>The vertex and the cells of each row, with the input at its line. The rows are checked to make a square.</summary>
    public static IEnumerable<(int Vertex, string[] Cells)> Rows(Input input, MatrixLayout layout)
    {
        (int n, int count) = (layout.Names.Length, 0);
        if (!Cells.AreDistinct([.. layout.Names.Select(name => input.Decoded(name, layout.Line))]))
            throw input.Error("two columns of the matrix have the same name", layout.Line);
        bool[] seen = new bool[n];
        foreach (Row row in layout.Rows())
        {
            input.Line = row.Line;
            string[] cells = layout.Cells(row);
            if (count == n)
                throw input.Error($"the matrix has {n} columns, but this is row {n + 1}, and that of a graph is square");
            if (cells.Length > n || (cells.Length < n && !row.EndsEmpty))
                throw input.Error($"expected {n} numbers in each row of the matrix, but found {cells.Length}");
            int vertex = layout.VertexOf(row, count++);
            if (vertex < 0 || seen[vertex])
                throw input.Expected("a row for each column of the matrix, once", row[0]);
            seen[vertex] = true;
            yield return (vertex, cells);
        }
        if (count < n)
            throw input.Error($"the matrix has {n} columns, but the file ends after {count} rows: it is cut off, or not square");
    }

    private static Graph Read(Table table, MatrixLayout layout)
    {
        Input input = table.Input;
        (int n, bool measured) = (layout.Names.Length, false);
        var builder = new GraphBuilder();
        int[] handles = [.. layout.Names.Select(builder.Vertex)];
        foreach ((int vertex, string[] cells) in Rows(input, layout))
        {
            for (int column = 0; column < cells.Length; column++)
            {
                double value = Value(cells[column], layout.HasMarks) ?? throw input.Expected("a number", cells[column]);
                measured |= value is not (0 or 1);
                if (value != 0)
                    builder.AddEdge(handles[vertex], handles[column]);
            }
        }
        Graph graph = input.Build(builder).ListedAtBothEnds();
        if (measured && n > 3 && graph.Size == n * (n - 1L) / 2)
            input.Warn(
                "every cell of the matrix is an edge, so the graph is complete. If these are distances, join what is near with -Radius"
            );
        return graph;
    }
}
