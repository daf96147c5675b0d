using RomanDomination.Runtime;

namespace RomanDomination.Experiments.Results;

/// <summary>
/// How often chance alone gives what was seen. Weights are full of ties and samples are small, so nothing here rests on a normal
/// curve: each test counts the ways in which the same values could have fallen.
/// </summary>
internal static class Chance
{
    private const int Deals = 10_000;

    /// <summary>A chance is estimated well enough once this many deals have matched what was seen (Besag and Clifford).</summary>
    private const int EnoughMatches = 50;

    /// <summary>Above this many pairs, the signed-rank sum is normal to more digits than a report shows.</summary>
    private const int MostExactPairs = 200;

    /// <summary>That so many given runs all fall on the first side.</summary>
    public static double AllOnOneSide(int given, int side, int other) =>
        Enumerable.Range(0, given).Aggregate(1.0, (chance, i) => chance * (side - i) / (side + other - i));

    /// <summary>Mann and Whitney's test, by dealing the values out again: that a ranks at least this high against b.</summary>
    public static double RanksAsHigh(double[] a, double[] b)
    {
        // Only the smaller side need be dealt.
        if (a.Length > b.Length)
            return RanksAsHigh([.. b.Select(x => -x)], [.. a.Select(x => -x)]);
        int[] ranks = DoubledRanks([.. a, .. b]);
        long seen = ranks.Take(a.Length).Sum(rank => (long)rank);
        // The answer must not depend on the order of the runs.
        Array.Sort(ranks);
        var rng = new Rng(1);
        int matches = 0;
        for (int deal = 1; deal < Deals; deal++)
        {
            long sum = 0;
            for (int i = 0; i < a.Length; i++)
            {
                int j = i + rng.Next(ranks.Length - i);
                (ranks[i], ranks[j]) = (ranks[j], ranks[i]);
                sum += ranks[i];
            }
            if (sum >= seen && ++matches == EnoughMatches)
                return (double)matches / deal;
        }
        return (matches + 1.0) / Deals;
    }

    /// <summary>Wilcoxon's signed-rank test, two-sided: that paired differences lean this far either way. Zeros are left out.</summary>
    public static double LeansAsFar(IEnumerable<double> differences)
    {
        double[] nonZero = [.. differences.Where(difference => difference != 0)];
        int[] ranks = DoubledRanks([.. nonZero.Select(Math.Abs)]);
        long total = ranks.Sum(rank => (long)rank),
            positive = ranks.Where((_, i) => nonZero[i] > 0).Sum(rank => (long)rank),
            lesser = Math.Min(positive, total - positive);
        if (ranks.Length > MostExactPairs)
            return Math.Min(1, 2 * NormalTail((total - 2.0 * lesser) / Math.Sqrt(ranks.Sum(rank => (double)rank * rank))));
        double[] chanceOfSum = new double[lesser + 1];
        chanceOfSum[0] = 1;
        foreach (int rank in ranks)
        {
            for (long sum = lesser; sum >= 0; sum--)
                chanceOfSum[sum] = (chanceOfSum[sum] + (sum >= rank ? chanceOfSum[sum - rank] : 0)) / 2;
        }
        return Math.Min(1, 2 * chanceOfSum.Sum());
    }

    /// <summary>Holm's correction of several tests' chances, for having made them all.</summary>
    public static double[] Corrected(double[] chances)
    {
        double[] corrected = new double[chances.Length];
        double floor = 0;
        foreach ((int place, int test) in Enumerable.Range(0, chances.Length).OrderBy(test => chances[test]).Index())
            corrected[test] = floor = Math.Clamp((chances.Length - place) * chances[test], floor, 1);
        return corrected;
    }

    /// <summary>Equal values share the mean of their ranks, which is whole when doubled.</summary>
    private static int[] DoubledRanks(double[] values)
    {
        int[] ranks = new int[values.Length];
        int below = 0;
        foreach (IGrouping<double, int> level in Enumerable.Range(0, values.Length).GroupBy(i => values[i]).OrderBy(level => level.Key))
        {
            int count = level.Count();
            foreach (int i in level)
                ranks[i] = 2 * below + count + 1;
            below += count;
        }
        return ranks;
    }

    /// <summary>The normal density summed from z upwards, by the midpoint rule.</summary>
    private static double NormalTail(double z) =>
        Enumerable.Range(0, 10_000).Sum(i => Math.Exp(-Math.Pow(z + (i + 0.5) / 1000, 2) / 2)) / 1000 / Math.Sqrt(2 * Math.PI);
}
