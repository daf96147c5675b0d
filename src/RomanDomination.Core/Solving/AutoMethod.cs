using RomanDomination.Bounds;
using RomanDomination.Decomposition;
using RomanDomination.Graphs;
using RomanDomination.Hosting;
using RomanDomination.Milp;
using RomanDomination.Model;
using RomanDomination.Runtime;

namespace RomanDomination.Solving;

/// <summary>
/// The portfolio. After reductions and a brief search it gives every part the proofs that are nearly free, then a Lagrangian bound,
/// and then the dearer proofs that may finish in time. An idle core searches beside a proof, or runs MILP beside the rest. On one core
/// the search goes first for as long as it improves. It also has whatever time is left.
/// </summary>
internal sealed class AutoMethod(Run run, AutoSettings settings)
{
    private readonly PartSearch weighting = new(run);
    private SearchSchedule? schedule;

    private SearchSchedule Searches => schedule ??= new(run, weighting, settings.Turns);

    /// <summary>A count of iterations asks for a repeatable run, so then nothing may depend on the clock.</summary>
    private bool IsRepeatable => run.Options.MaxIterations is not null;

    private IEnumerable<Incumbent> OpenParts => run.Parts.OrderBy(part => part.Instance.Order).Where(IsOpen);

    private bool IsImproving => run.Clock.Seconds < settings.Patience * run.SecondsToBest;

    public static void Solve(Run run)
    {
        if (TinyMethod.Solve(run))
            return;
        if (CliqueBlocks(run, run.Instance) is Blocks blocks)
        {
            run.Log("every block is a clique: BlockGraph, in linear time");
            Provers.BlockGraph(run, run.KeepWhole(ownStart: false), blocks);
            return;
        }
        run.Split();
        new AutoMethod(run, AutoSettings.Default).Solve();
    }

    /// <summary>The blocks, if all are cliques and the problem has an algorithm for that.</summary>
    private static Blocks? CliqueBlocks(Run run, Instance instance) =>
        instance.IsPlain
        && run.Definition.Supports(Method.BlockGraph)
        && new Blocks(instance.Graph, run.Clock) is var blocks
        && blocks.MissingEdge() is null
            ? blocks
            : null;

    private bool IsOpen(Incumbent part) => !part.IsSettled && !run.Satisfied;

    /// <summary>For a run that has been split.</summary>
    public void Solve()
    {
        SearchMethods.QuickBound(run, run.Clock);
        Search(settings.FirstSearch);
        foreach (Incumbent part in OpenParts)
            ProveCheaply(part);
        if (IsRepeatable)
        {
            weighting.Finish();
            return;
        }
        Search(settings.SecondSearch);
        Bound();
        int left = OpenParts.Count();
        foreach (Incumbent part in OpenParts)
            ProveInTime(part, sharers: Math.Clamp(left--, 1, settings.MostSharers));
        if (run.Satisfied)
            return;
        run.Log("the searches have the rest of the time");
        Searches.Finish();
    }

    private void Search(AutoSettings.SearchSpell spell) =>
        weighting.Advance(
            Math.Min(spell.StepsPerVertex * weighting.OpenOrder, spell.MostSteps),
            IsRepeatable ? run.Clock : run.Clock.Within(run.Clock.Remaining * spell.Share)
        );

    private void ProveCheaply(Incumbent part)
    {
        Instance instance = part.Instance;
        if (CliqueBlocks(run, instance) is Blocks blocks)
        {
            Announce(part, "every block is a clique: BlockGraph");
            Provers.BlockGraph(run, part, blocks);
        }
        else if (instance.Order <= settings.CheapOrder || instance.Graph.Size <= settings.TreeLikeDensity * instance.Order)
        {
            double work = settings.CheapWork + settings.CheapWorkPerVertex * instance.Order;
            if (FindOrder(part, work, run.Clock, thorough: false) is EliminationOrder order)
                Attempt(part, run.Clock, clock => Decompose(part, order, clock));
        }
    }

    private void Bound()
    {
        if (run.Satisfied)
            return;
        using Sideline? beside = Sideline.IfIdle(run.Options.Cores, Searches.Advance, run.Clock);
        double secondsPerVertex = run.Clock.Remaining * settings.BoundShare.When(beside) / weighting.OpenOrder;
        foreach (Incumbent part in OpenParts)
        {
            Attempt(part, run.Clock.Within(secondsPerVertex * part.Instance.Order), clock =>
            {
                Relaxation prices = run.Definition.NewTightestRelaxation(part.Instance, clock);
                part.Prove(prices.Improve(settings.BoundIterations, part.Cost, clock), Relaxation.Name);
            });
        }
    }

