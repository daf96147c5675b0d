using System.Runtime.CompilerServices;
using RomanDomination.Branching;
using RomanDomination.Model;
using RomanDomination.Runtime;

namespace RomanDomination.Problems.Weak;

/// <summary>The weak rule on a tiny graph. More legions never harm, so a beginning is tried with a legion on every later vertex.</summary>
internal sealed class WeakTinySearch(Instance instance) : TinySearch(instance)
{
    [MethodImpl(Jit.Hot)]
    protected override bool Admits(int vertex, int label, int spare)
    {
        int later = spare > 0 ? Everyone & (-2 << vertex) : 0,
            doubled = Holders.Length > 2 ? Holders[2] | (spare > 1 ? later : 0) : 0,
            guards = Holders[1] | doubled | later,
            guarded = 0,
            guardedTwice = 0;
        foreach (int u in LabelSet.Of(guards))
            (guarded, guardedTwice) = (guarded | Around[u] | 1 << u, guardedTwice | guarded & (Around[u] | 1 << u));
        if (guarded != Everyone)
            return false;
        int defended = guards | Reach(doubled);
        foreach (int u in LabelSet.Of(guards & ~doubled))
        {
            // A lone legion may move only to where it stays next to all who have no other guard.
            int moves = Around[u];
            foreach (int dependant in LabelSet.Of(Around[u] & ~guardedTwice))
                moves &= Around[dependant] | 1 << dependant;
            defended |= moves;
        }
        return defended == Everyone;
    }
}
