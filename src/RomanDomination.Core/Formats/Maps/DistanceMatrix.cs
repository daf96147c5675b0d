using RomanDomination.Graphs;

namespace RomanDomination.Formats;

/// <summary>
/// A square matrix of distances or times, which joins two vertices if both their cells are within the radius. An empty or infinite cell
/// means that there is no way; but where all of one triangle is empty, the other stands for both.
/// </summary>
internal static class DistanceMatrix
{
    /// <summary>Each row has its vertex, as an index into the names, and a cell for each name.</summary>
    public static Graph Read(Input input, string[] names, IEnumerable<(int Vertex, Cell[] Cells)> rows, Numbers numbers)
    {
        decimal radius = input.Options.Radius!.Value;
        Triangle[] triangles = [new(), new()];
        foreach ((int u, Cell[] cells) in rows)
        {
            input.Cancellation.ThrowIfCancellationRequested();
            foreach ((int v, Cell cell) in cells.Index())
            {
                if (u == v || cell.IsGap)
                    continue;
                decimal length = numbers.Length(input, cell, input.Line);
                Triangle triangle = triangles[u < v ? 0 : 1];
                triangle.IsFilled |= length > 0;
                if (length <= radius)
                    triangle.Near.Add((Math.Min(u, v), Math.Max(u, v)));
                if (length == 0)
                    triangle.ZeroLine ??= input.Line;
            }
        }
        if (triangles.Where(half => half.IsFilled).Min(half => half.ZeroLine) is long zeroLine)
            input.Warn(
                "a 0 off the diagonal was taken for no distance at all. If it means that there is no way, leave the cell empty",
                zeroLine
            );
        bool isTriangle = triangles[0].IsFilled != triangles[1].IsFilled;
        if (isTriangle)
            input.Explain("one triangle of the matrix is empty, so the other stands for both directions");

        var builder = new GraphBuilder();
        int[] handles = [.. names.Select(builder.Vertex)];
        var near = isTriangle ? triangles.First(half => half.IsFilled).Near : triangles[0].Near.Where(triangles[1].Near.Contains);
        foreach ((int u, int v) in near)
            builder.AddEdge(handles[u], handles[v]);
        return input.Build(builder);
    }

    /// <summary>The cells on one side of the diagonal.</summary>
    private sealed class Triangle
    {
        /// <summary>The pairs within the radius, the lower end first.</summary>
        public HashSet<(int, int)> Near { get; } = [];

        /// <summary>Whether any cell is above zero.</summary>
        public bool IsFilled { get; set; }

        public long? ZeroLine { get; set; }
    }
}
