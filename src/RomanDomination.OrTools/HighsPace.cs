using System.Runtime.InteropServices;
using RomanDomination.Milp;
using RomanDomination.Runtime;

namespace RomanDomination.OrTools;

/// <summary>
/// Answers HiGHS whenever it asks whether to go on. When a paced one reports depends on its own counts alone.
/// </summary>
internal sealed class HighsPace(SolverRequest request, Func<SolverAnswer, bool> parentGoesOn, CancellationToken stop)
{
    /// <summary>A report follows after this part of the work so far, within these limits.</summary>
    private const int ReportsToDouble = 32;
    private const long LeastStretch = 2 * Meter.Millisecond;
    private const long MostStretch = 50 * Meter.Millisecond;

    private double[] point = [];
    private long rounds;
    private long work;
    private long reportAt;
    private bool isStopped;

    public void Improved(nint values)
    {
        point = new double[request.Model.VariableCount];
        Marshal.Copy(values, point, 0, point.Length);
    }

    public bool GoesOn(long iterations, long nodes, double bound)
    {
        if (!request.IsPaced)
            return !stop.IsCancellationRequested;
        rounds += nodes == 0 ? 1 : 0;
        work = Math.Max(work, SolverWork.Of(request.Model, iterations, rounds, nodes));
        if (isStopped || work < reportAt)
            return !isStopped;
        reportAt = work + Math.Clamp(work / ReportsToDouble, LeastStretch, MostStretch);
        try
        {
            // An infinite bound is believed only from the last answer.
            isStopped = !parentGoesOn(
                new SolverAnswer(point, double.IsFinite(bound) ? bound : 0, nodes) { Work = work, IsInterim = true }
            );
        }
        catch (IOException)
        {
            // The parent has gone, and no exception may pass through the solver.
            isStopped = true;
        }
        point = [];
        return !isStopped;
    }
}
