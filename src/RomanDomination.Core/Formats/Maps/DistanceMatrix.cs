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
        // For each side of the diagonal: the pairs within the radius, the lower end first; whether a cell is above 0; and the first 0.
        (HashSet<(int U, int V)> Near, bool IsFilled, long? ZeroLine)[] halves = [([], false, null), ([], false, null)];
        foreach ((int u, Cell[] cells) in rows)
        {
            input.Cancellation.ThrowIfCancellationRequested();
            foreach ((int v, Cell cell) in cells.Index().Where(cell => cell.Index != u && !cell.Item.IsGap))
            {
                decimal length = numbers.Length(input, cell, input.Line);
                ref var half = ref halves[u < v ? 0 : 1];
                (half.IsFilled, half.ZeroLine) = (half.IsFilled || length > 0, half.ZeroLine ?? (length == 0 ? input.Line : null));
                if (length <= radius)
                    half.Near.Add((Math.Min(u, v), Math.Max(u, v)));
            }
        }
        var filled = Array.FindAll(halves, half => half.IsFilled);
        if (filled.Min(half => half.ZeroLine) is long zero)
            input.Warn("a 0 off the diagonal was taken for no distance at all. If it means no way, leave the cell empty", zero);
        if (filled.Length == 1)
            input.Explain("one triangle of the matrix is empty, so the other stands for both directions");
        var builder = new GraphBuilder();
        int[] handles = [.. names.Select(builder.Vertex)];
        foreach ((int u, int v) in filled is [var only] ? only.Near : halves[0].Near.Where(halves[1].Near.Contains))
            builder.AddEdge(handles[u], handles[v]);
        return input.Build(builder);
    }
}
