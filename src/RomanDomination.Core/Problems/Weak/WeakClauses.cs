using RomanDomination.Milp;
using RomanDomination.Model;

namespace RomanDomination.Problems.Weak;

/// <summary>
/// Each vertex has a guard in its closed neighbourhood, and is a guard itself or has a <em>defender</em>. A neighbour u
/// defends v if it is a guard, and either has two legions, or every neighbour of u that is not next to v is
/// <em>safe</em>: has two guards in its closed neighbourhood.
/// </summary>
internal sealed class WeakClauses : ClauseModel
{
    private const int Guarded = LabelSet.One | LabelSet.Two;

    public override double Literals(Instance instance) =>
        Enumerable.Range(0, instance.Order).Select(instance.Graph.Degree).Sum(degree => (3.0 * degree + 16) * degree);

    protected override void Write(Clauses clauses, Instance instance)
    {
        Graph graph = instance.Graph;
        int[] guards = [.. instance.Legions.Select(legions => Math.Min(1, legions))];
        int[] safe = new int[graph.Order];
        int Safe(int w)
        {
            if (safe[w] == 0)
                clauses.AddSum(-(safe[w] = clauses.NewVariable()), [w, .. graph.Neighbours(w)], guards, 2);
            return safe[w];
        }
        int Defends(int u, int v)
        {
            (int guard, int twoLegions) = (clauses.Has(u, Guarded), clauses.Has(u, LabelSet.Two));
            int[] exposed = [.. graph.Neighbours(u).ToArray().Where(w => IsLeft(w, v) && !instance.Served[w])];
            if (guard == Clauses.False || guard == twoLegions || exposed.Length == 0)
                return guard;
            int defends = clauses.NewVariable();
            clauses.Add(-defends, guard);
            foreach (int w in exposed)
                clauses.Add(-defends, twoLegions, Safe(w));
            return defends;
        }
        bool IsLeft(int w, int v) => w != v && !graph.Adjacent(v, w);

        for (int v = 0; v < graph.Order; v++)
        {
            if (instance.Served[v] || clauses.Has(v, Guarded) == Clauses.True)
                continue;
            clauses.AddSum(Clauses.False, [v, .. graph.Neighbours(v)], guards, 1);
            clauses.Add([clauses.Has(v, Guarded), .. graph.Neighbours(v).ToArray().Select(u => Defends(u, v))]);
        }
    }
}
