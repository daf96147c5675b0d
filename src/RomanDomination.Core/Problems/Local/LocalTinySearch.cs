using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using RomanDomination.Branching;
using RomanDomination.Model;
using RomanDomination.Runtime;

namespace RomanDomination.Problems.Local;

/// <summary>
/// A local rule on a tiny graph, with a counter's values at all the vertices in one vector. A label stays possible at a vertex while each
/// counter has not passed its need and can still reach it, from the neighbours and the legions that are left. Every labelled vertex
/// must keep its label possible, and the cheapest possible labels of the others must be within the legions left.
/// </summary>
internal sealed class LocalTinySearch : TinySearch
{
    private readonly Counter[] counters;

    /// <summary>By label, then counter.</summary>
    private readonly (Vector256<short> Low, Vector256<short> High)[] needs;

    /// <summary>By the number of labelled vertices, then counter.</summary>
    private readonly Vector256<short>[] values;

    /// <summary>For each vertex, how many neighbours everyone has among it and the later ones.</summary>
    private readonly Vector256<short>[] ahead;

    /// <summary>For each counter, the most that one legion adds; all that there is, if a neighbour adds something without any.</summary>
    private readonly float[] yields;

    [MethodImpl(Jit.Hot)]
    public LocalTinySearch(Instance instance, Counter[] counters)
        : base(instance)
    {
        (this.counters, needs) = (counters, new (Vector256<short>, Vector256<short>)[Legions.Length * counters.Length]);
        (values, ahead, yields) = (
            new Vector256<short>[(Order + 1) * counters.Length],
            new Vector256<short>[Order + 1],
            new float[counters.Length]
        );
        Vector256<short> bits = Vector256.Create(1, 2, 4, 8, 16, 32, 64, 128, 256, 512, 1024, 2048, 0, 0, 0, 0);
        for (int v = Order - 1; v >= 0; v--)
            ahead[v] = ahead[v + 1] + Vector256.Min(Vector256.Create((short)Around[v]) & bits, Vector256<short>.One);
        Span<short> lows = stackalloc short[Vector256<short>.Count],
            highs = stackalloc short[Vector256<short>.Count];
        for (int i = 0; i < needs.Length; i++)
        {
            (int label, int c) = Math.DivRem(i, counters.Length);
            int step = counters[c].Steps[label];
            yields[c] = Math.Max(
                yields[c],
                step == 0 ? 0
                    : label == 0 ? float.PositiveInfinity
                    : (float)step / Legions[label]
            );
            Need need = default;
            for (int v = 0; v < Order; v++)
            {
                if (v == 0 || ahead[0][v] != ahead[0][v - 1])
                    need = counters[c].NeedOf(label, ahead[0][v]);
                (lows[v], highs[v]) = (short.CreateSaturating(need.Low), short.CreateSaturating(need.High));
            }
            needs[i] = (Vector256.Create<short>(lows), Vector256.Create<short>(highs));
        }
    }

    [MethodImpl(Jit.Hot)]
    protected override bool Admits(int vertex, int label, int spare)
    {
        int count = counters.Length;
        Span<Vector256<short>> now = values.AsSpan((vertex + 1) * count, count);
        for (int c = 0; c < count; c++)
            now[c] = values[vertex * count + c] + (ahead[vertex] - ahead[vertex + 1]) * (short)counters[c].Steps[label];
        int unserved = Everyone & (-2 << vertex),
            owed = 0;
        for (int other = 0; other < Legions.Length; other++)
        {
            Vector256<short> fails = Vector256<short>.Zero;
            for (int c = 0; c < count; c++)
            {
                // The hundredth keeps rounding from taking anything off the product, and an infinite yield from meeting a zero.
                var affordable = Vector256.Create((short)Math.Min(yields[c] * (spare + 0.01f), 10_000));
                Vector256<short> most = now[c] + Vector256.Min(ahead[vertex + 1] * (short)counters[c].LargestStep, affordable);
                fails |=
                    Vector256.LessThan(most, needs[other * count + c].Low) | Vector256.GreaterThan(now[c], needs[other * count + c].High);
            }
            int impossible = (int)fails.ExtractMostSignificantBits();
            if ((impossible & Holders[other]) != 0)
                return false;
            owed += Legions[other] * BitOperations.PopCount((uint)(unserved & ~impossible));
            unserved &= impossible;
        }
        return unserved == 0 && owed <= spare;
    }
}
