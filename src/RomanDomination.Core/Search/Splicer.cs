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
    private readonly List<int> vertices = [];
    private readonly List<int> taken = [];
    private Node[] nodes = [];

    /// <summary>It holds this version of the best labelling, except while a patch is on trial.</summary>
    private SearchState? kept;
    private long version = -1;

    /// <summary>Call it just before <see cref="Splice"/>. It counts the work of the last, and so may pause.</summary>
    public void CatchUp(RunClock clock)
    {
        if (kept is null)
        {
            kept = newState();
            kept.IsQuiet = true;
            nodes = new Node[graph.Order];
            Array.Fill(nodes, new Node { Near = -1 });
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
    public void Splice(ReadOnlySpan<byte> labels, IndexedSet differing, bool takesTies = true)
    {
        SearchState state = kept!;
        vertices.Clear();
        taken.Clear();
        foreach (int v in differing.Items)
        {
            if (labels[v] == state.Labels[v])
                continue;
            AddToPatches(v, labels[v]);
            state.Work += VertexWork + NeighbourWork * graph.Degree(v);
        }
        foreach (int v in vertices)
        {
            nodes[v].Near = -1;
            foreach (int w in graph.Neighbours(v))
                nodes[w].Near = -1;
            if (nodes[v].Parent == v && nodes[v].Outlay < (takesTies ? 1 : 0))
                Try(v, labels, state);
        }
        differing.Clear();
        foreach (int v in vertices)
            differing.Include(v, labels[v] != state.Labels[v]);
        if (taken.Count > 0)
            best.Follow(state.Labels, state.Cost, CollectionsMarshal.AsSpan(taken), ref version);
    }

    /// <summary>Makes v the root of a patch that takes in all those that it meets.</summary>
    [MethodImpl(Jit.Hot)]
    private void AddToPatches(int v, int label)
    {
        Instance instance = best.Instance;
        vertices.Add(v);
        nodes[v].Parent = nodes[v].Next = v;
        nodes[v].Outlay = instance.Price(v) * (instance.Legions[label] - instance.Legions[best.Labels[v]]);
        Meet(v, v);
        foreach (int w in graph.Neighbours(v))
            Meet(v, w);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Meet(int root, int at)
    {
        if (nodes[at].Near >= 0 && Root(nodes[at].Near) is int other && other != root)
        {
            nodes[other].Parent = root;
            nodes[root].Outlay += nodes[other].Outlay;
            (nodes[root].Next, nodes[other].Next) = (nodes[other].Next, nodes[root].Next);
        }
        nodes[at].Near = root;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Root(int v)
    {
        while (nodes[v].Parent != v)
            v = nodes[v].Parent = nodes[nodes[v].Parent].Parent;
        return v;
    }

    [MethodImpl(Jit.Hot)]
    private void Try(int root, ReadOnlySpan<byte> labels, SearchState state)
    {
        int first = taken.Count;
        for (int v = root; v != root || taken.Count == first; v = nodes[v].Next)
        {
            taken.Add(v);
            state.Set(v, labels[v]);
        }
        if (state.Violated.Count == 0)
            return;
        for (int i = first; i < taken.Count; i++)
            state.Set(taken[i], best.Labels[taken[i]]);
        taken.RemoveRange(first, taken.Count - first);
    }

    private struct Node
    {
        /// <summary>A differing vertex in this one's closed neighbourhood, or -1.</summary>
        public int Near;

        /// <summary>A patch is a tree of parents, and a ring of next vertices.</summary>
        public int Parent;
        public int Next;

        /// <summary>At a root, what the patch would add to the cost.</summary>
        public long Outlay;
    }
}
