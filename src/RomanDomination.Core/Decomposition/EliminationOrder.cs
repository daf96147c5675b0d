using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using RomanDomination.Runtime;

namespace RomanDomination.Decomposition;

/// <summary>
/// A tree decomposition as an order of elimination. The bag of v is the later vertices that are adjacent to v or to its
/// subtree; its parent is the first of them. <paramref name="Bits"/> gives each vertex a bit that no other vertex of
/// any of its bags has.
/// <para>
/// One pass in the order builds each bag from its children's bags and the vertex's own later neighbours, and estimates
/// its table: the product of the members' growth factors, but no more than the joined children's rows times the
/// outcomes of one elimination.
/// <paramref name="Work"/> adds up rows and joins. <paramref name="Bytes"/> counts the trail of every row, and the
/// largest table in full. Both are for tables that are not pruned by a bound. A second pass, backwards, hands out the
/// bits.
/// </para>
/// </summary>
internal sealed record EliminationOrder(
    int[] Vertices,
    int[] Position,
    uint[] Bits,
    int Width,
    double Work,
    double Bytes
)
{
    /// <summary>Two sets of bag members and a role must fit one word.</summary>
    public const int MaxWidth = 29;

    /// <summary>The work of a vertex besides its rows, counted in rows.</summary>
    public const int VertexRows = 20;

    /// <summary>
    /// An edge within a bag ties the statuses of its ends, and so leaves about this share of the rows.
    /// </summary>
    private const double EdgeDiscount = 0.8;

    /// <summary>For each position, the work up to and including it.</summary>
    public float[] WorkUpTo { get; private init; } = [];

    /// <summary>Null if the order is too wide, or more work than <paramref name="toBeat"/>.</summary>
    [MethodImpl(Jit.Hot)]
    public static EliminationOrder? Analyse(BagRules rules, int[] vertices, double toBeat, RunClock clock)
    {
        Graph graph = rules.Instance.Graph;
        int n = graph.Order,
            width = 0;
        int[] position = new int[n],
            starts = new int[n + 1],
            firstChild = new int[n],
            sibling = new int[n],
            mark = new int[n];
        for (int i = 0; i < n; i++)
            position[vertices[i]] = i;
        List<int> bags = [];
        float[] workUpTo = new float[n];
        double[] rows = new double[n],
            growth = [.. Enumerable.Range(0, n).Select(rules.Growth)];
        double work = 0,
            total = 0,
            peak = 0;
        for (int i = 0; i < n; i++)
        {
            int v = vertices[i],
                degree = 0;
            double joined = 1,
                most = 1;
            void Include(int u)
            {
                if (position[u] <= i || mark[u] == i + 1)
                    return;
                mark[u] = i + 1;
                bags.Add(u);
                most *= growth[u];
            }
            for (int child = firstChild[i] - 1; child >= 0; child = sibling[child] - 1)
            {
                for (int k = starts[child]; k < starts[child + 1]; k++)
                    Include(bags[k]);
                // A pair of rows in a join is several times cheaper than a row in a table.
                work += joined * rows[child] / 8;
                joined = Math.Min(joined * rows[child], most * growth[v]);
            }
            foreach (int u in graph.Neighbours(v))
            {
                degree += position[u] > i ? 1 : 0;
                Include(u);
            }
            starts[i + 1] = bags.Count;
            ReadOnlySpan<int> bag = CollectionsMarshal.AsSpan(bags)[starts[i]..];
            if (bag.Length > MaxWidth)
                return null;
            clock.Poll(50 + 25 * bag.Length + 2 * graph.Degree(v));
            int parent = n,
                tied = 0;
            for (int k = 0; k < bag.Length; k++)
            {
                parent = Math.Min(parent, position[bag[k]]);
                for (int j = 0; j < k && tied < bag.Length - 1; j++)
                    tied += graph.Adjacent(bag[j], bag[k]) ? 1 : 0;
            }
            rows[i] = Math.Min(tied == 0 ? most : most * Math.Pow(EdgeDiscount, tied), joined * rules.Outcomes(degree));
            (work, total, peak, width) = (
                work + rows[i] + VertexRows,
                total + rows[i],
                Math.Max(peak, rows[i]),
                Math.Max(width, bag.Length)
            );
            workUpTo[i] = (float)work;
            if (work >= toBeat)
                return null;
            if (parent < n)
                (sibling[i], firstChild[parent]) = (firstChild[parent], i + 1);
        }
        uint[] bits = new uint[n];
        for (int i = n - 1; i >= 0; i--)
        {
            uint taken = 0;
            for (int k = starts[i]; k < starts[i + 1]; k++)
                taken |= bits[bags[k]];
            bits[vertices[i]] = 1u << BitOperations.TrailingZeroCount(~taken);
        }
        return new EliminationOrder(vertices, position, bits, width, work, 4 * total + 64 * peak)
        {
            WorkUpTo = workUpTo,
        };
    }
}
