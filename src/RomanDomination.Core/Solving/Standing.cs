using RomanDomination.Model;
using RomanDomination.Search;

namespace RomanDomination.Solving;

/// <summary>
/// The best labelling and bound of a whole graph: the settled labels and an incumbent for each independent part, or a
/// labelling from before the graph was split, whichever is cheaper. Its cost never rises, and its bound never falls.
/// </summary>
internal sealed class Standing(Instance whole, long ceiling, long target = -1) : IStopRule
{
    private byte[] settled = [];
    private int[]?[] origins = [];
    private Func<byte[], byte[]>? lift;
    private (byte[]? Labels, long Cost, long Legions) early = (null, ceiling, 0);
    private (long Cost, long Legions) split = (ceiling, 0);

    /// <summary>The parts that have no labelling yet. An unsplit graph counts as one.</summary>
    private int lacking = 1;

    /// <summary>Told whenever the cost or the bound may have moved.</summary>
    public Action? Changed { get; set; }

    public Incumbent[] Parts { get; private set; } = [];

    /// <summary>The ceiling while there is no labelling.</summary>
    public long Cost => EarlyLeads ? early.Cost : split.Cost;

    /// <summary>The legions of a labelling that has that cost.</summary>
    public long Legions => EarlyLeads ? early.Legions : split.Legions;

    public long LowerBound { get; private set; }

    public bool HasLabelling => Cost < ceiling;

    /// <summary>A vertex of a part that is proved to have no labelling.</summary>
    public int? Impossible { get; private set; }

    public bool Satisfied => (HasLabelling && Cost <= Math.Max(LowerBound, target)) || Impossible is not null;

    /// <summary>The parts that are still open, the smallest first, for as long as the whole is.</summary>
    public IEnumerable<Incumbent> OpenParts =>
        Parts.OrderBy(part => part.Instance.Order).Where(part => !part.IsSettled && !Satisfied);

    private bool EarlyLeads => lacking > 0 || early.Cost < split.Cost;

    /// <summary>Takes a valid labelling of the whole graph if it is cheaper.</summary>
    public void Offer(byte[] labels)
    {
        if (whole.CostOf(labels) is var cost && cost >= early.Cost)
            return;
        early = ([.. labels], cost, whole.LegionsOf(labels));
        Changed?.Invoke();
    }

    /// <summary>From now on the whole graph is the only part.</summary>
    public void Adopt(Incumbent only) => Adopt([only], [null], new byte[whole.Order]);

    /// <summary>
    /// From now on the graph is these parts. Their origins are places in the settled labels, unless null.
    /// Those are the graph's labels, or become so by the lift of a reduction.
    /// </summary>
    public void Adopt(
        Incumbent[] parts,
        int[]?[] partOrigins,
        byte[] settledLabels,
        Func<byte[], byte[]>? lifting = null
    )
    {
        Parts = parts;
        origins = partOrigins;
        settled = [.. settledLabels];
        lift = lifting;
        byte[] besides = lift?.Invoke(settled) ?? settled;
        long settledCost = whole.CostOf(besides);
        split = (
            settledCost + parts.Sum(part => part.Cost),
            whole.LegionsOf(besides) + parts.Sum(part => part.Legions)
        );
        LowerBound = settledCost + parts.Sum(part => part.LowerBound);
        lacking = parts.Count(part => !part.HasLabelling);
        foreach (Incumbent part in parts)
            part.Changed = OnChange;
        Changed?.Invoke();
    }

    /// <summary>A copy of the best labelling, if there is one.</summary>
    public byte[]? Labels()
    {
        if (EarlyLeads)
            return (byte[]?)early.Labels?.Clone();
        byte[] labels = [.. settled];
        foreach ((Incumbent part, int[]? origin) in Parts.Zip(origins))
        {
            for (int v = 0; v < part.Labels.Length; v++)
                labels[origin?[v] ?? v] = part.Labels[v];
        }
        return lift?.Invoke(labels) ?? labels;
    }

    private void OnChange(Incumbent part, (long Cost, long LowerBound, long Legions) before)
    {
        split = (split.Cost + part.Cost - before.Cost, split.Legions + part.Legions - before.Legions);
        LowerBound += part.LowerBound - before.LowerBound;
        lacking -= before.Cost == part.Scale.Ceiling && part.HasLabelling ? 1 : 0;
        if (part.IsSettled && !part.HasLabelling)
            Impossible ??= origins[Array.IndexOf(Parts, part)]?[0] ?? 0;
        Changed?.Invoke();
    }
}
