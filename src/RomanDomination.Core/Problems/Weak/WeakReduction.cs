using RomanDomination.Model;
using RomanDomination.Reducing;

namespace RomanDomination.Problems.Weak;

/// <summary>
/// A served vertex needs no defence and depends on nobody, so an edge between two of them is gone.
/// <list type="number">
/// <item>
/// Legions serve as well on the better candidate: it has no dependant that they had not, and can go wherever they
/// could.
/// </item>
/// <item>Every vertex that is not gone is a witness, so the rule asks that N[a] lie within N[b]. A legion that can move
/// to a can then move to b. And if b depends on a guard, a does too or is that guard, so whoever the guard defends is
/// next to b.</item>
/// <item>
/// A needy vertex without neighbours gets 1. The only candidate of two needy vertices that are not adjacent gets 2.
/// </item>
/// </list>
/// </summary>
internal sealed class WeakReduction(Instance instance) : DominanceReduction(instance)
{
    protected override bool Matters(int u, int v) => !(Served[u] && Served[v]);

    protected override bool IsWitness(int v) => !Settled[v];

    protected override byte Forced(int v, List<int> needyAround)
    {
        int first = -1;
        foreach (int w in needyAround)
        {
            if (Candidates[w] > 1)
                continue;
            if (first >= 0 && !Graph.Adjacent(first, w))
                return 2;
            first = first < 0 ? w : first;
        }
        return (byte)(first == v && needyAround.Count == 1 ? 1 : 0);
    }
}
