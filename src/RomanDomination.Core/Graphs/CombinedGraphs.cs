using RomanDomination.Runtime;

namespace RomanDomination.Graphs;

/// <summary>The operations on several graphs. Names are made when they are asked for, and differ by construction.</summary>
internal static class CombinedGraphs
{
    /// <summary>Vertex (u, v) has the index u * |H| + v. <paramref name="extendsTuples"/> turns ((a,b),c) into (a,b,c).</summary>
    public static GraphBuilder Product(GraphOperation operation, Graph g, Graph h, bool extendsTuples, CancellationToken cancellation)
    {
        int k = h.Order;
        (VertexNames left, VertexNames right) = (g.Names, h.Names);
        GraphBuilder builder = Arrangements.Start(
            g.Order * k,
            v => $"{(extendsTuples ? left[v / k][..^1] : "(" + Item(left[v / k]))},{Item(right[v % k])})",
            () => Arrangements.Product(g, h)
        );
        (int U, int V)[] inner = [.. h.EdgeEnds()];
        for (int u = 0; u < g.Order && operation != GraphOperation.Direct; u++)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach ((int a, int b) in inner)
                builder.AddEdge(u * k + a, u * k + b);
        }
        foreach ((int u, int w) in g.EdgeEnds())
        {
            for (int a = 0; a < k; a++)
            {
                cancellation.ThrowIfCancellationRequested();
                if (operation is GraphOperation.Cartesian or GraphOperation.Strong)
                    builder.AddEdge(u * k + a, w * k + a);
                foreach (int b in operation is GraphOperation.Strong or GraphOperation.Direct ? h.Neighbours(a) : [])
                    builder.AddEdge(u * k + a, w * k + b);
                for (int b = 0; b < k && operation == GraphOperation.Lexicographic; b++)
                    builder.AddEdge(u * k + a, w * k + b);
            }
        }
        return builder;
    }

    /// <summary>The vertices of G come first and keep their names, in brackets if they have some already. Its copy of v at u is (u,v).</summary>
    public static GraphBuilder Corona(Graph g, Graph h, CancellationToken cancellation)
    {
        (int n, int k, VertexNames hubs, VertexNames copies) = (g.Order, h.Order, g.Names, h.Names);
        GraphBuilder builder = Arrangements.Start(
            n + n * k,
            v =>
                v >= n ? Pair(hubs[(v - n) / k], copies[(v - n) % k])
                : hubs[v].StartsWith('(') ? $"({Item(hubs[v])})"
                : hubs[v],
            () => Arrangements.Corona(g, h)
        );
        AddCopy(builder, g, 0);
        for (int u = 0; u < n; u++)
        {
            cancellation.ThrowIfCancellationRequested();
            AddCopy(builder, h, n + u * k);
            for (int v = 0; v < k; v++)
                builder.AddEdge(u, n + u * k + v);
        }
        return builder;
    }

    /// <summary>Names are kept unless two graphs share one. Then vertex v of the second graph is G2.v.</summary>
    public static GraphBuilder Union(IReadOnlyList<Graph> graphs, bool joined, CancellationToken cancellation)
    {
        Graph[] parts = [.. graphs.Where(graph => graph.Order > 0)];
        int[] places = [.. graphs.Index().Where(graph => graph.Item.Order > 0).Select(graph => graph.Index + 1)],
            starts = new int[parts.Length + 1];
        for (int i = 0; i < parts.Length; i++)
            starts[i + 1] = starts[i] + parts[i].Order;
        HashSet<string> seen = [];
        bool distinct = parts.All(graph => Enumerable.Range(0, graph.Order).All(v => seen.Add(graph.NameOf(v))));
        VertexNames[] names = Array.ConvertAll(parts, graph => graph.Names);
        string NameOf(int v)
        {
            int found = Array.BinarySearch(starts, v),
                part = found >= 0 ? found : ~found - 1;
            return (distinct ? "" : $"G{Text.Of(places[part])}.") + names[part][v - starts[part]];
        }
        GraphBuilder builder = Arrangements.Start(starts[^1], NameOf, () =>
            joined ? Arrangements.Facing(parts) : Arrangements.Apart(parts)
        );
        for (int i = 0; i < parts.Length; i++)
        {
            AddCopy(builder, parts[i], starts[i]);
            for (int u = starts[i]; u < starts[i + 1] && joined; u++)
            {
                cancellation.ThrowIfCancellationRequested();
                for (int v = starts[i + 1]; v < starts[^1]; v++)
                    builder.AddEdge(u, v);
            }
        }
        return builder;
    }

    public static string Pair(string first, string second) => $"({Item(first)},{Item(second)})";

    /// <summary>A name within a tuple, in quotes if the tuple could otherwise be split in another way.</summary>
    private static string Item(string name)
    {
        int depth = 0;
        foreach (char c in name)
        {
            depth +=
                c == '(' ? 1
                : c == ')' ? -1
                : 0;
            if (depth < 0 || c == '"' || (c == ',' && depth == 0))
                return Text.Quoted(name);
        }
        return depth == 0 ? name : Text.Quoted(name);
    }

    private static void AddCopy(GraphBuilder builder, Graph graph, int first)
    {
        foreach ((int u, int v) in graph.EdgeEnds())
            builder.AddEdge(first + u, first + v);
    }
}
