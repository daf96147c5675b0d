using System.Runtime.CompilerServices;
using RomanDomination.Model;
using RomanDomination.Problems.Roman;
using RomanDomination.Runtime;

namespace RomanDomination.Decomposition;

/// <summary>Lays out the columns of the next table, collects its rows, and drops those that are dominated or cannot beat the limit.</summary>
internal sealed class TableBuilder
{
    /// <summary>Prices are exact in floating point; this only guards sums that have outgrown that.</summary>
    private const double Tolerance = 1e-4;

    private readonly BagRules rules;
    private readonly Instance problem;
    private readonly RunClock clock;
    private readonly (double Price, double Near, double Clique, double Term)[] terms;
    private readonly KeyIndex index;
    private readonly List<Column> columns = [];
    private readonly List<(int Gap, ulong Flip)> rivals = [];
    private readonly List<int> firstRival = [];
    private (int Cost, int From, int With)[] rows = new (int, int, int)[8];
    private int shift;

    public TableBuilder(Instance problem, BagRules rules, LagrangianBound bound, MemoryBudget memory, RunClock clock)
    {
        (this.problem, this.rules, Memory, this.clock, index) = (problem, rules, memory, clock, new KeyIndex(memory));
        terms = new (double, double, double, double)[problem.Order];
        for (int v = 0; v < terms.Length; v++)
        {
            clock.Poll(v);
            double price = bound.BestPrices[v],
                near = 0,
                clique = bound.CliquePrice(v, bound.BestPrices, out _);
            foreach (int u in problem.Graph.Neighbours(v))
                near += bound.BestPrices[u];
            terms[v] = (price, near, clique, rules.Outlook(rules.Fresh, problem.Allowed[v], price, near, clique));
            Bound += terms[v].Term;
        }
    }

    public MemoryBudget Memory { get; }

    /// <summary>The Lagrangian bound on the whole subproblem. It rises as components are finished.</summary>
    public double Bound { get; set; }

    /// <summary>Only labellings up to this weight are wanted.</summary>
    public int Limit { get; set; }

    public long RowsMade { get; private set; }

    public double PriceOf(int vertex) => terms[vertex].Price;

    public double TermOf(int vertex) => terms[vertex].Term;

    /// <summary>The most that a row's cost and outlook may add up to, in a table with the given share.</summary>
    public double Allowance(double share) => Limit + Tolerance - (Bound - share);

    /// <summary>The whole weight that a cost and outlook prove.</summary>
    public int Proved(double value, double share) => (int)Math.Min(Limit + 1, Math.Ceiling(value + Bound - share - Tolerance));

    public void Begin(int expectedRows)
    {
        columns.Clear();
        index.Reset(expectedRows);
        shift = 0;
    }

    /// <summary>Appends a column as it is, and returns it at its new place.</summary>
    public Column Keep(Column column)
    {
        columns.Add(column with { Shift = shift });
        shift += column.Width;
        return shift <= 64 ? columns[^1] : throw new InsufficientMemoryException("the statuses of one bag do not fit 64 bits");
    }

    public Column AddColumn(int vertex, ulong[] statuses, double spent)
    {
        (double price, double near, double clique, double term) = terms[vertex];
        double[] outlooks = new double[statuses.Length];
        for (int i = 0; i < statuses.Length; i++)
            outlooks[i] = rules.Outlook(statuses[i], problem.Allowed[vertex], price, near - spent, clique) - term;
        return Keep(new Column(vertex, 0, statuses, outlooks, spent));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddRow(ulong key, int cost, int from, int with)
    {
        int known = index.Count,
            row = index.Add(key);
        if (row == rows.Length)
            Memory.Grow(ref rows, row + row / 2);
        if (row == known || cost < rows[row].Cost)
            rows[row] = (cost, from, with);
    }

    /// <summary>Makes the table. Testing dominance in every column, not only the changed ones, pays for itself in fewer rows.</summary>
    [MethodImpl(Jit.Hot)]
    public BagTable Finish(double share, int vertex, Trail? first, Trail? second)
    {
        int count = index.Count,
            kept = count;
        RowsMade += count;
        for (int c = columns.Count - 1; c >= 0 && count > 8; c--)
            kept -= MarkDominated(columns[c]);
        (ulong[] keys, int[] costs, int[] from) = (Memory.Allocate<ulong>(kept), Memory.Allocate<int>(kept), Memory.Allocate<int>(kept));
        int[]? with = second is null ? null : Memory.Allocate<int>(kept);
        for (int row = 0, next = 0; row < count; row++)
        {
            if (rows[row].From < 0)
                continue;
            with?[next] = rows[row].With;
            (keys[next], costs[next], from[next++]) = (index.Keys[row], rows[row].Cost, rows[row].From);
        }
        return new BagTable([.. columns], keys, costs, share, new Trail(vertex, first, from, second, with));
    }

    public void Release(BagTable table)
    {
        if (table.Trail is null)
            return;
        Memory.Release(table.Keys);
        Memory.Release(table.Costs);
    }

    /// <summary>A row is dominated by one that differs in this column alone, and is cheaper by the gap between the two statuses.</summary>
    [MethodImpl(Jit.Hot)]
    private int MarkDominated(Column column)
    {
        ulong[] statuses = column.Statuses,
            keys = index.Keys;
        if (statuses.Length > 64)
            return 0;
        rivals.Clear();
        firstRival.Clear();
        for (int own = 0; own < statuses.Length; own++)
        {
            firstRival.Add(rivals.Count);
            for (int other = 0; other < statuses.Length; other++)
            {
                int gap = other == own ? BagRules.NoGap : rules.Gap(statuses[other], statuses[own], problem.Allowed[column.Vertex]);
                if (gap < BagRules.NoGap)
                    rivals.Add((gap, (ulong)(own ^ other) << column.Shift));
            }
        }
        firstRival.Add(rivals.Count);
        int marked = 0;
        for (int row = 0; row < index.Count; row++)
        {
            clock.Poll(row);
            if (rows[row].From < 0)
                continue;
            int own = column.IndexIn(keys[row]);
            for (int i = firstRival[own], end = firstRival[own + 1]; i < end; i++)
            {
                (int gap, ulong flip) = rivals[i];
                int rival = index.Find(keys[row] ^ flip);
                if (rival < 0 || rows[rival].Cost + gap > rows[row].Cost)
                    continue;
                rows[row].From = -1;
                marked++;
                break;
            }
        }
        return marked;
    }
}
