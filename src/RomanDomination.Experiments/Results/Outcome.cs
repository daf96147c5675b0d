using System.Diagnostics;
using RomanDomination.Solving;

namespace RomanDomination.Experiments.Results;

/// <summary>
/// A run that ends without a labelling is a result too. Users get it as an error, whose exception carries the run, so that it can be
/// stored, and counted in comparisons and reports.
/// </summary>
internal static class Outcome
{
    public const string Infeasible = "Infeasible",
        NoLabellingFound = "NoLabellingFound";

    /// <summary>As <see cref="RomanSolver"/>'s, and an exception for want of a labelling carries its run.</summary>
    public static Solution Solve(Graph graph, SolveOptions options, RunObserver? observer, CancellationToken cancellation)
    {
        long start = Stopwatch.GetTimestamp();
        try
        {
            return RomanSolver.Solve(graph, options, observer, cancellation);
        }
        catch (Exception e) when (e is InfeasibleException or NoLabellingFoundException)
        {
            e.Data[nameof(RunRow)] = RunRow.Asked(graph, options) with
            {
                Seconds = Math.Round(Stopwatch.GetElapsedTime(start).TotalSeconds, 6),
                StopReason = (e as NoLabellingFoundException)?.StopReason ?? StopReason.Proved,
                Failure = e.Message,
            };
            throw;
        }
    }

    /// <summary>Null for an exception of another kind.</summary>
    public static RunRow? RunOf(Exception e) => e.Data[nameof(RunRow)] as RunRow;

    /// <summary>The exception with which a stored run ended.</summary>
    public static Exception Replay(RunRow run)
    {
        Exception e = run.IsInfeasible
            ? new InfeasibleException(run.Failure!)
            : new NoLabellingFoundException(run.Failure!, run.StopReason);
        e.Data[nameof(RunRow)] = run;
        return e;
    }
}
