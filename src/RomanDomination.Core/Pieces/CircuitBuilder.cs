using System.Numerics;
using RomanDomination.Bounds;
using RomanDomination.Decomposition;
using RomanDomination.Model;
using RomanDomination.Runtime;

namespace RomanDomination.Pieces;

/// <summary>The rows of a table. A join keeps to the most as well, in its pairs.</summary>
internal readonly record struct TableSize(double Usual, double Most);

/// <summary>
/// Fills the tables piece by piece, and keeps their steps as a <see cref="Circuit"/>. A column is cut once its table's
/// piece is done with it, or to keep a table small. It then waits as a table of its own, with a row for each status.
/// <para>
/// The invariant: with the same status at both ends of every cut, these are the steps of a tree decomposition. For
/// that, a vertex is eliminated from the join of all tables that have it as a column, or whose statuses may name it.
/// Until a table has met a cut its costs are fixed, so dominated rows go as usual; from then on every row stays.
/// </para>
/// </summary>
internal sealed class CircuitBuilder
{
    /// <summary>The work of a vertex and of a table, besides what the tables count themselves.</summary>
    private const int VertexWork = 1000;
    private const int TableWork = 300;

    /// <summary>More columns would have very few statuses each, and so lose little by a cut.</summary>
    private const int MostColumns = 24;

    private static readonly Trail Untraced = new(-1, null, [], null, null);

    private readonly BagRules rules;
    private readonly Instance instance;
    private readonly MemoryBudget memory;
    private readonly TableBuilder builder;
    private readonly Elimination elimination;
    private readonly TableJoin join;
    private readonly TableSize size;
    private readonly int[] vertices;
    private readonly int[] positions;
    private readonly int[] pieces;

    /// <summary>By position, the tables that wait for a vertex.</summary>
    private readonly List<Table>?[] waiting;

    /// <summary>For each vertex, the waiting tables that have its column and have not cut it.</summary>
    private readonly int[] holders;
    private readonly List<Step> steps = [];
    private readonly List<Gate> roots = [];
    private readonly BudgetedList<Way> ways;

    /// <summary>The position of the vertex that is being eliminated.</summary>
    private int now;

    private CircuitBuilder(
        BagRules rules,
        Relaxation relaxation,
        List<int[]> orders,
        TableSize size,
        MemoryBudget memory
    )
    {
        this.rules = rules;
        this.size = size;
        this.memory = memory;
        instance = rules.Instance;
        vertices = [.. orders.SelectMany(order => order)];
        positions = new int[instance.Order];
        pieces = new int[instance.Order];
        holders = new int[instance.Order];
        waiting = new List<Table>?[instance.Order];
        foreach ((int position, int v) in vertices.Index())
            positions[v] = position;
        foreach ((int piece, int[] order) in orders.Index())
            Array.ForEach(order, v => pieces[v] = piece);
        ways = new(memory);
        builder = new TableBuilder(rules, relaxation, memory, memory.Clock) { Limit = long.MaxValue / 4 };
        elimination = new Elimination(
            new EliminationOrder(vertices, positions, Bits(), 0, 0, 0),
            rules,
            builder,
            memory.Clock
        );
        join = new TableJoin(rules, builder, memory.Clock);
    }

    /// <summary>For an instance that has a labelling. The relaxation gives the first multipliers.</summary>
    /// <exception cref="InsufficientMemoryException">
    /// The circuit passes the budget, or a vertex has too many neighbours.
    /// </exception>
    public static Circuit Build(
        BagRules rules,
        Relaxation relaxation,
        List<int[]> orders,
        TableSize size,
        MemoryBudget memory
    )
    {
        var circuit = new CircuitBuilder(rules, relaxation, orders, size, memory);
        for (; circuit.now < rules.Instance.Order; circuit.now++)
            circuit.Advance();
        return new Circuit(rules.Instance, circuit.steps, circuit.roots, memory);
    }

