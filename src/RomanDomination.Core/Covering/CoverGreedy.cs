using System.Runtime.CompilerServices;
using RomanDomination.Model;
using RomanDomination.Problems;
using RomanDomination.Runtime;

namespace RomanDomination.Covering;

/// <summary>Brings a labelling up or down to a budget, by the changes that do most or least for their cost. Rates are checked lazily.</summary>
internal static class CoverGreedy
{
    /// <summary>What a legion that costs nothing is taken to cost, in comparing changes.</summary>
    private const double FreePrice = 1e-3;
    private const int QueueWork = 100;

    /// <summary>Offers what it has reached if that is within the budget, even when the clock expires first.</summary>
    public static void Fit(Tally tally, long budget, Incumbent best, RunClock clock)
    {
        try
        {
            Repeat(tally, () => tally.Cost > budget, clock, (cost, _) => cost < 0);
            Repeat(tally, () => tally.Lost > 0, clock, (cost, gain) => gain > 0 && cost >= 0 && tally.Cost + cost <= budget);
        }
        finally
        {
            if (tally.Cost <= budget)
                best.Offer(tally.Labels, tally.Lost);
        }
    }

    /// <summary>Takes away the legions that cover nothing, for as long as the clock allows.</summary>
    public static void Trim(Tally tally, RunClock clock)
    {
        for (int v = 0; v < tally.Labels.Length && clock.Allows(tally.TakeWork()); v++)
        {
            (int old, long lost) = (tally.Labels[v], tally.Lost);
            foreach (int label in LabelSet.Of(tally.Instance.Allowed[v] & LabelSet.Below(old + 1)))
            {
                tally.Set(v, label);
                if (tally.Lost == lost)
                    break;
            }
        }
    }

    [MethodImpl(Jit.Hot)]
    private static void Repeat(Tally tally, Func<bool> goOn, RunClock clock, Func<long, long, bool> admits)
    {
        var waiting = new PriorityQueue<int, double>();
        for (int v = 0; v < tally.Labels.Length && goOn(); v++)
        {
            clock.Poll(QueueWork + tally.TakeWork());
            if (BestChange(tally, v, admits) is ( >= 0, double rate))
                waiting.Enqueue(v, -rate);
        }
        while (goOn() && waiting.TryDequeue(out int v, out double expected))
        {
            clock.Poll(QueueWork + tally.TakeWork());
            (int label, double rate) = BestChange(tally, v, admits);
            if (label >= 0 && rate >= -expected)
                tally.Set(v, label);
            if (label >= 0)
                waiting.Enqueue(v, -rate);
        }
    }

    /// <summary>The label is -1 if no change is admitted, given what it would cost and gain.</summary>
    [MethodImpl(Jit.Hot)]
    private static (int Label, double Rate) BestChange(Tally tally, int v, Func<long, long, bool> admits)
    {
        (int old, long lost) = (tally.Labels[v], tally.Lost);
        (int Label, double Rate) best = (-1, double.NegativeInfinity);
        foreach (int label in LabelSet.Of(tally.Instance.Allowed[v] & ~LabelSet.Only(old)))
        {
            long extra = tally.Instance.Cost(v, label) - tally.Instance.Cost(v, old);
            if (!admits(extra, long.MaxValue))
                continue;
            tally.Set(v, label);
            long gain = lost - tally.Lost;
            tally.Set(v, old);
            if (admits(extra, gain) && gain / Math.Max(FreePrice, Math.Abs(extra)) is var rate && rate > best.Rate)
                best = (label, rate);
        }
        return best;
    }
}
