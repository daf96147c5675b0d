using System.Numerics;
using System.Runtime.CompilerServices;
using RomanDomination.Graphs;
using RomanDomination.Runtime;

namespace RomanDomination.Problems.Weak;

// What a move would do to the penalty, without making it.
internal sealed partial class WeakState
{
    /// <summary>More than the defenders that one drop can take from a vertex.</summary>
    private const int StampStep = 2 * SharedNeighbours.NarrowDegree;

    /// <summary>The dependants of other guards that a new guard would reach.</summary>
    private readonly int[] freed = new int[SharedNeighbours.NarrowDegree + 2];

    /// <summary>The guards that a drop would give a new dependant, each with its arc to that vertex.</summary>
    private readonly (int Guard, int Arc)[] burdens = new (int, int)[SharedNeighbours.NarrowDegree + 2];
    private int stamp;

    public override long Delta(int vertex, int label) => DeltaUpTo(vertex, label, long.MaxValue);

    [MethodImpl(Jit.Hot)]
    public override long DeltaUpTo(int vertex, int label, long most)
    {
        if (label > Labels[vertex] && Relief(vertex, label) is long relief and >= 0)
            return -relief;
        if (label < Labels[vertex] && Harm(vertex, label, most) is long harm and >= 0)
            return harm;
        Plan(vertex, label);
        long delta = 0;
        foreach (int v in touched.Items)
        {
            ref Site site = ref sites[v];
            if (site.Defenders == 0)
                delta -= site.Planned > 0 ? Importance[v] : 0;
            else if (site.Defenders + site.Planned == 0)
                delta += Importance[v];
        }
        foreach ((int guard, int arc) in flips)
            FlipDependant(guard, arc);
        return delta;
    }

    /// <summary>
    /// A guard that goes leaves its dependants, and perhaps itself, with no guard at all. One that keeps a single
    /// legion can no longer defend a dependant that is not next to its first.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public override long LeastDelta(int vertex, int label)
    {
        if (label > Labels[vertex])
            return long.MinValue;
        long delta = label == 0 && sites[vertex].Guards == 0 ? Importance[vertex] : 0;
        for (
            int word = firstWord[vertex], origin = offsets[vertex], first = -1, seen = 0;
            word < firstWord[vertex + 1] && seen < 64;
            word++, origin += 64
        )
        {
            for (ulong rest = dependants[word] & defended[word]; rest != 0; rest &= rest - 1, seen++)
            {
                Work += 10;
                int w = targets[origin + BitOperations.TrailingZeroCount(rest)];
                if (label == 0 || (first >= 0 && !Graph.Adjacent(first, w)))
                    delta += Importance[w];
                if (first < 0)
                    first = w;
            }
        }
        return delta;
    }

    /// <summary>
    /// The importance of the vertices that fewer legions on x would leave with no defender, or some of it beyond the
    /// most that is asked for. A lone legion that is left the only guard of a vertex defends less too. Nobody gains, so
    /// this needs no plan. -1 if a wide vertex is involved.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private long Harm(int x, int label, long most)
    {
        (int first, int degree, int word) = (offsets[x], Graph.Degree(x), firstWord[x]);
        if (degree > SharedNeighbours.NarrowDegree)
            return -1;
        NextStamp();
        Work += 20 + 2 * degree;
        if (label > 0)
        {
            ulong kept = ulong.MaxValue;
            for (ulong rest = dependants[word]; rest != 0; rest &= rest - 1)
                kept &= shared[first + BitOperations.TrailingZeroCount(rest)];
            return Abandon(first, defended[word] & ~kept);
        }
        long harm = Abandon(x) + Abandon(first, defended[word]);
        if (harm > most)
            return harm;
        Site[] all = sites;
        int count = all[x].Guards == 1 ? 1 : 0;
        burdens[0] = (all[x].GuardXor, all[x].ArcXor);
        for (int arc = first; arc < first + degree; arc++)
        {
            ref Site site = ref all[targets[arc]];
            burdens[count] = (site.GuardXor ^ x, site.ArcXor ^ arc);
            count += site.Guards == 2 & Labels[targets[arc]] == 0 ? 1 : 0;
        }
        for (int i = 0; i < count && harm <= most; i++)
        {
            (int guard, int arc) = burdens[i];
            if (Labels[guard] != 1)
                continue;
            if (Graph.Degree(guard) > SharedNeighbours.NarrowDegree)
                return -1;
            ulong lost = defended[firstWord[guard]] & ~shared[arc];
            for (int j = 0; j < i; j++)
                lost &= shared[burdens[j].Arc] | (burdens[j].Guard == guard ? 0 : ulong.MaxValue);
            harm += Abandon(offsets[guard], lost);
        }
        return harm;
    }

