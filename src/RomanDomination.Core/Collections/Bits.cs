using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace RomanDomination.Collections;

/// <summary>Sets of vertices as words. Lengths come from <see cref="WordsFor"/>, so whole vectors always fit.</summary>
internal static class Bits
{
    public static int WordsFor(int bits) => (bits + 64 * Vector<ulong>.Count - 1) / (64 * Vector<ulong>.Count) * Vector<ulong>.Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<Vector<ulong>> Vectors(Span<ulong> set) => MemoryMarshal.Cast<ulong, Vector<ulong>>(set);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Has(ReadOnlySpan<ulong> set, int bit) => (set[bit >> 6] & (1UL << bit)) != 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Add(Span<ulong> set, int bit) => set[bit >> 6] |= 1UL << bit;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Remove(Span<ulong> set, int bit) => set[bit >> 6] &= ~(1UL << bit);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Count(ReadOnlySpan<ulong> set) => CountCommon(set, set);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int CountCommon(ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b)
    {
        int count = 0;
        for (int i = 0; i < a.Length; i++)
            count += BitOperations.PopCount(a[i] & b[i]);
        return count;
    }

    /// <summary>Intersects <paramref name="set"/> with <paramref name="other"/>, and says whether anything is left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Keep(Span<ulong> set, Span<ulong> other)
    {
        Span<Vector<ulong>> a = Vectors(set),
            b = Vectors(other);
        Vector<ulong> any = Vector<ulong>.Zero;
        for (int i = 0; i < a.Length; i++)
            any |= a[i] &= b[i];
        return any != Vector<ulong>.Zero;
    }

    /// <summary>Writes <paramref name="set"/> less <paramref name="other"/>, and says whether anything is left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Subtract(Span<ulong> set, Span<ulong> other, Span<ulong> result)
    {
        Span<Vector<ulong>> a = Vectors(set),
            b = Vectors(other),
            c = Vectors(result);
        Vector<ulong> any = Vector<ulong>.Zero;
        for (int i = 0; i < a.Length; i++)
            any |= c[i] = Vector.AndNot(a[i], b[i]);
        return any != Vector<ulong>.Zero;
    }

    /// <summary>The members in ascending order.</summary>
    public static Enumerator Of(ReadOnlySpan<ulong> set) => new(set);

    internal ref struct Enumerator(ReadOnlySpan<ulong> set)
    {
        private readonly ReadOnlySpan<ulong> set = set;
        private int index = -1;
        private ulong word;

        public int Current { get; private set; }

        public readonly Enumerator GetEnumerator() => this;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext()
        {
            while (word == 0)
            {
                if (++index >= set.Length)
                    return false;
                word = set[index];
            }
            Current = (index << 6) + BitOperations.TrailingZeroCount(word);
            word &= word - 1;
            return true;
        }
    }
}
