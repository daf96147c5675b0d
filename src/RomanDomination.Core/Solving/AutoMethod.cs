using RomanDomination.Bounds;
using RomanDomination.Decomposition;
using RomanDomination.Graphs;
using RomanDomination.Milp;
using RomanDomination.Model;
using RomanDomination.Runtime;

namespace RomanDomination.Solving;

/// <summary>
/// The portfolio. An opening on the caller's thread does what is nearly free, which settles most easy graphs before any
/// other thread starts. What is left goes to the table of workers.
/// </summary>
internal static class AutoMethod
{
    /// <summary>The opening's search takes so many steps for each vertex, and at most so many in all.</summary>
    private const int StepsPerVertex = 8;
    private const int MostSteps = 10_000;

    /// <summary>Tables are nearly free up to so many rows, and so many more for each vertex.</summary>
    private const double CheapRows = 2e6;
    private const double CheapRowsPerVertex = 100;

    /// <summary>They are looked for up to this order, and beyond it only with so few edges a vertex.</summary>
    private const int CheapOrder = 20_000;
    private const double TreeLikeDensity = 1.1;

    /// <summary>A run that ends sooner than this would only be slowed by starting a solver's process.</summary>
    private const long MilpAge = 100 * Meter.Millisecond;

    private const int BoundIterations = 3200;

    /// <summary>
    /// From this order memory counts: the opening's garbage is collected before the workers make their copies, and one
    /// worker makes all the windows.
    /// </summary>
    private const int HugeOrder = 600_000;

    public static void Solve(Run run) => Solve(run, 1);

    public static void Solve(Run run, double searchWeight)
    {
        if (TinyMethod.Solve(run))
            return;
        if (CliqueBlocks(run, run.Instance) is Blocks blocks)
        {
            run.Log?.Invoke("every block is a clique: BlockGraph, in linear time");
            run.Credit(nameof(Method.BlockGraph), () =>
                Provers.BlockGraph(run, run.KeepWhole(ownStart: false), blocks)
            );
            return;
        }
        run.Credit("Start", run.Split);
        var search = new PartSearch(run);
        run.Credit(Relaxation.Name, () => SearchMethods.QuickBound(run, run.Clock));
        run.Credit(nameof(Method.Weighted), () =>
            search.Advance(Math.Min(StepsPerVertex * search.OpenOrder, MostSteps), run.Clock)
        );
        foreach (Incumbent part in run.Standing.OpenParts)
            ProveCheaply(run, part);
        if (run.Standing.Satisfied)
            return;
        if (search.OpenOrder >= HugeOrder)
            GC.Collect();
        // A count of iterations is a count of the weighting search's steps, so then no other worker takes part.
        run.Share(
            run.Options.MaxIterations is null ? Table(run, search, searchWeight) : [(new WeightingWorker(search), 1)]
        );
        run.GaveUp = StopReason.IterationLimit;
    }

    /// <summary>
    /// The workers and their weights. Of two that find the same in a round, the first has the credit.
    /// </summary>
    internal static (Worker Worker, double Weight)[] Table(Run run, PartSearch search, double searchWeight = 1)
    {
        search.Varies = true;
        // The larger the graph, the less a proof is in reach, and the more goes to what works at any size.
        double size = Math.Clamp(search.OpenOrder / 600.0, 1, 24);
        Relaxation Relax(Incumbent part, RunClock clock) => run.Definition.NewTightestRelaxation(part.Instance, clock);
        MilpTask? Model(Incumbent part, RunClock clock) =>
            !BranchWorker.IsShallow(run, part)
            && run.Definition.ProofModel(part.Instance, MilpWorker.MostNonZeros, clock) is IntegerProgramme programme
                ? new PartMilp(run.Definition, part, programme, clock)
                : null;
        return
        [
            (new WeightingWorker(search), searchWeight * Math.Max(8, 1.5 * size)),
            (new AnnealingWorker(run), searchWeight * (size + Math.Min(search.OpenOrder / 2_500.0, 100))),
            .. from start in (double[])(search.OpenOrder >= HugeOrder ? [0] : [0, 0.5])
            select (new WindowWorker(run, start) { MemoryClaim = 1 }, searchWeight * 1.5 * size),
            (new BoundWorker(Relax, BoundIterations), 3 + size / 2 + Math.Min(search.OpenOrder / 12_000.0, 20)),
            (new TableWorker(run) { MemoryClaim = 10 }, 10),
            (new PieceWorker(run) { MemoryClaim = 4 }, 6 + size / 2),
            (new BranchWorker(run), 16),
            (new RomanBoundWorker(run) { MemoryClaim = 16 }, 6),
            (new MaxSatWorker(run) { MemoryClaim = 2 }, 7 + size),
            (new MilpWorker(Model, run.Options, run.Announce) { OnlyBounds = true, LeastAge = MilpAge }, 3),
        ];
    }

    /// <summary>The blocks, if all are cliques and the problem has an algorithm for that.</summary>
    private static Blocks? CliqueBlocks(Run run, Instance instance) =>
        instance.IsPlain
        && run.Definition.Supports(Method.BlockGraph)
        && new Blocks(instance.Graph, run.Clock) is var blocks
        && blocks.MissingEdge() is null
            ? blocks
            : null;

    private static void ProveCheaply(Run run, Incumbent part)
    {
        Instance instance = part.Instance;
        bool mayBeNarrow = instance.Order <= CheapOrder || instance.Graph.Size <= TreeLikeDensity * instance.Order;
        if (CliqueBlocks(run, instance) is Blocks blocks)
        {
            run.Announce(part, "every block is a clique: BlockGraph");
            run.Credit(nameof(Method.BlockGraph), () => Provers.BlockGraph(run, part, blocks));
        }
        else if (mayBeNarrow && run.Definition.Supports(Method.TreeDecomposition))
        {
            run.Credit(TreeDecomposition.Name, () => TabulateCheaply(run, part));
        }
    }

    private static void TabulateCheaply(Run run, Incumbent part)
    {
        double rows = CheapRows + CheapRowsPerVertex * part.Instance.Order;
        if (
            OrderHeuristics.Best(run.Definition.NewBagRules(part.Instance), rows, run.Clock, thorough: false)
            is not EliminationOrder order
        )
            return;
        run.Announce(part, Provers.Describe(order));
        Provers.Decompose(run, part, order, Provers.MemoryLimit(run), run.Clock);
    }
}
