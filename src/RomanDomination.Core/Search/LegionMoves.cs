using System.Runtime.CompilerServices;
using RomanDomination.Runtime;

namespace RomanDomination.Search;

/// <summary>A state as the VNS sees it: the guards, what taking legions from each would cost, and the way back to the best labelling.</summary>
internal sealed class LegionMoves(SearchState state, Rng rng)
{
    private readonly byte[] labels = state.Labels;

    /// <summary>Guards by the cost of losing one legion, and label-2 vertices by that of losing both. Ties are random.</summary>
    private readonly VertexHeap dropOne = new(state.Labels.Length), dropBoth = new(state.Labels.Length);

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
        foreach (int v in Differing.Items) Set(v, best[v]);
        Differing.Clear();
    }

    /// <summary>The vertex that loses the given number of legions most cheaply, or -1, and the violations that this adds.</summary>
    [MethodImpl(Jit.Hot)]
    public (int Vertex, int Cost) Cheapest(int legions, int except)
    {
        Refresh(null);
        VertexHeap heap = legions == 1 ? dropOne : dropBoth;
        int v = heap.Least(except);
        return (v, v < 0 ? 0 : (int)(heap.KeyOf(v) >> 32));
    }

    [MethodImpl(Jit.Hot)]
    private void Refresh(RunClock? clock)
    {
        foreach (int v in state.Stale.Items)
        {
            clock?.Poll(v);
            long tie = (uint)rng.NextBits();
            if (labels[v] == 0) dropOne.Remove(v);
            else dropOne.Put(v, (state.Delta(v, labels[v] - 1) << 32) + tie);
            if (labels[v] < 2) dropBoth.Remove(v);
            else dropBoth.Put(v, (state.Delta(v, 0) << 32) + tie);
        }
        state.Stale.Clear();
    }
}
