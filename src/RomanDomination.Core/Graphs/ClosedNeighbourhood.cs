using System.Runtime.CompilerServices;

namespace RomanDomination.Graphs;

/// <summary>A vertex and then its neighbours, for a foreach that allocates nothing.</summary>
internal ref struct ClosedNeighbourhood(int vertex, ReadOnlySpan<int> neighbours)
{
    private readonly ReadOnlySpan<int> neighbours = neighbours;
    private int index = -2;

    public readonly int Current => index < 0 ? vertex : neighbours[index];

    public readonly ClosedNeighbourhood GetEnumerator() => this;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext() => ++index < neighbours.Length;
}
