using RomanDomination.Graphs;
using RomanDomination.Runtime;

namespace RomanDomination.Formats;

/// <summary>
/// What a radius and a vertex table make of a file. The radius joins what is near: along roads whose length is named, by the cells of a
/// matrix, or among points. The vertex table then gives the vertices their order, columns and positions.
/// </summary>
internal static class MapReader
{
    private const string Kinds = "-Radius needs edges with a -Length, a square matrix of distances, or a table of points";

    public static IEnumerable<Graph> Read(Input input) =>
        input.Options.VertexTable is string path ? Measured(input).Select(graph => WithTable(input, graph, path)) : Measured(input);

    /// <summary>The graphs of the file itself, under any radius.</summary>
    public static IEnumerable<Graph> Measured(Input input) =>
        input.Options.Radius is not decimal radius ? Recognition.Read(input)
        : input.Options.Length is null ? [WithoutRoads(input, radius)]
        : Recognition.Read(input).Select(graph => AlongRoads(input, graph, radius));

    private static Graph AlongRoads(Input input, Graph graph, decimal radius)
    {
        if (graph.Roads is not Roads roads)
            return graph.Size == 0
                ? graph
                : throw input.Error("-Length was given, but the edges of this file have no columns or attributes", 1);
        if (input.IsHeard && roads.OneWay() is (int from, int to, decimal there, decimal back))
        {
            input.Warn(
                Text.Invariant($"from {Text.Cite(graph.NameOf(from))} to {Text.Cite(graph.NameOf(to))} is {there}, and back is {back}. ")
                    + "Every road is taken to run both ways, so the shorter counts"
            );
        }
        return graph.WithEdges(Joined(graph.Order, join => roads.Within(radius, join, input.Cancellation), input));
    }

    private static Graph WithoutRoads(Input input, decimal radius)
    {
        GraphFormat format = Recognition.FormatOf(input);
        bool isTable =
            format is GraphFormat.Auto or GraphFormat.AdjacencyMatrix or GraphFormat.EdgeList or GraphFormat.Csv or GraphFormat.Tsv;
        Document? literal = isTable || format is GraphFormat.Json or GraphFormat.Yaml ? Recognition.LiteralOf(input) : null;
        if (literal?.Items is [{ Items: not null }, ..] rows)
        {
            Numbers numbers = input.Numbers(rows.SelectMany(row => row.Items ?? []).Select(cell => cell.Scalar));
            return DistanceMatrix.Read(input, AdjacencyMatrix.Numbered(0, rows.Count), Document.Square(input, rows), numbers);
        }
        if (literal is not null || !isTable)
            throw input.Error($"{Kinds}. Name the attribute that has the length of each edge with -Length", 1);
        var table = new Table(input);
        string[] titles = VertexTable.HeaderOf(table)?.Names.Cells ?? [];
        bool hasEnds = input.Options.Column is not null || ColumnNames.EndPairs(titles).Any(),
            isMatrix = format == GraphFormat.AdjacencyMatrix;
        MatrixLayout? layout = MatrixLayout.Find(table, anyNumbers: isMatrix || titles is ["", _, _]);
        // A matrix may have vertices called X and Y, but then it has them on both sides.
        if (!isMatrix && !hasEnds && layout?.Evidence != Evidence.Certain && Axes.Among(titles) is not null)
            return OfPoints(input, table, radius);
        if (layout is not null)
        {
            input.Explain($"read as a matrix of distances, since {(layout.Why == "" ? "it is square" : layout.Why)}");
            return DistanceMatrix.Read(input, layout.Names, layout.Square(), layout.Numbers);
        }
        string columns =
                titles.Any(Cells.IsWord) ? $"The columns here are {Text.Cite(titles.Take(12))}" : "For -Length, columns count from 1",
            matrix = hasEnds ? "" : ". If this is a square matrix, say so with -Format AdjacencyMatrix";
        throw input.Error($"{Kinds} with Latitude and Longitude or X and Y. {columns}{matrix}", table.Sample.FirstOrDefault()?.Line);
    }

    private static Graph OfPoints(Input input, Table table, decimal radius)
    {
        var points = new VertexTable(table, null);
        input.Explain($"read as points, whose distances are in {(points.IsGeographic ? "km along great circles" : "the unit of x and y")}");
        Graph edges = Joined(points.Names.Length, join => points.Within(radius, join), input);
        return new Graph(edges.Offsets, edges.Targets, new VertexNames(points.Names))
        {
            Name = input.GraphName,
            Path = input.Source.Path,
            Coordinates = points.Positions(needed: true),
            IsGeographic = points.IsGeographic,
            Columns = points.Columns,
        };
    }

