namespace RomanDomination.MaxSat;

/// <summary>
/// What a variable costs when it is true. Its <paramref name="Span"/> is how many of the labels' variables it stands
/// for, and a counter puts variables of near <paramref name="Place"/>s under one node.
/// </summary>
internal readonly record struct Soft(long Weight, double Span, double Place);

/// <summary>Soft variables that cannot all be false, and the counter that takes their place in the objective.</summary>
internal sealed class Core(int[] members, Soft each, long serial)
{
    public int[] Members { get; } = members;

    /// <summary>What each output costs.</summary>
    public Soft Each { get; } = each;

    /// <summary>A core rests only on cores with lower numbers.</summary>
    public long Serial { get; } = serial;

    public Totalizer Counter { get; } = new(members);

    /// <summary>"More than one member is true", "more than two", and so on, as far as they have been made.</summary>
    public List<int> Outputs { get; } = [];
}
