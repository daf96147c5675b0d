using RomanDomination.Graphs;
using RomanDomination.Runtime;

namespace RomanDomination.Formats;

/// <summary>
/// A first row of integers in an edge list: "n m", or "n" alone, or an edge like any other. Only the rest of the file can tell.
/// </summary>
internal sealed class CountsRow(Input input, long line, string[] fields)
{
    private const string Remedy = "Settle it with Import-Graph -Header Present or -Header Absent";

    public long Line { get; } = line;

    public static CountsRow? Find(Input input, EdgeListHead head) =>
        input.Options.Header != HeaderRow.Absent
        && !head.HasNames
        && head.Edges is null
        && head.SecondSide is null
        && head.FirstRow is SampleRow row
        && (row.Fields.Length <= 2 || (row.Fields.Length == 3 && row.Fields[0] == row.Fields[1]))
        && row.Fields.All(field => Text.TryInteger(field, out long value) && value >= 0)
            ? new CountsRow(input, row.Line, row.Fields)
            : null;

    /// <summary>Given all the other rows: the graph if this row is counts; otherwise null, with this row added as an edge.</summary>
    public Graph? Resolve(GraphBuilder builder)
    {
        long n = long.Parse(fields[0], provider: null),
            m = long.Parse(fields[^1], provider: null),
            listed = builder.EdgeCount,
            largest = builder.LargestId;
        int first = builder.UsesZero ? 0 : 1;
        bool certain =
                input.Options.Header == HeaderRow.Present
                || fields.Length == 1
                || (listed > 0 && largest < 0 && builder.Texts.Any(text => !TableSample.IsInteger(text))),
            inRange = builder.Texts.Count == 0 && largest < first + n;
        bool possible = n > 0 && m <= (double)n * n && (n > 2 || m < n),
            fits = listed == m || (inRange && ((listed == 2 * m && builder.ListsBothDirections()) || (2 * listed == m && m > n)));
        if (!certain && !(possible && fits && (inRange || m <= n * (n - 1.0) / 2 && builder.CountVertices() <= n)))
        {
            if (possible && inRange && m > n && (listed > 0 || n > Limits.Vertices))
            {
                input.Within(n, Limits.Vertices, "vertices");
                throw input.Error(
                    $"if line {Line} is the numbers of vertices and edges, there should be {m} edges, but the file has {listed}{(listed < m ? ": it is cut off" : "")}. {Remedy}"
                );
            }
            if (possible && listed > 0 && (inRange ? listed < m : listed == m && m <= n * (n - 1.0) / 2))
            {
                string otherwise = inRange ? "the file is cut off" : "an id is out of range";
                input.Warn($"this row was taken for an edge. If it is the numbers of vertices and edges, {otherwise}. {Remedy}", Line);
            }
            builder.AddFirstEdge(builder.Handle(fields[0]), builder.Handle(fields[1]));
            return null;
        }

        long end = input.Line;
        input.Line = Line;
        int order = input.Within(n, Limits.Vertices, "vertices");
        if (inRange)
            builder.WithRange(first, order);
        else if (builder.CountVertices() != order)
            throw input.Error(
                $"this row declares {n} vertices, but {(builder.Texts.Count > 0 ? $"the edges name {builder.CountVertices()}" : $"the ids go up to {largest}")}. If it is an edge, use Import-Graph -Header Absent"
            );
        input.Line = end;
        Graph graph = input.Build(builder);
        if (fields.Length == 1)
            return graph;
        if (!certain && m != n && m <= Math.Max(largest, n) && (m >= first || listed == 0))
            input.Warn("this row was taken for the numbers of vertices and edges. If it is an edge, use Import-Graph -Header Absent", Line);
        return DeclaredEdges.Check(input, m, Line, listed, graph);
    }
}
