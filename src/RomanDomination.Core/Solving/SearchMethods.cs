using RomanDomination.Bounds;
using RomanDomination.Model;
using RomanDomination.Runtime;
using RomanDomination.Search;

namespace RomanDomination.Solving;

/// <summary>The methods that only search. They stop early when a quick lower bound is met.</summary>
internal static class SearchMethods
{
    /// <summary>Up to this order the VNS starts at random, as published. Beyond it, shedding such a start takes most of a run.</summary>
    private const int RandomStartOrder = 2000;

    /// <summary>Below this order a graph is often solved in less time than its bound takes, so the search gets a few steps first.</summary>
    private const int SmallOrder = 5000,
        StepsBeforeBound = 4;

    /// <summary>The quick bound visits about this many arcs, in at most so many iterations.</summary>
    private const long QuickBoundWork = 4_000_000,
        QuickBoundIterations = 60;

    public static void Vns(Run run)
    {
        bool atRandom = run.Options.InitialLabelling is null && run.Graph.Order <= RandomStartOrder;
        Incumbent whole = run.KeepWhole(ownStart: !atRandom);
        if (!whole.HasLabelling)
            FindLabelling(run, whole);
        if (run.Standing.Satisfied || !whole.HasLabelling)
            return;
        var vns = new Vns(run.Definition.NewState(whole.Instance, run.Clock), whole, run.Options.Vns, run.Rng);
        try
        {
            vns.Start(atRandom, run.Clock);
            QuickBound(run, run.Clock);
            vns.Run(run.Options.MaxIterations ?? VnsSettings.Iterations, run.Standing, run.Clock);
            run.GaveUp = StopReason.IterationLimit;
        }
        finally
        {
            run.SearchWork = vns.Iterations;
        }
    }

    public static void Weighted(Run run)
    {
        run.Split();
        var search = new PartSearch(run);
        if (search.OpenOrder < SmallOrder)
            search.Advance(StepsBeforeBound * search.OpenOrder, run.Clock);
        QuickBound(run, run.Clock);
        search.Advance(long.MaxValue, run.Clock);
        run.GaveUp = StopReason.IterationLimit;
    }

    /// <summary>A Lagrangian bound for each part, from a fixed and small amount of work.</summary>
    public static void QuickBound(Run run, RunClock clock)
    {
        foreach (Incumbent part in run.Standing.Parts.Where(part => !part.IsSettled && !run.Standing.Satisfied))
            part.Prove(run.Definition.NewRelaxation(part.Instance, clock).Improve(QuickIterations(run), part.Cost, clock), Relaxation.Name);
    }

    /// <summary>With prices, the number of legions needs a bound of its own.</summary>
    public static void BoundLegions(Run run)
    {
        Instance unpriced = run.Instance.Priced(null);
        run.LegionBound = run.Definition.NewRelaxation(unpriced, run.Clock).Improve(QuickIterations(run), unpriced.Ceiling, run.Clock);
    }

    private static long QuickIterations(Run run) =>
        Math.Clamp(QuickBoundWork / (run.Graph.Order + 2L * run.Graph.Size + 1), 1, QuickBoundIterations);

    /// <summary>The VNS needs a valid labelling to shake, so the weighting search looks for the first.</summary>
    private static void FindLabelling(Run run, Incumbent whole)
    {
        var search = new WeightedSearch(run.Definition.NewState(whole.Instance, run.Clock), whole, run.Rng);
        search.CatchUp(run.Clock);
        // An iteration of the VNS is worth some steps for each vertex.
        for (long left = run.Options.MaxIterations ?? long.MaxValue; !whole.HasLabelling; left--)
        {
            run.Clock.ThrowIfExpired();
            if (left < 0)
            {
                run.GaveUp = StopReason.IterationLimit;
                return;
            }
            search.Advance(VnsSettings.DefaultKMax(cai: false) * (long)whole.Instance.Order, run.Standing, run.Clock);
        }
    }
}
