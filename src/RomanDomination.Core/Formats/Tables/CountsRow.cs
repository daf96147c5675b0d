using System.Text.RegularExpressions;
using RomanDomination.Graphs;
using RomanDomination.Runtime;

namespace RomanDomination.Formats;

/// <summary>
/// The numbers of vertices and edges above a list of edges. Some forms can be nothing else: "n=5 m=4", a number alone on a line or two,
/// and the first lines of GWT and Graphs.jl. But "5 4", "5 5 4" and "5 4 2" may be an edge, and only the rest of the file can tell.
/// </summary>
/// <param name="input">The file.</param>
/// <param name="line">The last line of the counts.</param>
/// <param name="n">The number of vertices, if it is declared.</param>
/// <param name="m">The number of edges, if it is declared.</param>
/// <param name="edge">The row, if it may be an edge.</param>
internal sealed partial class CountsRow(Input input, long line, long? n, long? m, Row? edge = null)
{
    private const string Remedy = "Settle it with -Header Present or -Header Absent";

    /// <summary>Whether the row is as wide as the edges with their weights, so that its width tells nothing.</summary>
    private bool looksWeighted;

    /// <summary>Whether it is one number, with no word that says what it counts.</summary>
    private bool isBare;

    public long Line { get; } = line;

    public bool IsCertain => edge is null;

    /// <summary>The counts of a line that has nothing else, such as "n=5, m=4", "Number of nodes: 5" or "5 vertices and 4 edges".</summary>
    public static (long? Vertices, long? Edges)? InWords(string text)
    {
        if (text.Length > 100 || !text.AsSpan().ContainsAnyInRange('0', '9') || Words().Match(text) is not { Success: true } match)
            return null;
        long? Count(string group) => match.Groups[group].Success ? long.Parse(match.Groups[group].Value, provider: null) : null;
        return (Count("n"), Count("m"));
    }

    public static CountsRow? Find(Table table)
    {
        (Input input, TableHead head) = (table.Input, table.Head);
        var worded = head.Above.Select(row => (row.Line, Counts: InWords(row.Text))).Where(row => row.Counts is not null).ToList();
        if (worded.Count > 0)
            return new(input, worded[^1].Line, worded.Max(row => row.Counts!.Value.Vertices), worded.Max(row => row.Counts!.Value.Edges));
        if (input.Options.Header == HeaderRow.Absent || head.Data is not [Row first, .. List<Row> rest])
            return null;
        static long? Count(Row? row, int column) => Text.TryInteger(row?[column], out long value) && value >= 0 ? value : null;
        if (Count(first, 0) is not long n || (head.Row is not null && first.Width > 1))
            return null;
        Row? second = rest.FirstOrDefault();
        if (first.Width == 1)
            return second is { Width: 1 } && Count(second, 0) is long m
                ? new(input, second.Line, n, m)
                : new(input, first.Line, n, null) { isBare = true };
        if (Count(first, 1) is not long next)
            return null;
        if (first.Cells is [_, _, "u" or "d", _, _, _, _])
            return new(input, first.Line, n, next);
        bool isGwt = first.Width == 4 ? Cells.IsWord(first[3]) : first.Width == 2 && Path.GetExtension(input.Source.FileName).Is(".gwt");
        if (n == 0 && second is { Width: 3 } && isGwt)
            return new(input, first.Line, next, null);
        if (first.Width > 4 || !first.AllIntegers)
            return null;
        // A matrix declares its rows, columns and entries.
        bool square = first.Width == 3 && n == next && rest.Count != next;
        return new(input, first.Line, n, square ? Count(first, 2) ?? 0 : next, first)
        {
            looksWeighted = !square && first.Width > 2 && first.Width == second?.Width,
        };
    }

