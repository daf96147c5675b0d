namespace RomanDomination.Runtime;

/// <summary>SplitMix64. Unlike <see cref="Random"/>, its sequence cannot change with the .NET version.</summary>
internal sealed class Rng(long seed)
{
    private ulong state = Mix((ulong)seed);

    public static ulong Mix(ulong value)
    {
        value = (value ^ (value >> 30)) * 0xBF58476D1CE4E5B9;
        value = (value ^ (value >> 27)) * 0x94D049BB133111EB;
        return value ^ (value >> 31);
    }

    public ulong NextBits() => Mix(state += 0x9E3779B97F4A7C15);

    /// <summary>An integer in [0, bound).</summary>
    public int Next(int bound) => (int)(((NextBits() >> 32) * (ulong)bound) >> 32);

    /// <summary>A real in [0, 1).</summary>
    public double NextDouble() => (NextBits() >> 11) * (1.0 / (1L << 53));

    public void Shuffle<T>(Span<T> items)
    {
        for (int i = items.Length - 1; i > 0; i--)
        {
            int j = Next(i + 1);
            (items[i], items[j]) = (items[j], items[i]);
        }
    }

    public int[] Permutation(int length)
    {
        int[] order = [.. Enumerable.Range(0, length)];
        Shuffle<int>(order);
        return order;
    }
}
