using System.Runtime.CompilerServices;
using RomanDomination.Collections;
using RomanDomination.Runtime;

namespace RomanDomination.Search;

/// <summary>
/// The dissertation's local search: at a fixed weight, lower the number of violations by moving one legion (its Algorithm 5) or
/// both legions of a vertex (Algorithm 6), and sometimes move sideways. A move can help only if it repairs something, so the
/// destinations come from the violated conditions, and for each the best source comes from a heap.
/// </summary>
internal sealed class VnsRepair(SearchState state, LegionMoves legions, VnsSettings settings, Rng rng)
{
    private readonly byte[] labels = state.Labels;
    private readonly IndexedSet destinations = new(3 * state.Labels.Length),
        spare = new(3 * state.Labels.Length);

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
                if (legions.Doubled.Count > 0 && Improve(2, clock))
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

    /// <summary>Makes the first move of the given number of legions that lowers the violations.</summary>
    [MethodImpl(Jit.Hot)]
    private bool Improve(int moved, RunClock clock)
    {
        legions.Refresh();
        destinations.Clear();
        int count = state.Violated.Count;
        for (int i = 0, first = rng.Next(count), tried = 0; i < count; i++)
        {
            state.AddRepairs(state.Violated[(first + i) % count], destinations);
            for (int offset = tried, fresh = destinations.Count - tried, turn = rng.Next(fresh); tried < destinations.Count; tried++)
            {
                if ((tried & 15) == 0)
                    clock.ThrowIfExpired();
                int move = destinations[offset + (tried + turn) % fresh];
                if (Try(Move.Vertex(move), Move.Label(move), moved))
                    return true;
            }
        }
        return false;
    }

    [MethodImpl(Jit.Hot)]
    private bool Try(int vertex, int label, int moved)
    {
        int old = labels[vertex],
            before = state.Violated.Count;
        // Only the restrained rule is ever repaired by taking legions away; they then go wherever they do most good.
        if (
            label < old ? old != moved
            : moved == 1 ? label != old + 1
            : label != 2
        )
            return false;
        int left = label < old ? old : moved - (label - old);
        state.Set(vertex, label);
        bool helps = left > 0 || state.Violated.Count < before;
        (int source, int cost) =
            label < old || !helps
                ? (-1, 0)
                : legions.Cheapest(moved, except: vertex, most: left > 0 ? labels.Length : before - state.Violated.Count);
        var transfer = new Transfer(Move.Of(vertex, label), source < 0 ? -1 : Move.Of(source, labels[source] - moved), -1);
        int after = source < 0 && label > old ? int.MaxValue : state.Violated.Count + cost;
        if (left > 0 && after < int.MaxValue)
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

    /// <summary>Completes a transfer that leaves legions over with the best place for them.</summary>
    [MethodImpl(Jit.Hot)]
    private (Transfer, int) PlaceSpare(Transfer transfer, int left)
    {
        int source = transfer.From < 0 ? Move.Vertex(transfer.To) : Move.Vertex(transfer.From),
            old = labels[source];
        if (transfer.From >= 0)
            state.Set(source, Move.Label(transfer.From));
        (int chosen, long least) = (-1, 0);
        spare.Clear();
        if (state.Violated.Count > 0)
            state.AddRepairs(state.Violated[rng.Next(state.Violated.Count)], spare);
        foreach (int move in spare.Items)
        {
            int v = Move.Vertex(move),
                added = Move.Label(move) - labels[v];
            if (v == source || added < 1 || added > left)
                continue;
            long delta = state.Delta(v, Move.Label(move));
            if (delta < least)
                (chosen, least) = (move, delta);
        }
        int after = state.Violated.Count + (int)least;
        state.Set(source, old);
        return (transfer with { Spare = chosen }, after);
    }

    [MethodImpl(Jit.Hot)]
    private void Apply(Transfer transfer)
    {
        foreach (int move in (ReadOnlySpan<int>)[transfer.To, transfer.From, transfer.Spare])
        {
            if (move >= 0)
                legions.Set(Move.Vertex(move), Move.Label(move));
        }
        lastSource = transfer.From < 0 ? -1 : Move.Vertex(transfer.From);
    }

    /// <summary>Up to three <see cref="Move"/>s, -1 where there is none.</summary>
    private readonly record struct Transfer(int To, int From, int Spare);
}
