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
/// Variable neighbourhood search (Ivanović 2022, Algorithms 2 to 6). A round shakes the best labelling by k moves, dismisses
/// legions until it is invalid, and repairs it at that weight. Success resets k and failure raises it; an iteration is one pass
/// of k through its range.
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

    public Vns(SearchState state, Incumbent best, VnsSettings settings, Rng rng)
    {
        (this.state, this.best, this.settings, this.rng, labels) = (state, best, settings, rng, state.Labels);
        legions = new LegionMoves(state, rng);
        repair = new VnsRepair(state, legions, settings, rng);
    }

    public long Iterations { get; private set; }

    public long Rounds { get; private set; }

    /// <summary>Starts from the incumbent, or else from legions placed at random until the labelling is valid.</summary>
    public void Start(bool fromIncumbent, RunClock clock)
    {
        if (!fromIncumbent)
            PlaceAtRandom(clock);
        legions.Load(fromIncumbent ? best.Labels : labels, clock);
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
                if (stop.Satisfied || best.Weight == 0)
                    return;
                int before = best.Weight;
                Shake((int)k, clock);
                Dismiss(clock);
                // VNS-CAI goes on from each success without a new shake.
                while (repair.Run(clock))
                {
                    DropRedundant(clock);
                    if (!settings.Cai || stop.Satisfied)
                        break;
                    Dismiss(clock);
                }
                legions.ReturnTo(best.Labels);
                k = best.Weight < before ? settings.KMin : k + settings.KStep;
            }
        }
    }

    [MethodImpl(Jit.Hot)]
    private void PlaceAtRandom(RunClock clock)
    {
        // Each vertex comes up twice, so at the latest every label is 2.
        foreach (int slot in rng.Permutation(2 * labels.Length))
        {
            if (state.Violated.Count == 0)
                return;
            clock.Poll(slot);
            state.Set(slot / 2, Math.Min(2, labels[slot / 2] + (settings.Cai ? 1 + rng.Next(2) : 1)));
        }
    }

    /// <summary>Moves k legions at random; VNS-CAI moves them only to label 0, and from label 2 while there is one.</summary>
    [MethodImpl(Jit.Hot)]
    private void Shake(int k, RunClock clock)
    {
        for (int moves = Math.Min(k, state.Weight), attempts = 8 * moves; moves > 0 && attempts > 0; attempts--)
        {
            if ((attempts & 7) == 0)
                clock.ThrowIfExpired();
            IndexedSet sources = settings.Cai && legions.Doubled.Count > 0 ? legions.Doubled : legions.Guards;
            int from = sources[rng.Next(sources.Count)],
                to = rng.Next(labels.Length);
            if (from == to || labels[to] > (settings.Cai ? 0 : 1))
                continue;
            legions.Set(to, labels[to] + 1);
            legions.Set(from, labels[from] - 1);
            moves--;
        }
    }

    /// <summary>Dismisses random legions, at least one, until the labelling is invalid.</summary>
    [MethodImpl(Jit.Hot)]
    private void Dismiss(RunClock clock)
    {
        while (legions.Guards.Count > 0)
        {
            clock.ThrowIfExpired();
            int v = legions.Guards[rng.Next(legions.Guards.Count)];
            legions.Set(v, labels[v] - 1);
            if (state.Violated.Count > 0)
                return;
            Keep();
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
            legions.Set(v, labels[v] - 1);
        }
    }

    private void Keep()
    {
        if (state.Weight > best.Weight)
            return;
        best.Follow(state, legions.Differing.Items);
        legions.Differing.Clear();
    }
}
