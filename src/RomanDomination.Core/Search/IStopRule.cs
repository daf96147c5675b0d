namespace RomanDomination.Search;

/// <summary>What ends a search, apart from the clock.</summary>
internal interface IStopRule
{
    /// <summary>Whether the weight has met the target or the lower bound.</summary>
    bool Satisfied { get; }
}
