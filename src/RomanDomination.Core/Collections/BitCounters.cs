using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using RomanDomination.Runtime;

namespace RomanDomination.Collections;

/// <summary>
/// A counter for each column of a <see cref="BitMatrix"/>, stored bit by bit: <em>plane</em> i is the set of the
/// columns whose count has bit i. Adding a row, or comparing all counts with a number, then takes a few vector
/// operations for hundreds of columns. Rows are added eight at a time by carry-save adders (Harley and Seal).
/// </summary>
internal sealed class BitCounters(BitMatrix matrix)
{
    private const int Batch = 8;

    /// <summary>So many planes stay in registers while rows are added.</summary>
    private const int LeastPlanes = 7;

    /// <summary>For each byte, the places of its bits in ascending order.</summary>
    private static readonly Vector256<int>[] Places =
    [
        .. from bits in Enumerable.Range(0, 256)
        select Vector256.Create<int>([.. Enumerable.Range(0, 8).OrderBy(place => ~bits >> place & 1)]),
    ];

    private readonly int width = matrix.Width / Vector<ulong>.Count;
    private readonly Vector<ulong>[] planes = new Vector<ulong>[PlanesFor(matrix.Rows) * matrix.Width];
    private readonly int[] starts = new int[matrix.Rows + Batch];
    private readonly ulong[] tied = new ulong[matrix.Width];
    private readonly ulong[] above = new ulong[matrix.Width];
    private int depth;

    /// <summary>Counts for each column the chosen rows that have it, and one more if it is in the bonus.</summary>
    [MethodImpl(Jit.Hot)]
    public void Count(ReadOnlySpan<ulong> rows, ReadOnlySpan<ulong> bonus)
    {
        int[] at = starts;
        int count = ListStarts(rows);
        depth = PlanesFor(count);
        for (int column = 0; column < width; column++)
        {
            ref ulong first = ref Unsafe.Add(ref matrix.First, column * Vector<ulong>.Count);
            Span<Vector<ulong>> own = planes.AsSpan(column * depth, depth);
            if (own.Length > LeastPlanes)
                own.Clear();
            Vector<ulong> ones = new(bonus[(column * Vector<ulong>.Count)..]);
            Vector<ulong> twos,
                fours,
                eights,
                p4,
                p5,
                p6;
            twos = fours = eights = p4 = p5 = p6 = default;
            for (int i = 0; i < count; i += Batch)
            {
                ref int next = ref at[i];
                Vector<ulong> a = Add(ref ones, Load(ref first, ref next, 0), Load(ref first, ref next, 1));
                Vector<ulong> b = Add(ref ones, Load(ref first, ref next, 2), Load(ref first, ref next, 3));
                Vector<ulong> c = Add(ref twos, a, b);
                a = Add(ref ones, Load(ref first, ref next, 4), Load(ref first, ref next, 5));
                b = Add(ref ones, Load(ref first, ref next, 6), Load(ref first, ref next, 7));
                Vector<ulong> carry = Add(ref fours, c, Add(ref twos, a, b));
                carry = Add(ref p6, Add(ref p5, Add(ref p4, Add(ref eights, carry))));
                for (int plane = LeastPlanes; plane < own.Length; plane++)
                    carry = Add(ref own[plane], carry);
            }
            (own[6], own[5], own[4], own[3], own[2], own[1], own[0]) = (p6, p5, p4, eights, fours, twos, ones);
        }
    }

    /// <summary>Writes the members of a set whose count is at least so much, and says whether there are any.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool AtLeast(int least, Span<ulong> set, Span<ulong> result)
    {
        Span<Vector<ulong>> from = Bits.Vectors(set);
        Span<Vector<ulong>> to = Bits.Vectors(result);
        Vector<ulong> any = default;
        // Adding the complement of the number carries out of the top plane just where the count reaches it.
        long complement = Math.Max(0, (1L << depth) - Math.Max(1, least));
        for (int column = 0; column < from.Length; column++)
        {
            Vector<ulong> carry = least > 0 ? default : Vector<ulong>.AllBitsSet;
            long rest = complement;
            foreach (Vector<ulong> plane in planes.AsSpan(column * depth, depth))
            {
                carry = (plane & carry) | (new Vector<ulong>((ulong)-(rest & 1)) & (plane | carry));
                rest >>= 1;
            }
            any |= to[column] = from[column] & carry;
        }
        return any != default;
    }

