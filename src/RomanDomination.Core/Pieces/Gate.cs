using System.Numerics;
using System.Runtime.CompilerServices;
using RomanDomination.Decomposition;
using RomanDomination.Runtime;

namespace RomanDomination.Pieces;

/// <summary>A table of a <see cref="Circuit"/>. Its values are in legions, and only their differences count.</summary>
internal abstract class Gate(int rows, MemoryBudget memory)
{
    /// <summary>For each row, about the least cost of what lies below it.</summary>
    public float[] Below { get; } = memory.Allocate<float>(rows);
}

/// <summary>Costs that no multiplier changes: a vertex's labels, or the table of a subtree without a cut.</summary>
internal sealed class Constant : Gate
{
    public Constant(long[] costs, double unit, MemoryBudget memory)
        : base(costs.Length, memory)
    {
        Costs = costs;
        long least = costs.Min();
        for (int row = 0; row < costs.Length; row++)
            Below[row] = (float)((costs[row] - least) / unit);
    }

    public long[] Costs { get; }
}

/// <summary>
/// One end of a cut column. Its rows are the statuses, and what lies below them is their multipliers.
/// </summary>
internal sealed class CutEnd(int statuses, MemoryBudget memory) : Gate(statuses, memory)
{
    public CutEnd Other { get; set; } = null!;
}

/// <summary>
/// A step of the tables, which is kept whole: every way in which a row of one table and a row of another make a row of
/// this one. The second is the labels of an eliminated vertex, a table that is joined, or an end of a cut.
/// </summary>
internal sealed class Step : Gate
{
    /// <summary>The value of a row that no way reaches.</summary>
    private const float Far = 1e6f;

    private const int WayWork = 2;
    private const int StepWork = 40;

    /// <summary>The two rows that a way comes from share a word, in which the second has the low bits.</summary>
    private readonly (int Row, int Pair)[] ways;
    private readonly int shift;

    /// <exception cref="InsufficientMemoryException">
    /// The ways pass the budget, or their rows do not fit a word.
    /// </exception>
    public Step(int rows, Gate first, Gate second, ReadOnlySpan<Way> made, MemoryBudget memory)
        : base(rows, memory)
    {
        First = first;
        Second = second;
        shift = BitOperations.Log2((uint)second.Below.Length) + 1;
        if ((long)first.Below.Length << shift > int.MaxValue)
            throw new InsufficientMemoryException("a table has too many rows");
        ways = memory.Allocate<(int, int)>(made.Length);
        for (int i = 0; i < made.Length; i++)
            ways[i] = (made[i].Row, made[i].From << shift | made[i].With);
    }

    public Gate First { get; }

    public Gate Second { get; }

    /// <summary>That of one pass over the ways.</summary>
    public long Work => StepWork + (long)WayWork * ways.Length;

    /// <summary>Works out <see cref="Gate.Below"/> afresh.</summary>
    [MethodImpl(Jit.Hot)]
    public void Gather(SoftLeast soft)
    {
        (float[] first, float[] second, float[] below) = (First.Below, Second.Below, Below);
        (int bits, int mask) = (shift, (1 << shift) - 1);
        Array.Fill(below, Far);
        foreach ((int row, int pair) in ways)
            soft.Lower(ref below[row], first[pair >> bits] + second[pair & mask]);
        Level(below);
    }

    /// <summary>
    /// From what the rest of the piece costs for each row of this, the same for one of its two tables.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public void Spread(ReadOnlySpan<float> above, bool toFirst, Span<float> result, SoftLeast soft)
    {
        (float[] first, float[] second) = (First.Below, Second.Below);
        (int bits, int mask) = (shift, (1 << shift) - 1);
        result.Fill(Far);
        if (toFirst)
        {
            foreach ((int row, int pair) in ways)
                soft.Lower(ref result[pair >> bits], above[row] + second[pair & mask]);
        }
        else
        {
            foreach ((int row, int pair) in ways)
                soft.Lower(ref result[pair & mask], above[row] + first[pair >> bits]);
        }
        Level(result);
    }

    /// <summary>The exact least cost of each row.</summary>
    [MethodImpl(Jit.Hot)]
    public long[] Least(long[] first, long[] second, MemoryBudget memory)
    {
        long[] least = memory.Allocate<long>(Below.Length);
        (int bits, int mask) = (shift, (1 << shift) - 1);
        Array.Fill(least, long.MaxValue);
        foreach ((int row, int pair) in ways)
            least[row] = Math.Min(least[row], first[pair >> bits] + second[pair & mask]);
        return least;
    }

    /// <summary>Makes the least value 0, so that a long piece loses no precision.</summary>
    [MethodImpl(Jit.Hot)]
    private static void Level(Span<float> values)
    {
        float least = Far;
        foreach (float value in values)
            least = float.MinNative(least, value);
        foreach (ref float value in values)
            value -= least;
    }
}

/// <summary>A least that is rounded off by a parabola where two values are within the width of each other.</summary>
internal readonly struct SoftLeast(float width)
{
    private readonly float bend = 0.25f / width;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Lower(ref float least, float value)
    {
        float overlap = float.MaxNative(width - MathF.Abs(least - value), 0);
        least = float.MinNative(least, value) - overlap * overlap * bend;
    }
}
