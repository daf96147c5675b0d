using System.Runtime.CompilerServices;
using RomanDomination.Collections;
using RomanDomination.Model;
using RomanDomination.Runtime;

namespace RomanDomination.Search;

/// <summary>
/// Local search with weighted conditions. The labelling is kept just lighter than the best valid one. A step repairs a random
/// violated condition by the move that gains most per legion, drops the legions that cost least, and makes conditions that
/// are still violated more important. Ties go to the vertex that has been left alone longest.
/// </summary>
internal sealed class WeightedSearch
{
    /// <summary>One repair and one drop in so many are random. Without them the search can circle among twins for ever.</summary>
    private const int RandomRepairs = 400,
        RandomDrops = 2000;

    /// <summary>A vertex that has lost legions may not be used in a repair for this many steps and up to two more.</summary>
    private const int Tenure = 2;

    /// <summary>Importances are scaled down when they have grown by this much a vertex. Doing so sooner was measured to harm.</summary>
    private const long Memory = 100_000;

    /// <summary>A head start in importance, and a cap on the conditions stressed in a step, keep the first steps from running wild.</summary>
    private const int HeadStart = 7,
        StressedPerStep = 4;

    /// <summary>Following every change through denser vertices costs more than exact drop costs are worth.</summary>
    private const int SpreadDegree = 12;

    private readonly SearchState state;
    private readonly Incumbent best;
    private readonly Rng rng;
    private readonly byte[] labels,
        dropTo;

    /// <summary>The guards, by the cost per legion of their cheapest drop and then by age.</summary>
    private readonly VertexHeap drops;
    private readonly IndexedSet repairs,
        differing;

    /// <summary>The step at which each vertex last changed, and the first at which that change may be undone.</summary>
    private readonly long[] changedAt,
        frozenUntil,
        verifiedAt;

    /// <summary>Whether a guard's key is only a lower bound. <see cref="verifiedAt"/> has the step at which it was last filed.</summary>
    private readonly bool[] estimated;
    private long step,
        stress,
        improvedAt;
    private int replacementsSeen = -1;

    public WeightedSearch(SearchState state, Incumbent best, Rng rng)
    {
        (this.state, this.best, this.rng, labels) = (state, best, rng, state.Labels);
        int n = labels.Length;
        state.SpreadDegree = SpreadDegree;
        // Where degrees are high a swap disturbs many conditions, and stress that told at once would undo the greedy start.
        double degree = 2.0 * state.Graph.Size / Math.Max(1, n);
        int headStart = degree < 24 ? HeadStart : (int)Math.Min(degree * degree, 3000);
        for (int condition = 0; condition < 2 * n; condition++)
            state.Stress(condition, headStart);
        (drops, repairs, differing) = (new VertexHeap(n), new IndexedSet(3 * n), new IndexedSet(n));
        verifiedAt = new long[n];
        (dropTo, estimated, changedAt, frozenUntil) = (new byte[n], new bool[n], new long[n], new long[n]);
    }

    /// <summary>The steps since the last improvement.</summary>
    public long Stagnation => step - improvedAt;

    /// <summary>Takes up to the given number of steps, and returns how many it took.</summary>
    [MethodImpl(Jit.Hot)]
    public long Advance(long steps, IStopRule stop, RunClock clock)
    {
        long taken = 0;
        for (; taken < steps && !best.IsOptimal && !stop.Satisfied && ((taken & 7) != 0 || !clock.Expired()); taken++)
        {
            step++;
            if (state.Violated.Count == 0)
                Drop(except: -1);
            else
                Swap();
            if (state.Violated.Count > 0 || state.Weight >= best.Weight)
                continue;
            best.Follow(state, differing.Items);
            differing.Clear();
            improvedAt = step;
        }
        return taken;
    }

    /// <summary>Moves to the incumbent if that came from elsewhere. Call it before <see cref="Advance"/>.</summary>
    public void CatchUp(RunClock clock)
    {
        if (replacementsSeen == best.Replacements)
            return;
        state.Load(best.Labels, clock);
        differing.Clear();
        Refresh(clock);
        replacementsSeen = best.Replacements;
    }

