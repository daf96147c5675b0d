using RomanDomination.Runtime;

namespace RomanDomination.Solving;

/// <summary>Follows a run's standing: keeps its trace and the time of its best, and tells the observer, though not too often.</summary>
internal sealed class RunReporter(Question question, SolveOptions options, RunObserver? observer, RunClock clock)
{
    /// <summary>Changes closer together than this are reported as one.</summary>
    private const double ReportSeconds = 0.05;

    private readonly List<TracePoint> trace = [];
    private long best = question.Instance.Ceiling,
        logged = question.Instance.Ceiling;
    private double reportedAt = double.NegativeInfinity;

    public double SecondsToBest { get; private set; }

    /// <summary>Labellings of one cost can differ in weight, so the last point takes that of the result.</summary>
    public TracePoint[] Trace(int weight) => trace is [.. var earlier, var last] ? [.. earlier, last with { Weight = weight }] : [];

    /// <summary>A labelling that took no work counts as there from the start.</summary>
    public void Note(Standing standing, bool atStart)
    {
        if (standing.Cost < best)
        {
            (best, SecondsToBest) = (standing.Cost, atStart ? 0 : clock.Seconds);
            if (options.Trace)
                trace.Add(
                    new TracePoint(Math.Round(SecondsToBest, 6), question.Weight(standing.Legions))
                    {
                        Priced = options.Cost is null ? null : question.Amount(best),
                    }
                );
        }
        if (observer is null)
            return;
        if (atStart)
            logged = best;
        if (atStart || clock.Seconds - reportedAt >= ReportSeconds)
            Report(standing);
        if (atStart)
            reportedAt = double.NegativeInfinity;
    }

    public void Report(Standing standing)
    {
        reportedAt = clock.Seconds;
        decimal? amount = standing.HasLabelling ? question.Amount(best) : null;
        observer?.Progress?.Invoke(new RunProgress(amount, question.Amount(standing.LowerBound), clock.Remaining));
        if (best < logged)
            observer?.Log?.Invoke(Text.Invariant($"{(options.Cost is null ? "weight" : "cost")} {amount} after {SecondsToBest:0.000} s"));
        logged = best;
    }
}