    private void ProveInTime(Incumbent part, int sharers)
    {
        double Share() => run.Clock.Remaining / sharers;
        double pruning = Gap(part) <= settings.NarrowGap ? TreeDecomposition.BestPruning : settings.WideGapPruning,
            reach = Share() * settings.WorkPerSecond * pruning;
        EliminationOrder? order = null;
        AttemptWithSearch(part, Share() * settings.OrderShare, clock =>
            order = FindOrder(part, reach * settings.JoinDoubt, clock, thorough: true)
        );
        order = order?.Work < reach || order?.Bytes < Share() * settings.BytesPerSecond ? order : null;
        bool easy = order?.Work < settings.EasyWork,
            likely = easy || order?.Work < reach / settings.LikelyMargin;
        void Tables()
        {
            double share = likely ? settings.DecompositionShare.Likely : settings.DecompositionShare.Unlikely;
            if (order is not null)
                AttemptWithSearch(part, Share() * share, clock => Decompose(part, order, clock));
        }
        (double besideLikely, double besideUnlikely, double alone) = settings.BranchShare;
        double branchShare = order is null ? alone : besideUnlikely;
        if (easy)
            Tables();
        else
            Branch(part, Share() * (likely ? besideLikely : branchShare));
        if (!IsOpen(part))
            return;

        // MILP's time is hard to foresee, so it starts at once if it can have a core.
        Action<RunClock>[] solvers = Milps(part, Share());
        RunClock whole = run.Clock.Within(Share());
        using Sideline? beside = solvers is []
            ? null
            : Sideline.IfIdle(run.Options.Cores, clock => Attempt(part, clock, solvers[0]), whole);
        if (part.Instance.Order <= Share() * settings.EasierOrderPerSecond && run.Definition.Easier(part.Instance) is { } easier)
            AttemptWithSearch(part, Share() * settings.EasierShare, clock => ByEasier(part, easier, clock));
        if (!easy)
            Tables();
        if (
            solvers.ElementAtOrDefault(beside is null ? 0 : 1) is { } here
            && part.Instance.Order <= Share() * settings.MilpOrderPerSecondAlone
        )
            AttemptWithSearch(part, Share() * settings.MilpShare.When(beside), here);
        if (beside is not null)
            Searches.Advance(whole.Unless(() => beside.IsDone || !IsOpen(part)));
    }

    private static double Gap(Incumbent part) => (part.Cost - part.LowerBound) / part.Instance.MeanPrice;

    private void ByEasier(Incumbent part, (Graph Graph, Problem Problem, int Extra) easier, RunClock clock)
    {
        Announce(part, $"a bound on {easier.Problem} is a bound here too");
        Provers.ByEasier(run, part, easier, clock);
    }

    private EliminationOrder? FindOrder(Incumbent part, double mostWork, RunClock clock, bool thorough) =>
        run.Definition.Supports(Method.TreeDecomposition)
            ? OrderHeuristics.Best(run.Definition.NewBagRules(part.Instance), mostWork, clock, thorough)
            : null;

    private void Decompose(Incumbent part, EliminationOrder order, RunClock clock)
    {
        Announce(part, $"width {order.Width}, about {Text.Of(order.Work, "N0")} table rows before pruning: TreeDecomposition");
        Provers.Decompose(run, part, order, clock);
    }

    /// <summary>Branching takes the idle cores itself.</summary>
    private void Branch(Incumbent part, double seconds)
    {
        bool small = part.Cost <= settings.BranchLegions * part.Instance.MeanPrice || part.Instance.Order <= settings.BranchOrder;
        if (!small || !IsOpen(part) || !run.Definition.Supports(Method.BranchAndBound) || !Provers.CanBranch(part))
            return;
        RunClock limit = run.Clock.Within(seconds);
        SearchWhileImproving(part, limit);
        Attempt(part, limit, clock =>
        {
            Announce(part, "few legions or few vertices: BranchAndBound, while it looks like finishing");
            Provers.Branch(run, part, clock, needed => needed < settings.BranchOptimism * clock.Remaining);
        });
    }

    /// <summary>The proofs by MILP, the likeliest first. HiGHS branches faster, which closes a narrow gap; SCIP has the better cuts.</summary>
    private Action<RunClock>[] Milps(Incumbent part, double seconds)
    {
        if (seconds < settings.MilpLeastSeconds || part.Instance.Order > seconds * settings.MilpOrderPerSecond || !SolverWorker.IsInstalled)
            return [];
        if (run.Definition.ProofModel(part.Instance, settings.MilpNonZeros, run.Clock) is not IntegerProgramme model)
            return [];
        Action<RunClock> On(Solver solver) =>
            clock =>
            {
                Announce(part, $"MILP on {solver}");
                Provers.Milp(run, part, model, solver, SolverAim.Prove, clock.Within(clock.Remaining - settings.MilpHandInSeconds));
            };
        if (!model.GainsFromCuts)
            return [On(Solver.HiGHS)];
        return Gap(part) < settings.NarrowGap ? [On(Solver.HiGHS), On(Solver.SCIP)] : [On(Solver.SCIP), On(Solver.HiGHS)];
    }

    private void AttemptWithSearch(Incumbent part, double seconds, Action<RunClock> proof)
    {
        if (!IsOpen(part))
            return;
        using Sideline? beside = Sideline.IfIdle(run.Options.Cores, Searches.Advance, run.Clock);
        RunClock limit = run.Clock.Within(seconds);
        if (beside is null)
            SearchWhileImproving(part, limit);
        Attempt(part, limit, proof);
    }

    private void SearchWhileImproving(Incumbent part, RunClock limit)
    {
        RunClock most = limit.Within(limit.Remaining * settings.ImprovingShare);
        while (IsOpen(part) && IsImproving && !most.Expired())
            Searches.Advance(most.Within(settings.SliceSeconds));
    }

    /// <summary>A proof that runs out of its own time, or whose solver fails, costs only itself.</summary>
    private void Attempt(Incumbent part, RunClock limit, Action<RunClock> proof)
    {
        try
        {
            if (IsOpen(part))
                proof(limit.Unless(() => !IsOpen(part)));
        }
        catch (TimeoutException) when (run.Clock.Remaining > 0)
        {
            if (IsOpen(part))
                Announce(part, "that ran out of its share of the time");
        }
        catch (Exception e) when (e is IOException or NotSupportedException)
        {
            Announce(part, e.Message);
        }
    }

    private void Announce(Incumbent part, string choice) =>
        run.Log(
            $"part of {part.Instance.Order} vertices, {(part.HasLabelling ? $"between {part.LowerBound} and {part.Cost}" : "no labelling yet")}; {choice}"
        );
}
