using System.Runtime.CompilerServices;
using RomanDomination.Model;
using RomanDomination.Runtime;

namespace RomanDomination.Covering;

/// <summary>Brings a labelling up or down to a budget, by the changes that do most or least for their cost. Rates are checked lazily.</summary>
internal static class CoverGreedy
{
    /// <summary>What a legion that costs nothing is taken to cost, in comparing changes.</summary>
    private const double FreePrice = 1e-3;

    /// <summary>Stops early when the time is up, and may then still be above the budget.</summary>
    public static void Fit(Tally tally, long budget, RunClock clock)
    {
        Repeat(tally, () => tally.Cost > budget, clock, (cost, _) => cost < 0);
        Repeat(tally, () => tally.Lost > 0, clock, (cost, gain) => gain > 0 && cost >= 0 && tally.Cost + cost <= budget);
    }

    /// <summary>Takes away the legions that cover nothing.</summary>
    public static void Trim(Tally tally, RunClock clock)
    {
        for (int v = 0; v < tally.Labels.Length && (tally.Labels[v] == 0 || !clock.Expired()); v++)
        {
            (int old, long lost) = (tally.Labels[v], tally.Lost);
            foreach (int label in LabelSet.Of(tally.Instance.Allowed[v] & LabelSet.Below(old + 1)))
            {
                tally.Set(v, label);
                if (tally.Lost <= lost)
                    break;
            }
        }
    }

    [MethodImpl(Jit.Hot)]
    private static void Repeat(Tally tally, Func<bool> goOn, RunClock clock, Func<long, long, bool> admits)
    {
        var waiting = new PriorityQueue<int, double>();
        bool Continues(int pass) => goOn() && ((pass & 15) != 0 || !clock.Expired());
        for (int v = 0; v < tally.Labels.Length && Continues(v); v++)
        {
            if (BestChange(tally, v, admits) is ( >= 0, double rate))
                waiting.Enqueue(v, -rate);
        }
        for (int pass = 0; Continues(pass) && waiting.TryDequeue(out int v, out double expected); pass++)
        {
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