    private void Advance()
    {
        int v = vertices[now];
        memory.Clock.Poll(VertexWork);
        List<Table> due = waiting[now] ?? [];
        waiting[now] = null;
        due.ForEach(other => CountHolders(other, -1));
        Table table = Eliminate(
            due.Count == 0 ? new(BagTable.Start, null, []) : due.OrderBy(other => other.Rows).Aggregate(Join),
            v
        );
        foreach (int u in table.Vertices)
        {
            // A small table carries a column on to meet another that has it, so that one cut does for both.
            if (pieces[vertices[NextUse(u, now + 1)]] != pieces[v] && (holders[u] == 0 || table.Rows > size.Usual))
                table = Cut(table, u);
        }
        while (table.Rows > size.Most || table.Bag.Columns.Length > MostColumns)
            table = Cut(table, table.Vertices.MaxBy(u => (NextUse(u, now + 1), positions[u])));
        Wait(table);
    }

    /// <summary>The first position, from the given one on, of the vertex or of a neighbour.</summary>
    private int NextUse(int v, int from)
    {
        memory.Clock.Poll(instance.Graph.Degree(v));
        int next = positions[v];
        foreach (int u in instance.Graph.Neighbours(v))
            next = positions[u] >= from ? Math.Min(next, positions[u]) : next;
        return next;
    }

    private void Wait(Table table)
    {
        if (table.Bag.Columns.Length == 0)
        {
            roots.Add(GateOf(table));
            return;
        }
        int next = table.Vertices.Concat(table.Names.Select(name => name.Named)).Min(v => positions[v]);
        (waiting[next] ??= []).Add(table);
        CountHolders(table, 1);
    }

    private void CountHolders(Table table, int change)
    {
        foreach (Column column in table.Gate is CutEnd ? [] : table.Bag.Columns)
            holders[column.Vertex] += change;
    }

    /// <summary>
    /// Where there are too many pairs, the larger table first loses columns, and shared ones before others.
    /// </summary>
    private Table Join(Table a, Table b)
    {
        (a, b) = a.Rows < b.Rows ? (b, a) : (a, b);
        int[] spare = [.. a.Vertices.Where(u => u != vertices[now] && !a.Names.Contains((u, vertices[now])))];
        bool fits = (double)a.Rows * b.Rows <= size.Most && a.Vertices.Union(b.Vertices).Count() <= MostColumns;
        if (!fits && spare.Length > 0)
            return Join(Cut(a, spare.MaxBy(u => (b.Bag.ColumnOf(u) >= 0, NextUse(u, now), positions[u]))), b);
        bool varies = a.Gate is not null || b.Gate is not null;
        builder.AllWays = varies ? ways : null;
        BagTable joined = join.Apply(a.Bag, b.Bag);
        return Made(joined, varies ? (GateOf(a), GateOf(b)) : null, [.. a.Names.Union(b.Names)]);
    }

    private Table Eliminate(Table table, int v)
    {
        if (table.Bag.Columns.Length > EliminationOrder.MaxWidth)
            throw new InsufficientMemoryException("a table has too many columns");
        builder.AllWays = table.Gate is null ? null : ways;
        BagTable result = elimination.Apply(table.Bag, v);
        int[] later = rules.NamesNeighbours ? Later(v) : [];
        (int, int)[] names =
        [
            .. table
                .Names.Where(name => name.Column != v && name.Named != v)
                .Union(from a in later from b in later where instance.Graph.Adjacent(a, b) select (a, b)),
        ];
        if (table.Gate is null)
            return Made(result, null, names);
        foreach (ref Way way in ways.Items)
            way = new Way(way.Row, way.From / instance.LabelCount, way.From % instance.LabelCount);
        long[] costs = [.. Enumerable.Range(0, instance.LabelCount).Select(label => instance.Cost(v, label))];
        return Made(result, (table.Gate, new Constant(costs, instance.MeanPrice, memory)), names);
    }

