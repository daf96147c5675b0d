using System.Diagnostics;
using System.IO.Pipes;
using System.Runtime.InteropServices;
using RomanDomination.Milp;

namespace RomanDomination.OrTools;

/// <summary>
/// The solvers' process: answers one model after another, and ends with its parent. SolverProcess describes the
/// exchange.
/// </summary>
internal static class Program
{
    /// <summary>Never reset: the parent does not use an interrupted process again.</summary>
    private static readonly CancellationTokenSource Stop = new();

    private static void Main()
    {
        // Ctrl+C reaches the whole process group, but it is the parent's to act on.
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal => signal.Cancel = true);
        foreach (Type caller in new[] { typeof(Program), typeof(Google.OrTools.LinearSolver.Solver) })
            NativeLibrary.SetDllImportResolver(caller.Assembly, (name, _, _) => NativeLibraries.Load(name));
        new Thread(FollowParent) { IsBackground = true }.Start();
        MoveToTemporaryFolder();
        string[] pipes = Environment.GetEnvironmentVariable("ROMAN_PIPES")!.Split(' ');
        using var reader = new BinaryReader(new AnonymousPipeClientStream(PipeDirection.In, pipes[0]));
        using var writer = new BinaryWriter(new AnonymousPipeClientStream(PipeDirection.Out, pipes[1]));
        bool GoesOn(SolverAnswer report)
        {
            report.Write(writer);
            return reader.ReadBoolean();
        }
        try
        {
            writer.Write(true);
            while (true)
                Answer(SolverRequest.Read(reader), GoesOn).Write(writer);
        }
        catch (IOException)
        {
            // The parent has closed the pipes.
        }
    }

    /// <summary>A solver may drop a log, or a core dump, where it runs.</summary>
    private static void MoveToTemporaryFolder()
    {
        try
        {
            Environment.CurrentDirectory = Path.GetTempPath();
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            // Clusters often name one that is missing. Nothing depends on it.
        }
    }

    /// <summary>
    /// The parent holds our standard input open, so it closes however the parent dies. Only a kill stops every solver.
    /// </summary>
    private static void FollowParent()
    {
        using Stream input = Console.OpenStandardInput();
        while (input.ReadByte() >= 0)
            _ = Stop.CancelAsync();
        Process.GetCurrentProcess().Kill();
    }

    private static SolverAnswer Answer(SolverRequest request, Func<SolverAnswer, bool> goesOn)
    {
        var watch = Stopwatch.StartNew();
        double SecondsLeft() => Math.Max(0.01, request.Seconds - watch.Elapsed.TotalSeconds);
        string library = request.Solver switch
        {
            Solver.HiGHS => NativeLibraries.Highs,
            Solver.CBC when CbcBackEnd.IsAvailable => NativeLibraries.Cbc,
            _ => NativeLibraries.OrTools,
        };
        try
        {
            // Here, and not at its first call: under Wine, a failure inside OR-Tools' static constructors never comes
            // back.
            NativeLibraries.Load(library);
        }
        catch (Exception e) when (e is DllNotFoundException or BadImageFormatException)
        {
            return SolverAnswer.Unavailable(NativeLibraries.Explain(e));
        }
        return library switch
        {
            NativeLibraries.Highs => HighsBackEnd.Solve(
                request,
                SecondsLeft,
                new HighsPace(request, goesOn, Stop.Token)
            ),
            NativeLibraries.Cbc => CbcBackEnd.Solve(request, SecondsLeft),
            _ when request.Solver == Solver.CpSat => CpSatBackEnd.Solve(request, SecondsLeft, Stop.Token),
            _ => LinearSolverBackEnd.Solve(request, SecondsLeft, Stop.Token),
        };
    }
}
