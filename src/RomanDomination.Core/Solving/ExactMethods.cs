using RomanDomination.Decomposition;
using RomanDomination.Graphs;
using RomanDomination.Milp;
using RomanDomination.Model;
using RomanDomination.Runtime;

namespace RomanDomination.Solving;

/// <summary>The methods that are one exact algorithm. A brief search first gives them an incumbent to prune by and to fall back on.</summary>
internal static class ExactMethods
{
    public static void BlockGraph(Run run)
    {
        var blocks = new Blocks(run.Graph, run.Clock);
        if (blocks.MissingEdge() is (int u, int v))
        {
            throw new NotSupportedException(
                $"{run.Graph.Name} is not a block graph: vertices {run.Graph.NameOf(Math.Min(u, v))} and {run.Graph.NameOf(Math.Max(u, v))} "
                    + "lie in one block but are not adjacent. Use the Auto method."
            );
        }
        Provers.BlockGraph(run, run.KeepWhole(greedy: false), blocks);
    }

    public static void Milp(Run run)
    {
        (Formulation formulation, Solver solver) = (
            run.Options.Formulation ?? run.Definition.FastestFormulation,
            run.Options.Solver ?? Solver.SCIP
        );
        if (
            FormulationDefinition.Of(formulation).Refusal(run.Graph, RunClock.Until(run.Clock.Cancellation))
            is string refusal
        )
            throw new ModelTooLargeException(refusal);
        run.Model = (formulation, solver);
        Incumbent whole = run.KeepWhole(greedy: true);
        SearchBriefly(run);
        if (!whole.IsOptimal)
            Provers.Milp(run, whole, formulation, solver, run.Clock);
        // A solver that is cut short early has no bound of its own.
        if (whole.LowerBound == 0)
            SearchMethods.QuickBound(run, run.Clock.Extended(0.1 + Math.Max(0, -run.Clock.Remaining)));
    }

    public static void TreeDecomposition(Run run) => EachPart(run, part =>
        {
            EliminationOrder? order = OrderHeuristics.Best(part.Problem, run.Definition.NewBagRules(), double.MaxValue, run.Clock);
            if (order is null)
                run.Log($"no decomposition of width {EliminationOrder.MaxWidth} or less was found for {part.Problem.Order} vertices");
            else
                run.Log(
                    $"{part.Problem.Order} vertices have width {order.Width}, and need about {Text.Of(order.Bytes / (1 << 20), "N0")} MB before pruning"
                );
            if (order is not null)
                Provers.Decompose(run, part, order, run.Clock);
        });

    public static void BranchAndBound(Run run) => EachPart(run, part => Provers.Branch(run, part, run.Clock, _ => true));

    private static void EachPart(Run run, Action<Incumbent> prove)
    {
        run.Split();
        SearchBriefly(run);
        SearchMethods.QuickBound(run, run.Clock);
        foreach (Incumbent part in run.Parts.OrderBy(part => part.Problem.Order))
        {
            if (!part.IsOptimal && !run.Satisfied)
                prove(part);
        }
        run.GaveUp = StopReason.SizeLimit;
    }

    private static void SearchBriefly(Run run)
    {
        var search = new PartSearch(run);
        search.Advance(Math.Min(search.OpenOrder * search.OpenOrder, 20_000), run.Clock.Within(run.Clock.Remaining / 4));
    }
}
