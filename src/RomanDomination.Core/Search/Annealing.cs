using System.Runtime.CompilerServices;
using RomanDomination.Model;
using RomanDomination.Runtime;

namespace RomanDomination.Search;

/// <summary>
/// Simulated annealing on cost plus shortfall. It sweeps the vertices in order. Where one has legions, some are lifted
/// and then put back, left off, or put wherever they repair what the lifting broke; where one is violated, it may be
/// repaired. Each choice is drawn by Boltzmann's weights, as the least energy after adding Gumbel noise. Every region
/// of the graph gets its turn, and none waits for the others to be valid, so on large graphs it is often far ahead of
/// <see cref="WeightedSearch"/>.
/// </summary>
internal sealed class Annealing
{
    /// <summary>
    /// A legion serves more vertices as the degree grows, and at full penalty none could ever move. So a shortfall at
    /// first costs this many least moves, over that power of the mean degree, and grows to a whole legion.
    /// </summary>
    private const double FirstPenalty = 2.2,
        DegreePower = 0.75;

    /// <summary>In this last part of a cooling there is no noise, and a shortfall has its final penalty.</summary>
    private const double Quench = 0.03;

    /// <summary>
    /// The vertices that are visited at one temperature, and the work of a visit that changes nothing.
    /// </summary>
    private const int Stride = 128;
    private const int VisitWork = 6;

    /// <summary>The work of a choice, of each repair that is listed for it, and of each that is weighed.</summary>
    private const int ChoiceWork = 60;
    private const int RepairWork = 3;
    private const int WeighingWork = 12;

    /// <summary>The most repairs that are weighed in one choice.</summary>
    private const int Breadth = 32;

    /// <summary>Splices are in the second half of a cooling, since before that all that differs is one patch.</summary>
    private const int SweepsPerSplice = 8;

    private const int NoiseValues = 4096;

    private static readonly float[] Gumbel =
    [
        .. Enumerable.Range(0, NoiseValues).Select(i => (float)-Math.Log(-Math.Log((i + 0.5) / NoiseValues))),
    ];

    private readonly Landscape landscape;
    private readonly SearchState state;
    private readonly Rng rng;
    private readonly byte[] labels;
    private readonly int[] allowed,
        legions;
    private readonly MoveSet repairs,
        others;
    private double temperature,
        penalty;

    /// <summary>Out of 2 to the 32nd, how often a vertex gets legions that nobody needs.</summary>
    private uint births;

    public Annealing(Landscape landscape, Rng rng)
    {
        this.landscape = landscape;
        this.rng = rng;
        state = landscape.State;
        state.IsQuiet = true;
        labels = state.Labels;
        (allowed, legions) = (state.Instance.Allowed, state.Instance.Legions);
        (repairs, others) = (new MoveSet(labels.Length), new MoveSet(labels.Length));
    }

    /// <summary>
    /// One cooling of so many sweeps. Returns a valid labelling at or near its end, if one can be found. A splicer is
    /// shown the labels on the way, so that a cooling which is cut off or ends worse still has its gains.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public byte[]? Run(byte[] start, long sweeps, RunClock clock, Splicer? splicer = null)
    {
        // The descent after the last cooling may have stressed some conditions.
        for (int condition = 0; condition < state.Importance.Length; condition++)
        {
            if (state.Importance[condition] != 1)
                state.Stress(condition, 1 - state.Importance[condition]);
        }
        state.Load([.. start.Select((label, v) => (byte)Nearest(allowed[v], label))], clock);
        long visits = sweeps * labels.Length;
        long spliceVisits = (long)SweepsPerSplice * Math.Max(Stride, labels.Length);
        int vertex = 0;
        for (long done = 0; done < visits; done += Stride)
        {
            Cool((double)done / visits);
            for (int i = 0; i < Stride; i++, vertex = vertex + 1 == labels.Length ? 0 : vertex + 1)
                Visit(vertex);
            StateAudit.Sample(state, done / Stride);
            state.Work += Stride * VisitWork;
            clock.Spend(state.TakeWork());
            if (splicer is not null && 2 * done > visits && (visits - done - 1) % spliceVisits < Stride)
                Splice(splicer, clock);
        }
        return landscape.Valid() ?? (Descent.Run(state, rng, clock) ? labels : null);
    }

    private void Splice(Splicer splicer, RunClock clock)
    {
        splicer.CatchUp(clock);
        splicer.SpliceAll(landscape.Valid() ?? labels, takesTies: true);
    }

