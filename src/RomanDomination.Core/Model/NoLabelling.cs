namespace RomanDomination;

/// <summary>It is proved that no labelling meets the rule and the restrictions.</summary>
public sealed class InfeasibleException : Exception
{
    internal InfeasibleException(string message)
        : base(message) { }
}

/// <summary>A run ended before it found a labelling, and before it proved that there is none.</summary>
public sealed class NoLabellingFoundException : Exception
{
    internal NoLabellingFoundException(string message, StopReason stopReason)
        : base(message) => StopReason = stopReason;

    /// <summary>The limit that ended the run.</summary>
    public StopReason StopReason { get; }
}
