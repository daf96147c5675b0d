using System.Runtime.CompilerServices;
using RomanDomination.Collections;
using RomanDomination.Model;
using RomanDomination.Runtime;

namespace RomanDomination.Search;

/// <summary>
/// Local search with weighted conditions. The labelling is kept just cheaper than the best valid one. A step repairs a
/// random violated condition by the move that gains most for its cost, drops the legions that cost least, and makes
/// conditions that are still violated more important. Ties go to the vertex that has been left alone longest.
/// <para>
/// The weighting is Morris's breakout method (AAAI 1993). Staying just below the best cost, and the ties by age, are
/// from NuMVC (Cai, Su, Luo and Sattar, JAIR 2013).
/// </para>
/// </summary>
internal sealed class WeightedSearch
{
    /// <summary>
    /// A unit of patience with a search that stands still: so many steps a vertex, and this part of all the steps.
    /// </summary>
    private const int PatiencePerVertex = 10;
    private const double LeastPatience = 1.0 / 40;

    /// <summary>A large graph takes long to cool again, so the level temper's part grows to 1 at this order.</summary>
    private const double PatientOrder = 20_000;

    /// <summary>
    /// Under a rule that is not gradual the tempers share so many units. The level one is mostly the better at a high
    /// degree, so it has a unit for so much of the mean degree.
    /// </summary>
    private const int BothPatiences = 11;
    private const int DegreePerPatience = 4;

    /// <summary>The steps between splices, for each vertex that differs; and so many vertices more.</summary>
    private const int SpliceSteps = 12;

    /// <summary>After other gains the splicer rereads all labels, so it waits a step for so many vertices.</summary>
    private const int VerticesPerStillStep = 128;

    /// <summary>Up to this degree a vertex is evaluated whenever that is asked for.</summary>
    private const int CheapDegree = 256;

    /// <summary>
    /// Following every change through denser vertices costs more than exact drop costs are worth. So does following it
    /// through any, where three edges reach more than so many vertices.
    /// </summary>
    private const int SpreadDegree = 12;
    private const int MostReach = 500;

    /// <summary>A swap is judged as a whole only among so few repairs, since each is tried out.</summary>
    private const int MostTrials = 64;

    /// <summary>
    /// The work of a step, of each repair that it looks at, and of each stale vertex that it files again.
    /// </summary>
    private const int StepWork = 160;
    private const int RepairWork = 8;
    private const int FilingWork = 18;

    private readonly SearchState state;
    private readonly Rng rng;
    private readonly byte[] labels,
        dropTo;

    /// <summary>
    /// The vertices that can be made cheaper, by the least penalty for each unit saved, and then by age.
    /// </summary>
    private readonly VertexHeap drops;
    private readonly MoveSet repairs;
    private readonly IndexedSet differing;
    private readonly int[] allowed;

    /// <summary>The step at which each vertex last changed, and the first at which that change may be undone.</summary>
    private readonly long[] changedAt,
        frozenUntil,
        verifiedAt;

    /// <summary>
    /// Whether a guard's key is only a lower bound. <see cref="verifiedAt"/> has the step at which it was last filed.
    /// </summary>
    private readonly bool[] estimated;

    private readonly Stressor stressor;
    private readonly Temper level;
    private readonly int levelPatience;
    private Splicer? splicer;
    private Temper temper = Temper.Steady;
    private long step;
    private long improvedAt;
    private long temperedAt;
    private long spliceAt;

    /// <summary>The version of the incumbent from which the state differs only in <see cref="differing"/>.</summary>
    private long version = -1;

    public WeightedSearch(SearchState state, Incumbent best, Rng rng)
    {
        this.state = state;
        this.rng = rng;
        Best = best;
        labels = state.Labels;
        allowed = state.Instance.Allowed;
        int n = labels.Length;
        double degree = 2.0 * state.Graph.Size / Math.Max(1, n);
        state.SpreadDegree = Math.Min(n, Math.Pow(degree, 3)) > MostReach ? 0 : SpreadDegree;
        (stressor, level) = (new Stressor(state, degree), Temper.Level(degree));
        levelPatience = (int)Math.Clamp(degree / DegreePerPatience, 1, BothPatiences - 1);
        (drops, repairs, differing) = (new VertexHeap(n), new MoveSet(n), new IndexedSet(n));
        verifiedAt = new long[n];
        (dropTo, estimated, changedAt, frozenUntil) = (new byte[n], new bool[n], new long[n], new long[n]);
    }

