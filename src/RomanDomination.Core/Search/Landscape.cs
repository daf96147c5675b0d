namespace RomanDomination.Search;

/// <summary>
/// A state as <see cref="Annealing"/> is to see it. The defaults suit one that has all the rule's labels.
/// </summary>
internal sealed record Landscape(SearchState State)
{
    public const double UsualHot = 0.11;

    /// <summary>The legions of the least move, which is the unit of the temperatures.</summary>
    public int LeastMove { get; init; } = State.Instance.Legions[1];

    /// <summary>The first temperature of a cooling, and the last.</summary>
    public double Hot { get; init; } = UsualHot;

    public double Cold { get; init; } = 0.075;

    /// <summary>What a shortfall costs at the end, in legions.</summary>
    public double FinalPenalty { get; init; } = 1.5;

    /// <summary>The labelling that the state stands for, if that is valid.</summary>
    public Func<byte[]?> Valid { get; init; } = () => State.Violated.Count == 0 ? State.Labels : null;
}
