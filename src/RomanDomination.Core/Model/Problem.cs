namespace RomanDomination;

/// <summary>What every vertex with label 0 needs.</summary>
public enum Problem
{
    /// <summary>A neighbour with label 2.</summary>
    Roman,

    /// <summary>A neighbour that can send a legion and leave every vertex with a legion in its closed neighbourhood.</summary>
    WeakRoman,

    /// <summary>A neighbour with label 2 and a neighbour with label 0.</summary>
    RestrainedRoman,
}
