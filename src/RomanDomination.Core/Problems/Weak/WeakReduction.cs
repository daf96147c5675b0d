using System.Runtime.CompilerServices;
using RomanDomination.Model;
using RomanDomination.Reducing;
using RomanDomination.Runtime;

namespace RomanDomination.Problems.Weak;

/// <summary>
/// A covered vertex needs no defence and depends on nobody, so an edge between two of them is gone. In what remains:
/// <list type="number">
/// <item>A vertex without neighbours gets 0 if covered, and 1 if not.</item>
/// <item>A vertex with two uncovered leaves gets 2: the three need two legions, and these serve best on the centre.</item>
/// <item>If N[u] lies within N[v], legions on u serve as well on v, so u gets none. Of twins, the first is kept.</item>
/// </list>
/// </summary>
internal sealed class WeakReduction(Instance instance) : Reduction(instance)
{
    private readonly int[] degree = new int[instance.Order];

    /// <summary>Steps left for rule 3, which could take quadratic time. Stopping early is safe.</summary>
    private long budget = 4_000_000 + 24L * instance.Graph.Size;

    [MethodImpl(Jit.Hot)]
    protected override void ApplyRules(RunClock clock)
    {
        // A settled centre covers its neighbours and no others lose an edge, so rule 2 never makes new uncovered leaves.
        for (int v = 0; v < Graph.Order; v++)
        {
            int leaves = 0;
            foreach (int u in Graph.Neighbours(v))
                leaves += Graph.Degree(u) == 1 ? 1 : 0;
            if (leaves < 2)
                continue;
            Settle(v, 2);
            foreach (int u in Graph.Neighbours(v))
                Covered[u] = true;
        }
        for (int v = 0; v < Graph.Order; v++)
        {
            clock.Poll(v);
            if (Settled[v])
                continue;
            foreach (int u in Graph.Neighbours(v))
                degree[v] += Joined(v, u) ? 1 : 0;
            if (degree[v] == 0)
                Settle(v, (byte)(Covered[v] ? 0 : 1));
        }
        for (int u = 0; u < Graph.Order && budget > 0; u++)
        {
            clock.Poll(u);
            if (Settled[u])
                continue;
            foreach (int v in Graph.Neighbours(u))
            {
                if (!Joined(u, v) || degree[v] < degree[u] || (degree[v] == degree[u] && v > u) || !Within(u, v))
                    continue;
                Allowed[u] = LabelSet.Zero;
                break;
            }
        }
    }

    protected override bool Matters(int u, int v) => !(Covered[u] && Covered[v]);

    private bool Joined(int from, int to) => !Settled[to] && !(Covered[from] && Covered[to]);

    [MethodImpl(Jit.Hot)]
    private bool Within(int u, int v)
    {
        ReadOnlySpan<int> around = Graph.Neighbours(v);
        foreach (int w in Graph.Neighbours(u))
        {
            budget--;
            if (w == v || !Joined(u, w))
                continue;
            if (!Joined(v, w) || !(around.Length <= 32 ? around.Contains(w) : around.BinarySearch(w) >= 0))
                return false;
        }
        return true;
    }
}
