namespace RomanDomination.Model;

/// <summary>The prices and restrictions under which a labelling was sought, by vertex name, as in the options of a run.</summary>
internal sealed record Terms(
    IReadOnlyDictionary<string, decimal>? Cost = null,
    IReadOnlyDictionary<string, int>? Fixed = null,
    IReadOnlyCollection<string>? Forbidden = null
)
{
    public static Terms None { get; } = new();
}
