using System.Numerics;
using System.Runtime.CompilerServices;
using RomanDomination.Branching;
using RomanDomination.Collections;
using RomanDomination.Graphs;
using RomanDomination.Model;
using RomanDomination.Runtime;

namespace RomanDomination.Problems.Roman;

/// <summary>
/// Plain Roman and restrained Roman domination by choosing the vertices with label 2, which determine the rest. The
/// <em>saving</em> of a candidate is the unserved vertices that it serves, less its price. Candidates are tried in
/// falling order of saving, each with only later ones below it, for as long as the largest savings left can still meet
/// the budget.
/// </summary>
internal sealed class RomanBrancher(Instance instance, bool restrained) : Brancher
{
    private readonly BitMatrix rows = instance.ClosedNeighbourhoods;
    private readonly int words = Bits.WordsFor(instance.Order);
    private readonly List<Level> levels = [];
    private readonly int[] savings = new int[instance.Order],
        counts = new int[instance.Order + 4];

    /// <summary>The labels that the allowed sets demand, and the choices on the path.</summary>
    private readonly byte[] labels = new byte[instance.Order];
    private readonly ulong[] missNone = new ulong[Bits.WordsFor(instance.Order)],
        missOne = new ulong[Bits.WordsFor(instance.Order)];
    private byte[]? solution;
    private int leastServed,
        leastPrice,
        limit;

    protected override byte[]? Search(long cost, RunClock clock)
    {
        int budget = (int)cost;
        Level root = LevelAt(0);
        Array.Clear(root.Unserved);
        Array.Clear(root.Candidates);
        // Serving two vertices is no better than a legion on each, if that is allowed and harms nobody.
        (solution, limit, leastServed, leastPrice) = (null, budget, restrained ? 1 : 3, 2);
        for (int v = 0; v < labels.Length; v++)
        {
            budget -= labels[v] = (byte)LabelSet.Least(instance.Allowed[v]);
            if (labels[v] == 0 && !instance.Served[v])
                Bits.Add(root.Unserved, v);
            if (labels[v] < 2 && LabelSet.Has(instance.Allowed[v], 2))
                Bits.Add(root.Candidates, v);
            if (labels[v] == 1 && LabelSet.Has(instance.Allowed[v], 2))
                (leastPrice, leastServed) = (1, 1);
            if (!instance.Served[v] && !LabelSet.Has(instance.Allowed[v], 1))
                leastServed = 1;
        }
        for (int v = 0; v < labels.Length; v++)
        {
            if (labels[v] == 2)
                Bits.Subtract(root.Unserved, rows[v], root.Unserved);
        }
        return budget >= 0 && Branch(0, budget) ? solution : null;
    }

    [MethodImpl(Jit.Hot)]
    private bool Branch(int depth, int budget)
    {
        if (!Enter(depth))
            return false;
        Level level = levels[depth];
        Work += 20;
        int shortfall = Bits.Count(level.Unserved) - budget,
            picks = budget / leastPrice;
        if (shortfall <= 0 && Complete(level.Unserved))
            return true;
        if (picks == 0)
            return false;
        if (picks == 1 && leastPrice == 2)
            return PickLast(depth, spare: budget - 2);

        Level next = LevelAt(depth + 1);
        ReadOnlySpan<(int Vertex, int Saving)> sorted = SortCandidates(level);
        int rest = 0;
        for (int i = 1; i < picks && i < sorted.Length; i++)
            rest += Math.Max(0, sorted[i].Saving);
        for (int i = 0; i < sorted.Length && sorted[i].Saving + rest >= shortfall; i++)
        {
            int v = sorted[i].Vertex,
                old = labels[v];
            Bits.Remove(level.Candidates, v);
            level.Candidates.CopyTo(next.Candidates.AsSpan());
            Bits.Subtract(level.Unserved, rows[v], next.Unserved);
            labels[v] = 2;
            if (budget >= 2 - old && Branch(depth + 1, budget - (2 - old)))
                return true;
            labels[v] = (byte)old;
            if (picks > 1 && i + 1 < sorted.Length)
                rest +=
                    (i + picks < sorted.Length ? Math.Max(0, sorted[i + picks].Saving) : 0)
                    - Math.Max(0, sorted[i + 1].Saving);
        }
        return false;
    }

