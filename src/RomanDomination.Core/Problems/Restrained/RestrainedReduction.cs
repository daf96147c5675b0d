using RomanDomination.Graphs;
using RomanDomination.Model;
using RomanDomination.Reducing;
using RomanDomination.Runtime;

namespace RomanDomination.Problems.Restrained;

/// <summary>
/// Label 0 needs two different neighbours, so a leaf has a legion, and an isolated vertex has exactly one.
/// </summary>
internal sealed class RestrainedReduction(Instance instance) : Reduction(instance)
{
    /// <summary>
    /// The graph's restrained number is at least the Roman number of the rest plus the leaves. A restrained labelling
    /// is a Roman one; a leaf has a legion anyway, and a second one there does no more than one on its neighbour.
    /// </summary>
    public static (Graph Inner, int Leaves) WithoutLeaves(Graph graph)
    {
        int[] place = new int[graph.Order];
        int kept = 0;
        for (int v = 0; v < graph.Order; v++)
            place[v] = graph.Degree(v) > 1 ? kept++ : -1;
        IEnumerable<int[]> edges = graph.EdgeEnds().Select(edge => new[] { place[edge.U], place[edge.V] });
        return (
            Adjacency.ToGraph(kept, [.. edges.Where(ends => ends.Min() >= 0).SelectMany(ends => ends)]),
            graph.Order - kept
        );
    }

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
