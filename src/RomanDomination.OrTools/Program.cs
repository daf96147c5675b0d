using System.Diagnostics;
using System.IO.Pipes;
using System.Runtime.InteropServices;
using RomanDomination.Milp;

namespace RomanDomination.OrTools;

/// <summary>The worker process: answers one model after another on a pipe, and ends with its parent.</summary>
internal static class Program
{
    private static void Main()
    {
        // Ctrl+C reaches the whole process group, but it is the parent's to act on.
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal => signal.Cancel = true);
        new Thread(EndWithParent) { IsBackground = true }.Start();
        using var pipe = new NamedPipeClientStream(
            ".",
            Environment.GetEnvironmentVariable("ROMAN_PIPE") ?? "",
            PipeDirection.InOut,
            PipeOptions.CurrentUserOnly
        );
        pipe.Connect(TimeSpan.FromMinutes(1));
        using var reader = new BinaryReader(pipe);
        using var writer = new BinaryWriter(pipe);
        try
        {
            while (true)
                Answer(SolverRequest.Read(reader)).Write(writer);
        }
        catch (IOException)
        {
            // The parent has closed the pipe.
        }
    }

    /// <summary>The parent holds our standard input open, so it closes however the parent dies. Only a kill stops a native solver.</summary>
    private static void EndWithParent()
    {
        Console.OpenStandardInput().CopyTo(Stream.Null);
        Process.GetCurrentProcess().Kill();
    }

    private static SolverAnswer Answer(SolverRequest request)
    {
        var watch = Stopwatch.StartNew();
        double SecondsLeft() => Math.Max(0.01, request.Seconds - watch.Elapsed.TotalSeconds);
        try
        {
            return request.Solver switch
            {
                Solver.HiGHS => HighsBackEnd.Solve(request, SecondsLeft),
                Solver.CpSat => CpSatBackEnd.Solve(request, SecondsLeft),
                _ => LinearSolverBackEnd.Solve(request, SecondsLeft),
            };
        }
        catch (Exception e) when (e is DllNotFoundException or TypeInitializationException or BadImageFormatException)
        {
            return SolverAnswer.Nothing with
            {
                Error =
                    $"The native solvers do not load on {RuntimeInformation.RuntimeIdentifier}; this copy of the module may have been built for another platform.",
            };
        }
    }
}
