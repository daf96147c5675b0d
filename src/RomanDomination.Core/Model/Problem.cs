namespace RomanDomination;

/// <summary>The named rules. <see cref="RomanRule.Of"/> gives the labels and the definition of each.</summary>
public enum Problem
{
    /// <summary>A vertex with label 0 has a neighbour with label 2.</summary>
    Roman,

    /// <summary>A vertex with label 0 has a neighbour that can send a legion and leave a legion in every closed neighbourhood.</summary>
    WeakRoman,

    /// <summary>A vertex with label 0 has a neighbour with label 2 and a neighbour with label 0.</summary>
    RestrainedRoman,
    TotalRoman,
    IndependentRoman,
    PerfectRoman,
    UniqueResponseRoman,

    /// <summary>Also called Roman {2}-domination.</summary>
    Italian,

    /// <summary>Roman {3}-domination, or double Italian domination.</summary>
    Roman3,
    DoubleRoman,
    TripleRoman,
    SignedRoman,
    Domination,
    TotalDomination,
    IndependentDomination,

    /// <summary>The weak Roman rule with labels 0 and 1 alone.</summary>
    SecureDomination,

    /// <summary>A rule of one's own, given as a <see cref="RomanRule"/>.</summary>
    Custom,

    /// <summary>Several vertices are attacked at once: two, or as many as <see cref="RomanRule.Strong"/> is given.</summary>
    StrongRoman,
}
