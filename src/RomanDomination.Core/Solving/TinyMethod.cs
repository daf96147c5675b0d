using RomanDomination.Branching;

namespace RomanDomination.Solving;

/// <summary>Auto's path for sweeps over many tiny graphs, where the portfolio's preparations would take most of the time.</summary>
internal static class TinyMethod
{
    /// <summary>False if the run is not settled, and is for the portfolio. That also says why a graph has no labelling.</summary>
    public static bool Solve(Run run)
    {
        // A start, a target or a count of steps asks for the search.
        if (
            run.Graph.Order > TinySearch.MaxOrder
            || !run.Instance.IsPlain
            || run.Options is not { InitialLabelling: null, Target: null, MaxIterations: null }
            || run.Definition.NewTinySearch(run.Instance).Solve() is not byte[] labels
        )
            return false;
        run.Log?.Invoke("so few vertices that BranchAndBound needs no preparation");
        run.Credit(BranchAndBound.Name, () => run.Settle(labels, BranchAndBound.Name));
        return true;
    }
}
