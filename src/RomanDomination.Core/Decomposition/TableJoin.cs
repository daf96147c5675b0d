using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using RomanDomination.Runtime;

namespace RomanDomination.Decomposition;

/// <summary>
/// Joins the tables of two subtrees. Rows are grouped by their statuses in the shared columns. Groups and the rows
/// within them are sorted by cost and future cost, so each loop ends at the first pair that cannot beat the limit.
/// </summary>
internal sealed class TableJoin(BagRules rules, TableBuilder builder, RunClock clock)
{
    private const long SortWork = 60;

    private readonly Side left = new(builder.Memory),
        right = new(builder.Memory);
    private readonly List<(Column Left, Column Right, Column Joined, int[] Results)> shared = [];
    private readonly List<ulong> statuses = [];

    [MethodImpl(Jit.Hot)]
    public BagTable Apply(BagTable a, BagTable b)
    {
        builder.Begin(Math.Max(a.Keys.Length, b.Keys.Length));
        left.Load(a, b, builder, clock);
        right.Load(b, a, builder, clock);
        double floor = AddSharedColumns(a, b),
            share = a.Share + b.Share,
            allowance = builder.Allowance(share);
        foreach (Group g in left.Groups)
        {
            foreach (Group h in right.Groups)
            {
                clock.Poll(3 + shared.Count);
                allowance = builder.Tightened(allowance);
                if (g.Value + h.Value + floor > allowance)
                    break;
                if (!Combine(g.Key, h.Key, out ulong bits, out double futureCost))
                    continue;
                foreach (ref readonly Row r in left.RowsOf(g))
                {
                    double room = (allowance = builder.Tightened(allowance)) - futureCost - r.Value;
                    if (h.Value > room)
                        break;
                    foreach (ref readonly Row s in right.RowsOf(h))
                    {
                        if (s.Value > room)
                            break;
                        clock.Poll(builder.RowWork);
                        builder.AddRow(r.Bits | s.Bits | bits, r.Cost + s.Cost, r.Index, s.Index);
                    }
                }
            }
        }
        builder.Release(a);
        builder.Release(b);
        return builder.Finish(share, -1, a.Trail, b.Trail);
    }

    /// <summary>
    /// Tabulates the join of each shared column, and returns the least future cost that they can have together.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private double AddSharedColumns(BagTable a, BagTable b)
    {
        double floor = 0;
        shared.Clear();
        foreach (Column ours in a.Columns)
        {
            if (b.ColumnOf(ours.Vertex) is not (int index and >= 0))
                continue;
            Column theirs = b.Columns[index];
            int[] results = new int[ours.Statuses.Length * theirs.Statuses.Length];
            statuses.Clear();
            for (int i = 0; i < results.Length; i++)
            {
                clock.Poll();
                ulong status = rules.Join(
                    ours.Vertex,
                    ours.Statuses[i / theirs.Statuses.Length],
                    theirs.Statuses[i % theirs.Statuses.Length]
                );
                results[i] = status == BagRules.Conflict ? -1 : Elimination.Intern(statuses, status);
            }
            Column joined = builder.AddColumn(ours.Vertex, [.. statuses], ours.Spent, theirs.Spent);
            floor += statuses.Count == 0 ? double.PositiveInfinity : joined.FutureCosts.Min();
            shared.Add((ours, theirs, joined, results));
        }
        return floor;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Combine(ulong a, ulong b, out ulong bits, out double futureCost)
    {
        (bits, futureCost) = (0, 0);
        foreach (
            ref readonly (Column Left, Column Right, Column Joined, int[] Results) column in CollectionsMarshal.AsSpan(
                shared
            )
        )
        {
            int status = column.Results[
                column.Left.IndexIn(a) * column.Right.Statuses.Length + column.Right.IndexIn(b)
            ];
            if (status < 0)
                return false;
            bits |= (ulong)status << column.Joined.Shift;
            futureCost += column.Joined.FutureCosts[status];
        }
        return true;
    }

    /// <summary><paramref name="Bits"/> and <paramref name="Value"/> are for the columns that are not shared.</summary>
    private readonly record struct Row(ulong Bits, double Value, long Cost, int Index) : IComparable<Row>
    {
        public int CompareTo(Row other) => Value.CompareTo(other.Value);
    }

    private record struct Group(ulong Key, double Value, int Start, int Count) : IComparable<Group>
    {
        public readonly int CompareTo(Group other) => Value.CompareTo(other.Value);
    }

    private sealed class Side(MemoryBudget memory)
    {
        private readonly KeyIndex index = new(memory);
        private readonly List<Column> own = [];
        private Row[] rows = [];
        private Group[] groups = [];

        public ReadOnlySpan<Group> Groups => groups.AsSpan(0, index.Count);

        public ReadOnlySpan<Row> RowsOf(Group group) => rows.AsSpan(group.Start, group.Count);

        /// <summary>
        /// Appends the columns that the other table lacks to the builder, and groups the rows by the rest.
        /// </summary>
        [MethodImpl(Jit.Hot)]
        public void Load(BagTable table, BagTable other, TableBuilder builder, RunClock clock)
        {
            ulong sharedMask = 0;
            int count = table.Keys.Length,
                shift = -1;
            own.Clear();
            foreach (Column column in table.Columns)
            {
                if (other.ColumnOf(column.Vertex) >= 0)
                {
                    sharedMask |= column.Mask;
                    continue;
                }
                own.Add(column);
                int placed = builder.Keep(column).Shift;
                if (shift < 0)
                    shift = placed;
            }
            if (rows.Length < count)
                memory.Grow(ref rows, count + count / 4);
            if (groups.Length < count)
                memory.Grow(ref groups, rows.Length);
            index.Reset(1);
            Array.Clear(groups, 0, count);
            for (int row = 0; row < count; row++)
            {
                clock.Poll();
                groups[index.Add(table.Keys[row] & sharedMask)].Count++;
            }
            for (int g = 0, end = 0; g < index.Count; g++)
                groups[g].Start = end += groups[g].Count;
            for (int row = 0; row < count; row++)
            {
                clock.Poll();
                ulong key = table.Keys[row];
                int g = index.Find(key & sharedMask);
                long cost = table.Costs[row];
                rows[--groups[g].Start] = new Row(
                    BagTable.Gather(key, ~sharedMask) << shift,
                    cost + BagTable.FutureCost(CollectionsMarshal.AsSpan(own), key),
                    cost,
                    row
                );
            }
            for (int g = 0; g < index.Count; g++)
            {
                clock.Poll(SortWork * groups[g].Count);
                rows.AsSpan(groups[g].Start, groups[g].Count).Sort();
                (groups[g].Key, groups[g].Value) = (index.Keys[g], rows[groups[g].Start].Value);
            }
            groups.AsSpan(0, index.Count).Sort();
        }
    }
}
