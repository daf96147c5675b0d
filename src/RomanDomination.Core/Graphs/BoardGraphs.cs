using RomanDomination.Runtime;

namespace RomanDomination.Graphs;

/// <summary>The moves of chess pieces. Squares come row by row, and are named as on a board: a1, b1 and so on, with aa1 after z1.</summary>
internal static class BoardGraphs
{
    public static GraphBuilder Knight(int rows, int columns) => Board(rows, columns, [(1, -2), (1, 2), (2, -1), (2, 1)], reach: 1);

    public static GraphBuilder Queen(int rows, int columns) => Board(rows, columns, [(0, 1), (1, -1), (1, 0), (1, 1)], int.MaxValue);

    /// <summary>The pairs in a row, in a column, and on a diagonal.</summary>
    public static double QueenSize(double rows, double columns)
    {
        (double least, double most) = (Math.Min(rows, columns), Math.Max(rows, columns));
        return rows * columns * (rows + columns - 2) / 2 + least * (least - 1) * (3 * most - least - 1) / 3;
    }

    private static GraphBuilder Board(int rows, int columns, (int Up, int Right)[] steps, int reach)
    {
        GraphBuilder builder = Arrangements.Start(
            rows * columns,
            v => File(v % columns) + Text.Of(v / columns + 1),
            () => [.. Enumerable.Range(0, rows * columns).Select(v => new Point(v % columns, rows - v / columns))]
        );
        for (int v = 0; v < rows * columns; v++)
        {
            foreach ((int up, int right) in steps)
            {
                (int row, int column) = Math.DivRem(v, columns);
                for (int moved = 0; moved < reach && (row += up) < rows && (uint)(column += right) < columns; moved++)
                    builder.AddEdge(v, row * columns + column);
            }
        }
        return builder;
    }

    private static string File(int column) => (column < 26 ? "" : File(column / 26 - 1)) + (char)('a' + column % 26);
}
