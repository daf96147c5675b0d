using RomanDomination.Decomposition;
using RomanDomination.Model;
using RomanDomination.Runtime;
using RomanDomination.Windows;

namespace RomanDomination.Problems.Roman;

/// <summary>
/// A vertex outside with label 0 keeps one neighbour with label 2, and if restrained one with label 0.
/// </summary>
internal sealed class RomanWindow(Instance whole, bool restrained) : Window(whole)
{
    protected override void Shield(int vertex, RunClock clock)
    {
        clock.Poll(10 + 3 * Graph.Degree(vertex));
        if (Labels[vertex] != 0)
            return;
        if (!Whole.Served[vertex] && SoleHope(vertex, 2) is int two)
            Shut(two);
        if (restrained && SoleHope(vertex, 0) is int zero)
            Narrow(zero, LabelSet.Zero);
    }

    protected override (ulong Status, bool Served) FromOutside(int vertex, RunClock clock)
    {
        clock.Poll(10 + 3 * Graph.Degree(vertex));
        int seen = 0;
        foreach (int u in Graph.Neighbours(vertex))
            seen |= Has(u) ? 0 : LabelSet.Only(Labels[u]);
        return (
            restrained && LabelSet.Has(seen, 0) ? RomanBagRules.SeesZero : 0,
            Whole.Served[vertex] || LabelSet.Has(seen, 2)
        );
    }

    protected override BagRules RulesOn(Instance piece, int[] origin) => new RomanBagRules(piece, restrained);

    /// <summary>A neighbour that has the label, unless some neighbour is sure to keep it.</summary>
    private int? SoleHope(int vertex, int label)
    {
        int? found = null;
        foreach (int u in Graph.Neighbours(vertex))
        {
            if (LabelsOf(u) == LabelSet.Only(label))
                return null;
            found = Labels[u] == label ? u : found;
        }
        return found;
    }
}
