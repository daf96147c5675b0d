using System.Diagnostics;

namespace RomanDomination.Runtime;

/// <summary>A run's deadline and cancellation. Algorithms ask it at least every few hundredths of a second.</summary>
internal sealed class RunClock
{
    private readonly long start;
    private readonly double limit;

    public RunClock(TimeSpan limit, CancellationToken cancellation)
        : this(Stopwatch.GetTimestamp(), limit.TotalSeconds, cancellation) { }

    private RunClock(long start, double limit, CancellationToken cancellation) =>
        (this.start, this.limit, Cancellation) = (start, limit, cancellation);

    public static RunClock Unlimited { get; } = new(TimeSpan.MaxValue, CancellationToken.None);

    public static RunClock Until(CancellationToken cancellation) => new(TimeSpan.MaxValue, cancellation);

    public CancellationToken Cancellation { get; }

    public double Seconds => (double)(Stopwatch.GetTimestamp() - start) / Stopwatch.Frequency;

    public double Remaining => limit - Seconds;

    /// <summary>A reason to stop early. It only looks, and changes nothing.</summary>
    private Func<bool>? Needless { get; init; }

    /// <summary>A clock with the same start that expires within the given seconds from now.</summary>
    public RunClock Within(double seconds) => new(start, Math.Min(limit, Seconds + seconds), Cancellation) { Needless = Needless };

    /// <summary>This clock, but expired whenever the test says that the work has become needless.</summary>
    public RunClock Unless(Func<bool> needless) =>
        new(start, limit, Cancellation) { Needless = Needless is Func<bool> earlier ? () => earlier() || needless() : needless };

    /// <summary>This clock, but counting its seconds from now.</summary>
    public RunClock Restarted() => new(Stopwatch.GetTimestamp(), Remaining, Cancellation) { Needless = Needless };

    /// <summary>A clock with the same start and a later deadline.</summary>
    public RunClock Extended(double seconds) => new(start, limit + seconds, Cancellation);

    /// <summary>Whether the time is up. Cancellation throws instead, since a cancelled run has no result.</summary>
    public bool Expired()
    {
        Cancellation.ThrowIfCancellationRequested();
        return Seconds >= limit || (Needless?.Invoke() ?? false);
    }

    /// <summary>For work that is worth nothing unless it finishes.</summary>
    public void ThrowIfExpired()
    {
        if (Expired())
            throw new TimeoutException();
    }

    /// <summary><see cref="ThrowIfExpired"/> for the body of a loop, on a fraction of its passes.</summary>
    public void Poll(int pass)
    {
        if ((pass & 255) == 255)
            ThrowIfExpired();
    }
}
