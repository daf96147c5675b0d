using System.Runtime.CompilerServices;
using RomanDomination.Collections;
using RomanDomination.Model;
using RomanDomination.Runtime;

namespace RomanDomination.Search;

/// <summary>
/// A state as the VNS sees it: the guards, what taking legions from each would cost, and the way back to the best
/// labelling. Here a legion is one step along a vertex's allowed labels, and a guard is a vertex that has one.
/// </summary>
internal sealed class LegionMoves(SearchState state, Rng rng)
{
    private readonly byte[] labels = state.Labels;
    private readonly int[] allowed = state.Instance.Allowed;

    /// <summary>At k - 1: the vertices with k legions or more, by the cost of losing k. Ties are random.</summary>
    private readonly VertexHeap[] drops =
    [
        .. state.Instance.Legions.Skip(1).Select(_ => new VertexHeap(state.Labels.Length)),
    ];

    public IndexedSet Guards { get; } = new(state.Labels.Length);

    /// <summary>The vertices with two legions or more.</summary>
    public IndexedSet Doubled { get; } = new(state.Labels.Length);

    /// <summary>The vertices that may differ from the best labelling.</summary>
    public IndexedSet Differing { get; } = new(state.Labels.Length);

    /// <summary>The most legions that a vertex can have.</summary>
    public int Most => drops.Length;

    /// <summary>The legions that a vertex would have with the label.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int At(int vertex, int label) => LabelSet.Count(allowed[vertex] & LabelSet.Below(label));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsFull(int vertex, int label) => (allowed[vertex] & LabelSet.Above(label)) == 0;

    /// <summary>The vertex's label with one more legion, if there is room.</summary>
    public int Raised(int vertex) =>
        IsFull(vertex, labels[vertex])
            ? labels[vertex]
            : LabelSet.Least(allowed[vertex] & LabelSet.Above(labels[vertex]));

    /// <summary>The vertex's label with so many legions fewer, or -1 if it has not that many.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Lowered(int vertex, int legions = 1)
    {
        int label = labels[vertex];
        for (; legions > 0 && label >= 0; legions--)
            label = LabelSet.Greatest(allowed[vertex] & LabelSet.Below(label));
        return label;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int vertex, int label)
    {
        state.Set(vertex, label);
        Guards.Include(vertex, At(vertex, label) > 0);
        Doubled.Include(vertex, At(vertex, label) > 1);
        Differing.Add(vertex);
    }

    public void Load(ReadOnlySpan<byte> start, RunClock clock)
    {
        state.Load(start, clock);
        for (int v = 0; v < start.Length; v++)
            Set(v, start[v]);
        Refresh(clock);
    }

    [MethodImpl(Jit.Hot)]
    public void ReturnTo(ReadOnlySpan<byte> best)
    {
        foreach (int v in Differing.Items)
            Set(v, best[v]);
        Differing.Clear();
    }

    /// <summary>
    /// The vertex that loses the given number of legions most cheaply, and the shortfall that this adds; or -1 if every
    /// one adds more than <paramref name="most"/>. The stale vertices are evaluated but not filed, so a trial move
    /// leaves no trace.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public (int Vertex, int Cost) Cheapest(int legions, int except, long most)
    {
        VertexHeap heap = drops[legions - 1];
        long below = (Math.Min(most, int.MaxValue - 1) + 1) << 32;
        (int chosen, long least) = heap.LeastOutside(state.Stale, below);
        while (chosen >= 0 && state.Estimates && state.Delta(chosen, Lowered(chosen, legions)) != least >> 32)
        {
            state.Stale.Add(chosen);
            (chosen, least) = heap.LeastOutside(state.Stale, below);
        }
        foreach (int v in state.Stale.Items)
        {
            if (
                v == except
                || Lowered(v, legions) is not (>= 0 and int label)
                || state.LeastDelta(v, label) > least >> 32
            )
                continue;
            long key = (state.DeltaUpTo(v, label, least >> 32) << 32) + (uint)rng.NextBits();
            if (key < least)
                (chosen, least) = (v, key);
        }
        return (chosen, (int)(least >> 32));
    }

    /// <summary>Files the costs of the stale vertices.</summary>
    [MethodImpl(Jit.Hot)]
    public void Refresh(RunClock? clock = null)
    {
        foreach (int v in state.Stale.Items)
        {
            clock?.Poll();
            long tie = (uint)rng.NextBits();
            int lower = allowed[v] & LabelSet.Below(labels[v]);
            foreach (VertexHeap heap in drops)
            {
                if (lower == 0)
                {
                    heap.Remove(v);
                    continue;
                }
                heap.Put(v, (state.Delta(v, LabelSet.Greatest(lower)) << 32) + tie);
                lower ^= LabelSet.Only(LabelSet.Greatest(lower));
            }
        }
        state.Stale.Clear();
    }
}
