using System.Numerics;
using System.Runtime.CompilerServices;
using RomanDomination.Collections;
using RomanDomination.Graphs;
using RomanDomination.Model;
using RomanDomination.Runtime;
using RomanDomination.Search;

namespace RomanDomination.Problems.Weak;

/// <summary>
/// Weak Roman domination on sparse graphs. A <em>dependant</em> of a guard is an unguarded vertex with no other guard
/// next to it. A guard with label 2 defends all its neighbours; a lone legion defends those that are in the closed
/// neighbourhood of each of its dependants. A vertex's one condition is to be guarded or defended. Sets of a guard's
/// neighbours are bits by position in its list, so that up to degree 64 what it defends is the AND of one tabulated
/// word per dependant.
/// </summary>
internal sealed partial class WeakState : SearchState
{
    private readonly ulong[] shared,
        dependants,
        defended,
        planned,
        row;
    private readonly int[] offsets,
        targets,
        firstWord;
    private readonly Site[] sites;
    private readonly int maxDegree;

    // The plan of one label change: the dependant bits flipped, the guards that they belong to, the words of
    // what those defend, and the defender counts that move.
    private readonly List<(int Guard, int Arc)> flips = [];
    private readonly List<int> replanned = [];
    private readonly IndexedSet affected,
        touched,
        near;

    /// <summary>The move that takes the last change back, while the plan is still that of the change.</summary>
    private Move undoing = Move.None;

    public WeakState(Instance instance, RunClock clock)
        : base(instance, conditionsPerVertex: 1)
    {
        int n = instance.Order;
        (shared, offsets, targets) = (instance.SharedNeighbourMasks(clock), Graph.Offsets, Graph.Targets);
        (firstWord, sites) = (new int[n + 1], new Site[n]);
        for (int v = 0; v < n; v++)
        {
            firstWord[v + 1] = firstWord[v] + Math.Max(1, (Graph.Degree(v) + 63) / 64);
            // Phantom guards stand for a removed neighbour with label 2.
            if (instance.Served[v])
                sites[v] = new Site { Guards = 3, Defenders = 1 };
            else
                Violated.Add(v);
        }
        (dependants, defended, planned) = (new ulong[firstWord[n]], new ulong[firstWord[n]], new ulong[firstWord[n]]);
        maxDegree = Graph.MaxDegree();
        (Breadth, HasLeastDelta, HasSlowHubs) = (64, true, maxDegree > SharedNeighbours.NarrowDegree);
        row = new ulong[maxDegree / 64 + 1];
        (affected, touched, near) = (new IndexedSet(n), new IndexedSet(n), new IndexedSet(n));
    }

    public override bool Estimates => maxDegree > SpreadDegree;

    public override SearchState NewTwin() => new WeakState(Instance, RunClock.Unlimited);

    [MethodImpl(Jit.Hot)]
    public override void AddRepairs(int condition, MoveSet moves)
    {
        int v = condition;
        Offer(moves, v, 1);
        Offer(moves, v, 2);
        foreach (int u in Graph.Neighbours(v))
        {
            Offer(moves, u, 1);
            Offer(moves, u, 2);
            if (Labels[u] != 1)
                continue;
            // To free the legion at u, a new guard must reach every dependant that keeps it from v, so also the first.
            foreach (int position in Bits.Of(dependants.AsSpan(firstWord[u]..firstWord[u + 1])))
            {
                int blocker = targets[offsets[u] + position];
                if (blocker == v || Graph.Adjacent(blocker, v))
                    continue;
                Offer(moves, blocker, 1);
                foreach (int x in Graph.Neighbours(blocker))
                {
                    if (Labels[x] == 0)
                        Offer(moves, x, 1);
                }
                break;
            }
        }
    }

    [MethodImpl(Jit.Hot)]
    public override void Stress(int condition, int amount)
    {
        Importance[condition] += amount;
        // A vertex that is already violated plays no part in the cost of dropping a legion.
        if (Violated.Contains(condition))
            return;
        NoteGuardsAround(condition);
        MarkStale();
    }

    [MethodImpl(Jit.Hot)]
    protected override void Change(int vertex, int label)
    {
        int step = Math.Sign(label) - Math.Sign(Labels[vertex]);
        if (undoing == new Move(vertex, label))
            ReversePlan();
        else
            Plan(vertex, label);
        undoing = new Move(vertex, Labels[vertex]);
        Labels[vertex] = (byte)label;
        Site[] all = sites;
        for (int arc = offsets[vertex], end = step == 0 ? arc : offsets[vertex + 1]; arc < end; arc++)
        {
            ref Site site = ref all[targets[arc]];
            site.Guards += step;
            site.GuardXor ^= vertex;
            site.ArcXor ^= arc;
        }
        foreach (int word in replanned)
            (defended[word], planned[word]) = (planned[word], defended[word]);
        foreach (int v in touched.Items)
        {
            ref Site site = ref all[v];
            bool wasViolated = site.Defenders == 0;
            site.Defenders += site.Planned;
            if (wasViolated != (site.Defenders == 0))
                Violated.Include(v, !wasViolated);
        }
        if (!IsQuiet)
            MarkAround(vertex);
    }

