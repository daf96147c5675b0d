using System.Runtime.CompilerServices;
using RomanDomination.Collections;
using RomanDomination.Runtime;

namespace RomanDomination.Graphs;

/// <summary>For an arc (u, w): which neighbours of u lie in N[w], as bits by their position in u's list.</summary>
internal static class SharedNeighbours
{
    /// <summary>Up to this degree of u the answer is one word, and is tabulated.</summary>
    public const int NarrowDegree = 64;

    /// <summary>A word per arc; 0 for the arcs out of wider vertices.</summary>
    [MethodImpl(Jit.Hot)]
    public static ulong[] Tabulate(Graph graph, RunClock clock)
    {
        ulong[] masks = new ulong[graph.Offsets[^1]],
            bitOf = new ulong[graph.Order];
        for (int u = 0; u < graph.Order; u++)
        {
            clock.Poll();
            ReadOnlySpan<int> around = graph.Neighbours(u);
            if (around.Length > NarrowDegree)
                continue;
            for (int i = 0; i < around.Length; i++)
                bitOf[around[i]] = 1UL << i;
            for (int i = 0; i < around.Length; i++)
            {
                ulong mask = 1UL << i;
                if (graph.Degree(around[i]) > 8 * around.Length)
                    Compute(graph, u, around[i], new Span<ulong>(ref mask));
                else
                    foreach (int v in graph.Neighbours(around[i]))
                        mask |= bitOf[v];
                masks[graph.Offsets[u] + i] = mask;
            }
            foreach (int w in around)
                bitOf[w] = 0;
        }
        return masks;
    }

    /// <summary>For any degree, walking the shorter list so that a hub costs only a logarithm.</summary>
    [MethodImpl(Jit.Hot)]
    public static void Compute(Graph graph, int u, int w, Span<ulong> mask)
    {
        ReadOnlySpan<int> ours = graph.Neighbours(u),
            theirs = graph.Neighbours(w);
        mask.Clear();
        Bits.Add(mask, ours.BinarySearch(w));
        if (ours.Length > 8 * theirs.Length)
        {
            foreach (int v in theirs)
            {
                int position = ours.BinarySearch(v);
                if (position >= 0)
                    Bits.Add(mask, position);
            }
        }
        else if (theirs.Length > 8 * ours.Length)
        {
            for (int i = 0; i < ours.Length; i++)
            {
                if (theirs.BinarySearch(ours[i]) >= 0)
                    Bits.Add(mask, i);
            }
        }
        else
        {
            for (int i = 0, j = 0; i < ours.Length && j < theirs.Length;)
            {
                (int a, int b) = (ours[i], theirs[j]);
                if (a == b)
                    Bits.Add(mask, i);
                i += a <= b ? 1 : 0;
                j += a >= b ? 1 : 0;
            }
        }
    }
}
