using System.Runtime.CompilerServices;
using RomanDomination.Runtime;

namespace RomanDomination.Graphs;

/// <summary>The edges of a file with their lengths, none negative: road i runs both ways between Ends[2i] and Ends[2i + 1].</summary>
internal sealed record Roads(int Order, int[] Ends, List<decimal> Lengths)
{
    /// <summary>
    /// The pairs whose shortest route is at most the radius, by Dijkstra's search from each vertex, cut off there. A search touches only
    /// what it reaches, and a vertex's roads are tried from the shortest, so the time follows the output.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public void Within(decimal radius, Action<int, int> join, CancellationToken cancellation)
    {
        // Whole numbers add exactly, so that 0.1 and 0.2 are within 0.3. The unit leaves the radius 17 digits.
        decimal units = 1;
        while (radius * units < 1e16m && units < 1e27m)
            units *= 10;
        while (radius * units > 1e18m)
            units /= 10;
        long limit = (long)(radius * units);
        (int[] offsets, int[] targets, long[] lengths) = Arcs(radius, units);

        long[] distance = new long[Order];
        int[] searchOf = new int[Order];
        Array.Fill(searchOf, -1);
        var queue = new PriorityQueue<int, long>();
        for (int source = 0; source < Order; source++)
        {
            cancellation.ThrowIfCancellationRequested();
            (searchOf[source], distance[source]) = (source, 0);
            queue.Enqueue(source, 0);
            while (queue.TryDequeue(out int u, out long reached))
            {
                if (reached > distance[u])
                    continue;
                if (u > source)
                    join(source, u);
                for (int arc = offsets[u]; arc < offsets[u + 1] && reached + lengths[arc] <= limit; arc++)
                {
                    (int v, long further) = (targets[arc], reached + lengths[arc]);
                    if (searchOf[v] == source && distance[v] <= further)
                        continue;
                    (searchOf[v], distance[v]) = (source, further);
                    queue.Enqueue(v, further);
                }
            }
        }
    }

    /// <summary>The first pair of vertices that is listed both ways with different lengths, if any.</summary>
    public (int From, int To, decimal There, decimal Back)? OneWay()
    {
        Dictionary<(int, int), decimal> shortest = new(Lengths.Count);
        for (int road = 0; road < Lengths.Count; road++)
        {
            (int, int) way = (Ends[2 * road], Ends[2 * road + 1]);
            shortest[way] = Math.Min(Lengths[road], shortest.GetValueOrDefault(way, decimal.MaxValue));
        }
        foreach (((int from, int to), decimal there) in shortest)
        {
            if (shortest.TryGetValue((to, from), out decimal back) && back != there)
                return (from, to, there, back);
        }
        return null;
    }

    /// <summary>The roads that are not too long, at both their ends, each vertex's from the shortest.</summary>
    [MethodImpl(Jit.Hot)]
    private (int[] Offsets, int[] Targets, long[] Lengths) Arcs(decimal radius, decimal units)
    {
        int[] offsets = new int[Order + 1];
        for (int end = 0; end < Ends.Length; end++)
            offsets[Ends[end]] += Lengths[end / 2] <= radius ? 1 : 0;
        for (int v = 0; v < Order; v++)
            offsets[v + 1] += offsets[v];
        (int[] targets, long[] lengths) = (new int[offsets[Order]], new long[offsets[Order]]);
        for (int end = 0; end < Ends.Length; end++)
        {
            if (Lengths[end / 2] > radius)
                continue;
            int arc = --offsets[Ends[end]];
            (targets[arc], lengths[arc]) = (Ends[end ^ 1], (long)(Lengths[end / 2] * units));
        }
        for (int v = 0; v < Order; v++)
            Array.Sort(lengths, targets, offsets[v], offsets[v + 1] - offsets[v]);
        return (offsets, targets, lengths);
    }
}
