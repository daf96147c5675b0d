namespace RomanDomination.Experiments.Results;

/// <summary>How strongly the seeds say that one side's values are higher.</summary>
internal enum Strength
{
    None,

    /// <summary>They are higher, but these seeds cannot tell that from luck.</summary>
    Doubtful,
    Clear,
}

/// <summary>
/// Tells a rise from the luck of the seeds. A rise has one of two shapes: all the values shift, which ranks show, or a few runs
/// collapse, which ranks hardly notice. The thresholds together keep false alarms under 1%, as FalseAlarmTests measures.
/// </summary>
internal static class Evidence
{
    /// <summary>Five seeds a side are the fewest that can tell: chance puts all of one side above the other once in 252.</summary>
    private const double ChanceOfSeparation = 1 / 250.0;

    private const double ChanceOfRanks = 1 / 500.0;

    /// <summary>
    /// Luck puts the six highest of 40 runs on one side once in 99. That they also stand apart from the rest makes it about four times
    /// rarer, provided that the other side has enough runs to show its spread.
    /// </summary>
    private const double ChanceOfCollapse = 1 / 95.0;

    private const int RunsThatShowSpread = 5;

    /// <summary>A run stands apart if it is above the other side's highest by that side's whole spread, and by this share.</summary>
    private const double Apart = 0.2;

    /// <summary>With fewer runs a side than this, a rise that chance gives once in twenty is too likely real to be called none.</summary>
    private const int ManyRuns = 10;

    private const double ChanceOfDoubt = 1 / 20.0;

    public static Strength OfRise(double[] from, double[] to)
    {
        double separation = Chance.AllOnOneSide(to.Length, to.Length, from.Length);
        if (to.Min() > from.Max() && separation <= ChanceOfSeparation)
            return Strength.Clear;
        if (from.Length >= RunsThatShowSpread && Chance.AllOnOneSide(Collapsed(from, to), to.Length, from.Length) <= ChanceOfCollapse)
            return Strength.Clear;
        double ranks = Chance.RanksAsHigh(to, from);
        return ranks <= ChanceOfRanks ? Strength.Clear
            : separation > ChanceOfSeparation || StandingApart(from, to) > 0 ? Strength.Doubtful
            : ranks <= ChanceOfDoubt && Math.Min(from.Length, to.Length) < ManyRuns ? Strength.Doubtful
            : Strength.None;
    }

    public static int StandingApart(double[] from, double[] to)
    {
        double top = from.Max(),
            fence = top + Math.Max(top - from.Min(), Apart * Math.Abs(top));
        return to.Count(value => value > fence);
    }

    /// <summary>Runs that stand apart, or that are stuck together at one value above all the rest, as all ones would be.</summary>
    private static int Collapsed(double[] from, double[] to)
    {
        double top = to.Max();
        int stuck = top > from.Max() ? to.Count(value => value == top) : 0;
        return Math.Max(StandingApart(from, to), stuck > 1 ? stuck : 0);
    }
}
