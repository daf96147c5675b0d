using RomanDomination.Runtime;

namespace RomanDomination.Checking;

/// <summary>
/// The strong rule, exactly. By Hall's theorem an attack fails if and only if some <em>lenders</em> with c &lt; k spare legions in all are
/// the only lenders of more than c <em>empty</em> vertices, and a least such group is connected through those vertices. So groups are
/// grown from one empty vertex after another, which takes at most k - 1 steps each. Two facts spare most of the work: a vertex that can
/// draw on k legions is in no such attack, and whatever legions are set aside for single vertices, such an attack has one that got none.
/// </summary>
internal sealed class StrongChecker(Graph graph, byte[] labels, int attacks)
{
    private readonly int[]?[] lendersOf = new int[graph.Order][];
    private readonly List<int>?[] borrowersOf = new List<int>[graph.Order];

    /// <summary>Empty vertices that are in no failing attack still to be found, and those that have been reported.</summary>
    private readonly bool[] cleared = new bool[graph.Order],
        reported = new bool[graph.Order];

    /// <summary>One vertex of each failing attack. A legion on each of these vertices would make the labelling valid.</summary>
    public IEnumerable<Fault> Faults()
    {
        FindLenders();
        foreach (int v in Unprovided())
        {
            if (FailingAttack(lendersOf[v]!, v) is int[] attack)
            {
                reported[v] = true;
                yield return new Fault(v, Explain(attack));
            }
            else
                cleared[v] = true;
        }
    }

    private int Spare(int vertex) => Math.Max(0, labels[vertex] - 1);

    private void FindLenders()
    {
        List<int> lenders = [];
        for (int v = graph.Order - 1; v >= 0; v--)
        {
            lenders.Clear();
            foreach (int u in labels[v] == 0 ? graph.Neighbours(v) : [])
            {
                if (Spare(u) > 0)
                    lenders.Add(u);
            }
            if (labels[v] > 0 || lenders.Sum(Spare) >= attacks)
                continue;
            lendersOf[v] = [.. lenders];
            foreach (int u in lenders)
                (borrowersOf[u] ??= []).Add(v);
        }
    }

    /// <summary>The vertices that get no legion when each in turn takes one for good from its richest lender.</summary>
    private IEnumerable<int> Unprovided()
    {
        int[] left = [.. Enumerable.Range(0, graph.Order).Select(Spare)];
        for (int v = 0; v < graph.Order; v++)
        {
            if (lendersOf[v] is int[] lenders && (lenders.Length == 0 || left[lenders.MaxBy(u => left[u])]-- <= 0))
                yield return v;
        }
    }

    /// <summary>An attack on the root and others that fails for this group of lenders, or for a larger one.</summary>
    private int[]? FailingAttack(int[] group, int root)
    {
        int spare = group.Sum(Spare);
        if (spare >= attacks)
            return null;
        List<int> dependent = [root],
            next = [];
        foreach (int v in group.SelectMany(u => borrowersOf[u]!).TakeWhile(_ => dependent.Count <= spare))
        {
            if (reported[v] || dependent.Contains(v))
                continue;
            if (!Array.TrueForAll(lendersOf[v]!, group.Contains))
                next.Add(v);
            else if (cleared[v])
                return null;
            else
                dependent.Add(v);
        }
        if (dependent.Count > spare)
            return [.. dependent];

        // Once every group that takes in a vertex has been tried, the later groups need not take it in.
        List<int> tried = [];
        int[]? attack = null;
        foreach (int v in next.Where(v => !cleared[v]))
        {
            if ((attack = FailingAttack([.. group.Union(lendersOf[v]!)], root)) is not null)
                break;
            cleared[v] = true;
            tried.Add(v);
        }
        tried.ForEach(v => cleared[v] = false);
        return attack;
    }

    private string Explain(int[] attack)
    {
        if (attack.Length == 1)
            return "has no legion, and no neighbour with one to spare";
        int[] lenders = [.. attack.SelectMany(v => lendersOf[v]!).Distinct()];
        string Names(IEnumerable<int> vertices) => string.Join(", ", vertices.Order().Select(v => Text.Word(graph.NameOf(v))));
        return $"cannot be defended in an attack on {Names(attack)}: these {attack.Length} have no legion, "
            + $"and their neighbours can lend only {lenders.Sum(Spare)} (from {Names(lenders)})";
    }
}
