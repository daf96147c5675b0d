using RomanDomination.Model;

namespace RomanDomination.Problems.Local;

internal static class LocalDefence
{
    /// <summary>
    /// A neighbour with legions can come if it counts towards a need which the vertex would fail alone.
    /// </summary>
    public static Func<int, int, bool> CanCome(int[] labels, RomanRule rule)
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
        int worth = need.Summands.Sum(term =>
            term.Factor * (term.Counted is null ? label : term.Counted.Count(other => other == label))
        );
        return need.Limit > 0
            ? need.Comparison != Comparison.AtMost && worth > 0
            : need.Limit < 0 && need.Comparison != Comparison.AtLeast && worth < 0;
    }
}
