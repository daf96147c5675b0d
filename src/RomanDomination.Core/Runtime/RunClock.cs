using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace RomanDomination.Runtime;

/// <summary>
/// A run's deadline, its cancellation and its <see cref="Meter"/>. An algorithm tells it of the work done, and asks
/// whether to stop, at least every few hundredths of a second. Telling may pause the thread while other work has its
/// turn, so anything that is shared may have changed afterwards.
/// </summary>
internal sealed record RunClock
{
    /// <summary>The work of a step that touches a few vertices.</summary>
    private const int UsualStep = 30;
    private const long WorkBetweenLooks = 20 * Meter.Microsecond;

    public RunClock(TimeSpan limit, CancellationToken cancellation)
    {
        Limit = limit.TotalSeconds;
        Cancellation = cancellation;
    }

    public static RunClock Unlimited => Until(CancellationToken.None);

    public CancellationToken Cancellation { get; }

    public double Seconds => (double)(Stopwatch.GetTimestamp() - Start) / Stopwatch.Frequency;

    public double Remaining => Limit - Seconds;

    public long Work => Meter.Work;

    private long Start { get; } = Stopwatch.GetTimestamp();

    private double Limit { get; init; }

    private Meter Meter { get; init; } = new();

    /// <summary>A reason to stop early. It only looks, and changes nothing.</summary>
    private Func<bool>? Needless { get; init; }

    public static RunClock Until(CancellationToken cancellation) => new(TimeSpan.MaxValue, cancellation);

    /// <summary>This clock, but expired within the given seconds from now.</summary>
    public RunClock Within(double seconds) => this with { Limit = Math.Min(Limit, Seconds + seconds) };

    /// <summary>This clock with a later deadline.</summary>
    public RunClock Extended(double seconds) => this with { Limit = Limit + seconds };

    /// <summary>This clock, but expired whenever the test says that the work has become needless.</summary>
    public RunClock Unless(Func<bool> needless) =>
        this with
        {
            Needless = Needless is Func<bool> earlier ? () => earlier() || needless() : needless,
        };

    /// <summary>This clock, with something to do whenever it is asked whether to stop.</summary>
    public RunClock Watched(Action look) =>
        Unless(() =>
        {
            look();
            return false;
        });

    /// <summary>This clock, but expired after so much more work.</summary>
    public RunClock For(double work)
    {
        double end = Work + work;
        return Unless(() => Work >= end);
    }

    /// <summary>The deadline and the cancellation alone, for work that is counted on another meter.</summary>
    public RunClock On(Meter meter) => this with { Meter = meter, Needless = null };

    /// <summary>The same, for work that its caller counts or that nobody does. This clock never pauses.</summary>
    public RunClock Unmetered() => On(new Meter());

    /// <summary>Whether to stop. Cancellation throws instead, since a cancelled run has no result.</summary>
    [MethodImpl(Jit.Hot)]
    public bool Expired()
    {
        Cancellation.ThrowIfCancellationRequested();
        return Meter.IsDismissed || Seconds >= Limit || (Needless?.Invoke() ?? false);
    }

    /// <summary>For work that is worth nothing unless it finishes.</summary>
    public void ThrowIfExpired()
    {
        if (Expired())
            throw new TimeoutException();
    }

    public void Count(long work) => Meter.Add(work);

    /// <summary>Counts work, and throws a <see cref="TimeoutException"/> if it is to stop.</summary>
    public void Spend(long work)
    {
        Count(work);
        ThrowIfExpired();
    }

    /// <summary>
    /// Counts the work of a short step, and says whether to go on. It looks only when enough has added up.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Allows(long work) => (Meter.Pending += work) < WorkBetweenLooks || Look();

    /// <summary><see cref="Allows"/> for work that is worth nothing unless it finishes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Poll(long work = UsualStep)
    {
        if (!Allows(work))
            ThrowTimeout();
    }

    private static void ThrowTimeout() => throw new TimeoutException();

    [MethodImpl(Jit.Hot | MethodImplOptions.NoInlining)]
    private bool Look()
    {
        (long work, Meter.Pending) = (Meter.Pending, 0);
        Count(work);
        return !Expired();
    }
}
