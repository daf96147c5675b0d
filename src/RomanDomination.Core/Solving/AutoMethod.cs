using RomanDomination.Decomposition;
using RomanDomination.Graphs;
using RomanDomination.Hosting;
using RomanDomination.Milp;
using RomanDomination.Model;
using RomanDomination.Problems.Roman;
using RomanDomination.Runtime;

namespace RomanDomination.Solving;

/// <summary>
/// The portfolio. After reductions and a brief search it gives every part the proofs that are nearly free, then a Lagrangian bound,
/// and then the dearer proofs that may finish in time. Meanwhile the search goes on in slices of the same thread.
/// </summary>
internal sealed class AutoMethod
{
    /// <summary>Estimated table rows: nearly free up to this many, and gone through at about this rate a second before pruning.</summary>
    private const double CheapWork = 2e6,
        WorkPerSecond = 1e7;

    /// <summary>Beyond this many non-zeros a MILP solver seldom gets past its root in the time that a user waits.</summary>
    private const double MilpNonZeros = 400_000;

    private readonly Run run;
    private readonly PartSearch search;
    private double searchSeconds;

    private AutoMethod(Run run) => (this.run, search) = (run, new PartSearch(run));

    private IEnumerable<Incumbent> OpenParts =>
        run.Parts.OrderBy(part => part.Problem.Order).Where(part => !part.IsOptimal && !run.Satisfied);

    public static void Solve(Run run)
    {
        if (CliqueBlocks(run, run.Graph) is Blocks blocks)
        {
            run.Log("every block is a clique: BlockGraph, in linear time");
            Provers.BlockGraph(run, run.KeepWhole(greedy: false), blocks);
            return;
        }
        run.Split();
        new AutoMethod(run).Solve();
    }

    /// <summary>The blocks, if all are cliques and the problem has an algorithm for that.</summary>
    private static Blocks? CliqueBlocks(Run run, Graph graph) =>
        run.Definition.SolveBlockGraph is not null && new Blocks(graph, run.Clock) is var blocks && blocks.MissingEdge() is null
            ? blocks
            : null;

    private void Solve()
    {
        SearchMethods.QuickBound(run, run.Clock);
        Search(
            Math.Min(8 * search.OpenOrder, 10_000),
            run.Options.MaxIterations is null ? run.Clock.Within(run.Clock.Remaining / 10) : run.Clock
        );
        foreach (Incumbent part in OpenParts)
            ProveCheaply(part);
        // A count of iterations asks for a repeatable run, so then nothing may depend on the clock.
        if (run.Options.MaxIterations is null)
        {
            Search(Math.Min(100 * search.OpenOrder, 100_000), run.Clock.Within(run.Clock.Remaining / 10));
            long open = search.OpenOrder;
            double boundSeconds = run.Clock.Remaining / 16;
            foreach (Incumbent part in OpenParts)
                Bound(part, boundSeconds * part.Problem.Order / open);
            int left = OpenParts.Count();
            foreach (Incumbent part in OpenParts)
                ProveInTime(part, sharers: Math.Clamp(left--, 1, 4));
        }
        if (!search.Finished)
            run.Log("the weighting search has the rest of the time");
        search.Advance(long.MaxValue, run.Clock);
        if (search.Finished)
            run.GaveUp = StopReason.IterationLimit;
    }

    private void ProveCheaply(Incumbent part)
    {
        Instance problem = part.Problem;
        if (CliqueBlocks(run, problem.Graph) is Blocks blocks)
        {
            Announce(part, "every block is a clique: BlockGraph");
            Provers.BlockGraph(run, part, blocks);
        }
        else if (problem.Order <= 20_000 || problem.Graph.Size <= 1.1 * problem.Order)
        {
            EliminationOrder? order = OrderHeuristics.Best(
                problem,
                run.Definition.NewBagRules(),
                CheapWork + 100.0 * problem.Order,
                run.Clock,
                thorough: false
            );
            if (order is not null)
                Decompose(part, order, run.Clock);
        }
    }

    private void Bound(Incumbent part, double seconds) =>
        Attempt(part, run.Clock.Within(seconds), clock =>
            part.Prove(
                new LagrangianBound(part.Problem, run.Definition.LoneLegionsDefend, clock).Improve(1500, part.Weight, clock),
                LagrangianBound.Name
            )
        );

