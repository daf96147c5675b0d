using System.Runtime.CompilerServices;
using RomanDomination.Collections;
using RomanDomination.Model;
using RomanDomination.Runtime;

namespace RomanDomination.Search;

/// <summary>
/// What a problem implements for the searches: a labelling, valid or not, with its violated conditions kept up to date.
/// With c conditions to a vertex, number cv + i is the i-th of vertex v. Each has an importance, at first 1, and a
/// violated one falls short by 1 or more. The penalty is the sum of importance times shortfall. A new state has label 0
/// everywhere, allowed or not.
/// </summary>
internal abstract class SearchState
{
    /// <summary>What a legion that costs nothing is taken to cost, in comparing moves.</summary>
    private const double FreePrice = 1e-3;

    /// <summary>The work of changing a label, and of each neighbour that hears of it.</summary>
    private const int ChangeWork = 30;
    private const int NeighbourWork = 3;

    /// <summary>For each pair of labels, 1 over the legions that the move adds, or 1 if it adds none.</summary>
    private readonly double[] perLegion;
    private readonly double[]? perPrice;
    private readonly int[] legions;
    private readonly double slowness;

    protected SearchState(Instance instance, int conditionsPerVertex)
    {
        (Instance, Graph, ConditionsPerVertex, legions) = (
            instance,
            instance.Graph,
            conditionsPerVertex,
            instance.Legions
        );
        perLegion = [.. from old in legions from next in legions select 1.0 / Math.Max(1, next - old)];
        perPrice = instance.Prices is long[] prices
            ? Array.ConvertAll(prices, price => 1 / Math.Max(FreePrice, price))
            : null;
        Labels = new byte[instance.Order];
        Violated = new IndexedSet(conditionsPerVertex * instance.Order);
        Stale = new IndexedSet(instance.Order);
        Importance = new int[conditionsPerVertex * instance.Order];
        Array.Fill(Importance, 1);
        slowness = Meter.Slowness(instance.Order);
    }

    public Instance Instance { get; }

    public Graph Graph { get; }

    public byte[] Labels { get; }

    public int ConditionsPerVertex { get; }

    public long Cost { get; private set; }

    /// <summary>The penalty if every importance were 1.</summary>
    public virtual long Shortfall => Violated.Count;

    public IndexedSet Violated { get; }

    public int[] Importance { get; }

    /// <summary>
    /// Vertices whose label, or whose <see cref="Delta"/> for a lower label, may have changed. The reader clears it.
    /// </summary>
    public IndexedSet Stale { get; }

    /// <summary>How many repairs are worth evaluating in one step.</summary>
    public int Breadth { get; protected init; } = int.MaxValue;

    /// <summary>Whether <see cref="Delta"/> takes time in proportion to the degree, and some degree is large.</summary>
    public bool HasSlowHubs { get; protected init; }

    /// <summary>
    /// Whether valid labellings come at every weight above the optimum, so that a search may go down a legion at a
    /// time.
    /// </summary>
    public virtual bool IsGradual => Instance.IsPlain;

    public bool HasLeastDelta { get; protected init; }

    /// <summary>A state may keep staleness from spreading through vertices above this degree.</summary>
    public int SpreadDegree { get; set; } = 512;

    /// <summary>Whether it does so, and a cost may be out of date although its vertex is not stale.</summary>
    public virtual bool Estimates => false;

    /// <summary>Whether nobody reads <see cref="Stale"/>, so that a state may spare the work of filling it.</summary>
    public bool IsQuiet { get; set; }

    /// <summary>
    /// What the state and its search have done since <see cref="TakeWork"/>, as a <see cref="Meter"/> counts.
    /// </summary>
    public long Work { get; set; }

    /// <summary>The work to tell a clock of.</summary>
    public long TakeWork()
    {
        long work = (long)(Work * slowness);
        Work = 0;
        return work;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int vertex, int label)
    {
        int old = Labels[vertex];
        if (old == label)
            return;
        Cost += Instance.Price(vertex) * (legions[label] - legions[old]);
        Work += ChangeWork + NeighbourWork * Graph.Degree(vertex);
        Stale.Add(vertex);
        Change(vertex, label);
    }

    /// <summary>Takes back trial changes that began with nothing stale, so that nothing is stale again.</summary>
    public void Undo(int vertex, int label)
    {
        IsQuiet = true;
        Set(vertex, label);
        IsQuiet = false;
        Stale.Clear();
    }

    /// <summary>
    /// Takes on a whole labelling, the greatest label first: that spares most of the work around hubs.
    /// </summary>
    public void Load(ReadOnlySpan<byte> labels, RunClock clock)
    {
        for (int label = legions.Length - 1; label >= 0; label--)
        {
            for (int v = NextDiffering(labels, 0); v >= 0; v = NextDiffering(labels, v + 1))
            {
                if (labels[v] != label)
                    continue;
                Set(v, label);
                clock.Poll(TakeWork());
            }
        }
    }

    /// <summary>The first vertex from this one on that has another label there; or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int NextDiffering(ReadOnlySpan<byte> labels, int first) =>
        first + labels[first..].CommonPrefixLength(Labels.AsSpan(first)) is int v && v < labels.Length ? v : -1;

    /// <summary>A new state of the same kind and instance.</summary>
    public abstract SearchState NewTwin();

    /// <summary>
    /// An amount over what raising the vertex from one label to another costs. A move that is no rise counts as one
    /// legion.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double PerCost(long amount, int vertex, int from, int to) =>
        amount * perLegion[from * legions.Length + to] * (perPrice is null ? 1 : perPrice[vertex]);

    /// <summary>By how much the penalty would fall for each unit of cost if the vertex took another label.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Rate(int vertex, int label) => PerCost(-Delta(vertex, label), vertex, Labels[vertex], label);

    /// <summary>By how much the penalty would grow if the vertex took another label.</summary>
    public abstract long Delta(int vertex, int label);

    /// <summary>The same if that is at most so much, and otherwise anything more.</summary>
    public virtual long DeltaUpTo(int vertex, int label, long most) => Delta(vertex, label);

    /// <summary>A quick lower bound on <see cref="Delta"/>, where that itself is slow.</summary>
    public virtual long LeastDelta(int vertex, int label) => long.MinValue;

    /// <summary>Adds moves to allowed labels, among them every one that satisfies the violated condition.</summary>
    public abstract void AddRepairs(int condition, MoveSet moves);

    /// <summary>Changes the importance of a condition.</summary>
    public abstract void Stress(int condition, int amount);

    /// <summary>Stores the new label in <see cref="Labels"/> and updates the counters.</summary>
    protected abstract void Change(int vertex, int label);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected void Offer(MoveSet moves, int vertex, int label)
    {
        if (Labels[vertex] != label && LabelSet.Has(Instance.Allowed[vertex], label))
            moves.Add(vertex, label);
    }
}
