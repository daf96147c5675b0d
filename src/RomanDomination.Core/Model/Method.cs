namespace RomanDomination;

public enum Method
{
    /// <summary>Reductions, the weighting search, and whichever exact method suits each component.</summary>
    Auto,
    VNS,
    VnsCai,
    Weighted,
    MILP,
    BlockGraph,
    TreeDecomposition,
    BranchAndBound,
}

public enum SolutionStatus
{
    /// <summary>The cost, which without prices is the weight, equals a proved lower bound.</summary>
    Optimal,
    Feasible,
}

public enum StopReason
{
    Proved,
    Target,
    TimeLimit,
    IterationLimit,
    SizeLimit,

    /// <summary>The user stopped the run.</summary>
    Interrupted,

    /// <summary>A MILP solver finished, but its tolerances are wider than the gap, so that its word is no proof.</summary>
    Tolerance,
}
