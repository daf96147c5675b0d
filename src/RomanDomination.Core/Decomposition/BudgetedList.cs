using System.Runtime.CompilerServices;

namespace RomanDomination.Decomposition;

/// <summary>A list whose growth is charged to a budget.</summary>
internal sealed class BudgetedList<T>(MemoryBudget memory)
    where T : unmanaged
{
    private const int MostItems = 1 << 29;

    private T[] items = [];
    private int count;

    public Span<T> Items => items.AsSpan(0, count);

    /// <exception cref="InsufficientMemoryException">The budget would be passed.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(T item)
    {
        if (count == items.Length)
            Grow();
        items[count++] = item;
    }

    public void Clear() => count = 0;

    private void Grow()
    {
        if (count >= MostItems)
            throw new InsufficientMemoryException("a table has too many ways");
        memory.Grow(ref items, 16 + count * 3 / 2);
    }
}
