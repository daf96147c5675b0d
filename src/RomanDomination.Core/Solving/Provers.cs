using RomanDomination.Branching;
using RomanDomination.Decomposition;
using RomanDomination.Graphs;
using RomanDomination.Milp;
using RomanDomination.Model;
using RomanDomination.Problems.Roman;
using RomanDomination.Runtime;

namespace RomanDomination.Solving;

/// <summary>The exact algorithms, each applied to one part of a run. What they find and prove goes into the part's incumbent.</summary>
internal static class Provers
{
    public static void BlockGraph(Run run, Incumbent part, Blocks blocks)
    {
        byte[] labels = run.Definition.SolveBlockGraph!(part.Problem, blocks, run.Clock);
        part.Offer(labels);
        part.Prove(Incumbent.WeightOf(labels), nameof(Method.BlockGraph));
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
        var prices = new LagrangianBound(part.Problem, run.Definition.LoneLegionsDefend, clock);
        var programme = new TreeDecomposition(part.Problem, run.Definition.NewBagRules(), order, prices, MemoryLimit(run));
        try
        {
            if (programme.Solve(() => part.Weight - 1, clock) is byte[] labels)
            {
                part.Offer(labels);
                part.Prove(Incumbent.WeightOf(labels), TreeDecomposition.Name);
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

    public static bool CanBranch(Incumbent part) =>
        part.Problem.Order <= BranchAndBound.MaxOrder && part.LowerBound <= BranchAndBound.MaxWeight;

    /// <summary>
    /// Iterative deepening: each weight that is refuted raises the bound. After each, <paramref name="goOn"/> is told the seconds
    /// that the remaining weights would take at the growth seen so far.
    /// </summary>
    public static void Branch(Run run, Incumbent part, RunClock clock, Func<double, bool> goOn)
    {
        var search = new BranchAndBound(part.Problem, run.Definition.NewBrancher, run.Options.Cores);
        List<long> nodes = [];
        try
        {
            while (!part.IsOptimal && !run.Satisfied && CanBranch(part))
            {
                (int budget, long before, double started) = (part.LowerBound, search.Nodes, clock.Seconds);
                if (search.Find(budget, clock) is byte[] labels)
                    part.Offer(labels);
                else
                    part.Prove(budget + 1, BranchAndBound.Name);
                nodes.Add(search.Nodes - before);
                // Legions come in pairs, so growth is measured over two weights.
                double growth = nodes.Count < 3 || nodes[^1] < 20_000 ? 0 : Math.Sqrt((double)nodes[^1] / Math.Max(1000, nodes[^3]));
                if (!part.IsOptimal && !goOn((clock.Seconds - started) * Math.Pow(growth, part.Weight - part.LowerBound)))
                    return;
            }
        }
        finally
        {
            run.ProofWork += search.Nodes;
        }
    }

    /// <summary>The graph for a model. Where vertices are covered it gains a neighbour for them, which two leaves force to label 2.</summary>
    public static Graph ModelGraph(Instance problem)
    {
        int n = problem.Order;
        if (!problem.Covered.Contains(true))
            return problem.Graph;
        List<int> pairs = [n, n + 1, n, n + 2, .. problem.Graph.EdgeEnds().SelectMany(e => (int[])[e.U, e.V])];
        pairs.AddRange(Enumerable.Range(0, n).Where(v => problem.Covered[v]).SelectMany(v => (int[])[v, n]));
        return Adjacency.ToGraph(n + 3, pairs);
    }

    public static void Milp(Run run, Incumbent part, Formulation formulation, Solver solver, RunClock clock)
    {
        var definition = FormulationDefinition.Of(formulation);
        Graph graph = ModelGraph(part.Problem);
        byte[] added = graph.Order > part.Problem.Order ? [2, 0, 0] : [];
        LinearModel model = definition.Build(graph, clock);
        run.Model = (formulation, solver);
        Take(SolverWorker.Solve(model, solver, definition.Encode([.. part.Labels, .. added]), clock, interrupted: Take));

        void Take(SolverAnswer answer)
        {
            run.ProofWork += answer.Nodes;
            // The solvers work in floating point, so neither a point nor a bound is believed against the evidence.
            if (
                answer.Values.Length > 0
                && definition.Decode(answer.Values, graph.Order) is var labels
                && !run.Definition.Faults(graph, labels).Any()
            )
            {
                part.Offer(labels[..part.Problem.Order]);
            }
            int bound = answer.WholeBound - Incumbent.WeightOf(added);
            if (bound <= part.Weight)
                part.Prove(bound, nameof(Method.MILP));
            else
                run.Log($"{solver} claimed the bound {bound} beside a valid labelling of weight {part.Weight}, and is disregarded");
        }
    }
}
