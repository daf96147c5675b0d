using RomanDomination.Branching;
using RomanDomination.Decomposition;
using RomanDomination.Graphs;
using RomanDomination.Model;
using RomanDomination.Runtime;

namespace RomanDomination.Solving;

/// <summary>The exact algorithms, each for one part of a run. What they find and prove goes into that part.</summary>
internal static class Provers
{
    /// <summary>Branching that has taken less work than this says nothing of the budgets to come.</summary>
    private const long TellingWork = Meter.Millisecond;

    public static void BlockGraph(Run run, Incumbent part, Blocks blocks)
    {
        byte[] labels = run.Definition.SolveBlockGraph(part.Instance, blocks, run.Clock);
        part.Offer(labels);
        part.Prove(part.Instance.CostOf(labels), nameof(Method.BlockGraph));
    }

    public static long MemoryLimit(Run run) => run.Options.MemoryLimit ?? MemoryBudget.Default;

    public static bool IsHopeless(EliminationOrder order, long memory) =>
        order.Bytes > TreeDecomposition.BestPruning * memory;

    public static string Describe(EliminationOrder order) =>
        $"width {order.Width}, about {Text.Of(order.Work, "N0")} table rows before pruning: TreeDecomposition";

    /// <summary>
    /// Leaves the part open if the tables would pass the memory limit. After each vertex, <paramref name="advanced"/>
    /// is told which part of the estimated rows is done.
    /// </summary>
    public static void Decompose(
        Run run,
        Incumbent part,
        EliminationOrder order,
        long memory,
        RunClock clock,
        Action<double>? advanced = null
    )
    {
        if (IsHopeless(order, memory))
        {
            string size = Text.Of(order.Bytes / (1L << 30), "N0");
            run.Log?.Invoke($"width {order.Width} would need about {size} GB before pruning, far past the MemoryLimit");
            return;
        }
        var tables = new TreeDecomposition(
            run.Definition.NewBagRules(part.Instance),
            order,
            run.Definition.NewRelaxation(part.Instance, clock),
            memory
        );
        tables.Advanced = done =>
        {
            part.Prove(tables.LowerBound, TreeDecomposition.Name);
            advanced?.Invoke(done);
        };
        try
        {
            if (tables.Solve(() => part.Cost - 1, clock) is byte[] labels)
            {
                part.Offer(labels);
                part.Prove(part.Instance.CostOf(labels), TreeDecomposition.Name);
            }
        }
        catch (OutOfMemoryException e)
        {
            run.Log?.Invoke($"the tree decomposition stopped: {e.Message}");
        }
        finally
        {
            part.Prove(tables.LowerBound, TreeDecomposition.Name);
            run.CountProofWork(tables.Rows);
        }
    }

    public static bool CanBranch(Incumbent part) => BranchAndBound.Reaches(part.Instance, NextBudget(part));

    /// <summary>
    /// Asks for labellings within one budget after another; each refusal raises the bound. <paramref name="forecast"/>
    /// is told the work that the last budget would take at the growth seen so far. That is measured over two budgets,
    /// since legions often come in pairs.
    /// </summary>
    public static void Branch(Run run, Incumbent part, RunClock clock, Action<double>? forecast = null)
    {
        var search = new BranchAndBound(part.Instance, run.Definition.NewBrancher, run.Options.Cores);
        (double earlier, double last) = (TellingWork, TellingWork);
        try
        {
            while (!part.IsSettled && !run.Standing.Satisfied && CanBranch(part))
            {
                (long budget, long began) = (NextBudget(part), clock.Work);
                double Growth() => Math.Sqrt(Math.Max(clock.Work - began, last) / earlier);
                bool Overtaken()
                {
                    forecast?.Invoke(
                        Math.Max(clock.Work - began, last) * Math.Pow(Growth(), Math.Min(part.Gap - 1, 60))
                    );
                    return part.LowerBound > budget;
                }
                try
                {
                    if (search.Find(budget, clock.Unless(Overtaken)) is byte[] labels)
                        part.Offer(labels);
                    else
                        part.Prove(budget + 1, BranchAndBound.Name);
                    (earlier, last) = (last, Math.Max(TellingWork, clock.Work - began));
                }
                catch (TimeoutException) when (!clock.Expired()) { }
            }
        }
        finally
        {
            run.CountProofWork(search.Nodes);
        }
    }

    /// <summary>Deepens by one legion's worth at a time. Without a labelling, it asks whether there is any.</summary>
    private static long NextBudget(Incumbent part) =>
        part.HasLabelling ? Math.Min(part.Cost, part.LowerBound + (long)part.Instance.MeanPrice) - 1 : part.Cost - 1;
}
