namespace RomanDomination;

/// <summary>The integer programmes; docs/algorithms.md says where each is in the dissertation.</summary>
public enum Formulation
{
    RD1,
    RD1Relaxed,
    RD2,
    RD2Reduced,
    RD2Relaxed,
    RRD1,

    /// <summary>Unsound, and kept only for comparisons.</summary>
    WRDBVV,
    WRD1,
    WRD2,
    WRDCompact,

    /// <summary>Made from any local rule: a binary for each vertex and label.</summary>
    Local,

    /// <summary>For the strong rule: a row for each attack, added as it is needed.</summary>
    Hall,
}

public enum Solver
{
    SCIP,
    CpSat,
    CBC,
    HiGHS,

    /// <summary>Needs its own installation and licence.</summary>
    Gurobi,
}
