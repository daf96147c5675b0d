using System.Collections.Concurrent;
using System.Diagnostics;
using System.Management.Automation;

namespace RomanDomination.PowerShell;

/// <summary>
/// Owns the cancellation token, and carries messages from other threads to the pipeline's, which alone may write.
/// </summary>
public abstract class RomanCmdlet : PSCmdlet, IDisposable
{
    private const int ProgressId = 0x524F4D,
        ProgressMilliseconds = 250;

    private readonly CancellationTokenSource stop = new();
    private readonly ConcurrentQueue<Action> messages = new();
    private readonly AutoResetEvent signal = new(false);
    private readonly Stopwatch elapsed = Stopwatch.StartNew();
    private long progressShownAt;
    private volatile bool interrupted;

    private protected RomanCmdlet() { }

    internal CancellationToken Cancellation => stop.Token;

    internal RunWatch Runs { get; } = new();

    private protected double ElapsedSeconds => elapsed.Elapsed.TotalSeconds;

    private bool IsVerbose =>
        MyInvocation.BoundParameters.TryGetValue("Verbose", out object? given)
            ? LanguagePrimitives.IsTrue(given)
            : Values.TextOf(GetVariableValue("VerbosePreference")) is not ("SilentlyContinue" or "Ignore");

    private string Activity => MyInvocation.MyCommand.Name;

    private bool ShowsWarnings =>
        Values.TextOf(
            MyInvocation.BoundParameters.GetValueOrDefault("WarningAction") ?? GetVariableValue("WarningPreference")
        )
            is not ("SilentlyContinue" or "Ignore");

    /// <summary>
    /// The one call that comes wherever in the pipeline Ctrl+C struck. The streams are closed by then, so the host is
    /// told directly. Work that is still running holds the token and the signal, so they are left to the collector.
    /// </summary>
    public void Dispose()
    {
        stop.Cancel();
        if (interrupted && Runs.Interrupt() is string notice && ShowsWarnings)
            Host.UI.WriteWarningLine(notice);
        interrupted = false;
        GC.SuppressFinalize(this);
    }

    /// <summary>From any thread: has the pipeline's thread do something.</summary>
    internal void Post(Action? message)
    {
        if (message is not null)
            messages.Enqueue(message);
        signal.Set();
    }

    /// <summary>Delivers messages and shows progress until the condition holds.</summary>
    internal void WaitUntil(Func<bool> done, Func<(string Status, double Share)> progress)
    {
        while (true)
        {
            Cancellation.ThrowIfCancellationRequested();
            bool finished = done();
            DeliverMessages();
            if (elapsed.ElapsedMilliseconds - progressShownAt >= ProgressMilliseconds)
                ShowProgress(progress());
            if (finished)
                return;
            signal.WaitOne(ProgressMilliseconds);
        }
    }

    internal void DeliverMessages()
    {
        while (messages.TryDequeue(out Action? message))
            message();
    }

    protected sealed override void BeginProcessing() =>
        Step(() =>
        {
            try
            {
                Begin();
            }
            catch (Exception e) when (Errors.IsOurs(e))
            {
                ThrowTerminatingError(e is ArgumentException ? Errors.InvalidArgument(e.Message) : Errors.For(e, null));
            }
        });

    protected sealed override void ProcessRecord() => Step(Process);

    protected sealed override void EndProcessing() =>
        Step(() =>
        {
            End();
            if (progressShownAt > 0)
                WriteProgress(
                    new ProgressRecord(ProgressId, Activity, "Done") { RecordType = ProgressRecordType.Completed }
                );
        });

    protected sealed override void StopProcessing()
    {
        interrupted = true;
        stop.Cancel();
        signal.Set();
    }

    /// <summary>Checks the arguments. An exception here ends the command before any work.</summary>
    private protected virtual void Begin() { }

    private protected virtual void Process() { }

    private protected virtual void End() { }

    private protected void Warn(string message) => Post(() => WriteWarning(message));

    /// <summary>A log for one run, or null when nobody is listening.</summary>
    private protected Action<string>? LogFor(Graph graph, SolveOptions options) =>
        IsVerbose
            ? message =>
                Post(() =>
                    WriteVerbose(
                        $"{graph.Name}{(Solving.MethodDefinition.Of(options.Method).UsesSeed ? $", seed {options.Seed}" : "")}: {message}"
                    )
                )
            : null;

    /// <summary>Does one item's work. Its failure is a non-terminating error.</summary>
    private protected void Attempt(object? target, Action work)
    {
        try
        {
            work();
        }
        catch (Exception e) when (Errors.IsOurs(e))
        {
            Report(Errors.For(e, target));
        }
    }

    private protected virtual void Report(ErrorRecord error) => WriteError(error);

    /// <summary>Works on another thread, so that progress shows and Ctrl+C returns at once.</summary>
    private protected T Await<T>(string status, Func<T> work) => Await(() => status, work);

    private protected T Await<T>(Func<string> status, Func<T> work)
    {
        Task<T> task = Task.Run(work, Cancellation);
        task.ContinueWith(
            _ => Post(null),
            CancellationToken.None,
            TaskContinuationOptions.ExecuteSynchronously,
            TaskScheduler.Default
        );
        WaitUntil(() => task.IsCompleted, () => (status(), -1));
        return task.GetAwaiter().GetResult();
    }

    private protected void Await(string status, Action work) => Await(status, () =>
        {
            work();
            return true;
        });

    /// <summary>Ends the command with one plain error if a solver that is not bundled is not installed.</summary>
    private protected void RequireSolvers(IEnumerable<Solver?> solvers)
    {
        try
        {
            if (solvers.Contains(Solver.Gurobi))
                Milp.SolverProcess.WarmUp(Solver.Gurobi, Cancellation);
        }
        catch (Exception e) when (e is NotSupportedException or IOException)
        {
            ThrowTerminatingError(Errors.SolverUnavailable(e));
        }
    }

    private void ShowProgress((string Status, double Share) progress)
    {
        progressShownAt = elapsed.ElapsedMilliseconds;
        WriteProgress(
            new ProgressRecord(
                ProgressId,
                Activity,
                Runs.Status is string run ? $"{run}; {progress.Status}" : progress.Status
            )
            {
                PercentComplete = progress.Share < 0 ? -1 : (int)Math.Min(100, 100 * progress.Share),
            }
        );
    }

    private void Step(Action step)
    {
        bool finished = false;
        try
        {
            step();
            DeliverMessages();
            finished = true;
        }
        catch (OperationCanceledException)
        {
            throw new PipelineStoppedException();
        }
        finally
        {
            // Such as when Select-Object has had enough.
            if (!finished)
                stop.Cancel();
        }
    }
}