    /// <summary>Turns the plan that was last carried out into the plan that takes it back.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ReversePlan()
    {
        foreach ((int guard, int arc) in flips)
            FlipDependant(guard, arc);
        foreach (int v in touched.Items)
            sites[v].Planned *= -1;
        Work += 3 * (flips.Count + touched.Count);
    }

    /// <summary>
    /// Flips the dependant bits, and leaves in <see cref="Site.Planned"/> how each defender count would move.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private void Plan(int x, int label)
    {
        foreach (int v in touched.Items)
            sites[v].Planned = 0;
        undoing = Move.None;
        replanned.Clear();
        flips.Clear();
        affected.Clear();
        touched.Clear();
        affected.Add(x);
        int step = Math.Sign(label) - Math.Sign(Labels[x]);
        if (step != 0)
        {
            // A guard counts as its own defender.
            Shift(x, step);
            if (sites[x].Guards == 1)
                PlanFlip(sites[x].GuardXor, sites[x].ArcXor);
            for (int arc = offsets[x]; arc < offsets[x + 1]; arc++)
            {
                int w = targets[arc];
                ref Site site = ref sites[w];
                int others = step > 0 ? site.Guards : site.Guards - 1;
                if (others > 1 || Labels[w] != 0)
                    continue;
                if (others == 0)
                    PlanFlip(x, arc);
                else if (step > 0)
                    PlanFlip(site.GuardXor, site.ArcXor);
                else
                    PlanFlip(site.GuardXor ^ x, site.ArcXor ^ arc);
            }
        }
        foreach (int guard in affected.Items)
        {
            if (guard != x && Labels[guard] == 2)
                continue;
            int first = firstWord[guard],
                last = firstWord[guard + 1];
            PlanDefence(guard, guard == x ? label : 1, first, last);
            for (int word = first, origin = offsets[guard]; word < last; word++, origin += 64)
            {
                ulong next = planned[word];
                for (ulong changed = next ^ defended[word]; changed != 0; changed &= changed - 1)
                {
                    int bit = BitOperations.TrailingZeroCount(changed);
                    Shift(targets[origin + bit], 2 * (int)(next >> bit & 1) - 1);
                }
                replanned.Add(word);
            }
        }
        Work += 30 + 3 * Graph.Degree(x) + 20 * affected.Count + 5 * touched.Count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void PlanDefence(int guard, int label, int first, int last)
    {
        int degree = Graph.Degree(guard);
        if (degree > SharedNeighbours.NarrowDegree)
        {
            PlanWideDefence(guard, label, planned.AsSpan(first..last), dependants.AsSpan(first..last));
            return;
        }
        ulong mask = label == 0 || degree == 0 ? 0 : ulong.MaxValue >> (64 - degree);
        for (ulong rest = label == 1 ? dependants[first] : 0; rest != 0; rest &= rest - 1)
        {
            mask &= shared[offsets[guard] + BitOperations.TrailingZeroCount(rest)];
        }
        planned[first] = mask;
    }

    [MethodImpl(Jit.Hot)]
    private void PlanWideDefence(int guard, int label, Span<ulong> mask, ReadOnlySpan<ulong> itsDependants)
    {
        mask.Fill(label == 0 ? 0 : ulong.MaxValue);
        mask[^1] >>= -Graph.Degree(guard);
        if (label != 1)
            return;
        foreach (int position in Bits.Of(itsDependants))
        {
            Work += 4 * Graph.Degree(guard);
            SharedNeighbours.Compute(Graph, guard, targets[offsets[guard] + position], row.AsSpan(0, mask.Length));
            ulong any = 0;
            for (int i = 0; i < mask.Length; i++)
                any |= mask[i] &= row[i];
            if (any == 0)
                return;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void PlanFlip(int guard, int arc)
    {
        FlipDependant(guard, arc);
        flips.Add((guard, arc));
        affected.Add(guard);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void FlipDependant(int guard, int arc)
    {
        int position = arc - offsets[guard];
        dependants[firstWord[guard] + (position >> 6)] ^= 1UL << position;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Shift(int v, int amount)
    {
        sites[v].Planned += amount;
        touched.AddIf(v, true);
    }

    private struct Site
    {
        /// <summary>
        /// The guards among the neighbours, and the XOR of their ids and of their arcs to this vertex.
        /// </summary>
        public int Guards,
            GuardXor,
            ArcXor;
        public int Defenders,
            Planned;

        /// <summary>The stamp of the last evaluation that met the vertex, plus the defenders that it took.</summary>
        public int Tally;
    }
}
