namespace RomanDomination.Solving;

/// <summary>Where a run stands. With prices the two figures are costs, and otherwise weights; <paramref name="Best"/> is null until a labelling is found.</summary>
internal readonly record struct RunProgress(decimal? Best, decimal Bound, double SecondsLeft);

/// <summary>What a host hears of a run. Any of a run's threads may call.</summary>
internal sealed record RunObserver
{
    /// <summary>Improvements and choices, in words.</summary>
    public Action<string>? Log { get; init; }

    /// <summary>Told at the start, and when the weight or the bound has moved, at most twenty times a second.</summary>
    public Action<RunProgress>? Progress { get; init; }

    /// <summary>Given the best checked labelling of a cancelled run, before the cancellation is thrown.</summary>
    public Action<Solution>? Interrupted { get; init; }

    /// <summary>The same for a cover, whose progress is the demand covered and its upper bound.</summary>
    public Action<Cover>? CoverInterrupted { get; init; }
}
