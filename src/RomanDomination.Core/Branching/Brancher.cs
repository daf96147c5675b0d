using System.Runtime.CompilerServices;
using RomanDomination.Runtime;

namespace RomanDomination.Branching;

/// <summary>
/// A depth-first search for a labelling within a budget, or one share of it. All shares walk the same top of the tree
/// and number its nodes at <see cref="SplitDepth"/> alike; those numbers are dealt out among them in turn.
/// </summary>
internal abstract class Brancher
{
    private const int SplitDepth = 2;

    private RunClock clock = RunClock.Unlimited;
    private (int Own, int All) shares;

    public long Nodes { get; private set; }

    /// <summary>
    /// How far the walk has come. Of several solutions, a lone search finds the one at the least position.
    /// </summary>
    public long Position { get; private set; }

    /// <summary>What the last node took, as a <see cref="Meter"/> counts.</summary>
    protected long Work { get; set; }

    /// <summary>A valid labelling of at most this cost in the given share of the tree, or null.</summary>
    public byte[]? Find(long budget, (int Own, int All) share, RunClock limit)
    {
        clock = limit;
        shares = share;
        Position = 0;
        return Search(budget, limit);
    }

    protected abstract byte[]? Search(long budget, RunClock clock);

    /// <summary>Counts a node, and says whether it is this share's to search.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected bool Enter(int depth)
    {
        Nodes++;
        clock.Poll(Work);
        Work = 0;
        if (depth > SplitDepth)
            return true;
        Position++;
        return depth < SplitDepth || Position % shares.All == shares.Own;
    }
}
