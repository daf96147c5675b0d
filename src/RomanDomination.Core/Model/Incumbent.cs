namespace RomanDomination.Model;

/// <summary>
/// What gave a lower bound, as <see cref="Solution.ProvedBy"/> names it; for MILP, also the model and solver.
/// </summary>
internal sealed record Prover(string Name, Formulation? Formulation = null, Solver? Solver = null)
{
    public static implicit operator Prover(string name) => new(name);
}

/// <summary>
/// The cheapest valid labelling of an instance so far, and the best proved lower bound. Until there is a labelling the
/// cost is the ceiling, so an engine that proves "nothing is cheaper" has then proved that there is none. Threads do
/// not share one: each has a <see cref="Copy"/>.
/// </summary>
internal sealed class Incumbent
{
    private byte[] labels;

    /// <summary>A start that is not valid is only where a search begins.</summary>
    public Incumbent(Instance instance, byte[] start, bool isValid = true)
        : this(instance, start, isValid ? instance.CostOf(start) : instance.Ceiling, instance.Scale) =>
        LowerBound = instance.CostOf(instance.LeastLabels());

    /// <summary>For another cost than the instance's, such as the demand that a cover loses.</summary>
    public Incumbent(Instance instance, byte[] start, long cost, CostScale scale)
    {
        Instance = instance;
        Scale = scale;
        labels = [.. start];
        Cost = cost;
        Legions = instance.LegionsOf(start);
    }

    public Instance Instance { get; }

    public CostScale Scale { get; }

    public ReadOnlySpan<byte> Labels => labels;

    public long Cost { get; private set; }

    /// <summary>The legions of the labelling, whatever they cost.</summary>
    public long Legions { get; private set; }

    public long LowerBound { get; private set; }

    public Prover? Prover { get; private set; }

    public bool HasLabelling => Cost < Scale.Ceiling;

    /// <summary>Whether the labelling is proved optimal, or it is proved that there is none.</summary>
    public bool IsSettled => LowerBound >= Cost;

    /// <summary>The cost less the bound, in legions of the mean price.</summary>
    public double Gap => (Cost - LowerBound) / Scale.Unit;

    /// <summary>Told of each change of the cost or the bound, with the figures that held before it.</summary>
    public Action<Incumbent, (long Cost, long LowerBound, long Legions)>? Changed { get; set; }

    /// <summary>
    /// Rises with every change of the labelling, so that a search can tell whether the last one was its own.
    /// </summary>
    public long Version { get; private set; }

    /// <summary>One that changes apart from this, and tells nobody.</summary>
    public Incumbent Copy()
    {
        var copy = (Incumbent)MemberwiseClone();
        copy.labels = [.. labels];
        copy.Changed = null;
        return copy;
    }

    /// <summary>Takes the other's labelling and its bound, each if it is better.</summary>
    public void Absorb(Incumbent other)
    {
        Offer(other.labels, other.Cost);
        if (other.Prover is not null)
            Prove(other.LowerBound, other.Prover);
    }

    /// <summary>Takes a valid labelling if it is cheaper.</summary>
    public void Offer(ReadOnlySpan<byte> valid) => Offer(valid, Instance.CostOf(valid));

    public void Offer(ReadOnlySpan<byte> valid, long cost)
    {
        if (cost >= Cost)
            return;
        valid.CopyTo(labels);
        Version++;
        Update(cost, LowerBound, Instance.LegionsOf(valid));
    }

    /// <summary>
    /// Takes a valid labelling that costs no more, given the only vertices where it can differ from the stated version,
    /// which is brought up to date. False if another labelling has come in since.
    /// </summary>
    public bool Follow(ReadOnlySpan<byte> valid, long cost, ReadOnlySpan<int> differing, ref long version)
    {
        if (version != Version)
            return false;
        long legions = Legions;
        foreach (int v in differing)
        {
            legions += Instance.Legions[valid[v]] - Instance.Legions[labels[v]];
            labels[v] = valid[v];
        }
        version = ++Version;
        if (cost < Cost || legions != Legions)
            Update(cost, LowerBound, legions);
        return true;
    }

    public void Prove(long bound, Prover prover)
    {
        if ((bound = Math.Min(bound, Scale.Ceiling)) <= LowerBound)
            return;
        Prover = prover;
        Update(Cost, bound, Legions);
    }

    public override string ToString() =>
        $"part of {Instance.Order} vertices, "
        + (HasLabelling ? $"between {LowerBound} and {Cost}" : "no labelling yet");

    private void Update(long cost, long bound, long legions)
    {
        (long, long, long) before = (Cost, LowerBound, Legions);
        (Cost, LowerBound, Legions) = (cost, bound, legions);
        Changed?.Invoke(this, before);
    }
}
