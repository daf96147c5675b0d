using System.ComponentModel;
using System.Diagnostics;
using System.IO.Pipes;
using System.Runtime.InteropServices;
using RomanDomination.Hosting;
using RomanDomination.Runtime;

namespace RomanDomination.Milp;

/// <summary>
/// A process that runs the native solvers. Some of them cannot be interrupted, print banners, take over signals or crash; in a
/// process of their own none of that reaches the shell, and stopping is a kill. Idle workers are kept briefly for the next model.
/// Models and answers go over two inherited pipes, which need no path in the file system. The worker says that it is ready with
/// one byte, and takes a byte on its standard input as a request to stop and hand in what it has.
/// </summary>
internal sealed class SolverWorker : IDisposable
{
    /// <summary>How long after the time limit, or after cancellation, a solver may still hand in its answer.</summary>
    private const double Grace = 0.4;

    private static readonly TimeSpan IdleLife = TimeSpan.FromSeconds(20);
    private static readonly List<SolverWorker> Idle = [];
    private static readonly Lock Starting = new();

    private readonly Process process;
    private readonly AnonymousPipeServerStream requests;
    private readonly AnonymousPipeServerStream answers;
    private readonly Task ready;
    private readonly Timer retirement;

    private SolverWorker()
    {
        if (!IsInstalled)
            throw new NotSupportedException($"The MILP solvers come with the PowerShell module; '{EntryAssembly}' is missing.");
        // One at a time, or a worker would inherit another's ends of the pipes too.
        lock (Starting)
        {
            requests = new(PipeDirection.Out, HandleInheritability.Inheritable);
            answers = new(PipeDirection.In, HandleInheritability.Inheritable);
            try
            {
                process = Process.Start(StartInfo($"{requests.GetClientHandleAsString()} {answers.GetClientHandleAsString()}"))!;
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
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
        ready = OnOwnThread(() => new BinaryReader(answers).ReadByte());
        retirement = new Timer(_ => Retire());
    }

    public static bool IsInstalled => File.Exists(EntryAssembly);

    private static string EntryAssembly => Path.Combine(Installation.Folder, "solver", "RomanDomination.OrTools.dll");

    /// <summary>
    /// Solves within the clock's time. A solver that overruns is killed, and its answer is nothing. Before a cancellation is thrown,
    /// <paramref name="interrupted"/> is given the solver's best so far, if that can be had in a moment.
    /// </summary>
    /// <exception cref="NotSupportedException">The solver is not installed.</exception>
    /// <exception cref="IOException">The worker did not start, or the solver crashed.</exception>
    public static SolverAnswer Solve(
        LinearModel model,
        Solver solver,
        int[] hint,
        RunClock clock,
        bool relaxed = false,
        Action<SolverAnswer>? interrupted = null
    )
    {
        if (model.VariableCount == 0)
            return SolverAnswer.Nothing;
        SolverWorker worker = Take();
        Task<SolverAnswer>? exchange = null;
        bool reusable = false;
        try
        {
            if (!worker.Await(worker.ready, solver, clock, 0))
                return SolverAnswer.Nothing;
            var request = new SolverRequest(model, solver, Math.Min(clock.Remaining, 1e8), hint, relaxed);
            exchange = OnOwnThread(() => worker.Exchange(request));
            if (!(reusable = worker.Await(exchange, solver, clock, Grace)))
                return SolverAnswer.Nothing;
            return exchange.Result.Error is "" ? exchange.Result : throw new NotSupportedException(exchange.Result.Error);
        }
        catch (OperationCanceledException) when (exchange is not null && interrupted is not null)
        {
            if (worker.Interrupt(exchange))
                interrupted(exchange.Result);
            throw;
        }
        finally
        {
            if (reusable)
                worker.Rest();
            else
                worker.Dispose();
        }
    }

    /// <summary>Solves a trifle, which shows whether the solver is installed and leaves a worker ready.</summary>
    public static void WarmUp(Solver solver, CancellationToken cancellation)
    {
        var clock = new RunClock(TimeSpan.FromSeconds(60), cancellation);
        var model = new LinearModel(clock);
        Variables x = model.Add("x", 2, Domain.Binary, cost: 1);
        model.Plus(x[0]).Plus(x[1]).AtLeast(1);
        Solve(model, solver, [], clock);
    }

    public void Dispose()
    {
        process.Kill();
        process.Dispose();
        requests.Dispose();
        answers.Dispose();
        retirement.Dispose();
    }

    private static Task<T> OnOwnThread<T>(Func<T> work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    /// <summary>Runs on the .NET that runs us. A self-contained PowerShell has no dotnet, so it is the host itself.</summary>
    private static ProcessStartInfo StartInfo(string pipes)
    {
        string runtime = RuntimeEnvironment.GetRuntimeDirectory(),
            suffix = OperatingSystem.IsWindows() ? ".exe" : "";
        string dotnet = Path.GetFullPath(Path.Combine(runtime, "..", "..", "..", "dotnet" + suffix));
        ProcessStartInfo info = File.Exists(dotnet)
            ? new(dotnet, [EntryAssembly])
            : new(
                Path.Combine(runtime, "pwsh" + suffix),
                [
                    "-NoProfile",
                    "-NonInteractive",
                    "-InputFormat",
                    "None",
                    "-Command",
                    "[Reflection.Assembly]::LoadFrom($env:ROMAN_WORKER).EntryPoint.Invoke($null, $null)",
                ]
            );
        info.RedirectStandardInput = info.RedirectStandardOutput = info.RedirectStandardError = info.CreateNoWindow = true;
        (info.Environment["ROMAN_WORKER"], info.Environment["ROMAN_PIPES"]) = (EntryAssembly, pipes);
        // The debugger's pipes in the temporary folder would outlive a killed worker.
        info.Environment["DOTNET_EnableDiagnostics"] = "0";
        // Not the user's folder, which a process holds against deletion on Windows, and where a solver may drop a log.
        info.WorkingDirectory = Directory.Exists(Path.GetTempPath()) ? Path.GetTempPath() : runtime;
        return info;
    }

    private static SolverWorker Take()
    {
        lock (Idle)
        {
            while (Idle is [.., SolverWorker worker])
            {
                Idle.Remove(worker);
                if (!worker.process.HasExited)
                    return worker;
                worker.Dispose();
            }
        }
        return new SolverWorker();
    }

    private void Rest()
    {
        lock (Idle)
        {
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

    private SolverAnswer Exchange(SolverRequest request)
    {
        request.Write(new BinaryWriter(requests));
        return SolverAnswer.Read(new BinaryReader(answers));
    }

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
        return Task.WaitAny([exchange], TimeSpan.FromSeconds(Grace)) == 0 && exchange.IsCompletedSuccessfully;
    }

    private bool Await(Task task, Solver solver, RunClock clock, double grace)
    {
        while (Task.WaitAny([task], 1) < 0 && !process.HasExited)
        {
            // The grace is for the deadline, not for a companion that wants to stop.
            if (clock.Expired() && (clock.Remaining > 0 || clock.Remaining < -grace))
                return false;
        }
        clock.Cancellation.ThrowIfCancellationRequested();
        if (task.IsCompletedSuccessfully)
            return true;
        throw new IOException(
            $"The {solver} solver's process ended unexpectedly{(process.WaitForExit(200) ? $", with code {process.ExitCode}" : "")}."
        );
    }
}
