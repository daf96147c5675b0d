using System.Runtime.ExceptionServices;
using RomanDomination.Runtime;

namespace RomanDomination.Hosting;

/// <summary>
/// Work that can be paused and resumed: a coroutine. It has a thread of its own, which runs only during a turn, and
/// pauses inside its clock once its meter has reached the turn's end. So an engine is written as plain loops and
/// recursions, and where it pauses depends on its counted work alone.
/// </summary>
internal sealed class Strand : Meter, IDisposable
{
    /// <summary>Branching recurses a thousand deep, and some systems give a thread only half a megabyte.</summary>
    private const int StackBytes = 8 << 20;

    private readonly SemaphoreSlim resumed = new(0);
    private readonly Thread thread;
    private SemaphoreSlim? turnOver;
    private ExceptionDispatchInfo? fault;
    private long turnEnd;

    /// <summary>The work's own clock has the given one's deadline. Running into that just ends the work.</summary>
    public Strand(Action<RunClock> work, RunClock clock) =>
        thread = new Thread(() => Run(work, clock.On(this)), StackBytes) { IsBackground = true };

    public bool IsDone { get; private set; }

    /// <summary>
    /// Gives each strand a turn of so much work, on the caller's core and on any that are idle among the first
    /// <paramref name="cores"/>. Returns when all have paused or ended, and passes on a fault of theirs.
    /// </summary>
    public static void Advance(IReadOnlyList<(Strand Strand, long Work)> turns, int cores)
    {
        // Never disposed: a strand may still be inside Release when this method returns.
        var turnOver = new SemaphoreSlim(0);
        Stack<Cores.Claim> borrowed = [];
        int running = 0;
        foreach ((Strand strand, long work) in turns.OrderByDescending(turn => turn.Work))
        {
            if (running == 0)
            {
                running++;
            }
            else if (Cores.TakeSpare(cores) is Cores.Claim core)
            {
                borrowed.Push(core);
                running++;
            }
            else
            {
                turnOver.Wait();
            }
            strand.Resume(work, turnOver);
        }
        for (; running > 0; running--)
        {
            turnOver.Wait();
            if (borrowed.TryPop(out Cores.Claim core))
                core.Dispose();
        }
        foreach ((Strand strand, _) in turns)
            strand.fault?.Throw();
    }

    public override void Add(long work)
    {
        base.Add(work);
        if (Work < turnEnd || IsDismissed)
            return;
        turnOver!.Release();
        resumed.Wait();
    }

    /// <summary>Lets paused work unwind, as it would at its deadline.</summary>
    public void Dispose()
    {
        IsDismissed = true;
        if (turnOver is not null)
        {
            resumed.Release();
            thread.Join();
        }
        resumed.Dispose();
    }

    private void Resume(long work, SemaphoreSlim signal)
    {
        bool isStarted = turnOver is not null;
        turnEnd = Work + work;
        turnOver = signal;
        if (isStarted)
            resumed.Release();
        else
            thread.Start();
    }

    private void Run(Action<RunClock> work, RunClock clock)
    {
        try
        {
            clock.ThrowIfExpired();
            work(clock);
        }
        catch (Exception e) when (e is TimeoutException or OperationCanceledException)
        {
            // The owner reads the same deadline and cancellation.
        }
        catch (Exception e)
        {
            fault = ExceptionDispatchInfo.Capture(e);
        }
        IsDone = true;
        turnOver!.Release();
    }
}