    private static Graph WithTable(Input input, Graph graph, string path)
    {
        // A table of points is its own vertex table.
        if (graph.Columns.All.Length > 0)
        {
            return Path.GetFullPath(path) == graph.Path
                ? graph
                : throw input.Error(
                    "this table of points is itself the vertex table. Put the other columns into it, and leave out -VertexTable",
                    1
                );
        }
        ReadOptions options = input.Options;
        if (options.VertexSheet is null && input.Source.Sheet is not null && Path.GetFullPath(path) == graph.Path)
            throw input.Error("the vertex table is in this workbook too. Name its sheet with -VertexSheet", 1);
        // The options that describe the layout of the edges say nothing of the table's.
        ReadOptions own = options with { Sheet = options.VertexSheet, Delimiter = null, Header = default, Column = null, Progress = null };
        using Table table = VertexTable.Open(path, own, input.Cancellation);
        if (options.VertexSheet is not null && table.Input.Source.Sheet is null)
            throw table.Input.Error("-VertexSheet was given, but this is not a workbook", 1);
        VertexTable vertices = table.Input.Guard(() => new VertexTable(table, new NameIndex(graph.Vertices)));
        int[] rowOf = Match(input, graph, vertices);
        void Renumber(Action<int, int> join)
        {
            foreach ((int u, int v) in graph.EdgeEnds())
                join(rowOf[u], rowOf[v]);
        }
        Graph edges = Joined(vertices.Names.Length, Renumber, input);
        Point[]? positions = vertices.Positions(needed: false);
        bool keepsOwn = positions is null && graph.Coordinates is not null && edges.Order == graph.Order;
        return new Graph(edges.Offsets, edges.Targets, new VertexNames(vertices.Names))
        {
            Name = graph.Name,
            Path = graph.Path,
            DroppedLoops = graph.DroppedLoops,
            DroppedRepeats = graph.DroppedRepeats,
            IgnoredDirections = graph.IgnoredDirections,
            Coordinates = keepsOwn ? [.. graph.Coordinates!.Index().OrderBy(own => rowOf[own.Index]).Select(own => own.Item)] : positions,
            IsGeographic = keepsOwn ? graph.IsGeographic : positions is not null && vertices.IsGeographic,
            Columns = vertices.Columns,
        };
    }

    /// <summary>The row of each vertex. One without a row is an error, as its numbers are unknown; a row without a vertex becomes one.</summary>
    private static int[] Match(Input input, Graph graph, VertexTable table)
    {
        int?[] found = [.. graph.Vertices.Select(new NameIndex(table.Names).Find)];
        // Of two vertices that lead to one row, only the one that is written like it has it.
        ILookup<int?, int> claims = Enumerable.Range(0, graph.Order).ToLookup(v => found[v]);
        string[] rowless =
            [
                .. graph.Vertices.Where((name, v) => found[v] is not int row || (table.Names[row] != name && claims[row].Count() > 1)),
            ],
            edgeless = [.. table.Names.Where((_, row) => !claims.Contains(row))];
        if (rowless.Length > 0)
        {
            string names = NearestName.Listed(rowless, [.. edgeless, .. table.Names], input.Cancellation);
            throw input.Error($"the vertex table {table.Input.Source.FileName} has no row for {names}", FirstLineWith(input, rowless[0]));
        }
        if (edgeless.Length > 0 && table.Input.IsHeard)
        {
            table.Input.Warn(
                $"{input.Source.FileName} does not have {NearestName.Listed(edgeless, graph.Vertices, input.Cancellation)}, "
                    + $"so {(edgeless.Length == 1 ? "it is an isolated vertex" : "they are isolated vertices")}",
                table.LineOf(Array.IndexOf(table.Names, edgeless[0]))
            );
        }
        return [.. found.Cast<int>()];
    }

    /// <summary>A graph does not remember its lines, so the text is searched for the name as a whole word.</summary>
    private static long FirstLineWith(Input input, string name)
    {
        static bool Continues(string line, int at) =>
            at >= 0 && at < line.Length && (char.IsLetterOrDigit(line[at]) || line[at] is '.' or '_');
        input.Rewind();
        while (name.Length > 0 && input.NextText() is string line)
        {
            for (int at = -1; (at = line.IndexOf(name, at + 1, StringComparison.Ordinal)) >= 0;)
            {
                if (!Continues(line, at - 1) && !Continues(line, at + name.Length))
                    return input.Line;
            }
        }
        return 1;
    }

    /// <summary>The edges that <paramref name="find"/> reports among the vertices from 0, within the limits of any graph.</summary>
    private static Graph Joined(int order, Action<Action<int, int>> find, Input input)
    {
        var builder = new GraphBuilder().WithRange(0, order);
        find((u, v) => builder.AddEdge(u, v));
        return input.Build(builder);
    }
}
