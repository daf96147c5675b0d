using System.ComponentModel;
using System.Diagnostics;
using System.IO.Pipes;
using RomanDomination.Hosting;
using RomanDomination.Runtime;

namespace RomanDomination.Milp;

/// <summary>
/// A process that runs the native solvers. Some of them cannot be interrupted, print banners, take over signals or
/// crash; in a process of their own none of that reaches the shell, and stopping is a kill. Idle processes are kept
/// briefly for the next model. Models and answers go over two inherited pipes, which need no path in the file system.
/// The process says that it is ready with one byte, and takes a byte on its standard input as a request to stop and
/// hand in what it has.
/// </summary>
internal sealed class SolverProcess : IDisposable
{
    /// <summary>How long after the time limit, or after cancellation, a solver may still hand in its answer.</summary>
    private const double Grace = 0.4;

    /// <summary>
    /// A process that is not ready after these seconds is taken to hang, however long the run may last.
    /// </summary>
    private const double StartSeconds = 60;

    /// <summary>
    /// A paced solver that is told to stop is kept for the next model, if it stops within these seconds.
    /// </summary>
    private const double StopSeconds = 0.02;
    private const double Endless = 1e8;

    private static readonly TimeSpan IdleLife = TimeSpan.FromSeconds(20);
    private static readonly List<SolverProcess> Idle = [];
    private static readonly Lock Starting = new();

    private readonly Process process;
    private readonly AnonymousPipeServerStream requests;
    private readonly AnonymousPipeServerStream answers;
    private readonly Task ready;
    private readonly Timer retirement;
    private readonly Stopwatch age = Stopwatch.StartNew();

    /// <summary>
    /// The first line on the process's standard error since it last rested, which is the best clue to a crash.
    /// </summary>
    private volatile string? complaint;

    private SolverProcess()
    {
        ProcessStartInfo info = SolverFiles.StartInfo();
        // One at a time, or a process would inherit another's ends of the pipes too.
        lock (Starting)
        {
            requests = new(PipeDirection.Out, HandleInheritability.Inheritable);
            answers = new(PipeDirection.In, HandleInheritability.Inheritable);
            info.Environment["ROMAN_PIPES"] =
                $"{requests.GetClientHandleAsString()} {answers.GetClientHandleAsString()}";
            try
            {
                process = Process.Start(info)!;
            }
            catch (Win32Exception e)
            {
                requests.Dispose();
                answers.Dispose();
                throw new IOException($"The solvers' process did not start: {e.Message}", e);
            }
            finally
            {
                requests.DisposeLocalCopyOfClientHandle();
                answers.DisposeLocalCopyOfClientHandle();
            }
        }
        process.ErrorDataReceived += (_, line) =>
            complaint ??= string.IsNullOrWhiteSpace(line.Data) ? null : line.Data.Trim();
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
        ready = OnOwnThread(() => new BinaryReader(answers).ReadByte());
        retirement = new Timer(_ => Retire());
    }

    public static bool IsInstalled => SolverFiles.Obstacle(Installation.Folder, SolverFiles.Platform) is null;

    private bool Hangs => !ready.IsCompleted && age.Elapsed.TotalSeconds > StartSeconds;

    /// <summary>
    /// Solves within the clock's time. A solver that overruns is killed, and its answer is nothing.
    /// <paramref name="early"/> is given a paced solver's reports, whose work is counted on the clock; and before a
    /// cancellation is thrown, the solver's best so far, if that can be had in a moment.
    /// </summary>
    /// <exception cref="SolverUnavailableException">The solver is not installed, or does not load.</exception>
    /// <exception cref="NotSupportedException">The solver refused the model.</exception>
    /// <exception cref="IOException">The process did not start, or the solver crashed.</exception>
    public static SolverAnswer Solve(
        LinearModel model,
        Solver solver,
        int[] hint,
        RunClock clock,
        SolverAim aim = SolverAim.Solve,
        Action<SolverAnswer>? early = null,
        SolverPace pace = SolverPace.Free
    )
    {
        if (model.VariableCount == 0 || clock.Expired())
            return SolverAnswer.Nothing;
        SolverProcess child = Take();
        Task<SolverAnswer>? exchange = null;
        bool reusable = false;
        bool paced = pace != SolverPace.Free;
        bool countsWaits = pace == SolverPace.ReportedOrWaited;
        try
        {
            if (!child.Await(child.ready, solver, clock.Unless(() => child.Hangs), 0, countsWaits))
            {
                return clock.Expired()
                    ? SolverAnswer.Nothing
                    : throw new IOException($"The solvers' process did not start within {StartSeconds} seconds.");
            }
            var request = new SolverRequest(
                model,
                solver,
                paced ? Endless : Math.Min(clock.Remaining, Endless),
                hint,
                aim,
                paced
            );
            long began = clock.Work;
            exchange = child.Exchange(request.Write, model);
            SolverAnswer answer;
            while (true)
            {
                if (!child.Await(exchange, solver, clock, paced ? 0 : Grace, countsWaits))
                    return SolverAnswer.Nothing;
                if (!(answer = exchange.Result.WithSlack(model, solver)).IsInterim)
                    break;
                early?.Invoke(answer);
                clock.Count(Math.Max(0, began + answer.Work - clock.Work));
                bool goesOn = !clock.Expired();
                exchange = child.Exchange(writer => writer.Write(goesOn), model);
                if (!goesOn)
                {
                    reusable = HasEnded(exchange, StopSeconds);
                    return SolverAnswer.Nothing;
                }
            }
            reusable = true;
            if (answer.Error is not "")
                throw answer.IsUnavailable
                    ? new SolverUnavailableException(answer.Error)
                    : new NotSupportedException(answer.Error);
            return answer;
        }
        catch (OperationCanceledException) when (exchange is not null && early is not null && !paced)
        {
            if (child.Interrupt(exchange))
                early(exchange.Result.WithSlack(model, solver));
            throw;
        }
        finally
        {
            if (reusable)
                child.Rest();
            else
                child.Dispose();
        }
    }

