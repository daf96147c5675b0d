using System.Runtime.CompilerServices;
using RomanDomination.Model;
using RomanDomination.Runtime;
using RomanDomination.Search;

namespace RomanDomination.Problems.Roman;

/// <summary>
/// Plain Roman and restrained Roman domination as a choice of the vertices with label 2, which decides the best other
/// labels. A vertex next to a chosen one, and not chosen itself, is <em>sheltered</em>. It can have label 0, under the
/// restrained rule only if a neighbour is sheltered too. Any other vertex needs label 1; here it keeps 0 and counts as
/// violated, so cost plus penalty is the true weight. One move thus relabels a whole neighbourhood, which no sequence
/// of single improving moves could.
/// </summary>
internal sealed class TwosState : SearchState
{
    private readonly NeighbourRule needsTwo;
    private readonly bool restrained;
    private readonly bool[] sheltered;

    /// <summary>
    /// The sheltered neighbours of each vertex, and the <em>lonely</em> vertices in its closed neighbourhood, which
    /// have none.
    /// </summary>
    private readonly int[] shelteredAround,
        lonelyAround;
    private readonly List<int> toggled = [];
    private readonly Instance original;

    /// <summary>
    /// The vertices that are barred label 0 and are not chosen. No move could help them, so they are not among the
    /// violated.
    /// </summary>
    private int barred;

    public TwosState(Instance instance, bool restrained)
        : base(Choices(instance), conditionsPerVertex: 2)
    {
        (needsTwo, this.restrained) = (new NeighbourRule(this, index: 0, wanted: 2), restrained);
        (original, barred) = (instance, instance.Allowed.Count(set => !LabelSet.Has(set, 0)));
        int n = restrained ? instance.Order : 0;
        (sheltered, shelteredAround, lonelyAround, HasLeastDelta) = (new bool[n], new int[n], new int[n], restrained);
    }

    public override SearchState NewTwin() => new TwosState(original, restrained);

    public override long Shortfall => Violated.Count + barred;

    /// <summary>
    /// Below a mean degree of 4 many vertices can be lonely, which was measured to double the barriers.
    /// </summary>
    public Landscape Landscape =>
        new(this)
        {
            LeastMove = 2,
            Hot = Landscape.UsualHot * (restrained && Graph.Size < 2 * Graph.Order ? 2 : 1),
            FinalPenalty = 1,
            Valid = Completed,
        };

    /// <summary>The valid labelling that the state stands for.</summary>
    private byte[] Completed()
    {
        byte[] labels = [.. Labels.Select((label, v) => label == 0 && IsBarred(v) ? (byte)1 : label)];
        foreach (int condition in Violated.Items)
            labels[condition >> 1] = 1;
        return labels;
    }

    [MethodImpl(Jit.Hot)]
    public override long Delta(int vertex, int label)
    {
        long delta = needsTwo.Delta(vertex, Labels[vertex], label) + BarredDelta(vertex, label);
        if (!restrained)
            return delta;
        FindToggled(vertex, label);
        foreach (int w in toggled)
            delta += Toggle(w, commit: false);
        foreach (int w in toggled)
            Toggle(w, commit: false);
        return delta;
    }

    /// <summary>At best, every lonely vertex next to one whose shelter changes finds company.</summary>
    [MethodImpl(Jit.Hot)]
    public override long LeastDelta(int vertex, int label)
    {
        long delta = needsTwo.Delta(vertex, Labels[vertex], label) + BarredDelta(vertex, label);
        if (!restrained)
            return delta;
        int atTheEdge = label == 0 ? 1 : 0;
        Work += 2 * Graph.Degree(vertex);
        foreach (int w in Graph.Neighbours(vertex))
            delta -= needsTwo.Suppliers(w) == atTheEdge ? lonelyAround[w] : 0;
        return delta - lonelyAround[vertex];
    }

    [MethodImpl(Jit.Hot)]
    public override void AddRepairs(int condition, MoveSet moves)
    {
        int v = condition >> 1;
        Offer(moves, v, 2);
        foreach (int u in Graph.Neighbours(v))
        {
            Offer(moves, u, 2);
            if ((condition & 1) == 0 || Labels[u] != 0)
                continue;
            foreach (int x in Graph.Neighbours(u))
                Offer(moves, x, 2);
        }
    }

    public override void Stress(int condition, int amount) =>
        throw new NotSupportedException("The penalty is a cost here.");

    [MethodImpl(Jit.Hot)]
    protected override void Change(int vertex, int label)
    {
        int old = Labels[vertex];
        if (restrained)
        {
            FindToggled(vertex, label);
            foreach (int w in toggled)
                Toggle(w, commit: true);
        }
        barred += BarredDelta(vertex, label);
        Labels[vertex] = (byte)label;
        needsTwo.Change(vertex, old, label);
    }

    /// <summary>A barred vertex needs nothing of its neighbours, so it counts as served.</summary>
    private static Instance Choices(Instance instance) =>
        instance.With(
            Array.ConvertAll(instance.Allowed, set => LabelSet.Zero | set & LabelSet.Two),
            [.. instance.Served.Zip(instance.Allowed, (served, set) => served || !LabelSet.Has(set, 0))]
        );

    /// <summary>Only the restrained rule bars label 0, and it has no other served vertices.</summary>
    private bool IsBarred(int v) => restrained && Instance.Served[v];

    private int BarredDelta(int v, int label) => IsBarred(v) ? 1 - label : 0;

    /// <summary>The vertices whose shelter the move gives or takes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void FindToggled(int vertex, int label)
    {
        toggled.Clear();
        if (needsTwo.Suppliers(vertex) > 0 && !IsBarred(vertex))
            toggled.Add(vertex);
        int atTheEdge = label == 0 ? 1 : 0;
        foreach (int w in Graph.Neighbours(vertex))
        {
            if (needsTwo.Suppliers(w) == atTheEdge && Labels[w] == 0)
                toggled.Add(w);
        }
    }

    /// <summary>Returns the change in the number of sheltered vertices that have no such neighbour.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Toggle(int w, bool commit)
    {
        bool gains = sheltered[w] ^= true;
        (int step, int atTheEdge) = gains ? (1, 0) : (-1, 1);
        int[] around = shelteredAround;
        int change = around[w] == 0 ? step : 0;
        Work += 10 + 2 * Graph.Degree(w);
        if (commit && change != 0)
            SetLonely(w, gains);
        foreach (int x in Graph.Neighbours(w))
        {
            if (around[x] == atTheEdge && sheltered[x])
            {
                change -= step;
                if (commit)
                    SetLonely(x, !gains);
            }
            around[x] += step;
        }
        return change;
    }

    [MethodImpl(Jit.Hot)]
    private void SetLonely(int v, bool lonely)
    {
        Violated.Include(2 * v + 1, lonely);
        int step = lonely ? 1 : -1;
        lonelyAround[v] += step;
        foreach (int w in Graph.Neighbours(v))
            lonelyAround[w] += step;
    }
}