    /// <summary>Where it hands in its labellings. Only a copy may take its place.</summary>
    public Incumbent Best { get; set; }

    public bool Varies => splicer is not null;

    /// <summary>The steps since the last improvement.</summary>
    public long Stagnation => step - improvedAt;

    private double Patience
    {
        get
        {
            double part = Math.Clamp(temper.IsHasty ? 0 : labels.Length / PatientOrder, LeastPatience, 1);
            int units = temper.IsHasty ? BothPatiences - levelPatience : levelPatience;
            return (state.IsGradual ? 1 : units) * ((double)PatiencePerVertex * labels.Length + part * step);
        }
    }

    /// <summary>
    /// It has been steady. From now on it splices, and is level and restless by turns, changing when it stands still.
    /// </summary>
    public void VaryWith(Splicer own) => (splicer, temper) = (own, level);

    /// <summary>Takes up to the given number of steps, and returns how many it took.</summary>
    [MethodImpl(Jit.Hot)]
    public long Advance(long steps, IStopRule stop, RunClock clock)
    {
        long taken = 0;
        for (; taken < steps && !Best.IsSettled && !stop.Satisfied && clock.Allows(state.TakeWork()); taken++)
        {
            step++;
            state.Work += StepWork;
            if (splicer is not null)
                Vary(splicer, clock);
            if (state.Violated.Count == 0)
                Drop(except: -1);
            else
                Swap();
            StateAudit.Sample(state, step);
            if (state.Violated.Count > 0 || state.Cost >= Best.Cost)
                continue;
            if (!Best.Follow(labels, state.Cost, differing.Items, ref version))
            {
                Best.Offer(labels);
                return taken + 1;
            }
            differing.Clear();
            improvedAt = step;
            spliceAt = Math.Max(spliceAt, step + labels.Length / VerticesPerStillStep);
        }
        return taken;
    }

    /// <summary>
    /// Moves to the incumbent if that came from elsewhere, after splicing in its own gains that the incumbent lacks.
    /// Call it before <see cref="Advance"/>.
    /// </summary>
    public void CatchUp(RunClock clock)
    {
        if (version == Best.Version)
            return;
        if (splicer is not null && Best.HasLabelling && version >= 0)
        {
            splicer.CatchUp(clock);
            // A tie would only undo what the others have done.
            splicer.SpliceAll(labels, takesTies: false);
        }
        // The incumbent may change while this is paused.
        (byte[] start, long loaded) = (Best.Labels.ToArray(), Best.Version);
        state.Load(start, clock);
        differing.Clear();
        Refresh(clock);
        version = loaded;
    }

    [MethodImpl(Jit.Hot)]
    private void Vary(Splicer splicer, RunClock clock)
    {
        if (step - Math.Max(improvedAt, temperedAt) > Patience)
        {
            (temper, temperedAt) = (temper.IsHasty ? level : Temper.Restless, step);
            stressor.Begin(temper);
        }
        if (step < spliceAt || !Best.HasLabelling)
            return;
        splicer.CatchUp(clock);
        if (version != Best.Version)
            return;
        long cost = Best.Cost;
        splicer.Splice(labels, differing);
        version = Best.Version;
        improvedAt = Best.Cost < cost ? step : improvedAt;
        spliceAt = step + SpliceSteps * (SpliceSteps + differing.Count);
    }

    [MethodImpl(Jit.Hot)]
    private void Swap()
    {
        Move move = BestRepair(state.Violated[rng.Next(state.Violated.Count)]);
        if (move.Exists)
            Apply(move.Vertex, move.Label);
        while (state.Cost >= Best.Cost && Drop(except: temper.IsHasty ? -1 : move.Vertex)) { }
        stressor.Press(temper, rng);
    }

