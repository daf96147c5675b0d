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
/// and then the dearer proofs that may finish in time. The search runs beside each of those if a core is idle, and otherwise goes
/// first for as long as it improves. It also has whatever time is left.
/// </summary>
internal sealed class AutoMethod(Run run, AutoSettings settings)
{
    private readonly PartSearch search = new(run);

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

    private void Solve()
    {
        SearchMethods.QuickBound(run, run.Clock);
        Search(settings.FirstSearch);
        foreach (Incumbent part in OpenParts)
            ProveCheaply(part);
        if (!IsRepeatable)
        {
            Search(settings.SecondSearch);
            double secondsPerVertex = run.Clock.Remaining * settings.BoundShare / search.OpenOrder;
            foreach (Incumbent part in OpenParts)
                Bound(part, secondsPerVertex * part.Instance.Order);
            int left = OpenParts.Count();
            foreach (Incumbent part in OpenParts)
                ProveInTime(part, sharers: Math.Clamp(left--, 1, settings.MostSharers));
        }
        if (!run.Satisfied)
            run.Log("the weighting search has the rest of the time");
        search.Finish();
    }

    private void Search(AutoSettings.SearchSpell spell) =>
        search.Advance(
            Math.Min(spell.StepsPerVertex * search.OpenOrder, spell.MostSteps),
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

    private void Bound(Incumbent part, double seconds) =>
        Attempt(part, run.Clock.Within(seconds), clock =>
            part.Prove(
                run.Definition.NewRelaxation(part.Instance, clock).Improve(settings.BoundIterations, part.Cost, clock),
                Relaxation.Name
            )
        );

    private void ProveInTime(Incumbent part, int sharers)
    {
        double Share() => run.Clock.Remaining / sharers;
        double gap = (part.Cost - part.LowerBound) / part.Instance.MeanPrice,
            reach =
                Share() * settings.WorkPerSecond * (gap <= settings.NarrowGap ? TreeDecomposition.BestPruning : settings.WideGapPruning);
        EliminationOrder? order = null;
        AttemptWithSearch(part, _ => Share() * settings.OrderShare, clock => order = FindOrder(part, reach, clock, thorough: true));
        bool likely = order?.Work < reach / settings.LikelyMargin;

        if (!(order?.Work < settings.EasyWork))
            Branch(
                part,
                Share()
                    * (
                        likely ? settings.BranchShare.Likely
                        : order is null ? settings.BranchShare.None
                        : settings.BranchShare.Unlikely
                    )
            );
        if (order is not null)
        {
            double share = likely ? settings.DecompositionShare.Likely : settings.DecompositionShare.Unlikely;
            AttemptWithSearch(part, _ => Share() * share, clock => Decompose(part, order, clock));
        }
        Milp(part, Share());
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

    private void Milp(Incumbent part, double seconds)
    {
        if (!IsOpen(part) || !SolverWorker.IsInstalled || seconds < settings.MilpLeastSeconds || !run.Definition.Supports(Method.MILP))
            return;
        FormulationDefinition formulation = run.Definition.ModelOf(null, part.Instance.IsPlain);
        if (formulation.Size(part.Instance.Graph).NonZeros > settings.MilpNonZeros)
            return;
        AttemptWithSearch(
            part,
            beside => seconds * (beside ? settings.MilpShare.Beside : settings.MilpShare.Alone) - settings.MilpHandInSeconds,
            clock =>
            {
                Announce(part, $"too wide and too sparse for the other proofs: MILP with {formulation.Name} on HiGHS");
                Provers.Milp(run, part, formulation, Solver.HiGHS, clock);
            }
        );
    }

    /// <summary><paramref name="seconds"/> is told whether the search has a core of its own.</summary>
    private void AttemptWithSearch(Incumbent part, Func<bool, double> seconds, Action<RunClock> proof)
    {
        if (!IsOpen(part))
            return;
        using Cores.Claim spare = Cores.TakeSpare(run.Options.Cores, most: 1);
        RunClock limit = run.Clock.Within(seconds(spare.Count > 0));
        using Sideline? beside = spare.Count > 0 ? new Sideline(clock => search.Advance(long.MaxValue, clock), run.Clock) : null;
        if (beside is null)
            SearchWhileImproving(part, limit);
        Attempt(part, limit, proof);
    }

    private void SearchWhileImproving(Incumbent part, RunClock limit)
    {
        RunClock most = limit.Within(limit.Remaining * settings.ImprovingShare);
        while (IsOpen(part) && IsImproving && !most.Expired())
            search.Advance(long.MaxValue, most.Within(settings.SliceSeconds));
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
