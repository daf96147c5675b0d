using RomanDomination.Model;

namespace RomanDomination.Covering;

/// <summary>
/// A bound that needs no model. Each rise from the least labels is credited with all the demand that it could reach, as if no two
/// reached the same vertex, and the budget buys the rises with most credit for their cost, the last one in part.
/// </summary>
internal sealed class ReachBound
{
    private readonly List<(long Gain, long Cost)> rises = [];
    private readonly long lostAtFirst,
        spentAtFirst;

    /// <summary>The tally has the least labels. A vertex is either free to take every label, or fixed.</summary>
    public ReachBound(CoverRule rule, Tally tally, Instance demands)
    {
        (Instance instance, spentAtFirst, int felt) = (tally.Instance, tally.Cost, rule.FirstLabelFeltNextDoor);
        long[] open = [.. Enumerable.Range(0, instance.Order).Select(v => rule.NeedsChangeNearby(tally, v) ? demands.Price(v) : 0)];
        lostAtFirst = open.Sum();
        foreach (int v in Enumerable.Range(0, instance.Order).Where(v => LabelSet.Count(instance.Allowed[v]) > 1))
        {
            long reach = open[v];
            foreach (int u in instance.Graph.Neighbours(v))
                reach += open[u];
            if (felt > 1)
                rises.Add((open[v], instance.Cost(v, 1)));
            if (felt < instance.LabelCount)
                rises.Add((reach, instance.Cost(v, felt)));
        }
        rises.RemoveAll(rise => rise.Gain == 0);
        rises.Sort((a, b) => ((Int128)b.Gain * a.Cost).CompareTo((Int128)a.Gain * b.Cost));
    }

    /// <summary>The demand that any labelling within the budget leaves uncovered.</summary>
    public long LeastLost(long budget)
    {
        (long left, long lost) = (budget - spentAtFirst, lostAtFirst);
        foreach ((long gain, long cost) in rises.Where(rise => rise.Cost <= budget - spentAtFirst))
        {
            if (cost > left || lost <= 0)
                return Math.Max(0, lost - (long)((Int128)gain * Math.Min(left, cost) / Math.Max(1, cost)));
            (left, lost) = (left - cost, lost - gain);
        }
        return Math.Max(0, lost);
    }
}
