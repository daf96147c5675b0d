using System.Runtime.CompilerServices;
using RomanDomination.Collections;
using RomanDomination.Model;
using RomanDomination.Runtime;

namespace RomanDomination.Search;

/// <summary>
/// Local search with weighted conditions. The labelling is kept just cheaper than the best valid one. A step repairs a random
/// violated condition by the move that gains most for its cost, drops the legions that cost least, and makes conditions that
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

    /// <summary>
    /// From this mean degree a swap disturbs so many conditions that stress which told at once would undo the greedy start. The head
    /// start is then the square of the degree, up to a limit.
    /// </summary>
    private const int HighDegree = 24,
        MostHeadStart = 3000;

    /// <summary>Up to this degree a vertex is evaluated whenever that is asked for.</summary>
    private const int CheapDegree = 256;

    /// <summary>Following every change through denser vertices costs more than exact drop costs are worth.</summary>
    private const int SpreadDegree = 12;

    private readonly SearchState state;
    private readonly Incumbent best;
    private readonly Rng rng;
    private readonly byte[] labels,
        dropTo;

    /// <summary>The vertices that can be made cheaper, by the least penalty for each unit saved, and then by age.</summary>
    private readonly VertexHeap drops;
    private readonly MoveSet repairs;
    private readonly IndexedSet differing;
    private readonly int[] allowed;

    /// <summary>The step at which each vertex last changed, and the first at which that change may be undone.</summary>
    private readonly long[] changedAt,
        frozenUntil,
        verifiedAt;

    /// <summary>Whether a guard's key is only a lower bound. <see cref="verifiedAt"/> has the step at which it was last filed.</summary>
    private readonly bool[] estimated;
    private long step,
        stress,
        improvedAt;

    /// <summary>The version of the incumbent from which the state differs only in <see cref="differing"/>.</summary>
    private long version = -1;

    public WeightedSearch(SearchState state, Incumbent best, Rng rng)
    {
        (this.state, this.best, this.rng, labels, allowed) = (state, best, rng, state.Labels, state.Instance.Allowed);
        int n = labels.Length;
        state.SpreadDegree = SpreadDegree;
        double degree = 2.0 * state.Graph.Size / Math.Max(1, n);
        int headStart = degree < HighDegree ? HeadStart : (int)Math.Min(degree * degree, MostHeadStart);
        for (int condition = 0; condition < state.Importance.Length; condition++)
            state.Stress(condition, headStart);
        (drops, repairs, differing) = (new VertexHeap(n), new MoveSet(n), new IndexedSet(n));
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
        for (; taken < steps && !best.IsSettled && !stop.Satisfied && ((taken & 7) != 0 || !clock.Expired()); taken++)
        {
            step++;
            if (state.Violated.Count == 0)
                Drop(except: -1);
            else
                Swap();
            StateAudit.Sample(state, step);
            if (state.Violated.Count > 0 || state.Cost >= best.Cost)
                continue;
            if (!best.Follow(labels, state.Cost, differing.Items, ref version))
            {
                best.Offer(labels);
                return taken + 1;
            }
            differing.Clear();
            improvedAt = step;
        }
        return taken;
    }

    /// <summary>Moves to the incumbent if that came from elsewhere. Call it before <see cref="Advance"/>.</summary>
    public void CatchUp(RunClock clock)
    {
        if (version == best.Version)
            return;
        (byte[] start, long loaded) = best.Snapshot();
        state.Load(start, clock);
        differing.Clear();
        Refresh(clock);
        version = loaded;
    }

    [MethodImpl(Jit.Hot)]
    private void Swap()
    {
        Move move = BestRepair(state.Violated[rng.Next(state.Violated.Count)]);
        if (move.Exists)
            Apply(move.Vertex, move.Label);
        while (state.Cost >= best.Cost && Drop(except: move.Vertex)) { }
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
    private Move BestRepair(int condition)
    {
        repairs.Clear();
        state.AddRepairs(condition, repairs);
        (Move chosen, double chosenGain, long chosenAge) = (Move.None, double.NegativeInfinity, 0);
        if (repairs.Count > 0 && rng.Next(RandomRepairs) == 0)
            return repairs[rng.Next(repairs.Count)];
        bool sampled = repairs.Count > state.Breadth;
        for (int i = 0; i < repairs.Count && i < state.Breadth; i++)
        {
            Move move = repairs[sampled ? rng.Next(repairs.Count) : i];
            int v = move.Vertex;
            if (frozenUntil[v] > step || !Affordable(v))
                continue;
            double gain = state.Rate(v, move.Label);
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
        if (v < 0 || !CanDrop(v))
            return false;
        Apply(v, dropTo[v]);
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
            if (!CanDrop(v))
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
        double least = double.PositiveInfinity;
        foreach (int label in LabelSet.Of(allowed[v] & LabelSet.Below(labels[v])))
        {
            double loss = state.PerCost(exactly ? state.Delta(v, label) : state.LeastDelta(v, label), v, label, labels[v]);
            if (loss < least)
                (least, dropTo[v]) = (loss, (byte)label);
        }
        if (state.HasLeastDelta)
            (estimated[v], verifiedAt[v]) = (!exactly, step);
        // The bits of a float are in its order once those of a negative one are turned round.
        int bits = BitConverter.SingleToInt32Bits((float)least);
        drops.Put(v, ((long)(bits ^ (bits >> 31 & int.MaxValue)) << 32) + (uint)changedAt[v]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool CanDrop(int v) => (allowed[v] & LabelSet.Below(labels[v])) != 0 && state.Instance.Price(v) > 0;

    private void Postpone(int v)
    {
        (estimated[v], verifiedAt[v]) = (false, step);
        drops.Put(v, long.MaxValue);
    }

    /// <summary>A vertex that is dear to evaluate is evaluated that much less often, unless a step is dear anyway.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Affordable(int v) =>
        !state.HasDearHubs || state.Graph.Degree(v) <= CheapDegree || rng.Next(state.Graph.Degree(v)) < CheapDegree + state.Violated.Count;
}
