using RomanDomination.Decomposition;
using RomanDomination.Model;
using RomanDomination.Pieces;
using RomanDomination.Runtime;

namespace RomanDomination.Solving;

/// <summary>
/// Bounds a part that is too wide for the tables by cutting it into pieces. Of the ways to cut, it goes on with the one
/// that should lead all other bounds soonest.
/// </summary>
internal sealed class PieceWorker(Run run) : PartWorker(Circuit.Name, run.Announce)
{
    /// <summary>With more edges a vertex than this, nearly every vertex would be cut.</summary>
    private const double MostEdges = 5;

    /// <summary>
    /// It waits until the run has done this work for each vertex, so that a large graph is searched first.
    /// </summary>
    private const long AgePerVertex = 15 * Meter.Microsecond;

    /// <summary>A better bound is worth this many times less work than a proof.</summary>
    private const double Worth = 32;

    private readonly Dictionary<Incumbent, PieceSeries[]> series = [];

    protected override bool WorksInSpells => true;

    protected override bool Suits(Incumbent part) =>
        run.Definition.Supports(Method.TreeDecomposition)
        && part.Instance.Graph.Size <= MostEdges * part.Instance.Order;

    protected override void Work(Incumbent part, RunClock clock)
    {
        if (MustWait(part, until: () => part.HasLabelling && Age >= AgePerVertex * part.Instance.Order))
            return;
        (Instance instance, Func<Instance, BagRules> rules) = (part.Instance, run.Definition.NewBagRules);
        // Bands are taken to be poor at first, so that they wait unless halving does badly.
        series[part] = series.GetValueOrDefault(part)
            ?? [new(part, new Halving(instance, rules), 0.1), new(part, new Banding(instance, rules), 0.45)];
        if (series[part].Where(one => !one.IsOver).MinBy(one => one.WorkToLead) is not PieceSeries next)
        {
            Leave(part);
            return;
        }
        // The other bounds move meanwhile, and the forecast with them.
        clock = clock.Watched(() => Forecast = Worth * next.WorkToLead);
        if (next.NextPieces(clock) is not List<int[]> pieces)
            return;
        Announce(part, $"cut into {pieces.Count}, with multipliers on the cuts: {Name}");
        try
        {
            next.Try(pieces, rules(instance), run.Definition.NewRelaxation(instance, clock), Memory, clock);
        }
        catch (OutOfMemoryException e)
        {
            Announce(part, $"those pieces are too large: {e.Message}");
        }
    }

    protected override void Forget(Incumbent part) => series.Remove(part);
}
