namespace RomanDomination.Model;

/// <summary>
/// <paramref name="Ceiling"/> is more than any labelling costs, and <paramref name="Unit"/> is what one legion usually
/// does, but at least 1.
/// </summary>
internal readonly record struct CostScale(long Ceiling, double Unit);
