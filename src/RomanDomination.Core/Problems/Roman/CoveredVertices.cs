using RomanDomination.Graphs;
using RomanDomination.Model;

namespace RomanDomination.Problems.Roman;

internal static class CoveredVertices
{
    /// <summary>Gives the covered vertices of a part a new neighbour, which two leaves force to label 2.</summary>
    public static (Instance Whole, byte[] Added) StandAlone(Instance part, RomanRule rule)
    {
        int n = part.Order;
        if (!part.Covered.Contains(true))
            return (part, []);
        List<int> pairs = [n, n + 1, n, n + 2, .. part.Graph.EdgeEnds().SelectMany(e => (int[])[e.U, e.V])];
        pairs.AddRange(Enumerable.Range(0, n).Where(v => part.Covered[v]).SelectMany(v => (int[])[v, n]));
        return (Instance.Of(Adjacency.ToGraph(n + 3, pairs), rule), [2, 0, 0]);
    }
}