    /// <summary>Returns the table without the vertex's column.</summary>
    private Table Cut(Table table, int v)
    {
        Column cut = table.Bag.Columns[table.Bag.ColumnOf(v)];
        builder.AllWays = ways;
        builder.Begin(table.Rows);
        foreach (Column column in table.Bag.Columns.Where(column => column.Vertex != v))
            builder.Keep(column);
        // Only the statuses that some row has go on.
        List<int> used = [];
        int[] places = new int[cut.Statuses.Length];
        for (int row = 0; row < table.Rows; row++)
        {
            memory.Clock.Poll(builder.RowWork);
            int status = cut.IndexIn(table.Bag.Keys[row]);
            if (places[status] == 0)
            {
                used.Add(status);
                places[status] = used.Count;
            }
            builder.AddRow(BagTable.Gather(table.Bag.Keys[row], ~cut.Mask), 0, row, places[status] - 1);
        }
        builder.Release(table.Bag);
        var alone = new Column(
            v,
            0,
            [.. used.Select(s => cut.Statuses[s])],
            [.. used.Select(s => cut.FutureCosts[s])],
            cut.Spent
        );
        (CutEnd leaving, CutEnd entering) = Ends(alone);
        var bag = new BagTable([alone], [.. used.Select((_, place) => (ulong)place)], new long[used.Count], 0, null);
        Wait(new Table(bag, entering, Array.FindAll(table.Names, name => name.Column == v)));
        return Made(
            builder.Finish(0, -1, null, null),
            (GateOf(table), leaving),
            Array.FindAll(table.Names, name => name.Column != v)
        );
    }

    private (CutEnd Leaving, CutEnd Entering) Ends(Column column)
    {
        var leaving = new CutEnd(column.Statuses.Length, memory);
        leaving.Other = new CutEnd(column.Statuses.Length, memory) { Other = leaving };
        foreach ((int status, double cost) in column.FutureCosts.Index())
            leaving.Other.Below[status] = -(leaving.Below[status] = (float)(cost / instance.MeanPrice));
        return (leaving, leaving.Other);
    }

    /// <summary>No labelling is traced back, so the trail goes.</summary>
    private Table Made(BagTable bag, (Gate First, Gate Second)? from, (int, int)[] names)
    {
        memory.Release(bag.Trail!.From);
        memory.Release(bag.Trail.With ?? []);
        Step? step = from is var (first, second) ? new Step(bag.Keys.Length, first, second, ways.Items, memory) : null;
        if (step is not null)
            steps.Add(step);
        memory.Clock.Poll(TableWork + 2 * ways.Items.Length);
        ways.Clear();
        return new Table(bag with { Trail = Untraced }, step, names);
    }

    private Gate GateOf(Table table)
    {
        if (table.Gate is not null)
            return table.Gate;
        memory.Charge(sizeof(long) * (long)table.Rows);
        return new Constant(table.Bag.Costs, instance.MeanPrice, memory);
    }

    /// <summary>The neighbours that are eliminated after the vertex.</summary>
    private int[] Later(int v) =>
        Array.FindAll(instance.Graph.Neighbours(v).ToArray(), u => positions[u] > positions[v]);

    /// <summary>Where statuses name vertices, those within two edges of each other get different bits.</summary>
    private uint[] Bits()
    {
        uint[] bits = new uint[instance.Order];
        uint[] around = new uint[instance.Order];
        foreach (int v in vertices.Reverse())
        {
            memory.Clock.Poll(50 + 5 * instance.Graph.Degree(v));
            uint taken = 0;
            foreach (int u in instance.Graph.Neighbours(v))
                taken |= bits[u] | around[u];
            int free = rules.NamesNeighbours ? BitOperations.TrailingZeroCount(~taken) : 0;
            if (Math.Max(free, Later(v).Length) > EliminationOrder.MaxWidth)
                throw new InsufficientMemoryException("a vertex has too many neighbours");
            bits[v] = 1u << free;
            foreach (int u in instance.Graph.Neighbours(v))
                around[u] |= bits[v];
        }
        return bits;
    }

    /// <summary>
    /// <paramref name="Gate"/> is null while the costs are fixed. <paramref name="Names"/> has the vertices that the
    /// statuses of each column may name.
    /// </summary>
    private sealed record Table(BagTable Bag, Gate? Gate, (int Column, int Named)[] Names)
    {
        public int Rows => Bag.Keys.Length;

        public IEnumerable<int> Vertices => Bag.Columns.Select(column => column.Vertex);
    }
}
