using RomanDomination.Runtime;

namespace RomanDomination.Hosting;

/// <summary>Work on an idle core, whose clock expires when this is disposed. Disposing waits for it, and passes on its faults.</summary>
internal sealed class Sideline : IDisposable
{
    private readonly Task task;
    private volatile bool ended;

    private Sideline(Cores.Claim core, Action<RunClock> work, RunClock clock) =>
        task = Task.Factory.StartNew(
            () => Work(core, work, clock.Unless(() => ended)),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );

    public bool IsDone => task.IsCompleted;

    /// <summary>Starts the work if one of the first <paramref name="limit"/> cores is idle.</summary>
    public static Sideline? IfIdle(int limit, Action<RunClock> work, RunClock clock) =>
        Cores.TakeSpare(limit, most: 1) is { Count: > 0 } core ? new(core, work, clock) : null;

    public void Dispose()
    {
        ended = true;
        task.GetAwaiter().GetResult();
    }

    private static void Work(Cores.Claim core, Action<RunClock> work, RunClock clock)
    {
        try
        {
            using (core)
                work(clock);
        }
        catch (Exception e) when (e is TimeoutException or OperationCanceledException)
        {
            // The owner reads the same clock.
        }
    }
}
