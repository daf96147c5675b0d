using System.Runtime.CompilerServices;
using RomanDomination.Collections;
using RomanDomination.Model;
using RomanDomination.Runtime;

namespace RomanDomination.Search;

/// <summary>Giving a vertex a label, packed so that moves fit an <see cref="IndexedSet"/>.</summary>
internal static class Move
{
    public static int Of(int vertex, int label) => 3 * vertex + label;

    public static int Vertex(int move) => (int)((uint)move / 3);

    public static int Label(int move) => (int)((uint)move % 3);
}

/// <summary>
/// A labelling, valid or not, with its violated conditions kept up to date. Condition 2v + i is the i-th condition on vertex v.
/// Each has an importance, at first 1, and the penalty is the total importance of the violated ones. A new state has no legions.
/// </summary>
internal abstract class SearchState
{
    protected SearchState(Instance problem)
    {
        (Problem, Graph) = (problem, problem.Graph);
        Labels = new byte[problem.Order];
        Violated = new IndexedSet(2 * problem.Order);
        Stale = new IndexedSet(problem.Order);
        Importance = new int[2 * problem.Order];
        Array.Fill(Importance, 1);
    }

    public Instance Problem { get; }

    public Graph Graph { get; }

    public byte[] Labels { get; }

    public int Weight { get; private set; }

    public IndexedSet Violated { get; }

    public int[] Importance { get; }

    /// <summary>Vertices whose label, or whose <see cref="Delta"/> for a lower label, may have changed. The reader clears it.</summary>
    public IndexedSet Stale { get; }

    /// <summary>How many repairs are worth evaluating in one step.</summary>
    public int Breadth { get; protected init; } = int.MaxValue;

    /// <summary>Whether <see cref="Delta"/> takes time in proportion to the degree, and some degree is large.</summary>
    public bool HasDearHubs { get; protected init; }

    public bool HasLeastDelta { get; protected init; }

    /// <summary>A state may keep staleness from spreading through vertices above this degree.</summary>
    public int SpreadDegree { get; set; } = 512;

    /// <summary>Whether it does so, and a cost may be out of date although its vertex is not stale.</summary>
    public virtual bool Estimates => false;

    protected bool Undoing { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int vertex, int label)
    {
        int old = Labels[vertex];
        if (old == label)
            return;
        Weight += label - old;
        Stale.Add(vertex);
        Change(vertex, label);
    }

    /// <summary>Takes back trial changes that began with nothing stale, so that nothing is stale again.</summary>
    public void Undo(int vertex, int label)
    {
        Undoing = true;
        Set(vertex, label);
        Undoing = false;
        Stale.Clear();
    }

    /// <summary>Takes on a whole labelling, label 2 first: that spares most of the work around hubs.</summary>
    public void Load(byte[] labels, RunClock clock)
    {
        for (int label = 2; label >= 0; label--)
        {
            for (int v = 0; v < labels.Length; v++)
            {
                clock.Poll(v);
                if (labels[v] == label)
                    Set(v, label);
            }
        }
    }

    /// <summary>By how much the penalty would grow if the vertex took another label.</summary>
    public abstract long Delta(int vertex, int label);

    /// <summary>A quick lower bound on <see cref="Delta"/> for a lower label, where that itself is slow.</summary>
    public virtual long LeastDelta(int vertex, int label) => long.MinValue;

    /// <summary>Adds moves to allowed labels, among them every one that satisfies the violated condition.</summary>
    public abstract void AddRepairs(int condition, IndexedSet moves);

    /// <summary>Changes the importance of a condition.</summary>
    public abstract void Stress(int condition, int amount);

    /// <summary>Stores the new label in <see cref="Labels"/> and updates the counters.</summary>
    protected abstract void Change(int vertex, int label);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected void Offer(IndexedSet moves, int vertex, int label)
    {
        if (Labels[vertex] != label && LabelSet.Has(Problem.Allowed[vertex], label))
            moves.Add(Move.Of(vertex, label));
    }
}