    private static int Nearest(int set, int label) =>
        Math.Max(LabelSet.Least(set), LabelSet.Greatest(set & LabelSet.Below(label + 1)));

    private void Cool(double done)
    {
        double price = state.Instance.MeanPrice,
            unit = landscape.LeastMove,
            cold = price * unit * landscape.Cold,
            softness = Math.Min(1, FirstPenalty * unit / Math.Pow(2.0 * state.Graph.Size / labels.Length, DegreePower));
        (temperature, penalty) =
            done < 1 - Quench
                ? (cold * Math.Pow(landscape.Hot / landscape.Cold, 1 - done), price * Math.Pow(softness, 1 - done))
                : (cold / 10, price * landscape.FinalPenalty);
        births = (uint)(uint.MaxValue * Math.Exp(-price * unit / temperature));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Visit(int v)
    {
        if ((allowed[v] & LabelSet.Below(labels[v])) != 0)
            Lift(v);
        for (int i = 0, each = state.ConditionsPerVertex; i < each; i++)
        {
            if (state.Violated.Contains(v * each + i))
                Choose(Move.None, Noise(), v * each + i, v * each + i, most: int.MaxValue);
        }
        if ((uint)rng.NextBits() < births && (allowed[v] & LabelSet.Above(labels[v])) is var higher and not 0)
            state.Set(v, LabelSet.Least(higher));
    }

    [MethodImpl(Jit.Hot)]
    private void Lift(int v)
    {
        (int old, int violated, long shortfall) = (labels[v], state.Violated.Count, state.Shortfall);
        int lower = allowed[v] & LabelSet.Below(old),
            label = LabelSet.Greatest(lower);
        while (label != LabelSet.Least(lower) && rng.Next(2) == 0)
            label = LabelSet.Greatest(lower & LabelSet.Below(label));
        state.Set(v, label);
        (double off, double back) = (Noise(), Outlay(v, old) + penalty * (shortfall - state.Shortfall) + Noise());
        Move move = back < off ? new Move(v, old) : Move.None;

        // Conditions that have just become violated stand last, unless others were met meanwhile.
        (int near, int broken) = (ViolatedAround(v), state.Violated.Count - violated);
        int fresh = broken > 0 ? state.Violated[violated + rng.Next(broken)] : near;
        if (fresh >= 0)
            Choose(move, Math.Min(off, back), near < 0 ? fresh : near, fresh, legions[old] - legions[label], except: v);
        else if (move.Exists)
            state.Set(v, old);
    }

    /// <summary>A random violated condition in the closed neighbourhood, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ViolatedAround(int v)
    {
        ReadOnlySpan<int> around = state.Graph.Neighbours(v);
        for (int i = 0, at = rng.Next(around.Length + 1), each = state.ConditionsPerVertex; i <= around.Length; i++)
        {
            at = at == around.Length ? 0 : at + 1;
            for (
                int condition = each * (at < around.Length ? around[at] : v), end = condition + each;
                condition < end;
                condition++
            )
            {
                if (state.Violated.Contains(condition))
                    return condition;
            }
        }
        return -1;
    }

    /// <summary>
    /// Makes the given move, or one of less energy that helps both conditions and adds at most so many legions.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private void Choose(Move chosen, double least, int condition, int other, int most, int except = -1)
    {
        repairs.Clear();
        state.AddRepairs(condition, repairs);
        if (other != condition)
        {
            others.Clear();
            state.AddRepairs(other, others);
        }
        state.Work += ChoiceWork + RepairWork * (repairs.Count + (other == condition ? 0 : others.Count));
        for (int i = 0, at = rng.Next(repairs.Count), weighed = 0; i < repairs.Count && weighed < Breadth; i++)
        {
            Move move = repairs[at = at + 1 == repairs.Count ? 0 : at + 1];
            (int v, int label) = move;
            if (
                v == except
                || legions[label] - legions[labels[v]] > most
                || other != condition && !others.Contains(move)
            )
                continue;
            weighed++;
            state.Work += WeighingWork;
            double energy = Outlay(v, label) + Noise();
            if (state.HasLeastDelta && energy + penalty * state.LeastDelta(v, label) >= least)
                continue;
            if ((energy += penalty * state.Delta(v, label)) < least)
                (least, chosen) = (energy, move);
        }
        if (chosen.Exists)
            state.Set(chosen.Vertex, chosen.Label);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Outlay(int v, int label) => state.Instance.Price(v) * (legions[label] - legions[labels[v]]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Noise() => -temperature * Gumbel[rng.NextBits() % NoiseValues];
}
