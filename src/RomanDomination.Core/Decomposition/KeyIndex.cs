using System.Numerics;
using System.Runtime.CompilerServices;
using RomanDomination.Runtime;

namespace RomanDomination.Decomposition;

/// <summary>
/// Numbers 64-bit keys in order of arrival, by open addressing. It is reused, and its growth is charged to a budget.
/// </summary>
internal sealed class KeyIndex(MemoryBudget memory)
{
    /// <summary>
    /// One more than a key's number, with spare bits of its hash above, so that most misses never read the key.
    /// </summary>
    private uint[] slots = new uint[16];
    private ulong[] keys = new ulong[8];
    private int bits = 4;

    public int Count { get; private set; }

    public ulong[] Keys => keys;

    /// <summary>The work of one look-up, which grows as the index outgrows the caches.</summary>
    public int ProbeWork { get; private set; }

    public void Reset(int expected)
    {
        Count = 0;
        Resize(Math.Max(4, BitOperations.Log2((uint)expected) + 2));
    }

    /// <summary>The key's number, which is the old <see cref="Count"/> if it is new.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Add(ulong key)
    {
        int found = Probe(key, out int slot, out uint tag);
        if (found >= 0)
            return found;
        if (Count == keys.Length)
            memory.Grow(ref keys, Count + Count / 2);
        keys[Count] = key;
        slots[slot] = tag | (uint)++Count;
        if (Count > 5 << (bits - 3))
            Resize(bits + 1);
        return Count - 1;
    }

    /// <summary>The key's number, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(ulong key) => Probe(key, out _, out _);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Probe(ulong key, out int slot, out uint tag)
    {
        ulong hash = (key ^ key >> 29) * 0x9E3779B97F4A7C15;
        uint mask = (1u << bits) - 1;
        tag = (uint)(hash >> 32) << bits;
        for (slot = (int)(hash >> (64 - bits)); slots[slot] != 0; slot = (slot + 1) & (int)mask)
        {
            uint entry = slots[slot] ^ tag;
            if (entry <= mask && keys[entry - 1] == key)
                return (int)entry - 1;
        }
        return -1;
    }

    [MethodImpl(Jit.Hot)]
    private void Resize(int newBits)
    {
        if (newBits > 29)
            throw new InsufficientMemoryException("a table passed 300 million rows");
        bits = newBits;
        ProbeWork = 8 + 2 * Math.Max(0, bits - 15);
        if (slots.Length < 1 << bits)
            memory.Grow(ref slots, 1 << bits);
        Array.Clear(slots, 0, 1 << bits);
        for (int i = 0; i < Count; i++)
        {
            if ((i & 0xFFFF) == 0xFFFF)
                memory.Clock.Spend(0xFFFF * ProbeWork);
            Probe(keys[i], out int slot, out uint tag);
            slots[slot] = tag | (uint)(i + 1);
        }
    }
}
