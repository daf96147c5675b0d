namespace RomanDomination.Model;

/// <summary>
/// What each vertex asks of a cover, in whole units. The cost of a cover is the demand that it loses.
/// </summary>
internal sealed class Demands(long[]? each, int order)
{
    /// <summary>Null where every demand is 1.</summary>
    public long[]? Each { get; } = each;

    public long Total { get; } = each?.Sum() ?? order;

    public long Least => Each is [_, ..] ? Each.Min() : 1;

    public CostScale Scale => new(Total + 1, Math.Max(1, (double)Total / Math.Max(1, order)));

    public long Of(int vertex) => Each is null ? 1 : Each[vertex];
}
