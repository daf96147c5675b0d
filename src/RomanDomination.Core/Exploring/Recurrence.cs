namespace RomanDomination.Exploring;

/// <summary>
/// Numbers for n = 1, 2 and so on, of which some may be missing. From <paramref name="Start"/> on, the number at n +
/// <paramref name="Period"/> is that at n plus <paramref name="Increase"/>, or both are missing. <paramref name="Values"/> reach to the end of
/// the first period at least.
/// </summary>
internal sealed record Recurrence(long?[] Values, int Start, int Period, long Increase)
{
    public long? At(long n) =>
        n < Start ? Values[n - 1] : checked(Values[Start - 1 + (n - Start) % Period] + (n - Start) / Period * Increase);

    /// <summary>The same numbers with the least period, which divides every other, and the least start, which is the same for all.</summary>
    public Recurrence Least()
    {
        IEnumerable<int> onePeriod = Enumerable.Range(Start, Period);
        long increase = onePeriod.All(n => At(n) is null) ? 0 : Increase;
        bool Repeats(int n, int period) => increase * period % Period == 0 && At(n + period) == At(n) + increase * period / Period;
        int least = Enumerable.Range(1, Period).First(period => Period % period == 0 && onePeriod.All(n => Repeats(n, period))),
            start = Start;
        while (start > 1 && Repeats(start - 1, least))
            start--;
        return new Recurrence(Values[..(start + least - 1)], start, least, increase * least / Period);
    }
}
