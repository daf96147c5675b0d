using System.Numerics;
using System.Runtime.CompilerServices;
using RomanDomination.Graphs;
using RomanDomination.Runtime;

namespace RomanDomination.Problems.Weak;

// What a move would do to the penalty, without making it.
internal sealed partial class WeakState
{
    /// <summary>The dependants of other guards that a new guard would reach.</summary>
    private readonly int[] freed = new int[SharedNeighbours.NarrowDegree + 2];

    [MethodImpl(Jit.Hot)]
    public override long Delta(int vertex, int label)
    {
        if (label > Labels[vertex] && Relief(vertex, label) is long relief and >= 0)
            return -relief;
        Plan(vertex, label, commit: false);
        long delta = 0;
        foreach (int v in touched.Items)
        {
            ref Site site = ref sites[v];
            if (site.Defenders == 0)
                delta -= site.Planned > 0 ? Importance[v] : 0;
            else if (site.Defenders + site.Planned == 0)
                delta += Importance[v];
            site.Planned = 0;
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
        touched.Clear();
        if (all[x].Defenders == 0)
            touched.Add(x);
        for (needy &= label == 1 ? reach : ulong.MaxValue; needy != 0; needy &= needy - 1)
            touched.Add(targets[first + BitOperations.TrailingZeroCount(needy)]);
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
            {
                if (targets[origin + BitOperations.TrailingZeroCount(mask)] is var w && all[w].Defenders == 0)
                    touched.Add(w);
            }
        }
        long relief = 0;
        foreach (int w in touched.Items)
            relief += Importance[w];
        return relief;
    }
}
