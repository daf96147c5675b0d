using System.Diagnostics;
using RomanDomination.Runtime;
using RomanDomination.Solving;

namespace RomanDomination.PowerShell;

/// <summary>
/// Follows the runs of one command from their start until their Solutions are written. It tells how they stand, and if
/// Ctrl+C stops the command, what it then holds is what Get-RomanInterrupted gives. Any thread may call.
/// </summary>
internal sealed class RunWatch
{
    /// <summary>For the whole process, since one Ctrl+C stops the commands of parallel runspaces together.</summary>
    private static readonly List<RunWatch> LastStopped = [];

    private readonly List<Entry> entries = [];
    private readonly long startedAt = Stopwatch.GetTimestamp();
    private long stoppedAt;

    /// <summary>The commands that Ctrl+C last stopped.</summary>
    public static RunWatch[] Interrupted
    {
        get
        {
            lock (LastStopped)
                return [.. LastStopped];
        }
    }

    public bool IsBusy => Snapshot().Any(entry => entry.IsRunning);

    /// <summary>The Solutions that have not been written, in the order in which their runs began.</summary>
    public Solution[] Held => [.. Snapshot().Select(entry => entry.Solution).OfType<Solution>()];

    public Cover[] HeldCovers => [.. Snapshot().Select(entry => entry.Cover).OfType<Cover>()];

    /// <summary>The shares of their limits that the runs in progress have used, added up.</summary>
    public double RunsUsed => Snapshot().Where(entry => entry.IsRunning).Sum(entry => entry.ShareUsed);

    /// <summary>
    /// The oldest run in progress, such as <c>weight 35, bound 30, 9 s left</c>; null if it has told nothing yet.
    /// </summary>
    public string? Status => Snapshot().FirstOrDefault(entry => entry.IsRunning)?.Status;

    /// <summary>
    /// Makes a run. With <paramref name="hold"/>, a Solution that it returns is held until it is released.
    /// </summary>
    public T Follow<T>(
        SolveOptions options,
        Action<string>? log,
        Func<RunObserver, T> run,
        bool hold = false,
        string? measure = null
    )
    {
        var entry = new Entry(
            options.TimeLimit.TotalSeconds,
            options.Effort,
            measure ?? (options.Cost is null ? "weight " : "cost ")
        );
        lock (entries)
            entries.Add(entry);
        try
        {
            T result = run(
                new RunObserver
                {
                    Log = log,
                    Progress = entry.Tell,
                    Interrupted = best => (entry.Solution, entry.Cover) = (best as Solution, best as Cover),
                }
            );
            entry.Solution = hold ? result as Solution : null;
            return result;
        }
        finally
        {
            entry.IsRunning = false;
            if (entry.Solution is null && entry.Cover is null)
                Remove(other => other == entry);
        }
    }

    public void Release(Solution written) => Remove(entry => entry.Solution == written);

    /// <summary>
    /// Hands the cancelled runs to Get-RomanInterrupted, and returns a line that says so; null if there are none.
    /// </summary>
    public string? Interrupt()
    {
        // A run that is slower than this to hand in its labelling still does so later.
        SpinWait.SpinUntil(() => !IsBusy, TimeSpan.FromSeconds(0.7));
        Entry[] kept = Snapshot();
        if (kept.Length == 0)
            return null;
        lock (LastStopped)
        {
            stoppedAt = Stopwatch.GetTimestamp();
            LastStopped.RemoveAll(earlier => earlier.stoppedAt < startedAt);
            LastStopped.Add(this);
        }
        return kept is [{ Solution: Solution only }]
            ? Text.Invariant(
                $"Stopped at {(only.Priced is null ? "weight" : "cost")} {only.Cost}. Get-RomanInterrupted gives the labelling."
            )
            : $"Stopped. Get-RomanInterrupted gives the best so far of {kept.Length} run{(kept.Length == 1 ? "" : "s")}.";
    }

    private Entry[] Snapshot()
    {
        lock (entries)
            return [.. entries];
    }

    private void Remove(Predicate<Entry> which)
    {
        lock (entries)
        {
            if (entries.FindIndex(which) is int index and >= 0)
                entries.RemoveAt(index);
        }
    }

    private sealed class Entry(double limit, double? effort, string measure)
    {
        public volatile bool IsRunning = true;
        public volatile Solution? Solution;
        public volatile Cover? Cover;

        private readonly Stopwatch elapsed = Stopwatch.StartNew();
        private volatile Tuple<RunProgress>? told;

        public double ShareUsed =>
            Math.Min(1, Math.Max(elapsed.Elapsed.TotalSeconds / limit, told?.Item1.Effort / effort ?? 0));

        public string? Status =>
            told?.Item1 is RunProgress progress
                ? Text.Invariant(
                    $"{(progress.Best is null ? "no labelling yet" : measure)}{progress.Best}, bound {progress.Bound}{EffortUsed}{TimeLeft}"
                )
                : null;

        private string EffortUsed =>
            effort is null ? "" : Text.Invariant($", effort {told?.Item1.Effort:0.#} of {effort}");

        private string TimeLeft =>
            Math.Ceiling(Math.Max(0, limit - elapsed.Elapsed.TotalSeconds)) switch
            {
                < 100 and var seconds => $", {seconds} s left",
                < 1e9 and var seconds => $", {TimeSpan.FromSeconds(seconds):c} left",
                _ => "",
            };

        public void Tell(RunProgress progress) => told = new(progress);
    }
}
