using RomanDomination.Bounds;
using RomanDomination.Branching;
using RomanDomination.Decomposition;
using RomanDomination.Graphs;
using RomanDomination.Milp;
using RomanDomination.Model;
using RomanDomination.Runtime;

namespace RomanDomination.Solving;

/// <summary>The exact algorithms, each applied to one part of a run. What they find and prove goes into the part's incumbent.</summary>
internal static class Provers
{
    public static void BlockGraph(Run run, Incumbent part, Blocks blocks)
    {
        byte[] labels = run.Definition.SolveBlockGraph(part.Instance, blocks, run.Clock);
        part.Offer(labels);
        part.Prove(part.Instance.CostOf(labels), nameof(Method.BlockGraph));
    }

    public static long MemoryLimit(Run run) => run.Options.MemoryLimit ?? MemoryBudget.Default;

    /// <summary>Leaves the part open if the tables would pass the memory limit.</summary>
    public static void Decompose(Run run, Incumbent part, EliminationOrder order, RunClock clock)
    {
        if (order.Bytes > TreeDecomposition.BestPruning * MemoryLimit(run))
        {
            run.Log(
                $"width {order.Width} would need about {Text.Of(order.Bytes / (1L << 30), "N0")} GB before pruning, far past the MemoryLimit"
            );
            return;
        }
        Relaxation prices = run.Definition.NewRelaxation(part.Instance, clock);
        var programme = new TreeDecomposition(run.Definition.NewBagRules(part.Instance), order, prices, MemoryLimit(run));
        try
        {
            if (programme.Solve(() => part.Cost - 1, clock) is byte[] labels)
            {
                part.Offer(labels);
                part.Prove(part.Instance.CostOf(labels), TreeDecomposition.Name);
            }
        }
        catch (OutOfMemoryException e)
        {
            run.Log($"the tree decomposition stopped: {e.Message}");
        }
        finally
        {
            part.Prove(programme.LowerBound, TreeDecomposition.Name);
            run.ProofWork += programme.Rows;
        }
    }

    public static bool CanBranch(Incumbent part) => BranchAndBound.Reaches(part.Instance, NextBudget(part));

    /// <summary>
    /// Asks for labellings within one budget after another; each refusal raises the bound. After each, <paramref name="goOn"/> is told
    /// the seconds that the remaining budgets would take at the growth seen so far.
    /// </summary>
    public static void Branch(Run run, Incumbent part, RunClock clock, Func<double, bool> goOn)
    {
        // Growth is measured over two budgets, since legions often come in pairs, and only once the counts say something.
        const long TellingNodes = 20_000,
            LeastNodes = 1000;
        var search = new BranchAndBound(part.Instance, run.Definition.NewBrancher, run.Options.Cores);
        List<long> nodes = [];
        try
        {
            while (!part.IsSettled && !run.Satisfied && CanBranch(part))
            {
                (long budget, long before, double started) = (NextBudget(part), search.Nodes, clock.Seconds);
                if (search.Find(budget, clock) is byte[] labels)
                    part.Offer(labels);
                else
                    part.Prove(budget + 1, BranchAndBound.Name);
                nodes.Add(search.Nodes - before);
                double growth =
                    nodes.Count < 3 || nodes[^1] < TellingNodes ? 0 : Math.Sqrt((double)nodes[^1] / Math.Max(LeastNodes, nodes[^3]));
                if (
                    !part.IsSettled
                    && !goOn((clock.Seconds - started) * Math.Pow(growth, (part.Cost - part.LowerBound) / part.Instance.MeanPrice))
                )
                    return;
            }
        }
        finally
        {
            run.ProofWork += search.Nodes;
        }
    }

    public static void Milp(Run run, Incumbent part, IntegerProgramme formulation, Solver solver, SolverAim aim, RunClock clock)
    {
        (Instance whole, byte[] added) = run.Definition.StandAlone(part.Instance);
        LinearModel model = formulation.Build(whole, clock);
        formulation.SolveInRounds(model, whole, clock.Unless(() => part.IsSettled), () =>
        {
            int[] hint = part.HasLabelling ? formulation.Encode([.. part.Snapshot().Labels, .. added]) : [];
            SolverAnswer answer = SolverWorker.Solve(model, solver, hint, clock, part.HasLabelling ? aim : SolverAim.Solve, Take);
            Take(answer);
            return answer;
        });

        // The solvers work in floating point, so neither a point nor a bound is believed against the evidence.
        void Take(SolverAnswer answer)
        {
            run.ProofWork += answer.Nodes;
            if (
                answer.Values.Length > 0
                && formulation.Decode(answer.Values, whole.Order) is var labels
                && (whole.IsPlain || whole.Allows(labels))
                && !run.Definition.Faults(whole.Graph, labels).Any()
            )
            {
                part.Offer(labels.AsSpan(0, part.Instance.Order));
            }
            long bound = answer.IsInfeasible ? part.Instance.Ceiling : answer.WholeBound - added.Sum(label => whole.Legions[label]);
            if (bound > part.LowerBound && bound <= part.Cost)
                run.Model = ((formulation as FormulationDefinition)?.Name, solver);
            if (bound <= part.Cost)
                part.Prove(bound, nameof(Method.MILP));
            else
                run.Log($"{solver} claimed a bound above a valid labelling, and is disregarded");
        }
    }

    /// <summary>Settles an easier question, whose bound is one on the part too. Gives up once that could not halve the part's gap.</summary>
    public static void ByEasier(Run run, Incumbent part, (Graph Graph, Problem Problem, int Extra) easier, RunClock clock)
    {
        var options = new SolveOptions
        {
            Problem = easier.Problem,
            Target = (int)((part.LowerBound + part.Cost - 1) / 2 - easier.Extra),
            MemoryLimit = run.Options.MemoryLimit,
            Cores = run.Options.Cores,
        };
        var other = new Run(easier.Graph, options, null, clock.Restarted());
        try
        {
            AutoMethod.Solve(other);
        }
        finally
        {
            string prover = other.Parts.Select(piece => piece.Prover).LastOrDefault(name => name is not null) ?? "Reduction";
            part.Prove(other.LowerBound + easier.Extra, other.Model is null ? prover : nameof(Method.MILP));
            run.Model ??= other.Model is null ? null : (null, other.Model.Value.Solver);
        }
    }

    /// <summary>Deepens by one legion's worth at a time. Without a labelling, the first question is whether there is any.</summary>
    private static long NextBudget(Incumbent part) =>
        part.HasLabelling ? Math.Min(part.Cost, part.LowerBound + (long)part.Instance.MeanPrice) - 1 : part.Cost - 1;
}
