using RomanDomination.Milp;
using RomanDomination.Model;
using RomanDomination.Runtime;

namespace RomanDomination.Solving;

/// <summary>
/// CP-SAT as a core-guided MaxSAT solver, on the rule's clauses. It counts its work but cannot pause, so each attempt
/// starts afresh with twice as much. A solver that fails costs only itself.
/// </summary>
internal sealed class MaxSatWorker(Run run, long memoryLimit) : PartWorker(ClauseModel.Name, run.Announce)
{
    private const double MostLiterals = 2_000_000;
    private const double BytesPerLiteral = 1000;

    /// <summary>The first attempt has this work, and so much for each literal. It waits until the run is as old.</summary>
    private const long FirstWork = 150 * Meter.Millisecond;
    private const long LiteralWork = 2 * Meter.Microsecond;

    private readonly Dictionary<Incumbent, (SolverAttempt Next, long Bound)> attempts = [];
    private bool? isInstalled;

    protected override bool WorksInSpells => true;

    protected override bool Suits(Incumbent part) => Age >= FirstWork && (isInstalled ??= SolverProcess.IsInstalled);

    protected override void Work(Incumbent part, RunClock clock)
    {
        double literals = run.Definition.Clauses?.Literals(part.Instance) ?? double.PositiveInfinity;
        bool fits = literals <= Math.Min(MostLiterals, memoryLimit / BytesPerLiteral);
        double first = FirstWork + LiteralWork * literals;
        if (!fits || Age < first)
        {
            Leave(part, until: () => fits && Age >= first);
            return;
        }
        try
        {
            (SolverAttempt attempt, long before) = attempts.GetValueOrDefault(part, (new((long)first, 0), 0));
            long bound = Try(part, attempt, clock);
            attempts[part] = (new(2 * attempt.Work, attempt.Number + 1), Math.Max(before, bound));
        }
        catch (Exception e) when (e is IOException or NotSupportedException or InsufficientMemoryException)
        {
            Announce(part, e.Message);
            Leave(part);
        }
    }

    /// <summary>Returns the attempt's own bound.</summary>
    private long Try(Incumbent part, SolverAttempt attempt, RunClock clock)
    {
        var task = new PartMilp(run.Definition, part, run.Definition.Clauses!, clock) { Attempt = attempt };
        Announce(part, $"MaxSAT on {Solver.CpSat}, attempt {attempt.Number + 1}");
        long began = clock.Work;
        // Under an effort the work is counted first, so that no attempt starts which would pass it.
        bool repeats = run.Options.Effort is not null;
        Forecast = attempts.TryGetValue(part, out var last) ? Expected(part, attempt, last.Bound) : null;
        clock.Spend(repeats ? attempt.Work : 0);
        SolverAnswer answer = SolverAnswer.Nothing;
        task.Heard = heard => answer = heard;
        SolverPace pace = repeats || run.Options.Cores == 1 ? SolverPace.Reported : SolverPace.ReportedOrWaited;
        double seconds = clock.Seconds;
        task.Solve(Solver.CpSat, SolverAim.Cores, message => Announce(part, message), clock, pace);
        long bound = answer.WholeBound - task.Offset;
        Forecast = Expected(part, attempt, Math.Max(bound, last.Bound));
        double spent = Math.Max(answer.Work, repeats ? 0 : (clock.Seconds - seconds) * Meter.Second);
        clock.Spend(Math.Max(0, began + (long)spent - clock.Work));
        return bound;
    }

    /// <summary>
    /// Cores either lead every other bound, or fall far behind. So it hopes for the next attempt while its own bound
    /// is the best, and otherwise expects a doubling for each legion of its own gap.
    /// </summary>
    private static double Expected(Incumbent part, SolverAttempt attempt, long bound) =>
        attempt.Work * Math.Pow(2, part.Prover?.Name == ClauseModel.Name ? 0 : Math.Min(40, (part.Cost - bound) / part.Scale.Unit));
}
