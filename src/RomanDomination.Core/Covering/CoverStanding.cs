namespace RomanDomination.Covering;

/// <summary>The best labelling within one budget so far, and what any must leave uncovered. Threads may share it.</summary>
internal sealed class CoverStanding(long budget, byte[] start, long lost, Action<CoverStanding, bool> changed)
{
    private readonly Lock gate = new();
    private readonly byte[] labels = [.. start];

    public long Budget { get; } = budget;

    public long Lost { get; private set; } = lost;

    /// <summary>A proved bound on the demand that is lost.</summary>
    public long LeastLost { get; private set; }

    public string? Prover { get; private set; }

    public bool IsSettled => LeastLost >= Lost;

    public byte[] Snapshot()
    {
        lock (gate)
            return [.. labels];
    }

    /// <summary>Takes the tally's labelling if it is within the budget and covers more.</summary>
    public void Offer(Tally tally)
    {
        if (tally.Lost >= Lost || tally.Cost > Budget)
            return;
        lock (gate)
        {
            if (tally.Lost >= Lost)
                return;
            tally.Labels.CopyTo(labels, 0);
            Lost = tally.Lost;
            changed(this, true);
        }
    }

    public void Prove(long leastLost, string prover)
    {
        lock (gate)
        {
            if (leastLost <= LeastLost)
                return;
            (LeastLost, Prover) = (leastLost, prover);
            changed(this, false);
        }
    }
}
