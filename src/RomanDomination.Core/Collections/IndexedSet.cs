using System.Runtime.CompilerServices;

namespace RomanDomination.Collections;

/// <summary>A subset of 0..capacity-1 with constant-time insertion, removal and random access.</summary>
internal sealed class IndexedSet(int capacity)
{
    private readonly int[] items = new int[capacity + 1];

    /// <summary>One more than the item's index; 0 when absent.</summary>
    private readonly int[] places = new int[capacity];

    public int Count { get; private set; }

    public ReadOnlySpan<int> Items => items.AsSpan(0, Count);

    public int this[int index] => items[index];

    public bool Contains(int item) => places[item] != 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int item)
    {
        if (places[item] != 0)
            return;
        items[Count] = item;
        places[item] = ++Count;
    }

    /// <summary>Without a branch, for loops in which the processor could not foresee it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddIf(int item, bool wanted)
    {
        ref int place = ref places[item];
        int count = Count;
        int added = wanted & place == 0 ? 1 : 0;
        items[count] = item;
        Count = count += added;
        place |= count & -added;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Remove(int item)
    {
        int place = places[item];
        if (place == 0)
            return;
        int last = items[--Count];
        items[place - 1] = last;
        places[last] = place;
        places[item] = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Include(int item, bool present)
    {
        if (present)
            Add(item);
        else
            Remove(item);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Clear()
    {
        foreach (int item in Items)
            places[item] = 0;
        Count = 0;
    }
}
