using RomanDomination.Model;
using RomanDomination.Problems.Roman;
using RomanDomination.Runtime;
using RomanDomination.Search;

namespace RomanDomination.Solving;

/// <summary>The methods that only search. They stop early when a quick lower bound is met.</summary>
internal static class SearchMethods
{
    public static void Vns(Run run)
    {
        Incumbent whole = run.KeepWhole(greedy: false);
        if (run.Satisfied)
            return;
        var vns = new Vns(run.Definition.NewState(whole.Problem, run.Clock), whole, run.Options.Vns, run.Rng);
        try
        {
            vns.Start(fromIncumbent: run.Options.InitialLabelling is not null, run.Clock);
            QuickBound(run, run.Clock);
            vns.Run(run.Options.MaxIterations ?? VnsSettings.Iterations, run, run.Clock);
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
        // A small graph is often solved in less time than its bound takes.
        if (search.OpenOrder < 5000)
            search.Advance(4 * search.OpenOrder, run.Clock);
        QuickBound(run, run.Clock);
        search.Advance(long.MaxValue, run.Clock);
        if (search.Finished)
            run.GaveUp = StopReason.IterationLimit;
    }

    /// <summary>A Lagrangian bound for each part, from a fixed and small amount of work.</summary>
    public static void QuickBound(Run run, RunClock clock)
    {
        long size = run.Graph.Order + 2L * run.Graph.Size + 1;
        foreach (Incumbent part in run.Parts)
        {
            if (run.Satisfied)
                return;
            if (part.IsOptimal)
                continue;
            var bound = new LagrangianBound(part.Problem, run.Definition.LoneLegionsDefend, clock);
            part.Prove(bound.Improve(Math.Clamp(4_000_000 / size, 1, 60), part.Weight, clock), LagrangianBound.Name);
        }
    }
}
