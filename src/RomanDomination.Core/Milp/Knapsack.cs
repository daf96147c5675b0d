using System.Numerics;

namespace RomanDomination.Milp;

/// <summary>Writes that the prices of the chosen binaries, which may be very large, add up to at most a limit.</summary>
internal static class Knapsack
{
    /// <summary>Up to this coefficient no solver's tolerance, which is 1e-5 at most, comes to a unit.</summary>
    private const int SafeBits = 15;

    /// <summary>
    /// With small coefficients, as in addition by hand. Each row holds one digit of every price, and what it has over
    /// that digit of the limit is carried to the next row. A carry is at most the number of chosen binaries, and is
    /// itself written in binary. The rows, each times its digit's place, add up to the whole inequality.
    /// </summary>
    public static void WriteExactly(LinearModel model, (int Variable, long Price)[] items, long limit)
    {
        long cheapest = items.Select(item => item.Price).Where(price => price > 0).DefaultIfEmpty(1).Min();
        int carryBits = BitOperations.Log2((ulong)Math.Min(items.Length, limit / cheapest)) + 1;
        int digitBits = Math.Max(1, SafeBits + 1 - carryBits);
        Variables carried = default;
        for (int shift = 0; ; shift += digitBits)
        {
            bool isLast = limit >> shift <= 1 << SafeBits;
            long mask = isLast ? long.MaxValue : (1 << digitBits) - 1;
            foreach ((int variable, long price) in items)
                model.Plus(variable, (int)(price >> shift & mask));
            for (int bit = 0; bit < carried.Count; bit++)
                model.Plus(carried[bit], 1 << bit);
            carried = isLast ? default : model.Add($"carry{shift}_", carryBits, Domain.Binary, cost: 0);
            for (int bit = 0; bit < carried.Count; bit++)
                model.Plus(carried[bit], -(1 << bit + digitBits));
            model.AtMost((int)(limit >> shift & mask));
            if (isLast)
                return;
        }
    }

    /// <summary>As one row, for a relaxation. What is too large is divided and rounded down, which only admits more points.</summary>
    public static void WriteRounded(LinearModel model, (int Variable, long Price)[] items, long limit)
    {
        long divisor = limit / (1 << 30) + 1;
        foreach ((int variable, long price) in items)
            model.Plus(variable, (int)(price / divisor));
        model.AtMost((int)(limit / divisor));
    }
}
