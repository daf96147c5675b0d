using RomanDomination.MaxSat;
using RomanDomination.Milp;
using RomanDomination.Model;
using RomanDomination.Runtime;

namespace RomanDomination.Solving;

/// <summary>Looks for cores in the rule's clauses, a pass at a time. All its parts together keep to the memory limit.</summary>
internal sealed class MaxSatWorker(Run run, long memoryLimit) : PartWorker(ClauseModel.Name, run.Announce)
{
    private const double MostLiterals = 4_000_000;

    /// <summary>The rate at which its own gap shrinks is taken over so many passes, once it has made twice as many.</summary>
    private const int RatePasses = 4;

    /// <summary>It claims its usual share if it should halve the part's gap within so many passes.</summary>
    private const int FewPasses = 6;

    /// <summary>Where its own bound leaves only so many legions, it expects to end within this many times its work.</summary>
    private const int NarrowGap = 12;
    private const double Hope = 8;

    private readonly Rng rng = new(run.Options.Seed);
    private readonly Dictionary<Incumbent, (CoreSearch Search, List<long> Bounds)> searches = [];

    protected override bool WorksInSpells => true;

    protected override void Work(Incumbent part, RunClock clock)
    {
        if (Resume(part, clock) is not (CoreSearch search, List<long> bounds))
        {
            searches.Remove(part);
            Leave(part);
            return;
        }
        Forecast = Expected(part, search.Work, bounds);
        search.Pass(clock);
        bounds.Add(search.Bound);
    }

    /// <summary>A pass takes about as long as all before it. Cores soon lead every other bound, or stay far behind.</summary>
    private static double? Expected(Incumbent part, long work, List<long> bounds)
    {
        if (part.Prover?.Name == ClauseModel.Name)
            return part.Gap <= NarrowGap ? Hope * work : null;
        if (bounds.Count < 2 * RatePasses)
            return null;
        double gap = part.Cost - bounds[^1];
        double rate = Math.Log((part.Cost - bounds[^(RatePasses + 1)] + part.Scale.Unit) / gap) / RatePasses;
        double passes = Math.Log(2 * gap / (part.Cost - part.LowerBound)) / rate;
        return passes <= FewPasses ? null : work * Math.Pow(2, Math.Min(passes, 30) + 2);
    }

    /// <summary>Null if the clauses are too many.</summary>
    private (CoreSearch, List<long>)? Resume(Incumbent part, RunClock clock)
    {
        long room = memoryLimit - searches.Values.Sum(entry => entry.Search.Bytes);
        if (searches.TryGetValue(part, out (CoreSearch, List<long>) known))
            return room > 0 ? known : null;
        if (run.Definition.Clauses is not ClauseModel clauses)
            return null;
        if (clauses.Literals(part.Instance) > Math.Min(MostLiterals, room / SatSolver.BytesPerLiteral))
            return null;
        Announce(part, "cores in the rule's clauses: MaxSAT");
        return searches[part] = (new CoreSearch(part, clauses.Build(part.Instance, clock), rng, clock), []);
    }
}
