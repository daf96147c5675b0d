using RomanDomination.Model;

namespace RomanDomination.Solving;

/// <summary>
/// The best labelling and bound of a whole graph: the settled labels and an incumbent for each independent part, or a labelling from
/// before the graph was split, whichever is cheaper. Its cost never rises. Threads may change the parts at the same time.
/// </summary>
internal sealed class Standing(Instance whole, Action changed)
{
    private readonly Lock gate = new();

    /// <summary>The legions of each part when it last reported. It may have moved on since, at the same cost.</summary>
    private readonly Dictionary<Incumbent, long> legions = [];
    private byte[] settled = [];
    private int[]?[] origins = [];
    private byte[]? early;
    private long earlyCost = whole.Ceiling,
        partsCost = whole.Ceiling,
        earlyLegions,
        partsLegions;

    /// <summary>The parts that have no labelling yet. An unsplit graph counts as one.</summary>
    private int lacking = 1;

    public Incumbent[] Parts { get; private set; } = [];

    /// <summary>The instance's ceiling while there is no labelling.</summary>
    public long Cost { get; private set; } = whole.Ceiling;

    /// <summary>The legions of a labelling that had that cost.</summary>
    public long Legions => lacking > 0 || earlyCost < partsCost ? earlyLegions : partsLegions;

    public long LowerBound { get; private set; }

    public bool HasLabelling => Cost < whole.Ceiling;

    /// <summary>A vertex of a part that is proved to have no labelling.</summary>
    public int? Impossible { get; private set; }

    /// <summary>Takes a valid labelling of the whole graph if it is cheaper.</summary>
    public void Offer(byte[] labels)
    {
        if (whole.CostOf(labels) is var cost && cost >= earlyCost)
            return;
        (early, earlyCost, earlyLegions) = ([.. labels], cost, whole.LegionsOf(labels));
        Update();
    }

    /// <summary>From now on the graph is these parts, whose vertex v stands for its origin's, or for v where that is null.</summary>
    public void Adopt(Incumbent[] parts, int[]?[] partOrigins, byte[] settledLabels)
    {
        (Parts, origins, settled) = (parts, partOrigins, [.. settledLabels]);
        long settledCost = whole.CostOf(settled);
        (partsCost, LowerBound) = (settledCost + parts.Sum(part => part.Cost), settledCost + parts.Sum(part => part.LowerBound));
        lacking = parts.Count(part => !part.HasLabelling);
        partsLegions = whole.LegionsOf(settled) + parts.Sum(part => part.Legions);
        foreach (Incumbent part in parts)
            (part.Changed, legions[part]) = (OnChange, part.Legions);
        Update();
    }

    /// <summary>A copy of the best labelling, if there is one.</summary>
    public byte[]? Labels()
    {
        if (lacking > 0 || earlyCost < partsCost)
            return (byte[]?)early?.Clone();
        byte[] labels = [.. settled];
        foreach ((Incumbent part, int[]? origin) in Parts.Zip(origins))
        {
            byte[] own = part.Snapshot().Labels;
            for (int v = 0; v < own.Length; v++)
                labels[origin?[v] ?? v] = own[v];
        }
        return labels;
    }

    private void OnChange(Incumbent part, long oldCost, long oldBound)
    {
        lock (gate)
        {
            (partsCost, LowerBound) = (partsCost + part.Cost - oldCost, LowerBound + part.LowerBound - oldBound);
            (partsLegions, legions[part]) = (partsLegions + part.Legions - legions[part], part.Legions);
            lacking -= oldCost == part.Instance.Ceiling && part.HasLabelling ? 1 : 0;
            if (part.IsSettled && !part.HasLabelling)
                Impossible ??= origins[Array.IndexOf(Parts, part)]?[0] ?? 0;
            Update();
        }
    }

    private void Update()
    {
        Cost = lacking > 0 ? earlyCost : Math.Min(earlyCost, partsCost);
        changed();
    }
}
