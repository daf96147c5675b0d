using System.Runtime.CompilerServices;
using RomanDomination.Runtime;

namespace RomanDomination.Graphs;

/// <summary>Groups of vertices, stored end to end.</summary>
internal sealed class VertexGroups(int[] vertices, List<int> starts)
{
    public int Count => starts.Count - 1;

    public ReadOnlySpan<int> this[int group] => vertices.AsSpan(starts[group]..starts[group + 1]);
}

/// <summary>Breadth-first search.</summary>
internal static class Traversal
{
    /// <summary>The connected components, each in breadth-first order.</summary>
    [MethodImpl(Jit.Hot)]
    public static VertexGroups Components(Graph graph)
    {
        int[] queue = new int[graph.Order];
        bool[] seen = new bool[graph.Order];
        List<int> starts = [0];
        for (int root = 0, tail = 0; root < graph.Order; root++)
        {
            if (seen[root])
                continue;
            seen[root] = true;
            queue[tail++] = root;
            for (int head = tail - 1; head < tail; head++)
            {
                foreach (int u in graph.Neighbours(queue[head]))
                {
                    if (seen[u])
                        continue;
                    seen[u] = true;
                    queue[tail++] = u;
                }
            }
            starts.Add(tail);
        }
        return new VertexGroups(queue, starts);
    }

    /// <summary>
    /// Distances from the vertex that is farthest by the given ones, and of those has the least degree.
    /// </summary>
    public static int[] FromFarthest(Graph graph, int[] distances) =>
        Distances(graph, Enumerable.Range(0, graph.Order).MaxBy(v => ((long)distances[v] << 32) - graph.Degree(v)));

    /// <summary>Distances from the source, -1 where there is no path.</summary>
    public static int[] Distances(Graph graph, int source)
    {
        int[] distance = new int[graph.Order],
            queue = new int[graph.Order];
        Array.Fill(distance, -1);
        distance[source] = 0;
        queue[0] = source;
        for (int head = 0, tail = 1; head < tail; head++)
        {
            foreach (int u in graph.Neighbours(queue[head]))
            {
                if (distance[u] >= 0)
                    continue;
                distance[u] = distance[queue[head]] + 1;
                queue[tail++] = u;
            }
        }
        return distance;
    }
}
