using System.Runtime.CompilerServices;
using RomanDomination.Collections;
using RomanDomination.Model;
using RomanDomination.Runtime;

namespace RomanDomination.Search;

/// <summary>The dissertation's parameters. <paramref name="Cai"/> selects its earlier variant, VNS-CAI.</summary>
internal sealed record VnsSettings(bool Cai, int KMin, int KMax, int KStep, double PlateauProbability)
{
    public const int Iterations = 500;
    public const double Plateau = 0.5;

    public static int DefaultKMax(bool cai) => cai ? 30 : 20;
}

/// <summary>
/// Variable neighbourhood search (Ivanović 2022, Algorithms 2 to 6). A round shakes the best labelling by k moves,
/// dismisses legions until it is invalid, and repairs it at that weight. Success resets k and failure raises it; an
/// iteration is one pass of k through its range.
/// <para>
/// Where the rule is not <see cref="SearchState.IsGradual"/>, the next lighter labelling may have any number of
/// legions. Half of the shakes then give vertices random labels, and the repair may add legions while the labelling
/// stays lighter than the best.
/// </para>
/// </summary>
internal sealed class Vns
{
    private readonly SearchState state;
    private readonly Incumbent best;
    private readonly VnsSettings settings;
    private readonly Rng rng;
    private readonly LegionMoves legions;
    private readonly VnsRepair repair;
    private readonly byte[] labels;
    private long version;

    public Vns(SearchState state, Incumbent best, VnsSettings settings, Rng rng)
    {
        (this.state, this.best, this.settings, this.rng, labels) = (state, best, settings, rng, state.Labels);
        version = best.Version;
        legions = new LegionMoves(state, rng);
        repair = new VnsRepair(state, best, legions, settings, rng);
    }

    public long Iterations { get; private set; }

    public long Rounds { get; private set; }

    /// <summary>
    /// Starts from legions placed at random until the labelling is valid, if that is asked for and succeeds; else from
    /// the incumbent.
    /// </summary>
    public void Start(bool atRandom, RunClock clock)
    {
        legions.Load(atRandom && PlaceAtRandom(clock) ? labels : best.Labels, clock);
        DropRedundant(clock);
        legions.ReturnTo(best.Labels);
    }

    /// <exception cref="TimeoutException">The time is up. The incumbent stands.</exception>
    [MethodImpl(Jit.Hot)]
    public void Run(long iterations, IStopRule stop, RunClock clock)
    {
        for (; Iterations < iterations; Iterations++)
        {
            for (long k = settings.KMin; k <= settings.KMax; Rounds++)
            {
                if (stop.Satisfied || legions.Guards.Count == 0)
                    return;
                long before = best.Cost;
                if (state.IsGradual || rng.Next(2) == 0)
                    Shake((int)k, clock);
                else
                    Scramble(1 + rng.Next((int)Math.Min(k, labels.Length)), clock);
                Dismiss(clock);
                // VNS-CAI goes on from each success without a new shake.
                while (repair.Run(clock))
                {
                    long reached = best.Cost;
                    DropRedundant(clock);
                    if (!settings.Cai || stop.Satisfied || best.Cost == reached)
                        break;
                    Dismiss(clock);
                }
                legions.ReturnTo(best.Labels);
                StateAudit.Sample(state, Rounds);
                k = best.Cost < before ? settings.KMin : k + settings.KStep;
            }
        }
    }

    [MethodImpl(Jit.Hot)]
    private bool PlaceAtRandom(RunClock clock)
    {
        state.Load(state.Instance.LeastLabels(), clock);
        // Each vertex comes up once for each legion that it can hold.
        foreach (int slot in rng.Permutation(legions.Most * labels.Length))
        {
            if (state.Violated.Count == 0)
                break;
            clock.Poll();
            for (int added = settings.Cai ? 1 + rng.Next(2) : 1; added > 0; added--)
                state.Set(slot / legions.Most, legions.Raised(slot / legions.Most));
        }
        return state.Violated.Count == 0;
    }

    /// <summary>
    /// Moves k legions at random; VNS-CAI moves them only to a vertex with none, and from one with two while there is
    /// one.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private void Shake(int k, RunClock clock)
    {
        for (int moves = (int)Math.Min(k, state.Cost), attempts = 8 * moves; moves > 0 && attempts > 0; attempts--)
        {
            if ((attempts & 7) == 0)
                clock.ThrowIfExpired();
            IndexedSet sources = settings.Cai && legions.Doubled.Count > 0 ? legions.Doubled : legions.Guards;
            int from = sources[rng.Next(sources.Count)],
                to = rng.Next(labels.Length);
            if (from == to || legions.IsFull(to, labels[to]) || (settings.Cai && legions.Guards.Contains(to)))
                continue;
            legions.Set(to, legions.Raised(to));
            legions.Set(from, legions.Lowered(from));
            moves--;
        }
    }

    private void Scramble(int vertices, RunClock clock)
    {
        for (; vertices > 0; vertices--)
        {
            clock.ThrowIfExpired();
            (int v, int label) = (rng.Next(labels.Length), rng.Next(state.Instance.LabelCount));
            if (LabelSet.Has(state.Instance.Allowed[v], label))
                legions.Set(v, label);
        }
    }

    /// <summary>Dismisses random legions until the labelling is invalid, and lighter than the best.</summary>
    [MethodImpl(Jit.Hot)]
    private void Dismiss(RunClock clock)
    {
        while (legions.Guards.Count > 0 && (state.Cost >= best.Cost || state.Violated.Count == 0))
        {
            clock.ThrowIfExpired();
            if (state.Violated.Count == 0 && state.Cost < best.Cost)
                Keep();
            int v = legions.Guards[rng.Next(legions.Guards.Count)];
            legions.Set(v, legions.Lowered(v));
        }
    }

    /// <summary>Takes legions from a valid labelling while it stays valid.</summary>
    [MethodImpl(Jit.Hot)]
    private void DropRedundant(RunClock clock)
    {
        for (int pass = 0; ; pass++)
        {
            Keep();
            if ((pass & 15) == 15)
                clock.ThrowIfExpired();
            legions.Refresh();
            if (legions.Cheapest(1, except: -1, most: 0).Vertex is not (int v and >= 0))
                return;
            legions.Set(v, legions.Lowered(v));
        }
    }

    private void Keep()
    {
        if (state.Cost > best.Cost)
            return;
        best.Follow(labels, state.Cost, legions.Differing.Items, ref version);
        legions.Differing.Clear();
    }
}
