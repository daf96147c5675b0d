using RomanDomination.Model;

namespace RomanDomination.Plans;

/// <summary>Who can come to whom, under any rule. It describes a labelling, valid or not, and decides nothing.</summary>
internal static class Defence
{
    /// <summary>For each vertex, the neighbours that can come to it, in vertex order.</summary>
    public static int[][] Defenders(Graph graph, int[] labels, RomanRule rule)
    {
        Func<int, int, bool> canCome =
            rule.Needs is not null ? Counted(labels, rule)
            : rule.Problem is Problem.WeakRoman or Problem.SecureDomination ? SafeMoves(graph, labels)
            : (from, to) => labels[to] == 0 && labels[from] >= 2;
        return [.. Enumerable.Range(0, graph.Order).Select(to => Array.FindAll(graph.Neighbours(to).ToArray(), from => canCome(from, to)))];
    }

    /// <summary>Under a local rule, a neighbour with legions that counts towards a need which the vertex would fail alone.</summary>
    private static Func<int, int, bool> Counted(int[] labels, RomanRule rule)
    {
        HashSet<(int From, int To)> helps =
        [
            .. from needy in rule.Labels.Index()
            from need in rule.Needs![needy.Index]
            from label in rule.Labels
            where label > 0 && Helps(label, need)
            select (label, needy.Item),
        ];
        return (from, to) => helps.Contains((labels[from], labels[to]));
    }

    private static bool Helps(int label, Condition need)
    {
        int worth = need.Summands.Sum(term => term.Factor * (term.Counted is null ? label : term.Counted.Count(other => other == label)));
        return need.Limit > 0
            ? need.Comparison != Comparison.AtMost && worth > 0
            : need.Limit < 0 && need.Comparison != Comparison.AtLeast && worth < 0;
    }

    /// <summary>Under the weak rule, a lone legion can come only where it stays at or next to every vertex that it alone protects.</summary>
    private static Func<int, int, bool> SafeMoves(Graph graph, int[] labels)
    {
        ILookup<int, int> protectedOnlyBy = (
            from v in Enumerable.Range(0, graph.Order)
            where labels[v] == 0
            let guards = Array.FindAll(graph.Neighbours(v).ToArray(), u => labels[u] > 0)
            where guards.Length == 1
            select (Guard: guards[0], Vertex: v)
        ).ToLookup(entry => entry.Guard, entry => entry.Vertex);
        return (from, to) =>
            labels[to] == 0
            && (labels[from] > 1 || (labels[from] == 1 && protectedOnlyBy[from].All(v => v == to || graph.Adjacent(v, to))));
    }
}
