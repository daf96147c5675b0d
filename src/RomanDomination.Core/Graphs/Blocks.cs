using System.Runtime.CompilerServices;
using RomanDomination.Runtime;

namespace RomanDomination.Graphs;

/// <summary>
/// The blocks (maximal biconnected subgraphs) by Hopcroft and Tarjan's search, with an explicit stack. A block is its
/// head, the vertex nearest the root, and its other members. It comes after every block that hangs from one of those
/// members.
/// </summary>
internal sealed class Blocks
{
    private readonly Graph graph;
    private readonly int[] blockOf;

    [MethodImpl(Jit.Hot)]
    public Blocks(Graph graph, RunClock clock)
    {
        this.graph = graph;
        int n = graph.Order,
            time = 0,
            placed = 0;
        int[] members = new int[n],
            path = new int[n],
            open = new int[n];
        var visits = new (int Entered, int Low, int NextArc)[n];
        List<int> starts = [0];
        blockOf = new int[n];
        for (int root = 0; root < n; root++)
        {
            if (visits[root].Entered != 0)
                continue;
            Roots.Add(root);
            (blockOf[root], path[0], visits[root]) = (-1, root, (++time, time, graph.Offsets[root]));
            for (int depth = 0, waiting = 0; depth >= 0;)
            {
                int v = path[depth];
                ref (int Entered, int Low, int NextArc) visit = ref visits[v];
                if (visit.NextArc < graph.Offsets[v + 1])
                {
                    clock.Poll();
                    int u = graph.Targets[visit.NextArc++];
                    if (visits[u].Entered != 0)
                        visit.Low = Math.Min(visit.Low, visits[u].Entered);
                    else
                        (path[++depth], open[waiting++], visits[u]) = (u, u, (++time, time, graph.Offsets[u]));
                    continue;
                }
                if (--depth < 0)
                    break;
                int parent = path[depth];
                visits[parent].Low = Math.Min(visits[parent].Low, visit.Low);
                if (visit.Low < visits[parent].Entered)
                    continue;
                do blockOf[members[placed++] = open[--waiting]] = Heads.Count;
                while (open[waiting] != v);
                Heads.Add(parent);
                starts.Add(placed);
            }
        }
        Members = new VertexGroups(members, starts);
    }

    /// <summary>One vertex of each component.</summary>
    public List<int> Roots { get; } = [];

    public List<int> Heads { get; } = [];

    public VertexGroups Members { get; }

    /// <summary>Two vertices of one block that are not adjacent; null exactly when this is a block graph.</summary>
    [MethodImpl(Jit.Hot)]
    public (int U, int V)? MissingEdge()
    {
        for (int block = 0; block < Heads.Count; block++)
        {
            ReadOnlySpan<int> members = Members[block];
            if (members.Length == 1)
                continue;
            foreach (int v in members)
            {
                int inside = 0;
                foreach (int u in graph.Neighbours(v))
                    inside += blockOf[u] == block || u == Heads[block] ? 1 : 0;
                if (inside == members.Length)
                    continue;
                foreach (int u in members)
                {
                    if (u != v && !graph.Adjacent(u, v))
                        return (u, v);
                }
                return (Heads[block], v);
            }
        }
        return null;
    }
}
