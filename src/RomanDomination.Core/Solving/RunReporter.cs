using RomanDomination.Runtime;

namespace RomanDomination.Solving;

/// <summary>
/// Follows a run's standing: keeps the time of its best and the account of each worker, and tells the observer, though
/// not too often. <paramref name="amount"/> turns a cost into the figure that users know as <paramref name="measure"/>.
/// </summary>
internal sealed class RunReporter(
    Standing standing,
    string measure,
    Func<long, decimal> amount,
    RunObserver? observer,
    RunClock clock
)
{
    /// <summary>Changes closer together than this are reported as one.</summary>
    private const double ReportSeconds = 0.05;

    private readonly OrderedDictionary<string, (long Work, long Saved, long Raised)> accounts = [];
    private long best = standing.Cost;
    private long logged = standing.Cost;
    private double reportedAt = double.NegativeInfinity;

    public double SecondsToBest { get; private set; }

    public Action<string>? Log => observer?.Log;

    /// <summary>Says whether the cost has fallen. A labelling that took no work was there from the start.</summary>
    public bool Note(bool atStart = false)
    {
        bool improved = standing.Cost < best;
        if (improved)
            (best, SecondsToBest) = (standing.Cost, atStart ? 0 : clock.Seconds);
        if (atStart)
        {
            logged = best;
            Report();
        }
        else if (observer is not null && clock.Seconds - reportedAt >= ReportSeconds)
        {
            reportedAt = clock.Seconds;
            Report();
        }
        return improved;
    }

    /// <summary>Takes a step, and puts its work and whatever it gains on a worker's account.</summary>
    public void Credit(string worker, Action step, long? work = null)
    {
        if (Log is null)
        {
            step();
            return;
        }
        (long began, long? cost, long bound) = (
            clock.Work,
            standing.HasLabelling ? standing.Cost : null,
            standing.LowerBound
        );
        try
        {
            step();
        }
        finally
        {
            (long spent, long saved, long raised) = accounts.GetValueOrDefault(worker);
            spent += Math.Max(1, work ?? clock.Work - began);
            accounts[worker] = (spent, saved + (cost - standing.Cost ?? 0), raised + standing.LowerBound - bound);
        }
    }

    /// <summary>The last report, and a line for each worker that took part.</summary>
    public void Close()
    {
        Report();
        if (Log is null)
            return;
        double total = accounts.Values.Sum(account => account.Work);
        string Change(long units) => Text.Invariant($"{amount(units) - amount(0):+0.##########;-0.##########;0}");
        foreach ((string worker, (long work, long saved, long raised)) in accounts)
        {
            string share = Text.Invariant(
                $"{100 * work / total:0.0}% of the work (effort {(double)work / Meter.Second:0.000})"
            );
            Log($"{worker}: {share}, {measure} {Change(-saved)}, bound {Change(raised)}");
        }
    }

    private void Report()
    {
        decimal? figure = standing.HasLabelling ? amount(best) : null;
        observer?.Progress?.Invoke(
            new RunProgress(figure, amount(standing.LowerBound), (double)clock.Work / Meter.Second)
        );
        if (best < logged)
            Log?.Invoke(Text.Invariant($"{measure} {figure} after {SecondsToBest:0.000} s"));
        logged = best;
    }
}
