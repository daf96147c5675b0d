using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace RomanDomination.Decomposition;

/// <summary>
/// One vertex of a bag. A row's key holds the index of the vertex's status in a bit field. <paramref name="Spent"/> is
/// the multipliers of its eliminated neighbours, row by row, and <paramref name="FutureCosts"/> is by how much each
/// status raises the bound on the rest.
/// </summary>
internal readonly record struct Column(int Vertex, int Shift, ulong[] Statuses, double[] FutureCosts, double[] Spent)
{
    public int Width => Statuses.Length <= 1 ? 0 : BitOperations.Log2((uint)Statuses.Length - 1) + 1;

    public ulong Low { get; } = Statuses.Length <= 1 ? 0 : BitOperations.RoundUpToPowerOf2((uint)Statuses.Length) - 1;

    public ulong Mask => Low << Shift;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int IndexIn(ulong key) => (int)(key >> Shift & Low);
}

/// <summary>
/// Where each row of a table came from. After an elimination, <paramref name="From"/> is the row of the first table
/// times the number of labels, plus the label. After a join it is that row, and <paramref name="With"/> the row of the
/// second.
/// </summary>
internal sealed record Trail(int Vertex, Trail? First, int[] From, Trail? Second, int[]? With)
{
    /// <summary>The other ways to each row at its least cost, where the builder was asked to keep them.</summary>
    public Way[] Ties { get; init; } = [];
}

/// <summary>One way to a row, in the terms of a <see cref="Trail"/>.</summary>
internal readonly record struct Way(int Row, int From, int With);

/// <summary>
/// For each combination of statuses in a bag, the least cost of the subtree below it. <paramref name="Share"/> is that
/// subtree's part of the Lagrangian bound.
/// </summary>
internal sealed record BagTable(Column[] Columns, ulong[] Keys, long[] Costs, double Share, Trail? Trail)
{
    public static BagTable Start { get; } = new([], [0], [0], 0, null);

    /// <summary>The bits of a key under a mask, closed up.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Gather(ulong key, ulong mask) =>
        Bmi2.X64.IsSupported ? Bmi2.X64.ParallelBitExtract(key, mask) : GatherByRuns(key, mask);

    public static ulong GatherByRuns(ulong key, ulong mask)
    {
        ulong result = 0;
        for (int placed = 0; mask != 0;)
        {
            ulong run = mask & ~(mask + (mask & (0 - mask)));
            result |= (key & run) >> BitOperations.TrailingZeroCount(run) << placed;
            (placed, mask) = (placed + BitOperations.PopCount(run), mask ^ run);
        }
        return result;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double FutureCost(ReadOnlySpan<Column> columns, ulong key)
    {
        double sum = 0;
        foreach (ref readonly Column column in columns)
            sum += column.FutureCosts[column.IndexIn(key)];
        return sum;
    }

    public int ColumnOf(int vertex)
    {
        int index = Columns.Length - 1;
        while (index >= 0 && Columns[index].Vertex != vertex)
            index--;
        return index;
    }
}
