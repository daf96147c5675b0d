using RomanDomination.Model;
using RomanDomination.Runtime;
using RomanDomination.Search;

namespace RomanDomination.Solving;

/// <summary>
/// The weighting search over all the parts of a run. Parts take turns, with steps in proportion to their order, and one
/// that has long stood still misses turns. The schedule counts steps and never seconds, so a run is repeatable.
/// </summary>
internal sealed class PartSearch(Run run)
{
    private readonly Incumbent[] parts = [.. run.Standing.Parts];
    private readonly WeightedSearch?[] searches = new WeightedSearch?[run.Standing.Parts.Length];
    private long round,
        turnLeft;
    private int current = -1;

    /// <summary>Whether each search <see cref="WeightedSearch.Varies"/>. Set it with the parts' move.</summary>
    public bool Varies { get; set; }

    public long Steps { get; private set; }

    /// <summary>The vertices of the parts that are still open.</summary>
    public long OpenOrder => parts.Where(part => !part.IsSettled).Sum(part => (long)part.Instance.Order);

    /// <summary>Whether it has taken all the steps that it may, or every part is settled.</summary>
    public bool IsSpent => Steps >= run.Options.MaxIterations || Array.TrueForAll(parts, part => part.IsSettled);

    /// <summary>From now on it works on these copies of the parts.</summary>
    public void MoveTo(Dictionary<Incumbent, Incumbent> copies)
    {
        for (int i = 0; i < parts.Length; i++)
        {
            parts[i] = copies.GetValueOrDefault(parts[i], parts[i]);
            searches[i]?.Best = parts[i];
        }
    }

    /// <summary>Searches for up to the given number of steps. The clock's expiry throws.</summary>
    public void Advance(long steps, RunClock clock)
    {
        long end = Steps + Math.Min(steps, (run.Options.MaxIterations ?? long.MaxValue) - Steps);
        while (Steps < end && !run.Standing.Satisfied)
        {
            clock.ThrowIfExpired();
            if ((turnLeft == 0 || parts[current].IsSettled) && !NextTurn())
                return;
            Incumbent part = parts[current];
            WeightedSearch search = searches[current] ??= new(
                run.Definition.NewState(part.Instance, clock),
                part,
                new Rng((long)run.Rng.NextBits())
            );
            if (Varies && !search.Varies)
                search.VaryWith(run.Definition.NewSplicer(part, clock));
            search.CatchUp(clock);
            long taken = search.Advance(Math.Min(turnLeft, end - Steps), run.Standing, clock);
            Steps += taken;
            turnLeft -= taken;
            run.SearchWork += taken;
        }
    }

    /// <summary>False if every part is settled.</summary>
    private bool NextTurn()
    {
        for (int settled = 0; settled < parts.Length;)
        {
            if (++current == searches.Length)
                (current, round) = (0, round + 1);
            Instance instance = parts[current].Instance;
            if (parts[current].IsSettled)
            {
                settled++;
                searches[current] = null;
                continue;
            }
            settled = 0;
            long idle = (searches[current]?.Stagnation ?? 0) / (8L * instance.Order * instance.Order);
            turnLeft = Math.Clamp(instance.Order, 256, 65536);
            if (round % Math.Clamp(idle, 1, 32) == 0)
                return true;
        }
        return false;
    }
}
