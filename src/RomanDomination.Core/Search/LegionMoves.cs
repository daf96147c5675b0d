using System.Runtime.CompilerServices;
using RomanDomination.Collections;
using RomanDomination.Runtime;

namespace RomanDomination.Search;

/// <summary>A state as the VNS sees it: the guards, what taking legions from each would cost, and the way back to the best labelling.</summary>
internal sealed class LegionMoves(SearchState state, Rng rng)
{
    private readonly byte[] labels = state.Labels;

    /// <summary>Guards by the cost of losing one legion, and label-2 vertices by that of losing both. Ties are random.</summary>
    private readonly VertexHeap dropOne = new(state.Labels.Length),
        dropBoth = new(state.Labels.Length);

    public IndexedSet Guards { get; } = new(state.Labels.Length);

    /// <summary>The vertices with label 2.</summary>
    public IndexedSet Doubled { get; } = new(state.Labels.Length);

    /// <summary>The vertices that may differ from the best labelling.</summary>
    public IndexedSet Differing { get; } = new(state.Labels.Length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int vertex, int label)
    {
        state.Set(vertex, label);
        Guards.Include(vertex, label > 0);
        Doubled.Include(vertex, label == 2);
        Differing.Add(vertex);
    }

    public void Load(byte[] start, RunClock clock)
    {
        state.Load(start, clock);
        for (int v = 0; v < start.Length; v++)
        {
            Guards.Include(v, start[v] > 0);
            Doubled.Include(v, start[v] == 2);
            Differing.Add(v);
        }
        Refresh(clock);
    }

    [MethodImpl(Jit.Hot)]
    public void ReturnTo(byte[] best)
    {
        foreach (int v in Differing.Items)
            Set(v, best[v]);
        Differing.Clear();
    }

    /// <summary>
    /// The vertex that loses the given number of legions most cheaply, and the violations that this adds; or -1 if every one adds
    /// more than <paramref name="most"/>. The stale vertices are evaluated but not filed, so a trial move leaves no trace.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public (int Vertex, int Cost) Cheapest(int legions, int except, int most)
    {
        VertexHeap heap = legions == 1 ? dropOne : dropBoth;
        (int chosen, long least) = heap.LeastOutside(state.Stale, ((long)most + 1) << 32);
        while (chosen >= 0 && state.Estimates && state.Delta(chosen, labels[chosen] - legions) != least >> 32)
        {
            state.Stale.Add(chosen);
            (chosen, least) = heap.LeastOutside(state.Stale, ((long)most + 1) << 32);
        }
        foreach (int v in state.Stale.Items)
        {
            if (v == except || labels[v] < legions || state.LeastDelta(v, labels[v] - legions) > least >> 32)
                continue;
            long key = (state.Delta(v, labels[v] - legions) << 32) + (uint)rng.NextBits();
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
            clock?.Poll(v);
            long tie = (uint)rng.NextBits();
            if (labels[v] == 0)
                dropOne.Remove(v);
            else
                dropOne.Put(v, (state.Delta(v, labels[v] - 1) << 32) + tie);
            if (labels[v] < 2)
                dropBoth.Remove(v);
            else
                dropBoth.Put(v, (state.Delta(v, 0) << 32) + tie);
        }
        state.Stale.Clear();
    }
}
