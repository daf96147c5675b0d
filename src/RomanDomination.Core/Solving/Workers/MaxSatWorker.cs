using RomanDomination.MaxSat;
using RomanDomination.Milp;
using RomanDomination.Model;
using RomanDomination.Runtime;

namespace RomanDomination.Solving;

/// <summary>
/// Looks for cores in the rule's clauses, a pass at a time. All its parts together keep to the memory limit.
/// </summary>
internal sealed class MaxSatWorker(Run run) : PartWorker(ClauseModel.Name, run.Announce)
{
    private const double MostLiterals = 3_000_000;

    /// <summary>
    /// It waits until the run has done this work for each literal, so that a large graph is searched first.
    /// </summary>
    private const double AgePerLiteral = Meter.Microsecond;

    /// <summary>
    /// The rate at which its own gap shrinks is taken over so many passes, once it has made twice as many.
    /// </summary>
    private const int RatePasses = 4;

    /// <summary>It claims its usual share if it should halve the part's gap within so many passes.</summary>
    private const int FewPasses = 6;

    /// <summary>
    /// If its bound is within a legion of the best and leaves so many, it hopes to end within this many times its work.
    /// </summary>
    private const int NarrowGap = 12;
    private const double Hope = 8;

    private readonly Rng rng = new(run.Options.Seed);
    private readonly Dictionary<Incumbent, (CoreSearch Search, List<long> Bounds)> searches = [];

    protected override bool WorksInSpells => true;

    protected override void Work(Incumbent part, RunClock clock)
    {
        long room = Memory - searches.Values.Sum(entry => entry.Search.Bytes);
        if (!searches.TryGetValue(part, out (CoreSearch Search, List<long> Bounds) kept))
        {
            Begin(part, room, clock);
            return;
        }
        if (room < 0)
        {
            Announce(part, "MaxSAT stopped: its clauses passed their share of the MemoryLimit");
            Leave(part);
            return;
        }
        (CoreSearch search, List<long> bounds) = kept;
        Forecast = Expected(part, search.Work, bounds);
        search.Pass(clock);
        bounds.Add(search.Bound);
    }

    protected override void Forget(Incumbent part) => searches.Remove(part);

    /// <summary>
    /// A pass takes about as long as all before it. Cores soon lead every other bound, or stay far behind.
    /// </summary>
    private static double? Expected(Incumbent part, long work, List<long> bounds)
    {
        double gap = part.Cost - bounds.LastOrDefault();
        bool leads = part.LowerBound - bounds.LastOrDefault() <= part.Scale.Unit;
        if (leads || bounds.Count < 2 * RatePasses)
            return leads && gap <= NarrowGap * part.Scale.Unit ? Hope * work : null;
        double rate = Math.Log((part.Cost - bounds[^(RatePasses + 1)] + part.Scale.Unit) / gap) / RatePasses;
        double passes = Math.Log(2 * gap / (part.Cost - part.LowerBound)) / rate;
        return passes <= FewPasses ? null : work * Math.Pow(2, Math.Min(passes, 30) + 2);
    }

    private void Begin(Incumbent part, long room, RunClock clock)
    {
        double literals = run.Definition.Clauses?.Literals(part.Instance) ?? double.PositiveInfinity;
        if (literals > Math.Min(MostLiterals, room / SatSolver.BytesPerLiteral))
        {
            Leave(part);
            return;
        }
        if (MustWait(part, until: () => Age >= AgePerLiteral * literals))
            return;
        Announce(part, "cores in the rule's clauses: MaxSAT");
        try
        {
            searches[part] = (new(part, run.Definition.Clauses!.Build(part.Instance, clock), rng, clock), []);
        }
        catch (InsufficientMemoryException)
        {
            // The count was only an estimate.
            Leave(part);
        }
    }
}
