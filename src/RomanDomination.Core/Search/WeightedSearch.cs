using System.Runtime.CompilerServices;
using RomanDomination.Problems;
using RomanDomination.Runtime;

namespace RomanDomination.Search;

/// <summary>
/// Local search with weighted conditions. The labelling is kept just lighter than the best valid one. A step repairs a random
/// violated condition by the move that gains most per legion, drops the legions that cost least, and makes each condition that
/// is still violated more important. Ties go to the vertex that has been left alone longest.
/// </summary>
internal sealed class WeightedSearch
{
    public static int[] P = [.. (Environment.GetEnvironmentVariable("RP") ?? "2,3,0,0,0,0,0,0").Split(',').Select(int.Parse)];

    private readonly SearchState state;
    private readonly Incumbent best;
    private readonly Rng rng;
    private readonly byte[] labels, dropTo;

    /// <summary>The guards, by the cost per legion of their cheapest drop and then by age.</summary>
    private readonly VertexHeap drops;
    private readonly IndexedSet repairs, differing;

    /// <summary>The step at which each vertex last changed, and the first at which that change may be undone.</summary>
    private readonly long[] changedAt, frozenUntil;
    private long step, stress;
    private int replacementsSeen = -1;

    public WeightedSearch(SearchState state, Incumbent best, Rng rng)
    {
        (this.state, this.best, this.rng, labels) = (state, best, rng, state.Labels);
        int n = labels.Length;
        (drops, repairs, differing) = (new VertexHeap(n), new IndexedSet(3 * n), new IndexedSet(n));
        (dropTo, changedAt, frozenUntil) = (new byte[n], new long[n], new long[n]);
    }

    /// <summary>The steps since the last improvement.</summary>
    public long Stagnation => step - ImprovedAt;

    public long ImprovedAt { get; private set; }

    /// <summary>Takes up to the given number of steps, and returns how many it took.</summary>
    [MethodImpl(Jit.Hot)]
    public long Advance(long steps, IStopRule stop, RunClock clock)
    {
        long taken = 0;
        for (; taken < steps && !best.IsOptimal && !stop.Satisfied && ((taken & 7) != 0 || !clock.Expired()); taken++)
        {
            step++;
            if (state.Violated.Count == 0) Drop(except: -1);
            else Swap();
            if (state.Violated.Count > 0 || state.Weight >= best.Weight) continue;
            best.Follow(state, differing.Items);
            differing.Clear();
            ImprovedAt = step;
        }
        return taken;
    }

    /// <summary>Moves to the incumbent if that came from elsewhere. Call it before <see cref="Advance"/>.</summary>
    public void CatchUp(RunClock clock)
    {
        if (replacementsSeen == best.Replacements) return;
        state.Load(best.Labels, clock);
        differing.Clear();
        Refresh(clock);
        replacementsSeen = best.Replacements;
    }

    [MethodImpl(Jit.Hot)]
    private void Swap()
    {
        int move = BestRepair(state.Violated[rng.Next(state.Violated.Count)]), vertex = move < 0 ? -1 : Move.Vertex(move);
        if (move >= 0) Apply(vertex, Move.Label(move));
        while (state.Weight >= best.Weight && Drop(except: vertex))
        {
        }
        foreach (int condition in state.Violated.Items) state.Stress(condition, 1);
        stress += state.Violated.Count;
        if (stress > (long)(P[2] > 0 ? P[2] : 100000) * labels.Length) Forget();
    }

    /// <summary>Scales the importances down, so that old troubles fade.</summary>
    [MethodImpl(Jit.Hot)]
    private void Forget()
    {
        stress = 0;
        for (int condition = 0; condition < state.Importance.Length; condition++)
        {
            int importance = state.Importance[condition];
            if (importance > 1) state.Stress(condition, 1 + importance * 3 / 10 - importance);
        }
    }

    [MethodImpl(Jit.Hot)]
    private int BestRepair(int condition)
    {
        repairs.Clear();
        state.AddRepairs(condition, repairs);
        (int chosen, long chosenGain, long chosenAge) = (-1, long.MinValue, 0);
        bool sampled = repairs.Count > state.Breadth;
        for (int i = 0; i < repairs.Count && i < state.Breadth; i++)
        {
            int move = repairs[sampled ? rng.Next(repairs.Count) : i], v = Move.Vertex(move), label = Move.Label(move);
            if (frozenUntil[v] > step || !Affordable(v)) continue;
            long gain = -state.Delta(v, label) * (label - labels[v] == 2 ? 1 : 2);
            if (gain > chosenGain || (gain == chosenGain && changedAt[v] < chosenAge)) (chosen, chosenGain, chosenAge) = (move, gain, changedAt[v]);
        }
        return chosen;
    }

    [MethodImpl(Jit.Hot)]
    private bool Drop(int except)
    {
        Refresh(null);
        int v = drops.Least(except);
        if (v < 0) v = except;
        if (v < 0 || labels[v] == 0) return false;
        Apply(v, dropTo[v] < labels[v] ? dropTo[v] : 0);
        frozenUntil[v] = step + P[0] + rng.Next(P[1]);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Apply(int v, int label)
    {
        state.Set(v, label);
        changedAt[v] = step;
        differing.Add(v);
    }

    [MethodImpl(Jit.Hot)]
    private void Refresh(RunClock? clock)
    {
        foreach (int v in state.Stale.Items)
        {
            clock?.Poll(v);
            byte allowed = state.Problem.Allowed[v];
            if (labels[v] <= LabelSet.Least(allowed))
            {
                drops.Remove(v);
                continue;
            }
            if (clock is null && changedAt[v] < step - 1 && !Affordable(v)) continue;
            long toZero = LabelSet.Has(allowed, 0) ? state.Delta(v, 0) * (3 - labels[v]) : long.MaxValue;
            long toOne = labels[v] == 2 && LabelSet.Has(allowed, 1) ? state.Delta(v, 1) * 2 : long.MaxValue;
            dropTo[v] = (byte)(toOne < toZero ? 1 : 0);
            drops.Put(v, (Math.Clamp(Math.Min(toZero, toOne), int.MinValue, int.MaxValue) << 32) + (uint)changedAt[v]);
        }
        state.Stale.Clear();
    }

    /// <summary>A vertex that is dear to evaluate is evaluated that much less often, unless a step is dear anyway.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Affordable(int v) =>
        !state.HasDearHubs || state.Graph.Degree(v) <= 256 || rng.Next(state.Graph.Degree(v)) < 256 + state.Violated.Count;
}
