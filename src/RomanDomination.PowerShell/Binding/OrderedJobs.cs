using System.Collections.Concurrent;
using System.Management.Automation;
using RomanDomination.Experiments.Results;

namespace RomanDomination.PowerShell;

/// <summary>
/// Runs jobs on a number of threads, and hands their results to the pipeline's thread in the order of submission. Submitting
/// waits while the threads are busy, so a long stream of graphs is never held in memory.
/// </summary>
internal sealed class OrderedJobs(RomanCmdlet owner, int threads)
{
    /// <summary>How many finished jobs may wait behind a slow one.</summary>
    private const int Window = 4096;

    private readonly ConcurrentQueue<Job> unstarted = new();
    private readonly Queue<Job> pending = new();
    private int workers,
        finished;

    /// <summary>The jobs known to be coming in all, for the progress bar.</summary>
    public int Expected { get; set; }

    public int Finished => finished;

    /// <summary>Adds to the progress text.</summary>
    public Func<string>? Forecast { get; init; }

    /// <summary>The work returns what the pipeline's thread is to do with its result.</summary>
    public void Submit(object target, Func<Action> work)
    {
        var job = new Job(target, work);
        pending.Enqueue(job);
        lock (unstarted)
        {
            unstarted.Enqueue(job);
            if (workers < threads)
                new Thread(Work, 16 << 20) { IsBackground = true, Name = $"RomanDomination {++workers}" }.Start();
        }
        DeliverUntil(() => unstarted.Count < 8L * threads && pending.Count < Window);
    }

    /// <summary>Queues an error behind the results that came before it.</summary>
    public void Report(ErrorRecord error)
    {
        pending.Enqueue(new Job(error, () => () => { }) { Delivery = () => owner.WriteError(error) });
        DeliverUntil(() => true);
    }

    public void Drain() => DeliverUntil(() => pending.Count == 0);

    private void DeliverUntil(Func<bool> done) =>
        owner.WaitUntil(
            () =>
            {
                while (pending.TryPeek(out Job? job) && job.Delivery is Action deliver)
                {
                    owner.DeliverMessages();
                    pending.Dequeue();
                    deliver();
                }
                return done();
            },
            () => (Status(), (finished + owner.Runs.RunsUsed) / Math.Max(1, Expected))
        );

    private string Status() =>
        (Expected > 1 ? $"{finished} of {Expected} runs done{Forecast?.Invoke()}; " : "")
        + (pending.TryPeek(out Job? job) ? $"on {job.Target}" : "finishing");

    private void Work()
    {
        while (!owner.Cancellation.IsCancellationRequested && Take() is Job job)
        {
            try
            {
                job.Delivery = job.Work();
            }
            catch (OperationCanceledException)
            {
                return;
            }
            catch (StorageException e)
            {
                owner.Post(() => owner.ThrowTerminatingError(Errors.For(e, job.Target)));
                return;
            }
            catch (Exception e)
            {
                job.Delivery = () => owner.WriteError(Errors.For(e, job.Target));
            }
            Interlocked.Increment(ref finished);
            owner.Post(null);
        }
    }

    /// <summary>The next job. A thread that finds none for a moment ends.</summary>
    private Job? Take()
    {
        SpinWait.SpinUntil(() => !unstarted.IsEmpty, 2);
        lock (unstarted)
        {
            if (!unstarted.TryDequeue(out Job? job))
                workers--;
            return job;
        }
    }

    private sealed class Job(object target, Func<Action> work)
    {
        public volatile Action? Delivery;

        public object Target { get; } = target;

        public Func<Action> Work { get; } = work;
    }
}