    /// <summary>Takes a defender from each of a guard's neighbours at these positions.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Abandon(int firstArc, ulong positions)
    {
        long harm = 0;
        Work += 15 + 2 * BitOperations.PopCount(positions);
        for (; positions != 0; positions &= positions - 1)
            harm += Abandon(targets[firstArc + BitOperations.TrailingZeroCount(positions)]);
        return harm;
    }

    /// <summary>
    /// The vertex's importance, if that was its last defender. It has no branch, which is the faster.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Abandon(int v)
    {
        ref Site site = ref sites[v];
        int lost = site.Tally - stamp;
        lost = (lost & ~(lost >> 31)) + 1;
        site.Tally = stamp + lost;
        return Importance[v] & -(lost == site.Defenders ? 1 : 0);
    }

    /// <summary>Makes every tally stand for none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void NextStamp()
    {
        if ((stamp += StampStep) < int.MaxValue - 2 * StampStep)
            return;
        foreach (ref Site site in sites.AsSpan())
            site.Tally = 0;
        stamp = StampStep;
    }

    /// <summary>
    /// The importance of the violated vertices that more legions on x would serve: x itself, those that it would
    /// defend, and those that a lone legion could defend once x guards its dependants. Legions harm nobody, so this
    /// needs no plan. -1 if a wide vertex is involved.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private long Relief(int x, int label)
    {
        (int first, int degree, bool isNew) = (offsets[x], Graph.Degree(x), Labels[x] == 0);
        if (Violated.Count == 0)
            return 0;
        if (degree > SharedNeighbours.NarrowDegree)
            return -1;
        (ulong needy, ulong reach, int freedCount) = (0, ulong.MaxValue, 0);
        Site[] all = sites;
        Work += 30 + 6 * degree;
        if (isNew && all[x].Guards == 1)
            freed[freedCount++] = x;
        for (int i = 0; i < degree; i++)
        {
            int w = targets[first + i];
            ref Site site = ref all[w];
            needy |= (site.Defenders == 0 ? 1UL : 0) << i;
            reach &= (site.Guards | site.Defenders) == 0 ? shared[first + i] : ulong.MaxValue;
            freed[freedCount] = w;
            freedCount += site.Guards == 1 & Labels[w] == 0 ? 1 : 0;
        }
        NextStamp();
        long relief = Relieve(x);
        for (needy &= label == 1 ? reach : ulong.MaxValue; needy != 0; needy &= needy - 1)
            relief += Relieve(targets[first + BitOperations.TrailingZeroCount(needy)]);
        for (int i = 0; isNew && i < freedCount; i++)
        {
            int guard = all[freed[i]].GuardXor,
                origin = offsets[guard],
                around = offsets[guard + 1] - origin;
            if (Labels[guard] != 1)
                continue;
            if (around > SharedNeighbours.NarrowDegree)
                return -1;
            ulong left = dependants[firstWord[guard]],
                mask = ulong.MaxValue >> (64 - around) & ~defended[firstWord[guard]];
            for (int j = i; j < freedCount; j++)
                left &= ~((all[freed[j]].GuardXor == guard ? 1UL : 0) << (all[freed[j]].ArcXor - origin));
            for (; left != 0; left &= left - 1)
                mask &= shared[origin + BitOperations.TrailingZeroCount(left)];
            for (; mask != 0; mask &= mask - 1)
                relief += Relieve(targets[origin + BitOperations.TrailingZeroCount(mask)]);
        }
        return relief;
    }

    /// <summary>The vertex's importance, if it is violated and has not been counted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Relieve(int v)
    {
        ref Site site = ref sites[v];
        if (site.Defenders > 0 || site.Tally == stamp)
            return 0;
        site.Tally = stamp;
        return Importance[v];
    }
}