    /// <summary>
    /// The sum of so many of the largest counts in a set, which has that many, and the least of them.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public (int Sum, int Least) Largest(int wanted, ReadOnlySpan<ulong> set)
    {
        // From the top plane down, the members are above the last one wanted, still tied with it, or out.
        set.CopyTo(tied);
        Array.Clear(above);
        int sum = 0;
        int least = 0;
        for (int plane = depth - 1; plane >= 0; plane--)
        {
            (int ofTied, int ofAbove) = (CountIn(plane, tied), CountIn(plane, above));
            bool isSet = ofTied >= wanted;
            sum += (ofAbove + Math.Min(ofTied, wanted)) << plane;
            least |= (isSet ? 1 : 0) << plane;
            wanted -= isSet ? 0 : ofTied;
            Vector<ulong> flip = new(isSet ? 0 : ulong.MaxValue);
            for (int column = 0; column < width; column++)
            {
                Vector<ulong> bits = planes[column * depth + plane];
                Bits.Vectors(above)[column] |= Bits.Vectors(tied)[column] & bits & flip;
                Bits.Vectors(tied)[column] &= bits ^ flip;
            }
        }
        return (sum, least);
    }

    private static int PlanesFor(int rows) => Math.Max(LeastPlanes, BitOperations.Log2((uint)rows + 1) + 1);

    /// <summary>
    /// Lists where the rows start, and then a batch of empty rows. It goes a byte at a time, without a branch that
    /// could be guessed wrongly.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ListStarts(ReadOnlySpan<ulong> rows)
    {
        ref int list = ref starts[0];
        ref Vector256<int> places = ref Places[0];
        var stride = Vector256.Create(matrix.Width);
        Vector256<int> first = default;
        nuint count = 0;
        foreach (byte bits in MemoryMarshal.AsBytes(rows)[..((matrix.Rows + 7) / 8)])
        {
            (first + Unsafe.Add(ref places, bits) * stride).StoreUnsafe(ref list, count);
            count += (uint)BitOperations.PopCount(bits);
            first += stride << 3;
        }
        (stride * matrix.Rows).StoreUnsafe(ref list, count);
        return (int)count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<ulong> Load(ref ulong first, ref int starts, int index) =>
        Vector.LoadUnsafe(ref first, (uint)Unsafe.Add(ref starts, index));

    /// <summary>Adds a plane to another, and returns the carry.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<ulong> Add(ref Vector<ulong> sum, Vector<ulong> a)
    {
        Vector<ulong> carry = sum & a;
        sum ^= a;
        return carry;
    }

    /// <summary>Adds two planes to a third, and returns the carry.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<ulong> Add(ref Vector<ulong> sum, Vector<ulong> a, Vector<ulong> b)
    {
        Vector<ulong> odd = a ^ b;
        Vector<ulong> carry = Vector.ConditionalSelect(odd, sum, a);
        sum ^= odd;
        return carry;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int CountIn(int plane, ReadOnlySpan<ulong> set)
    {
        ReadOnlySpan<ulong> words = MemoryMarshal.Cast<Vector<ulong>, ulong>(planes);
        int count = 0;
        for (int column = 0; column < width; column++)
        {
            count += Bits.CountCommon(
                words.Slice((column * depth + plane) * Vector<ulong>.Count, Vector<ulong>.Count),
                set.Slice(column * Vector<ulong>.Count, Vector<ulong>.Count)
            );
        }
        return count;
    }
}
