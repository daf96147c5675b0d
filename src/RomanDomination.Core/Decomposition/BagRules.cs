namespace RomanDomination.Decomposition;

/// <summary>A vertex about to be eliminated, and its neighbours that remain.</summary>
internal sealed class BagSite
{
    public Member Self { get; set; }

    public int Degree { get; set; }

    public Member[] Around { get; } = new Member[EliminationOrder.MaxWidth];

    /// <summary>
    /// <paramref name="Bit"/> stands for the vertex in sets; it is unique within a bag. <paramref name="Adjacent"/> is the set of
    /// its neighbours among <see cref="Around"/>.
    /// </summary>
    internal readonly record struct Member(byte Allowed, bool Covered, uint Bit, uint Adjacent);
}

/// <summary>Receives one way to eliminate a vertex: its label, and the statuses of its remaining neighbours afterwards.</summary>
internal delegate void BagOutcome(int label, ReadOnlySpan<ulong> around);

/// <summary>
/// A problem's rule for the tree decomposition. Labels are chosen, and paid for, only when a vertex is eliminated. Until then a
/// vertex has a <em>status</em>: what eliminated vertices have done for it and what they demand of it.
/// </summary>
internal abstract class BagRules
{
    public const ulong Conflict = ulong.MaxValue;
    public const int NoGap = int.MaxValue / 4;

    /// <summary>The status of a vertex with no eliminated neighbour.</summary>
    public virtual ulong Fresh => 0;

    /// <summary>Reports enough outcomes that one of them is as good as any. <paramref name="around"/> is scratch space.</summary>
    public abstract void Eliminate(BagSite site, ulong own, Span<ulong> around, BagOutcome outcome);

    /// <summary>The status from two subtrees together, or <see cref="Conflict"/>.</summary>
    public abstract ulong Join(ulong a, ulong b, byte allowed);

    /// <summary>
    /// At most how much more the rest costs from one status than from another, or <see cref="NoGap"/>. Never negative, and the
    /// zeros form no cycle, so rows cannot dominate each other in a ring.
    /// </summary>
    public abstract int Gap(ulong from, ulong to, byte allowed);

    /// <summary>
    /// The vertex's term in the Lagrangian bound on the rest, given its price, the total price of its remaining neighbours, and
    /// a bound on the price of a clique among them.
    /// </summary>
    public abstract double Outlook(ulong status, byte allowed, double price, double near, double clique);

    /// <summary>Roughly the factor by which one more vertex in the bag multiplies the rows.</summary>
    public abstract double Growth(byte allowed, bool covered);

    /// <summary>Roughly the outcomes of eliminating a vertex with so many remaining neighbours.</summary>
    public abstract double Outcomes(int degree);

    protected static double Cheapest(int allowed, double zero, double one, double two) =>
        Math.Min(
            (allowed & 1) != 0 ? zero : double.PositiveInfinity,
            Math.Min((allowed & 2) != 0 ? one : double.PositiveInfinity, (allowed & 4) != 0 ? two : double.PositiveInfinity)
        );
}
