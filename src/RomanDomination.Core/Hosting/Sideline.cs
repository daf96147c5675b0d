using RomanDomination.Runtime;

namespace RomanDomination.Hosting;

/// <summary>Work on a thread of its own, whose clock expires when this is disposed. Disposing waits for it, and passes on its faults.</summary>
internal sealed class Sideline : IDisposable
{
    private readonly Task task;
    private volatile bool ended;

    public Sideline(Action<RunClock> work, RunClock clock) =>
        task = Task.Factory.StartNew(
            () => Work(work, clock.Unless(() => ended)),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );

    public void Dispose()
    {
        ended = true;
        task.GetAwaiter().GetResult();
    }

    private static void Work(Action<RunClock> work, RunClock clock)
    {
        try
        {
            work(clock);
        }
        catch (Exception e) when (e is TimeoutException or OperationCanceledException)
        {
            // The owner reads the same clock.
        }
    }
}