    private void ProveInTime(Incumbent part, int sharers)
    {
        Graph graph = part.Problem.Graph;
        double Share() => run.Clock.Remaining / sharers;
        // Pruning by the bound is strong only while the gap is a few legions.
        double pruning = part.Weight - part.LowerBound <= 6 ? TreeDecomposition.BestPruning : 20;
        EliminationOrder? order = null;
        Attempt(part, Beside(part, Share() / 8, 0.5), clock =>
            order = OrderHeuristics.Best(part.Problem, run.Definition.NewBagRules(), Share() * WorkPerSecond * pruning, clock)
        );
        bool likely = order?.Work < Share() * WorkPerSecond * pruning / 50;

        if (!(order?.Work < 20 * CheapWork) && !part.IsOptimal && Provers.CanBranch(part) && (part.Weight <= 24 || graph.Order <= 80))
        {
            Announce(part, $"the optimum is at most {part.Weight}: BranchAndBound, while it looks like finishing");
            double seconds =
                    Share()
                    * (
                        likely ? 0.1
                        : order is null ? 1
                        : 0.5
                    ),
                end = run.Clock.Seconds + seconds;
            Attempt(part, Beside(part, seconds, 0.2), clock =>
                Provers.Branch(run, part, clock, needed => needed < 20 * (end - clock.Seconds))
            );
        }
        if (order is not null && !part.IsOptimal)
            Decompose(part, order, Beside(part, Share() * (likely ? 1 : 0.6), likely ? 0.1 : 0.4));

        Formulation formulation = run.Definition.FastestFormulation;
        if (
            part.IsOptimal
            || run.Satisfied
            || !SolverWorker.IsInstalled
            || Share() < 1
            || FormulationDefinition.Of(formulation).Size(graph).NonZeros > MilpNonZeros
        )
            return;
        using Cores.Claim spare = Cores.TakeSpare(run.Options.Cores);
        Announce(part, $"too wide and too sparse for the other proofs: MILP with {formulation} on HiGHS, beside the search");
        Attempt(part, Beside(part, Share() * (spare.Count > 0 ? 1 : 0.6) - 0.3, 1), clock =>
            Provers.Milp(run, part, formulation, Solver.HiGHS, clock)
        );
    }

    private void Decompose(Incumbent part, EliminationOrder order, RunClock limit)
    {
        Announce(part, $"width {order.Width}, about {Text.Of(order.Work, "N0")} table rows before pruning: TreeDecomposition");
        Attempt(part, limit, clock => Provers.Decompose(run, part, order, clock));
    }

    /// <summary>
    /// A clock for a proof that shares its thread with the search. The search gets the given share of the time, and most of it for
    /// as long as it keeps improving.
    /// </summary>
    private RunClock Beside(Incumbent part, double seconds, double searchShare)
    {
        (double started, double searchedBefore) = (run.Clock.Seconds, searchSeconds);
        return run.Clock.Within(seconds, () =>
        {
            double now = run.Clock.Seconds,
                share = run.SecondsToBest > now * 0.7 ? Math.Max(searchShare, 0.75) : searchShare;
            if (searchSeconds - searchedBefore < share * (now - started))
                Search(long.MaxValue, run.Clock.Within(0.02));
            return part.IsOptimal || run.Satisfied;
        });
    }

    private void Search(long steps, RunClock clock)
    {
        double started = clock.Seconds;
        search.Advance(steps, clock);
        searchSeconds += clock.Seconds - started;
    }

    /// <summary>A proof that runs out of its own time, or whose solver fails, costs only itself.</summary>
    private void Attempt(Incumbent part, RunClock clock, Action<RunClock> proof)
    {
        try
        {
            if (!part.IsOptimal && !run.Satisfied)
                proof(clock);
        }
        catch (TimeoutException) when (run.Clock.Remaining > 0)
        {
            if (!part.IsOptimal && !run.Satisfied)
                Announce(part, "that ran out of its share of the time");
        }
        catch (Exception e) when (e is IOException or NotSupportedException or System.ComponentModel.Win32Exception)
        {
            Announce(part, e.Message);
        }
    }

    private void Announce(Incumbent part, string choice) =>
        run.Log($"part of {part.Problem.Order} vertices, between {part.LowerBound} and {part.Weight}; {choice}");
}
