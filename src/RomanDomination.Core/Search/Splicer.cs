using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using RomanDomination.Collections;
using RomanDomination.Model;
using RomanDomination.Runtime;

namespace RomanDomination.Search;

/// <summary>
/// Carries what a search has gained in one region over to the best labelling, while other regions are invalid or cost
/// more. The vertices where the two differ fall into <em>patches</em>: two are in one if their closed neighbourhoods
/// meet. A patch is taken if it costs no more and the best labelling stays valid, which a state of its own decides.
/// Taking the ties lets the best labelling drift with the search, and so keeps the patches small.
/// <para>This is the iterative partial transcription of Möbius, Freisleben, Merz and Schreiber (1999).</para>
/// </summary>
internal sealed class Splicer(Incumbent best, Func<SearchState> newState)
{
    /// <summary>The work for each differing vertex, and for each of its neighbours.</summary>
    private const int VertexWork = 20;
    private const int NeighbourWork = 3;

    private readonly Graph graph = best.Instance.Graph;
    private readonly List<int> taken = [];

    /// <summary>The differing vertices, from 1 up; and for each vertex, one in its closed neighbourhood, or 0.</summary>
    private Node[] nodes = new Node[64];
    private int count;
    private int[] near = [];

    /// <summary>It holds this version of the best labelling, except while a patch is on trial.</summary>
    private SearchState? kept;
    private long version = -1;

    /// <summary>Call it just before a splice. It counts the work of the last, and so may pause.</summary>
    public void CatchUp(RunClock clock)
    {
        if (kept is null)
        {
            kept = newState();
            kept.IsQuiet = true;
            near = new int[graph.Order];
        }
        clock.Poll(kept.TakeWork());
        while (version != best.Version)
        {
            long loaded = best.Version;
            kept.Load(best.Labels.ToArray(), clock);
            version = loaded;
        }
    }

    /// <summary>
    /// Takes the patches that it can. The set must hold every vertex where the labels differ from the best, and is
    /// left with those where they still do.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public void Splice(ReadOnlySpan<byte> labels, IndexedSet differing)
    {
        foreach (int v in differing.Items)
        {
            if (labels[v] != kept!.Labels[v])
                AddToPatches(v, labels[v]);
        }
        int found = count;
        Take(labels, mostOutlay: 0);
        differing.Clear();
        foreach (Node node in nodes.AsSpan(1, found))
            differing.Include(node.Vertex, labels[node.Vertex] != kept!.Labels[node.Vertex]);
    }

    /// <summary>The same for labels that may differ anywhere.</summary>
    [MethodImpl(Jit.Hot)]
    public void SpliceAll(ReadOnlySpan<byte> labels, bool takesTies)
    {
        for (int v = kept!.NextDiffering(labels, 0); v >= 0; v = kept.NextDiffering(labels, v + 1))
            AddToPatches(v, labels[v]);
        Take(labels, mostOutlay: takesTies ? 0 : -1);
    }

    [MethodImpl(Jit.Hot)]
    private void Take(ReadOnlySpan<byte> labels, int mostOutlay)
    {
        SearchState state = kept!;
        for (int node = 1; node <= count; node++)
        {
            near[nodes[node].Vertex] = 0;
            foreach (int w in graph.Neighbours(nodes[node].Vertex))
                near[w] = 0;
            if (nodes[node].Parent == node && nodes[node].Outlay <= mostOutlay)
                Try(node, labels, state);
        }
        if (taken.Count > 0)
            best.Follow(state.Labels, state.Cost, CollectionsMarshal.AsSpan(taken), ref version);
        taken.Clear();
        count = 0;
    }

    /// <summary>Makes v the root of a patch that takes in all those that it meets.</summary>
    [MethodImpl(Jit.Hot)]
    private void AddToPatches(int v, int label)
    {
        Instance instance = best.Instance;
        kept!.Work += VertexWork + NeighbourWork * graph.Degree(v);
        if (++count == nodes.Length)
            Array.Resize(ref nodes, 2 * count);
        long outlay = instance.Price(v) * (instance.Legions[label] - instance.Legions[best.Labels[v]]);
        nodes[count] = new Node(v, Parent: count, Next: count, outlay);
        Meet(count, v);
        foreach (int w in graph.Neighbours(v))
            Meet(count, w);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Meet(int root, int at)
    {
        if (near[at] > 0 && Root(near[at]) is int other && other != root)
        {
            nodes[other].Parent = root;
            nodes[root].Outlay += nodes[other].Outlay;
            (nodes[root].Next, nodes[other].Next) = (nodes[other].Next, nodes[root].Next);
        }
        near[at] = root;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Root(int node)
    {
        while (nodes[node].Parent != node)
            node = nodes[node].Parent = nodes[nodes[node].Parent].Parent;
        return node;
    }

    [MethodImpl(Jit.Hot)]
    private void Try(int root, ReadOnlySpan<byte> labels, SearchState state)
    {
        int first = taken.Count;
        for (int node = root; node != root || taken.Count == first; node = nodes[node].Next)
        {
            int v = nodes[node].Vertex;
            taken.Add(v);
            state.Set(v, labels[v]);
        }
        if (state.Violated.Count == 0)
            return;
        for (int i = first; i < taken.Count; i++)
            state.Set(taken[i], best.Labels[taken[i]]);
        taken.RemoveRange(first, taken.Count - first);
    }

    /// <summary>A patch is a tree of parents, and a ring of next nodes. Its root has its added cost.</summary>
    private record struct Node(int Vertex, int Parent, int Next, long Outlay);
}