    [MethodImpl(Jit.Hot)]
    private void Swap()
    {
        int move = BestRepair(state.Violated[rng.Next(state.Violated.Count)]),
            vertex = move < 0 ? -1 : Move.Vertex(move);
        if (move >= 0)
            Apply(vertex, Move.Label(move));
        while (state.Weight >= best.Weight && Drop(except: vertex)) { }
        int violated = state.Violated.Count;
        for (int i = 0; i < violated && i < StressedPerStep; i++, stress++)
            state.Stress(state.Violated[violated > StressedPerStep ? rng.Next(violated) : i], 1);
        if (stress > Math.Min(Memory * labels.Length, int.MaxValue / 2))
            Forget();
    }

    [MethodImpl(Jit.Hot)]
    private void Forget()
    {
        stress = 0;
        for (int condition = 0; condition < state.Importance.Length; condition++)
        {
            int importance = state.Importance[condition];
            if (importance > 1)
                state.Stress(condition, 1 + importance * 3 / 10 - importance);
        }
    }

    [MethodImpl(Jit.Hot)]
    private int BestRepair(int condition)
    {
        repairs.Clear();
        state.AddRepairs(condition, repairs);
        (int chosen, long chosenGain, long chosenAge) = (-1, long.MinValue, 0);
        if (repairs.Count > 0 && rng.Next(RandomRepairs) == 0)
            return repairs[rng.Next(repairs.Count)];
        bool sampled = repairs.Count > state.Breadth;
        for (int i = 0; i < repairs.Count && i < state.Breadth; i++)
        {
            int move = repairs[sampled ? rng.Next(repairs.Count) : i],
                v = Move.Vertex(move),
                label = Move.Label(move);
            if (frozenUntil[v] > step || !Affordable(v))
                continue;
            long gain = -state.Delta(v, label) * (label - labels[v] == 2 ? 1 : 2);
            if (gain > chosenGain || (gain == chosenGain && changedAt[v] < chosenAge))
                (chosen, chosenGain, chosenAge) = (move, gain, changedAt[v]);
        }
        return chosen;
    }

    [MethodImpl(Jit.Hot)]
    private bool Drop(int except)
    {
        Refresh(null);
        while (
            state.HasLeastDelta
            && drops.Least(except) is int top and >= 0
            && (estimated[top] || (state.Estimates && verifiedAt[top] != step))
        )
        {
            // A hub that cannot be afforded waits behind the others until it next goes stale.
            if (Affordable(top))
                File(top, exactly: true);
            else
                Postpone(top);
        }
        int v = drops.Count > 0 && rng.Next(RandomDrops) == 0 ? drops.Any(rng) : drops.Least(except);
        if (v < 0)
            v = except;
        if (v < 0 || labels[v] == 0)
            return false;
        Apply(v, dropTo[v] < labels[v] ? dropTo[v] : 0);
        frozenUntil[v] = step + Tenure + rng.Next(3);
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
            if (labels[v] <= LabelSet.Least(state.Problem.Allowed[v]))
                drops.Remove(v);
            else
                File(v, exactly: !state.HasLeastDelta);
        }
        state.Stale.Clear();
    }

    /// <summary>Where the exact cost is slow, a guard waits under a lower bound, and is evaluated only when that comes to the top.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void File(int v, bool exactly)
    {
        byte allowed = state.Problem.Allowed[v];
        long toZero = LabelSet.Has(allowed, 0) ? (exactly ? state.Delta(v, 0) : state.LeastDelta(v, 0)) * (3 - labels[v]) : long.MaxValue;
        long toOne =
            labels[v] == 2 && LabelSet.Has(allowed, 1) ? (exactly ? state.Delta(v, 1) : state.LeastDelta(v, 1)) * 2 : long.MaxValue;
        dropTo[v] = (byte)(toOne < toZero ? 1 : 0);
        if (state.HasLeastDelta)
            (estimated[v], verifiedAt[v]) = (!exactly, step);
        drops.Put(v, (Math.Clamp(Math.Min(toZero, toOne), int.MinValue, int.MaxValue) << 32) + (uint)changedAt[v]);
    }

    private void Postpone(int v)
    {
        (estimated[v], verifiedAt[v]) = (false, step);
        drops.Put(v, long.MaxValue);
    }

    /// <summary>A vertex that is dear to evaluate is evaluated that much less often, unless a step is dear anyway.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Affordable(int v) =>
        !state.HasDearHubs || state.Graph.Degree(v) <= 256 || rng.Next(state.Graph.Degree(v)) < 256 + state.Violated.Count;
}
