using RomanDomination.Model;
using RomanDomination.Reducing;
using RomanDomination.Runtime;

namespace RomanDomination.Problems.Restrained;

/// <summary>Label 0 needs two different neighbours, so a leaf has a legion, and an isolated vertex has exactly one.</summary>
internal sealed class RestrainedReduction(Instance instance) : Reduction(instance)
{
    protected override void ApplyRules(RunClock clock)
    {
        for (int v = 0; v < Graph.Order; v++)
        {
            if (Graph.Degree(v) == 0)
                Settle(v, 1);
            if (Graph.Degree(v) == 1)
                Allowed[v] = LabelSet.One | LabelSet.Two;
        }
    }
}
