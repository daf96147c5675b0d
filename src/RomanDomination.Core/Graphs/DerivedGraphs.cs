namespace RomanDomination.Graphs;

/// <summary>The operations on one graph.</summary>
internal static class DerivedGraphs
{
    /// <summary>Drawn on a circle, where no edge hides another.</summary>
    public static GraphBuilder Complement(Graph graph, CancellationToken cancellation)
    {
        GraphBuilder builder = OnSameVertices(graph, () => Arrangements.Circle(graph.Order));
        for (int u = 0; u < graph.Order; u++)
        {
            cancellation.ThrowIfCancellationRequested();
            for (int v = u + 1; v < graph.Order; v++)
            {
                if (!graph.Adjacent(u, v))
                    builder.AddEdge(u, v);
            }
        }
        return builder;
    }

    /// <summary>The edge between u and v is the vertex u-v, or (u,v) where names have hyphens of their own.</summary>
    public static GraphBuilder Line(Graph graph, CancellationToken cancellation)
    {
        ((int U, int V)[] ends, VertexNames names) = ([.. graph.EdgeEnds()], graph.Names);
        bool hyphens = Enumerable.Range(0, graph.Order).Any(v => names[v].Contains('-', StringComparison.Ordinal));
        GraphBuilder builder = Arrangements.Start(
            ends.Length,
            e => hyphens ? CombinedGraphs.Pair(names[ends[e].U], names[ends[e].V]) : $"{names[ends[e].U]}-{names[ends[e].V]}",
            () => Arrangements.OnEdges(graph)
        );
        // The edges so far at each vertex lie where its neighbours do.
        int[] met = new int[graph.Targets.Length],
            count = new int[graph.Order];
        for (int e = 0; e < ends.Length; e++)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (int v in (ReadOnlySpan<int>)[ends[e].U, ends[e].V])
            {
                foreach (int other in met.AsSpan(graph.Offsets[v], count[v]))
                    builder.AddEdge(other, e);
                met[graph.Offsets[v] + count[v]++] = e;
            }
        }
        return builder;
    }

    public static GraphBuilder Square(Graph graph, CancellationToken cancellation)
    {
        GraphBuilder builder = OnSameVertices(graph, () => Arrangements.OffTheLine(graph));
        foreach ((int u, List<int> near) in WithinTwo(graph, cancellation).Index())
        {
            foreach (int v in near)
            {
                if (u < v)
                    builder.AddEdge(u, v);
            }
        }
        return builder;
    }

    /// <summary>The edges of the square; or, as soon as they are seen to be too many, some of them.</summary>
    public static double SquareSize(Graph graph, CancellationToken cancellation)
    {
        double largestClique = graph.MaxDegree() * (graph.MaxDegree() + 1.0) / 2,
            edges = 0;
        if (Limits.Excess(graph.Order, largestClique) is not null)
            return largestClique;
        foreach (List<int> near in WithinTwo(graph, cancellation))
        {
            if ((edges += (near.Count - 1) / 2.0) > Limits.Edges)
                break;
        }
        return edges;
    }

    /// <summary>For each vertex in turn, those at distance two or less, itself included. The list is reused.</summary>
    private static IEnumerable<List<int>> WithinTwo(Graph graph, CancellationToken cancellation)
    {
        int[] mark = new int[graph.Order];
        List<int> near = [];
        void Include(ReadOnlySpan<int> vertices, int stamp)
        {
            foreach (int v in near.Count < graph.Order ? vertices : [])
            {
                if (mark[v] != stamp)
                    near.Add(v);
                mark[v] = stamp;
            }
        }
        for (int u = 0; u < graph.Order; u++)
        {
            cancellation.ThrowIfCancellationRequested();
            near.Clear();
            Include([u], u + 1);
            Include(graph.Neighbours(u), u + 1);
            foreach (int v in graph.Neighbours(u))
                Include(graph.Neighbours(v), u + 1);
            yield return near;
        }
    }

    private static GraphBuilder OnSameVertices(Graph graph, Func<Point[]?> positions)
    {
        VertexNames names = graph.Names;
        return Arrangements.Start(graph.Order, v => names[v], positions);
    }
}
