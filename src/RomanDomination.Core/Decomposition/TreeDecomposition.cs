using System.Numerics;
using System.Runtime.CompilerServices;
using RomanDomination.Bounds;
using RomanDomination.Runtime;

namespace RomanDomination.Decomposition;

/// <summary>
/// The dynamic programme along an elimination order (Bertelè and Brioschi, Nonserial Dynamic Programming, 1972). It
/// looks only for labellings up to a given cost, the <em>limit</em>.
/// <para>
/// Each subtree of eliminated vertices has a table. A row gives a status to each remaining neighbour of the subtree,
/// and has the least cost of labelling the subtree with that effect. Eliminating a vertex takes its label into the
/// table, and two tables that wait for the same vertex are joined.
/// </para>
/// <para>
/// The invariant: if any labelling is within the limit, then some optimal one agrees with a row of every table, at that
/// row's cost. So an empty table proves that there is none, and the least bound of any row is a bound on the optimum.
/// <see cref="TableBuilder"/> says which rows can go without breaking it.
/// </para>
/// </summary>
internal sealed class TreeDecomposition(BagRules rules, EliminationOrder order, Relaxation relaxation, long memoryLimit)
{
    public const string Name = nameof(Method.TreeDecomposition);

    /// <summary>
    /// Pruning has been seen to leave this little of the estimate, so only an estimate this far past a limit is
    /// hopeless.
    /// </summary>
    public const double BestPruning = 5000;

    private const int MostIterations = 5000;

    /// <summary>Told after each vertex which part of the order's estimated work is done.</summary>
    public Action<double>? Advanced { get; set; }

    /// <inheritdoc cref="TableBuilder.MostRows"/>
    public int MostRows { get; init; } = int.MaxValue;

    public long Rows { get; private set; }

    /// <summary>What has been proved so far, even if the run was cut short.</summary>
    public long LowerBound { get; private set; }

    /// <summary>An optimal labelling, or null if that costs more than the limit, which may fall meanwhile.</summary>
    /// <exception cref="InsufficientMemoryException">The tables would pass the memory limit.</exception>
    public byte[]? Solve(Func<long> limit, RunClock clock)
    {
        using var memory = new MemoryBudget(memoryLimit, clock);
        return Tabulate(limit, memory, keepTies: false, clock) is List<BagTable> roots ? Retrace(roots) : null;
    }

    /// <summary>The least cost and how many labellings have it, or null if that costs more than the limit.</summary>
    /// <exception cref="InsufficientMemoryException">The tables would pass the memory limit.</exception>
    public (long Cost, BigInteger Count)? Count(long limit, RunClock clock)
    {
        using var memory = new MemoryBudget(memoryLimit, clock);
        if (Tabulate(() => limit, memory, keepTies: true, clock) is not List<BagTable> roots)
            return null;
        var counter = new LabellingCounter(rules.Instance.LabelCount, memory, clock);
        return (
            roots.Sum(root => root.Costs[0]),
            roots.Aggregate(BigInteger.One, (count, root) => count * counter.Count(root.Trail!))
        );
    }

    /// <summary>
    /// The last table of each component, which has one row; null if no labelling is within the limit.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private List<BagTable>? Tabulate(Func<long> limit, MemoryBudget memory, bool keepTies, RunClock clock)
    {
        double iterations = Math.Min(order.Work / relaxation.IterationWork / 4, Math.Min(MostRows / 4, MostIterations));
        relaxation.Improve((long)iterations, limit() + 1, clock);
        var builder = new TableBuilder(rules, relaxation, memory, clock) { KeepsTies = keepTies, MostRows = MostRows };
        var elimination = new Elimination(order, rules, builder, clock);
        var join = new TableJoin(rules, builder, clock);
        var waiting = new BagTable?[rules.Instance.Order];
        List<BagTable> roots = [];
        for (int i = 0; i < waiting.Length; i++)
        {
            builder.Limit = limit();
            BagTable table = elimination.Apply(waiting[i] ?? BagTable.Start, order.Vertices[i]);
            (waiting[i], Rows) = (null, builder.RowsMade);
            if (MostRows == int.MaxValue)
                LowerBound = Math.Max(LowerBound, builder.Proved(elimination.Least, table.Share));
            if (table.Keys.Length == 0)
                return null;
            Advanced?.Invoke(order.WorkUpTo[i] / order.Work);
            int parent = int.MaxValue;
            foreach (Column column in table.Columns)
                parent = Math.Min(parent, order.Position[column.Vertex]);
            if (table.Columns.Length > 0)
            {
                waiting[parent] = waiting[parent] is BagTable other ? join.Apply(other, table) : table;
                continue;
            }
            builder.Bound += table.Costs[0] - table.Share;
            roots.Add(table);
        }
        return roots;
    }

    private byte[] Retrace(List<BagTable> roots)
    {
        Stack<(Trail Trail, int Row)> pending = new(roots.Select(root => (root.Trail!, 0)));
        byte[] labels = new byte[rules.Instance.Order];
        while (pending.TryPop(out (Trail Trail, int Row) next))
        {
            (Trail trail, int from) = (next.Trail, next.Trail.From[next.Row]);
            if (trail.Second is not null)
                pending.Push((trail.Second, trail.With![next.Row]));
            else
                (labels[trail.Vertex], from) = (
                    (byte)(from % rules.Instance.LabelCount),
                    from / rules.Instance.LabelCount
                );
            if (trail.First is not null)
                pending.Push((trail.First, from));
        }
        return labels;
    }
}
