using System.Runtime.CompilerServices;
using RomanDomination.Decomposition;
using RomanDomination.Model;
using RomanDomination.Runtime;

namespace RomanDomination.Pieces;

/// <summary>
/// A lower bound from tables whose columns have been <em>cut</em>. A cut column leaves its table, and enters a later
/// one with any of its statuses. One end adds a multiplier for the status, and the other takes it off. Where both ends
/// have the same status these cancel, so the least costs of the trees of tables add up to a bound, whatever the
/// multipliers. This is Lagrangian decomposition, in the form of mini-buckets with cost shifting (Ihler and others, UAI
/// 2012).
/// <para>
/// A <em>tour</em> goes round every tree, and at each end moves the multipliers so that both ends rank the statuses
/// more alike. With a plain least such steps soon stall at ties, so the least is rounded off, less with every tour.
/// Tours work in floating point, and only the whole numbers of <see cref="Prove"/> prove anything.
/// </para>
/// </summary>
/// <param name="instance">For the scale of its costs.</param>
/// <param name="steps">Each after the two that it is made from.</param>
/// <param name="roots">The last table of each tree, which has one row.</param>
/// <param name="memory">For the values of the rows.</param>
internal sealed class Circuit(Instance instance, List<Step> steps, List<Gate> roots, MemoryBudget memory)
{
    public const string Name = "Pieces";

    /// <summary>
    /// The width of the rounding in the first tour, in legions; and that of the last, times the tours.
    /// </summary>
    private const double FirstWidth = 0.25;
    private const double LastWidths = 0.045;

    /// <summary>
    /// A multiplier moves this many times as far as would be best for its own end, which converges sooner.
    /// </summary>
    private const float Overshoot = 1.5f;

    /// <summary>No multiplier exceeds this many times the greatest label. Any cap is sound.</summary>
    private const int MultiplierCap = 4;

    /// <summary>The bound counts in at least so many parts of a legion.</summary>
    private const long Grains = 4096;

    private float[] above = [];

    /// <summary>
    /// Improves the multipliers by so many tours, at least two, and the part's bound with them. Returns the last bound,
    /// before it is rounded up.
    /// </summary>
    public double Improve(Incumbent part, int tours, RunClock clock)
    {
        foreach (Step step in steps)
        {
            step.Gather(new SoftLeast((float)FirstWidth));
            clock.Poll(step.Work);
        }
        for (int tour = 0; tour < tours; tour++)
        {
            var soft = new SoftLeast(
                (float)(FirstWidth * Math.Pow(LastWidths / tours / FirstWidth, tour / (tours - 1.0)))
            );
            foreach (Step root in roots.OfType<Step>())
                Tour(root, soft, clock);
            if (tour == tours / 2)
                Prove(part, clock);
        }
        return Prove(part, clock);
    }

    /// <summary>Gives the part the bound of the multipliers, and returns that before it is rounded up.</summary>
    private double Prove(Incumbent part, RunClock clock)
    {
        long grains = Math.Max(1, (long)(Grains / instance.MeanPrice));
        // The two ends get exact opposites, since the cast cuts off towards 0.
        long Share(float own, float other) => (long)(((double)own - other) / 2 * instance.MeanPrice * grains);
        Dictionary<Gate, long[]> waiting = [];
        long[] Take(Gate gate)
        {
            if (gate is CutEnd end)
                return [.. end.Below.Zip(end.Other.Below, Share)];
            if (gate is Constant constant)
                return Array.ConvertAll(constant.Costs, cost => cost * grains);
            waiting.Remove(gate, out long[]? least);
            memory.Release(least!);
            return least!;
        }
        foreach (Step step in steps)
        {
            waiting[step] = step.Least(Take(step.First), Take(step.Second), memory);
            clock.Poll(5 * step.Work / 4);
        }
        long total = roots.Sum(root => Take(root)[0]);
        part.Prove((total + grains - 1) / grains, Name);
        return (double)total / grains;
    }

    /// <summary>
    /// Depth first, so that every end is met with values that are up to date. Those of the rest of the piece, for the
    /// rows of the steps on the path, lie end to end in <see cref="above"/>.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private void Tour(Step root, SoftLeast soft, RunClock clock)
    {
        Stack<(Step Step, int Start, int Done)> path = new([(root, 0, 0)]);
        Reserve(1);
        above[0] = 0;
        while (path.TryPop(out (Step Step, int Start, int Done) at))
        {
            (Step step, int start, int done) = at;
            if (done == 2)
            {
                step.Gather(soft);
                clock.Poll(step.Work);
                continue;
            }
            path.Push((step, start, done + 1));
            Gate next = done == 0 ? step.First : step.Second;
            if (next is Constant)
                continue;
            int end = start + step.Below.Length;
            Reserve((long)end + next.Below.Length);
            Span<float> rest = above.AsSpan(end, next.Below.Length);
            step.Spread(above.AsSpan(start..end), toFirst: done == 0, rest, soft);
            if (next is Step further)
                path.Push((further, end, 0));
            else
                Balance((CutEnd)next, rest);
            clock.Poll(step.Work);
        }
    }

    /// <summary>
    /// What the two ends' multipliers leave over belongs to the cut itself. This shares it out evenly between the cut
    /// and the end's piece, and measures it from the status that both like best.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private void Balance(CutEnd end, ReadOnlySpan<float> rest)
    {
        (float[] own, float[] other) = (end.Below, end.Other.Below);
        int best = 0;
        for (int status = 0; status < own.Length; status++)
        {
            own[status] -= Overshoot * (own[status] + (rest[status] + other[status]) / 2);
            best = rest[status] - other[status] < rest[best] - other[best] ? status : best;
        }
        (float zero, float cap) = (own[best], MultiplierCap * Math.Max(1f, instance.Legions[^1]));
        foreach (ref float multiplier in own.AsSpan())
            multiplier = Math.Clamp(multiplier - zero, -cap, cap);
    }

    private void Reserve(long length)
    {
        if (length > Array.MaxLength / 2)
            throw new InsufficientMemoryException("a piece has too many rows");
        if (length > above.Length)
            memory.Grow(ref above, (int)(length + length / 4));
    }
}
