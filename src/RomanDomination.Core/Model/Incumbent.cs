namespace RomanDomination.Model;

/// <summary>
/// The cheapest valid labelling of an instance so far, and the best proved lower bound. Until there is a labelling the cost is the
/// instance's ceiling, so an engine that proves "nothing is cheaper" has then proved that there is none. Threads may share it.
/// </summary>
internal sealed class Incumbent
{
    private readonly Lock gate = new();
    private readonly byte[] labels;

    /// <summary>A start that is not valid is only where a search begins.</summary>
    public Incumbent(Instance instance, byte[] start, bool isValid = true)
    {
        (Instance, labels) = (instance, [.. start]);
        Cost = isValid ? instance.CostOf(start) : instance.Ceiling;
        Legions = instance.LegionsOf(start);
        LowerBound = instance.CostOf(instance.LeastLabels());
    }

    public Instance Instance { get; }

    /// <summary>For a reader that is the only writer; others take a <see cref="Snapshot"/>.</summary>
    public ReadOnlySpan<byte> Labels => labels;

    public long Cost { get; private set; }

    /// <summary>The legions of the labelling, whatever they cost.</summary>
    public long Legions { get; private set; }

    public long LowerBound { get; private set; }

    /// <summary>What gave the lower bound.</summary>
    public string? Prover { get; private set; }

    public bool HasLabelling => Cost < Instance.Ceiling;

    /// <summary>Whether the labelling is proved optimal, or it is proved that there is none.</summary>
    public bool IsSettled => LowerBound >= Cost;

    /// <summary>Told of each change, with the cost and the bound that held before it.</summary>
    public Action<Incumbent, long, long>? Changed { get; set; }

    /// <summary>Rises with every change of the labelling, so that a search can tell whether the last one was its own.</summary>
    public long Version { get; private set; }

    public (byte[] Labels, long Version) Snapshot()
    {
        lock (gate)
            return ([.. labels], Version);
    }

    /// <summary>Takes a valid labelling if it is cheaper.</summary>
    public void Offer(ReadOnlySpan<byte> valid)
    {
        long cost = Instance.CostOf(valid);
        lock (gate)
        {
            if (cost >= Cost)
                return;
            valid.CopyTo(labels);
            Legions = Instance.LegionsOf(valid);
            Version++;
            Update(cost, LowerBound);
        }
    }

    /// <summary>
    /// Takes a valid labelling that is no dearer, given the only vertices where it can differ from the stated version, which is
    /// brought up to date. False if another labelling has come in since.
    /// </summary>
    public bool Follow(ReadOnlySpan<byte> valid, long cost, ReadOnlySpan<int> differing, ref long version)
    {
        lock (gate)
        {
            if (version != Version)
                return false;
            foreach (int v in differing)
                (Legions, labels[v]) = (Legions + Instance.Legions[valid[v]] - Instance.Legions[labels[v]], valid[v]);
            version = ++Version;
            if (cost < Cost)
                Update(cost, LowerBound);
            return true;
        }
    }

    public void Prove(long bound, string prover)
    {
        lock (gate)
        {
            if ((bound = Math.Min(bound, Instance.Ceiling)) <= LowerBound)
                return;
            Prover = prover;
            Update(Cost, bound);
        }
    }

    private void Update(long cost, long bound)
    {
        (long oldCost, long oldBound) = (Cost, LowerBound);
        (Cost, LowerBound) = (cost, bound);
        Changed?.Invoke(this, oldCost, oldBound);
    }
}
