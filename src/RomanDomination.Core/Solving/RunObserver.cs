namespace RomanDomination.Solving;

/// <summary>
/// Where a run stands, after so much counted work. With prices the two figures are costs, and otherwise weights;
/// <paramref name="Best"/> is null until a labelling is found.
/// </summary>
internal readonly record struct RunProgress(decimal? Best, decimal Bound, double Effort);

/// <summary>What a host hears of a run. Any of a run's threads may call.</summary>
internal sealed record RunObserver
{
    /// <summary>Improvements and choices, in words.</summary>
    public Action<string>? Log { get; init; }

    /// <summary>Told at the start and as the run goes on, at most twenty times a second.</summary>
    /// <remarks>For a cover the two figures are the demand covered and its upper bound.</remarks>
    public Action<RunProgress>? Progress { get; init; }

    /// <summary>Given the best checked result of a cancelled run, a Solution or a cover, before the cancellation is thrown.</summary>
    public Action<object>? Interrupted { get; init; }
}
