using System.Runtime.CompilerServices;
using RomanDomination.Model;
using RomanDomination.Runtime;

namespace RomanDomination.Search;

/// <summary>
/// The dissertation's local search: with a fixed number of legions, lower the shortfall by a <em>transfer</em> of one
/// legion (its Algorithm 5) or of several from one vertex (Algorithm 6), and sometimes move sideways.
/// <para>
/// A transfer can help only if it repairs something, so its first move is a repair of a violated condition, and is
/// tried out on the state. If that move takes legions, the best source comes from a heap. If it frees legions, or has
/// no room for all that the source gives, they go to the best repair of one more condition. The first transfer that
/// lowers the shortfall is made.
/// </para>
/// </summary>
internal sealed class VnsRepair(SearchState state, Incumbent best, LegionMoves legions, VnsSettings settings, Rng rng)
{
    /// <summary>
    /// A trial beside a hub takes time in proportion to the hub's degree, so there a pass stops after this many.
    /// </summary>
    private const int TrialsBesideHubs = 64,
        HubDegree = 1000;

    private readonly byte[] labels = state.Labels;
    private readonly MoveSet destinations = new(state.Labels.Length),
        spare = new(state.Labels.Length);
    private readonly int mostTrials =
        state.HasSlowHubs && state.Graph.MaxDegree() > HubDegree ? TrialsBesideHubs : int.MaxValue;

    /// <summary>A sideways move drawn evenly from those seen in this pass.</summary>
    private Transfer sideways;
    private int sidewaysSeen,
        lastSource;

    /// <summary>Descends until the labelling is valid, and says whether it got there.</summary>
    [MethodImpl(Jit.Hot)]
    public bool Run(RunClock clock)
    {
        lastSource = -1;
        for (int patience = settings.KMax; state.Violated.Count > 0;)
        {
            sidewaysSeen = 0;
            if (Improve(1, clock))
                continue;
            if (sidewaysSeen == 0 || patience <= 0 || rng.NextDouble() >= settings.PlateauProbability)
            {
                if (ImproveBySeveral(clock))
                {
                    patience = settings.KMax;
                    continue;
                }
                if (sidewaysSeen == 0 || patience <= 0 || settings.PlateauProbability == 0)
                    return false;
            }
            patience--;
            Apply(sideways);
        }
        return true;
    }

    private bool ImproveBySeveral(RunClock clock)
    {
        for (int moved = 2; moved <= legions.Most && legions.Doubled.Count > 0; moved++)
        {
            if (Improve(moved, clock))
                return true;
        }
        return false;
    }

    /// <summary>Makes the first transfer of the given number of legions that lowers the shortfall.</summary>
    [MethodImpl(Jit.Hot)]
    private bool Improve(int moved, RunClock clock)
    {
        legions.Refresh();
        destinations.Clear();
        int count = state.Violated.Count;
        for (int i = 0, first = rng.Next(count), tried = 0; i < count && tried < mostTrials; i++)
        {
            state.AddRepairs(state.Violated[(first + i) % count], destinations);
            int offset = tried,
                fresh = destinations.Count - tried;
            for (int turn = rng.Next(fresh); tried < destinations.Count && tried < mostTrials; tried++)
            {
                if ((tried & 15) == 0)
                    clock.ThrowIfExpired();
                if (Try(destinations[offset + (tried + turn) % fresh], moved))
                    return true;
            }
        }
        return false;
    }

    [MethodImpl(Jit.Hot)]
    private bool Try(Move move, int moved)
    {
        (int vertex, int old) = (move.Vertex, labels[move.Vertex]);
        int taken = legions.At(vertex, move.Label) - legions.At(vertex, old);
        if (!state.IsGradual && moved == 1 && IsWithinMeans(move) && state.Delta(vertex, move.Label) < 0)
        {
            Apply(new Transfer(move, Move.None, Move.None));
            return true;
        }
        if (Math.Abs(taken) != moved && !(taken > 0 && taken < moved && legions.IsFull(vertex, move.Label)))
            return false;
        long before = state.Shortfall;
        int left = taken < 0 ? moved : moved - taken;
        state.Set(vertex, move.Label);
        (int source, int cost) =
            taken > 0 && (left > 0 || state.Shortfall < before)
                ? legions.Cheapest(moved, except: vertex, most: left > 0 ? labels.Length : before - state.Shortfall)
                : (-1, 0);
        var transfer = new Transfer(
            move,
            source < 0 ? Move.None : new Move(source, legions.Lowered(source, moved)),
            Move.None
        );
        long after = source < 0 && taken > 0 ? long.MaxValue : state.Shortfall + cost;
        if (left > 0 && after < long.MaxValue)
            (transfer, after) = PlaceSpare(transfer, left);
        state.Undo(vertex, old);
        if (after < before)
        {
            Apply(transfer);
            return true;
        }
        if (after == before && vertex != lastSource && rng.Next(++sidewaysSeen) == 0)
            sideways = transfer;
        return false;
    }

    private bool IsWithinMeans(Move move) =>
        state.Cost
            + state.Instance.Cost(move.Vertex, move.Label)
            - state.Instance.Cost(move.Vertex, labels[move.Vertex])
        < best.Cost;

    /// <summary>Completes a transfer that leaves legions over with the best place for them.</summary>
    [MethodImpl(Jit.Hot)]
    private (Transfer, long) PlaceSpare(Transfer transfer, int left)
    {
        int source = transfer.From.Exists ? transfer.From.Vertex : transfer.To.Vertex,
            old = labels[source];
        if (transfer.From.Exists)
            state.Set(source, transfer.From.Label);
        (Move chosen, long least) = (Move.None, 0);
        spare.Clear();
        if (state.Violated.Count > 0)
            state.AddRepairs(state.Violated[rng.Next(state.Violated.Count)], spare);
        foreach (Move move in spare.Items[..Math.Min(spare.Count, mostTrials)])
        {
            int added = legions.At(move.Vertex, move.Label) - legions.At(move.Vertex, labels[move.Vertex]);
            if (move.Vertex == source || added < 1 || added > left)
                continue;
            long delta = state.Delta(move.Vertex, move.Label);
            if (delta < least)
                (chosen, least) = (move, delta);
        }
        long after = state.Shortfall + least;
        state.Set(source, old);
        return (transfer with { Spare = chosen }, after);
    }

    [MethodImpl(Jit.Hot)]
    private void Apply(Transfer transfer)
    {
        foreach (Move move in (ReadOnlySpan<Move>)[transfer.To, transfer.From, transfer.Spare])
        {
            if (move.Exists)
                legions.Set(move.Vertex, move.Label);
        }
        lastSource = transfer.From.Vertex;
    }

    private readonly record struct Transfer(Move To, Move From, Move Spare);
}
