using System.Runtime.CompilerServices;
using RomanDomination.Runtime;

namespace RomanDomination.Collections;

/// <summary>A binary min-heap of vertices whose keys can change, which <see cref="PriorityQueue{TElement, TPriority}"/> cannot do.</summary>
internal sealed class VertexHeap(int capacity)
{
    // Both are indexed from 1, and place 0 means absent.
    private readonly (long Key, int Vertex)[] entries = new (long, int)[capacity + 2];
    private readonly int[] places = new int[capacity];

    public int Count { get; private set; }

    /// <summary>The vertex with the least key other than <paramref name="except"/>, or -1.</summary>
    public int Least(int except = -1)
    {
        if (Count > 0 && entries[1].Vertex != except)
            return entries[1].Vertex;
        return Count < 2 ? -1 : entries[Count > 2 && entries[3].Key < entries[2].Key ? 3 : 2].Vertex;
    }

    public int Any(Rng rng) => entries[1 + rng.Next(Count)].Vertex;

    /// <summary>The least entry below a key whose vertex is not in the set; or -1 and that key.</summary>
    [MethodImpl(Jit.Hot)]
    public (int Vertex, long Key) LeastOutside(IndexedSet set, long below, int place = 1)
    {
        if (place > Count || entries[place].Key >= below)
            return (-1, below);
        if (!set.Contains(entries[place].Vertex))
            return (entries[place].Vertex, entries[place].Key);
        (int Vertex, long Key) left = LeastOutside(set, below, 2 * place),
            right = LeastOutside(set, left.Key, 2 * place + 1);
        return right.Vertex < 0 ? left : right;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Put(int vertex, long key)
    {
        if (places[vertex] == 0)
            Settle(++Count, vertex, key);
        else if (entries[places[vertex]].Key != key)
            Settle(places[vertex], vertex, key);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Remove(int vertex)
    {
        int place = places[vertex];
        if (place == 0)
            return;
        places[vertex] = 0;
        (long key, int last) = entries[Count--];
        if (last != vertex)
            Settle(place, last, key);
    }

    [MethodImpl(Jit.Hot)]
    private void Settle(int place, int vertex, long key)
    {
        (long Key, int Vertex)[] heap = entries;
        for (; place > 1 && heap[place >> 1].Key > key; place >>= 1)
            places[(heap[place] = heap[place >> 1]).Vertex] = place;
        for (int child = 2 * place; child <= Count; place = child, child *= 2)
        {
            child += child < Count && heap[child + 1].Key < heap[child].Key ? 1 : 0;
            if (heap[child].Key >= key)
                break;
            places[(heap[place] = heap[child]).Vertex] = place;
        }
        heap[place] = (key, vertex);
        places[vertex] = place;
    }
}