    /// <summary>Given all the other rows: the graph if this row is counts; otherwise null, with this row added as an edge.</summary>
    public Graph? Resolve(GraphBuilder builder)
    {
        int first = builder.FirstId;
        long largest = builder.LargestId;
        bool inRange = n is not null && builder.Fits(n.Value),
            certain =
                edge is null
                || input.Options.Header == HeaderRow.Present
                || (builder.EdgeCount > 0 && largest < 0 && builder.Texts.Any(text => !Cells.IsInteger(text)));
        // The edges may be counted first, or alone. An id as large as that count would be one more vertex.
        bool countsEdges = builder.Texts.Count == 0 && n == builder.EdgeCount && n > largest + 1 - first && n > 4;
        if (countsEdges && edge is not null && !looksWeighted && m == largest + 1 - first && input.Options.Header == HeaderRow.Auto)
            throw input.Error(
                "this row may be an edge, or the numbers of edges and vertices. Swap the two numbers, or use -Header Absent",
                Line
            );
        if (countsEdges && m is null && isBare && input.Options.Header == HeaderRow.Auto && builder.CountVertices() == largest + 1 - first)
        {
            const string Doubt = "this number may count the edges. If so, remove it; if it counts the vertices, use -Header Present";
            if (n > largest + 2 - first)
                throw input.Error(Doubt, Line);
            input.Warn($"the last vertex was taken to have no edge, but {Doubt}", Line);
        }
        if (!certain && !IsCounts(builder, n!.Value, m!.Value, inRange))
        {
            builder.AddFirstEdge(builder.Handle(edge![0]), builder.Handle(edge[1]));
            return null;
        }

        (long end, int listed) = (input.Line, builder.EdgeCount);
        input.Line = Line;
        if (n is long order && input.Vertices(order) is int count && inRange)
        {
            builder.WithRange(first, count);
        }
        else if (n is not null && builder.CountVertices() != n)
        {
            string found =
                builder.Texts.Count > 0 || edge is null ? $"the edges name {builder.CountVertices()}" : $"the ids go up to {largest}";
            throw input.Error(
                $"this row declares {n} vertices, but {found}{(edge is null ? "" : ". If it is an edge, use -Header Absent")}"
            );
        }
        input.Line = end;
        Graph graph = input.Build(builder);
        input.Explain($"line {Line} is counts, and the rows below fit them");
        if (!certain && m != n && m <= Math.Max(largest, n!.Value) && (m >= first || listed == 0))
            input.Warn("this row was taken for the numbers of vertices and edges. If it is an edge, use -Header Absent", Line);
        return m is long edges ? DeclaredEdges.Check(input, edges, Line, listed, graph) : graph;
    }

    /// <summary>A row that fits the rest as counts is counts. One that nearly fits is never an edge in silence.</summary>
    private bool IsCounts(GraphBuilder builder, long n, long m, bool inRange)
    {
        long listed = builder.EdgeCount;
        bool possible = n > 0 && m <= (double)n * n && (n > 2 || m < n),
            simple = m <= n * (n - 1.0) / 2,
            fits = listed == m || (inRange && ((listed == 2 * m && builder.ListsBothDirections()) || (2 * listed == m && m > n)));
        if (!possible)
            return false;
        if (looksWeighted && m <= n)
            return fits && inRange
                ? throw input.Error($"this row may be an edge, or the numbers of vertices and edges. {Remedy}", Line)
                : false;
        if (fits && (inRange || (!looksWeighted && simple && builder.CountVertices() <= n)))
            return true;
        if (inRange && m > n && (listed > 0 || n > Limits.Vertices))
        {
            input.Vertices(n);
            throw input.Error(
                $"if line {Line} is the numbers of vertices and edges, there should be {m} edges, but the file has {listed}"
                    + $"{(listed < m ? ": it is cut off" : "")}. If it is an edge, use -Header Absent"
            );
        }
        if (listed > 0 && !looksWeighted && (inRange ? listed < m : listed == m && simple))
        {
            string otherwise = inRange ? "the file is cut off" : "an id is out of range";
            input.Warn($"this row was taken for an edge. If it is the numbers of vertices and edges, {otherwise}. {Remedy}", Line);
        }
        return false;
    }

    [GeneratedRegex(
        """
            ^[\s\#%/]*(graph\s+with\s+)?((
                (number\s+of\s+|num_?)?(nodes|vertices|order)\s*[=:,;]?\s*(?<n>[0-9]{1,18}) | \|?[nv]\|?\s*=\s*(?<n>[0-9]{1,18}) | (?<n>[0-9]{1,18})\s+(nodes|vertices)
              | (number\s+of\s+|num_?)?(edges|links|arcs|size)\s*[=:,;]?\s*(?<m>[0-9]{1,18}) | \|?[me]\|?\s*=\s*(?<m>[0-9]{1,18}) | (?<m>[0-9]{1,18})\s+(edges|links|arcs)
            )([\s,;.]|and)*){1,2}$
            """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Words();
}
