using System.Numerics;
using System.Runtime.CompilerServices;
using RomanDomination.Branching;
using RomanDomination.Model;
using RomanDomination.Runtime;

namespace RomanDomination.Problems.Strong;

/// <summary>The strong rule on a tiny graph: by Hall's theorem, the neighbours of any few unguarded vertices can lend as many legions.</summary>
internal sealed class StrongTinySearch(Instance instance, int attacks) : TinySearch(instance)
{
    [MethodImpl(Jit.Hot)]
    protected override bool Admits(int vertex, int label, int spare)
    {
        int later = Everyone & (-2 << vertex);
        return spare == 0 ? Withstands(Holders[0] | later, 0, 0, 0, 0) : Withstands(Holders[0], 0, 0, later, spare - 1);
    }

    /// <summary>Whether an attack of this size, with these neighbours, is met however it goes on among the targets.</summary>
    [MethodImpl(Jit.Hot)]
    private bool Withstands(int targets, int size, int neighbours, int later, int laterLoans)
    {
        int loans = (neighbours & later) == 0 ? 0 : laterLoans;
        for (int label = 2; label < Holders.Length; label++)
            loans += (label - 1) * BitOperations.PopCount((uint)(Holders[label] & neighbours));
        if (loans < size)
            return false;
        foreach (int v in LabelSet.Of(loans < attacks && size < attacks ? targets : 0))
        {
            if (!Withstands(targets & (-2 << v), size + 1, neighbours | Around[v], later, laterLoans))
                return false;
        }
        return true;
    }
}
