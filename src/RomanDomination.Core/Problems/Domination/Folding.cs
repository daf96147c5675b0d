using System.Runtime.CompilerServices;
using RomanDomination.Graphs;
using RomanDomination.Model;
using RomanDomination.Runtime;

namespace RomanDomination.Problems.Domination;

/// <summary>
/// Takes two candidates out of a domination problem at the cost of one legion. Let x serve just two needy vertices, of
/// which the first has only one other candidate, y. Some optimum has exactly one of x and y: with both, x could move to
/// another candidate of its second vertex. And it has y only if one of those <em>others</em> has a legion. So the
/// others can stand in for y wherever it serves, and x, y and both needy vertices go.
/// <para>
/// A vertex that y served hands its need to a new vertex, since an edge to it would serve in both directions. Folds in
/// one sweep share no needy vertex, so none disturbs another. This is the folding of vertex cover (Chen, Kanj and Jia,
/// 2001). It also shortens a path by three vertices at a time.
/// </para>
/// </summary>
internal sealed class Folding
{
    /// <summary>A fold may add so many edges for each vertex that it reads.</summary>
    private const int EdgesPerVertex = 2;

    /// <summary>No fold is tried at a hub, so that a sweep takes linear time.</summary>
    private const int MostDegree = 64;

    private readonly Instance instance;
    private readonly bool[] served;
    private readonly int[] allowed;
    private readonly List<int> newEdges = [];
    private int order;

    /// <summary>For an instance without prices, in which every needy vertex has two candidates or more.</summary>
    public Folding(Instance instance, RunClock clock)
    {
        this.instance = instance;
        served = [.. instance.Served];
        allowed = [.. instance.Allowed];
        order = instance.Order;
        List<int> needy = [];
        for (int x = 0; x < instance.Order; x++)
        {
            clock.Poll(10 + instance.Graph.Degree(x));
            if (allowed[x] != LabelSet.Zero && Around(x, needs: true, needy) is [int a, int b])
            {
                TryFold(x, a, b, clock);
                TryFold(x, b, a, clock);
            }
        }
    }

    public List<Fold> Folds { get; } = [];

    /// <summary>The vertices keep their numbers, and the new ones follow from the instance's order on.</summary>
    public Instance Result()
    {
        List<int> pairs = [.. newEdges];
        foreach ((int u, int v) in instance.Graph.EdgeEnds())
            pairs.AddRange(u, v);
        int added = order - instance.Order;
        return instance.Piece(
            Adjacency.ToGraph(order, pairs),
            origin: [],
            [.. allowed, .. Enumerable.Repeat(LabelSet.Zero, added)],
            [.. served, .. new bool[added]],
            mayBePlain: false
        );
    }

    private void TryFold(int x, int first, int second, RunClock clock)
    {
        Graph graph = instance.Graph;
        if (served[first] || served[second] || Math.Max(graph.Degree(first), graph.Degree(second)) > MostDegree)
            return;
        clock.Poll(30 + graph.Degree(first));
        if (Around(first, needs: false, []) is not [int one, int other])
            return;
        int y = one == x ? other : one;
        if (graph.Degree(y) > MostDegree)
            return;
        List<int> needy = Around(y, needs: true, []);
        List<int> others = Around(second, needs: false, []);
        needy.Remove(first);
        others.Remove(x);
        if (
            needy.Exists(w => served[w] || w == second)
            || needy.Count * others.Count > EdgesPerVertex * (needy.Count + others.Count)
        )
            return;
        foreach (int w in needy)
        {
            clock.Poll(100 + 10 * (graph.Degree(w) + others.Count));
            foreach (int candidate in Around(w, needs: false, []).Where(v => v != y).Concat(others))
                newEdges.AddRange(order, candidate);
            order++;
            served[w] = true;
        }
        served[first] = served[second] = true;
        allowed[x] = allowed[y] = LabelSet.Zero;
        Folds.Add(new Fold(x, y, [.. others]));
    }

    /// <summary>
    /// The needy vertices or the candidates in a closed neighbourhood, as they were before the sweep.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private List<int> Around(int v, bool needs, List<int> found)
    {
        found.Clear();
        foreach (int u in instance.Graph.ClosedNeighbours(v))
        {
            if (needs ? !instance.Served[u] : instance.Allowed[u] != LabelSet.Zero)
                found.Add(u);
        }
        return found;
    }
}

/// <summary>What it takes to undo one fold of a <see cref="Folding"/>.</summary>
internal readonly record struct Fold(int X, int Y, int[] Others)
{
    /// <summary>Adds the one legion, and keeps the labelling valid.</summary>
    public void Undo(byte[] labels) => labels[Array.Exists(Others, v => labels[v] != 0) ? Y : X] = 1;
}
