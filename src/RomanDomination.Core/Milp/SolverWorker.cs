using System.Diagnostics;
using System.IO.Pipes;
using System.Runtime.InteropServices;
using RomanDomination.Hosting;
using RomanDomination.Runtime;

namespace RomanDomination.Milp;

/// <summary>
/// A process that runs the native solvers. Some of them cannot be interrupted, print banners, take over signals or crash; in a
/// process of their own none of that reaches the shell, and stopping is a kill. Idle workers are kept briefly for the next model.
/// </summary>
internal sealed class SolverWorker : IDisposable
{
    /// <summary>How long after the time limit a solver may still hand in its answer.</summary>
    private const double Grace = 0.4;

    private static readonly TimeSpan IdleLife = TimeSpan.FromSeconds(20);
    private static readonly List<SolverWorker> Idle = [];

    private readonly Process process;
    private readonly NamedPipeServerStream pipe;
    private readonly Task connected;
    private readonly Timer retirement;

    private SolverWorker()
    {
        if (!IsInstalled)
            throw new NotSupportedException($"The MILP solvers come with the PowerShell module; '{EntryAssembly}' is missing.");
        string name = "roman-" + Guid.NewGuid().ToString("N")[..16];
        pipe = new NamedPipeServerStream(
            name,
            PipeDirection.InOut,
            1,
            PipeTransmissionMode.Byte,
            PipeOptions.Asynchronous | PipeOptions.CurrentUserOnly
        );
        connected = pipe.WaitForConnectionAsync();
        process = Process.Start(StartInfo(name))!;
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
        retirement = new Timer(_ => Retire());
    }

    public static bool IsInstalled => File.Exists(EntryAssembly);

    private static string EntryAssembly => Path.Combine(Installation.Folder, "solver", "RomanDomination.OrTools.dll");

    /// <summary>Solves within the clock's time. A solver that overruns is killed, and its answer is nothing.</summary>
    /// <exception cref="NotSupportedException">The solver is not installed.</exception>
    /// <exception cref="IOException">The solver crashed.</exception>
    public static SolverAnswer Solve(LinearModel model, Solver solver, int[] hint, RunClock clock, bool relaxed = false)
    {
        if (model.VariableCount == 0)
            return SolverAnswer.Nothing;
        SolverWorker worker = Take();
        bool reusable = false;
        try
        {
            if (!worker.Await(worker.connected, solver, clock, 0))
                return SolverAnswer.Nothing;
            var request = new SolverRequest(model, solver, Math.Min(clock.Remaining, 1e8), hint, relaxed);
            Task<SolverAnswer> exchange = Task.Factory.StartNew(
                () => worker.Exchange(request),
                CancellationToken.None,
                TaskCreationOptions.LongRunning,
                TaskScheduler.Default
            );
            if (!(reusable = worker.Await(exchange, solver, clock, Grace)))
                return SolverAnswer.Nothing;
            return exchange.Result.Error is "" ? exchange.Result : throw new NotSupportedException(exchange.Result.Error);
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
        Solve(FormulationDefinition.Of(Formulation.RD2).Build(Graphs.Adjacency.ToGraph(2, [0, 1]), clock), solver, [], clock);
    }

    public void Dispose()
    {
        process.Kill();
        process.Dispose();
        pipe.Dispose();
        retirement.Dispose();
    }

    /// <summary>Runs on the .NET that runs us. A self-contained PowerShell has no dotnet, so it is the host itself.</summary>
    private static ProcessStartInfo StartInfo(string pipeName)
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
        (info.Environment["ROMAN_WORKER"], info.Environment["ROMAN_PIPE"]) = (EntryAssembly, pipeName);
        info.WorkingDirectory = Path.GetTempPath();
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
        request.Write(new BinaryWriter(pipe));
        return SolverAnswer.Read(new BinaryReader(pipe));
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
