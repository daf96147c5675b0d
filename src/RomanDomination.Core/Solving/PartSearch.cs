using RomanDomination.Model;
using RomanDomination.Runtime;
using RomanDomination.Search;

namespace RomanDomination.Solving;

/// <summary>
/// The weighting search over all the parts of a run. Parts take turns, with steps in proportion to their order, and one that has
/// long stood still misses turns. The schedule counts steps and never seconds, so a run is repeatable.
/// </summary>
internal sealed class PartSearch(Run run)
{
    private readonly WeightedSearch?[] searches = new WeightedSearch?[run.Parts.Length];
    private long round,
        turnLeft;
    private int current = -1;

    public long Steps { get; private set; }

    /// <summary>The vertices of the parts that are still open.</summary>
    public long OpenOrder => run.Parts.Where(part => !part.IsSettled).Sum(part => (long)part.Instance.Order);

    /// <summary>Searches for up to the given number of steps, or until the clock expires.</summary>
    public void Advance(long steps, RunClock clock)
    {
        long end = Math.Min(steps > long.MaxValue - Steps ? long.MaxValue : Steps + steps, run.Options.MaxIterations ?? long.MaxValue);
        while (Steps < end && !run.Satisfied && !clock.Expired())
        {
            if ((turnLeft == 0 || run.Parts[current].IsSettled) && !NextTurn())
                return;
            Incumbent part = run.Parts[current];
            // Setting up answers to the run's clock alone: it cannot be resumed.
            WeightedSearch search = searches[current] ??= new(
                run.Definition.NewState(part.Instance, run.Clock),
                part,
                new Rng((long)run.Rng.NextBits())
            );
            search.CatchUp(run.Clock);
            long taken = search.Advance(Math.Min(turnLeft, end - Steps), run, clock);
            (Steps, turnLeft) = (Steps + taken, turnLeft - taken);
            run.SearchWork += taken;
        }
    }

    /// <summary>Searches until the run ends.</summary>
    public void Finish()
    {
        Advance(long.MaxValue, run.Clock);
        if (Steps >= run.Options.MaxIterations)
            run.GaveUp = StopReason.IterationLimit;
    }

    /// <summary>False if every part is settled, which another thread may have seen to.</summary>
    private bool NextTurn()
    {
        while (!run.Satisfied)
        {
            if (++current == searches.Length)
                (current, round) = (0, round + 1);
            Instance instance = run.Parts[current].Instance;
            if (run.Parts[current].IsSettled)
            {
                searches[current] = null;
                continue;
            }
            long idle = (searches[current]?.Stagnation ?? 0) / (8L * instance.Order * instance.Order);
            turnLeft = Math.Clamp(instance.Order, 256, 65536);
            if (round % Math.Clamp(idle, 1, 32) == 0)
                return true;
        }
        return false;
    }
}