    /// <summary>Solves a trifle, which shows whether the solver is installed and leaves a process ready.</summary>
    public static void WarmUp(Solver solver, CancellationToken cancellation)
    {
        var clock = new RunClock(TimeSpan.FromSeconds(2 * StartSeconds), cancellation);
        var model = new LinearModel(clock);
        Variables x = model.Add("x", 2, Domain.Binary, cost: 1);
        model.Plus(x[0]).Plus(x[1]).AtLeast(1);
        Solve(model, solver, [], clock);
    }

    public void Dispose()
    {
        try
        {
            process.Kill();
        }
        catch (Win32Exception)
        {
            // Windows refuses to kill a process that is already on its way out.
        }
        process.Dispose();
        requests.Dispose();
        answers.Dispose();
        retirement.Dispose();
    }

    private static Task<T> OnOwnThread<T>(Func<T> work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    private static bool HasEnded(Task exchange, double seconds) =>
        Task.WaitAny([exchange], TimeSpan.FromSeconds(seconds)) == 0 && exchange.IsCompletedSuccessfully;

    private static SolverProcess Take()
    {
        lock (Idle)
        {
            while (Idle is [.., SolverProcess child])
            {
                Idle.Remove(child);
                if (!child.process.HasExited)
                    return child;
                child.Dispose();
            }
        }
        return new SolverProcess();
    }

    private void Rest()
    {
        lock (Idle)
        {
            complaint = null;
            Idle.Add(this);
            retirement.Change(IdleLife, Timeout.InfiniteTimeSpan);
        }
    }

    private void Retire()
    {
        lock (Idle)
        {
            if (Idle.Remove(this))
                Dispose();
        }
    }

    private Task<SolverAnswer> Exchange(Action<BinaryWriter> say, LinearModel model) =>
        OnOwnThread(() =>
        {
            say(new BinaryWriter(requests));
            var answer = SolverAnswer.Read(new BinaryReader(answers));
            return answer.Values.Length == 0 || answer.Values.Length == model.VariableCount
                ? answer
                : throw new InvalidDataException();
        });

    /// <summary>Asks the solver to stop, and says whether it answered in time.</summary>
    private bool Interrupt(Task exchange)
    {
        try
        {
            process.StandardInput.WriteLine();
        }
        catch (IOException)
        {
            return false;
        }
        return HasEnded(exchange, Grace);
    }

    private bool Await(Task task, Solver solver, RunClock clock, double grace, bool countsWaits)
    {
        for (double since = clock.Seconds; Task.WaitAny([task], 1) < 0 && !process.HasExited; since = clock.Seconds)
        {
            clock.Count(countsWaits ? (long)((clock.Seconds - since) * Meter.Second) : 0);
            // The grace is for the deadline, not for a companion that wants to stop.
            if (clock.Expired() && (clock.Remaining > 0 || clock.Remaining < -grace))
                return false;
        }
        clock.Cancellation.ThrowIfCancellationRequested();
        if (task.IsCompletedSuccessfully)
            return true;
        // Only this way of waiting also waits for the end of standard error.
        Task.WaitAny([process.WaitForExitAsync()], TimeSpan.FromSeconds(Grace));
        string how = process.HasExited
            ? $"ended unexpectedly, with code {process.ExitCode}"
            : "gave an answer that cannot be read";
        throw new IOException($"The {solver} solver's process {how}{(complaint is null ? "." : $": {complaint}")}");
    }
}