    [MethodImpl(Jit.Hot)]
    private Move BestRepair(int condition)
    {
        repairs.Clear();
        state.AddRepairs(condition, repairs);
        (Move chosen, double chosenGain, long chosenAge) = (Move.None, double.NegativeInfinity, 0);
        if (repairs.Count > 0 && rng.Next(temper.RandomRepairs) == 0)
            return repairs[rng.Next(repairs.Count)];
        state.Work += RepairWork * repairs.Count;
        bool sampled = repairs.Count > state.Breadth;
        double? farLoss = JudgesWhole() ? LeastLoss() : null;
        for (int i = 0; i < repairs.Count && i < state.Breadth; i++)
        {
            Move move = repairs[sampled ? rng.Next(repairs.Count) : i];
            int v = move.Vertex;
            if (frozenUntil[v] > step || !Affordable(v))
                continue;
            double gain = state.Rate(v, move.Label) - (farLoss is double far ? LeastLossAfter(move, far) : 0);
            if (gain > chosenGain || (gain == chosenGain && changedAt[v] < chosenAge))
                (chosen, chosenGain, chosenAge) = (move, gain, changedAt[v]);
        }
        return chosen;
    }

    /// <summary>Only where one drop pays for one repair, and is quickly judged.</summary>
    private bool JudgesWhole() =>
        temper.WholeSwaps > 0
        && state is { HasLeastDelta: false, Instance: { LabelCount: <= 3, Prices: null } }
        && repairs.Count <= MostTrials
        && rng.Next(temper.WholeSwaps) == 0;

    /// <summary>What the best drop loses now. Afterwards nothing is stale.</summary>
    private double? LeastLoss()
    {
        Refresh(null);
        return drops.Least(except: -1) is int top and >= 0 ? BestDrop(top, exactly: true).Loss : null;
    }

    /// <summary>The same after the repair, which makes only drops near it cheaper.</summary>
    [MethodImpl(Jit.Hot)]
    private double LeastLossAfter(Move repair, double least)
    {
        int old = labels[repair.Vertex];
        state.Set(repair.Vertex, repair.Label);
        state.Work += RepairWork * state.Stale.Count;
        foreach (int v in state.Stale.Items)
        {
            if (v != repair.Vertex && CanDrop(v))
                least = Math.Min(least, BestDrop(v, exactly: true).Loss);
        }
        state.Undo(repair.Vertex, old);
        return least;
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
        int v = drops.Count > 0 && rng.Next(temper.RandomDrops) == 0 ? drops.Any(rng) : drops.Least(except);
        if (v < 0)
            v = except;
        if (v < 0 || !CanDrop(v))
            return false;
        Apply(v, dropTo[v]);
        frozenUntil[v] = step + temper.Tenure + rng.Next(3);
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
        state.Work += FilingWork * state.Stale.Count;
        foreach (int v in state.Stale.Items)
        {
            clock?.Poll();
            if (!CanDrop(v))
                drops.Remove(v);
            else
                File(v, exactly: !state.HasLeastDelta);
        }
        state.Stale.Clear();
    }

    /// <summary>
    /// Where the exact cost is slow, a guard waits under a lower bound, and is evaluated only when that comes to the
    /// top.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void File(int v, bool exactly)
    {
        (double least, dropTo[v]) = BestDrop(v, exactly);
        if (state.HasLeastDelta)
            (estimated[v], verifiedAt[v]) = (!exactly, step);
        // The bits of a float are in its order once those of a negative one are turned round.
        int bits = BitConverter.SingleToInt32Bits((float)least);
        drops.Put(v, ((long)(bits ^ (bits >> 31 & int.MaxValue)) << 32) + (uint)changedAt[v]);
    }

    /// <summary>The lower label that loses least for each unit saved.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (double Loss, byte Label) BestDrop(int v, bool exactly)
    {
        (double Loss, byte Label) best = (double.PositiveInfinity, 0);
        foreach (int label in LabelSet.Of(allowed[v] & LabelSet.Below(labels[v])))
        {
            long delta = exactly ? state.Delta(v, label) : state.LeastDelta(v, label);
            double loss = state.PerCost(delta, v, label, labels[v]);
            if (loss < best.Loss)
                best = (loss, (byte)label);
        }
        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool CanDrop(int v) => (allowed[v] & LabelSet.Below(labels[v])) != 0 && state.Instance.Price(v) > 0;

    private void Postpone(int v)
    {
        (estimated[v], verifiedAt[v]) = (false, step);
        drops.Put(v, long.MaxValue);
    }

    /// <summary>
    /// A vertex that is slow to evaluate is evaluated that much less often, unless a step is slow anyway.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Affordable(int v) =>
        !state.HasSlowHubs
        || state.Graph.Degree(v) <= CheapDegree
        || rng.Next(state.Graph.Degree(v)) < CheapDegree + state.Violated.Count;
}
