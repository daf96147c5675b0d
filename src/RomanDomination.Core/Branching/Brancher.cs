using System.Runtime.CompilerServices;
using RomanDomination.Runtime;

namespace RomanDomination.Branching;

/// <summary>
/// One thread's depth-first search for a labelling within a budget. All threads walk the same top of the tree and number its
/// nodes at <see cref="SplitDepth"/> alike; each goes on only below the numbers that it draws.
/// </summary>
internal abstract class Brancher
{
    private const int SplitDepth = 2;

    private RunClock clock = RunClock.Unlimited;
    private Func<long> draw = () => 0;
    private long drawn;

    public long Nodes { get; private set; }

    /// <summary>How far the walk has come. Of several solutions, the one at the least position is the one that a lone thread finds.</summary>
    public long Position { get; private set; }

    /// <summary>A valid labelling of at most this cost in this thread's share of the tree, or null.</summary>
    public byte[]? Find(long budget, Func<long> drawNumber, RunClock limit)
    {
        (clock, draw, drawn, Position) = (limit, drawNumber, 0, 0);
        return Search(budget, limit);
    }

    protected abstract byte[]? Search(long budget, RunClock clock);

    /// <summary>Counts a node, and says whether it is this thread's to search.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected bool Enter(int depth)
    {
        if ((++Nodes & 63) == 0)
            clock.ThrowIfExpired();
        if (depth > SplitDepth)
            return true;
        Position++;
        if (depth < SplitDepth)
            return true;
        while (drawn < Position)
            drawn = draw();
        return drawn == Position;
    }
}