    /// <summary>
    /// Finds all at once the candidates that miss no unserved vertex, or at most one if a legion is to spare.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private bool PickLast(int depth, int spare)
    {
        Level level = levels[depth];
        Span<Vector<ulong>> none = Bits.Vectors(missNone),
            one = Bits.Vectors(missOne);
        Work += 20 + labels.Length / 16;
        level.Candidates.CopyTo(missNone.AsSpan());
        level.Candidates.CopyTo(missOne.AsSpan());
        foreach (int w in Bits.Of(level.Unserved))
        {
            Span<Vector<ulong>> row = Bits.Vectors(rows[w]);
            Vector<ulong> any = Vector<ulong>.Zero;
            for (int i = 0; i < row.Length; i++)
            {
                any |= one[i] = (one[i] & row[i]) | (spare > 0 ? none[i] : Vector<ulong>.Zero);
                none[i] &= row[i];
            }
            if (any == Vector<ulong>.Zero)
                return false;
        }
        foreach (int v in Bits.Of(missOne))
        {
            Bits.Subtract(level.Unserved, rows[v], missNone);
            labels[v] = 2;
            if (Complete(missNone))
                return true;
            labels[v] = 0;
        }
        return false;
    }

    /// <summary>A counting sort. Candidates that serve too little are struck out for the whole subtree.</summary>
    [MethodImpl(Jit.Hot)]
    private ReadOnlySpan<(int Vertex, int Saving)> SortCandidates(Level level)
    {
        int count = 0,
            most = 0;
        foreach (int v in Bits.Of(level.Candidates))
        {
            int served = Bits.CountCommon(rows[v], level.Unserved);
            if (served < leastServed)
            {
                Bits.Remove(level.Candidates, v);
                continue;
            }
            savings[v] = served + labels[v];
            counts[savings[v]]++;
            (count, most) = (count + 1, Math.Max(most, savings[v]));
        }
        Work += count * (8 + labels.Length / 100);
        if (level.Sorted.Length < count)
            level.Sorted = new (int, int)[count];
        for (int saving = most, start = 0; saving >= 0; saving--)
            (counts[saving], start) = (start, start + counts[saving]);
        foreach (int v in Bits.Of(level.Candidates))
            level.Sorted[counts[savings[v]]++] = (v, savings[v] - 2);
        Array.Clear(counts, 0, most + 1);
        return level.Sorted.AsSpan(0, count);
    }

    /// <summary>
    /// Gives a legion to each unserved vertex, and then to each that lacks an unguarded neighbour, which deprives
    /// nobody.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private bool Complete(ulong[] unserved)
    {
        Work += 3 * labels.Length;
        solution ??= new byte[labels.Length];
        labels.CopyTo(solution, 0);
        foreach (int v in Bits.Of(unserved))
            solution[v] = 1;
        int weight = 0;
        for (int v = 0; v < labels.Length; v++)
        {
            bool alone = restrained && solution[v] == 0;
            for (int arc = instance.Graph.Offsets[v]; alone && arc < instance.Graph.Offsets[v + 1]; arc++)
                alone = solution[instance.Graph.Targets[arc]] != 0;
            if (alone)
                solution[v] = 1;
            weight += solution[v];
            if (weight > limit || !LabelSet.Has(instance.Allowed[v], solution[v]))
                return false;
        }
        return true;
    }

    private Level LevelAt(int depth)
    {
        if (depth == levels.Count)
            levels.Add(new Level(words));
        return levels[depth];
    }

    private sealed class Level(int words)
    {
        public ulong[] Unserved { get; } = new ulong[words];

        public ulong[] Candidates { get; } = new ulong[words];

        public (int Vertex, int Saving)[] Sorted { get; set; } = [];
    }
}
