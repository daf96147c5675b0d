using RomanDomination.Bounds;
using RomanDomination.Decomposition;
using RomanDomination.Model;
using RomanDomination.Runtime;

namespace RomanDomination.Solving;

/// <summary>
/// Finds an order of elimination, and fills the tables along it. A narrower gap prunes more, so tables that have passed
/// the memory limit are tried again once the labelling is cheaper, or there is more memory.
/// </summary>
internal sealed class TableWorker(Run run) : PartWorker(TreeDecomposition.Name, run.Announce)
{
    /// <summary>The forecast before there is an order, for each vertex and edge.</summary>
    private const long UnknownWork = 300 * Meter.Microsecond;

    /// <summary>The work for each estimated row, and the same where a gap of so few legions prunes well.</summary>
    private const double RowWork = 2.5;
    private const double PrunedRowWork = 0.05;
    private const int NarrowGap = 6;

    /// <summary>A better order may save this factor. Looking for one may take this part of the tables' work.</summary>
    private const double BetterOrder = 16;
    private const double OrderShare = 0.25;

    /// <summary>A scout's tables have a row for so much expected work of each full one, within these limits.</summary>
    private const double ScoutWork = 600;
    private const int LeastScoutRows = 64;
    private const int MostScoutRows = 1024;

    private readonly Dictionary<Incumbent, EliminationOrder?> orders = [];

    protected override bool Suits(Incumbent part) => run.Definition.Supports(Method.TreeDecomposition);

    protected override void Work(Incumbent part, RunClock clock)
    {
        EliminationOrder? order = orders[part] = orders.GetValueOrDefault(part) ?? FindOrder(part, clock);
        if (order is null || Provers.IsHopeless(order, Memory))
        {
            Leave(part);
            return;
        }
        Announce(part, Provers.Describe(order));
        Forecast = Expected(part, order);
        Scout(part, order, clock);
        (long began, long memory) = (clock.Work, Memory);
        // The pace so far overrates the rest, since pruning sets in late; so the estimate counts until it is passed.
        void Foresee(double done) =>
            Forecast = Math.Min((clock.Work - began) / done, Math.Max(clock.Work - began, Expected(part, order)));
        Provers.Decompose(run, part, order, memory, clock, Foresee);
        long cost = part.Cost;
        Leave(part, until: () => part.Cost < cost || Memory > memory);
    }

    protected override void Forget(Incumbent part) => orders.Remove(part);

    private static double Expected(Incumbent part, EliminationOrder order) =>
        order.Work * (part.Gap <= NarrowGap ? PrunedRowWork : RowWork);

    /// <summary>
    /// Tables of their best rows alone often find the optimum, and the full ones then prune far more.
    /// </summary>
    private void Scout(Incumbent part, EliminationOrder order, RunClock clock)
    {
        int rows = (int)Math.Min(MostScoutRows, Expected(part, order) / ScoutWork / part.Instance.Order);
        if (rows < LeastScoutRows)
            return;
        BagRules rules = run.Definition.NewBagRules(part.Instance);
        Relaxation relaxation = run.Definition.NewRelaxation(part.Instance, clock);
        var tables = new TreeDecomposition(rules, order, relaxation, Memory) { MostRows = rows };
        try
        {
            if (tables.Solve(() => part.Cost - 1, clock) is byte[] labels)
                part.Offer(labels);
        }
        catch (InsufficientMemoryException e)
        {
            Announce(part, $"its best rows alone are too many: {e.Message}");
        }
    }

    private EliminationOrder? FindOrder(Incumbent part, RunClock clock)
    {
        long began = clock.Work;
        BagRules rules = run.Definition.NewBagRules(part.Instance);
        EliminationOrder? best = null;
        Forecast = UnknownWork * (part.Instance.Order + (double)part.Instance.Graph.Size);
        foreach (
            EliminationOrder order in OrderHeuristics
                .Attempts(rules, OrderHeuristics.Hopeless, clock)
                .OfType<EliminationOrder>()
        )
        {
            // The first order is a greedy one, which on a lattice says nothing of the sweeps that follow.
            Forecast = best is null ? Forecast : Expected(part, order) / BetterOrder;
            best = order;
            if (clock.Work - began > OrderShare * Expected(part, best))
                break;
        }
        return best;
    }
}
