using RomanDomination.Model;
using RomanDomination.Problems.Restrained;
using RomanDomination.Runtime;

namespace RomanDomination.Solving;

/// <summary>
/// A bound on the restrained number from the Roman one, which is far easier to prove and often the same. That question
/// is a run of its own, inside this worker's turns. It is given up once its answer could not halve the part's gap.
/// </summary>
internal sealed class RomanBoundWorker(Run run) : PartWorker("RomanBound", run.Announce)
{
    /// <summary>Only the bound is wanted, so its searches count for less than usual.</summary>
    private const double SearchWeight = 0.25;

    /// <summary>Branching is as quick under either rule, so where it serves this would do its work twice.</summary>
    protected override bool Suits(Incumbent part) =>
        run.Definition is RestrainedProblem && part.Instance.IsPlain && !BranchWorker.IsSmall(part);

    protected override void Work(Incumbent part, RunClock clock)
    {
        Announce(part, "a bound on Roman is a bound here too");
        (Graph inner, int leaves) = RestrainedReduction.WithoutLeaves(part.Instance.Graph);
        // The effort only says that the run must repeat; the clock is the limit.
        var options = new SolveOptions
        {
            Effort = run.Options.Effort,
            MemoryLimit = Memory,
            Cores = run.Options.Cores,
        };
        Run? roman = null;
        bool IsTooLight() => roman is not null && 2 * (roman.Standing.Cost + leaves) < part.LowerBound + part.Cost;
        roman = new Run(inner, options, observer: null, clock.Unless(IsTooLight));
        roman.Standing.Changed += () =>
        {
            // Its own workers may have no forecast yet, and then a narrow gap is promise enough.
            double gap = roman.Standing.Cost - roman.Standing.LowerBound;
            Forecast = Math.Min(roman.Forecast ?? double.MaxValue, clock.Work * gap);
            if (roman.Standing.LowerBound + leaves > part.LowerBound)
                part.Prove(roman.Standing.LowerBound + leaves, roman.Provers.LastOrDefault() ?? "Reduction");
        };
        try
        {
            AutoMethod.Solve(roman, searchWeight: SearchWeight);
        }
        catch (TimeoutException) when (IsTooLight()) { }
        Leave(part);
    }
}
