namespace RomanDomination.Formats;

/// <summary>How strongly a file's own marks speak for a reading.</summary>
internal enum Evidence
{
    /// <summary>Its shape allows it.</summary>
    Possible,

    /// <summary>It has a mark of the kind, such as an extension, columns named like ends, or a zero diagonal.</summary>
    Likely,

    /// <summary>It agrees with itself in a way that no other kind of file would by chance.</summary>
    Certain,
}

/// <summary>One way to take a file that has no keywords. <paramref name="Read"/> must explain all of the file, or throw.</summary>
/// <param name="Format">The kind, which is also the option that forces this reading.</param>
/// <param name="Evidence">How much speaks for it.</param>
/// <param name="Why">What speaks for it, as the end of a sentence.</param>
/// <param name="Read">Reads the whole file.</param>
internal sealed record Reading(GraphFormat Format, Evidence Evidence, string Why, Func<IEnumerable<Graph>> Read)
{
    /// <summary>The line that shows the evidence.</summary>
    public long Line { get; init; } = 1;

    /// <summary>
    /// Only the readings with the most evidence are tried, so a damaged matrix is an error and never an edge list. Of several, those
    /// that explain the whole file must agree.
    /// </summary>
    public static IEnumerable<Graph> Settle(Input input, params IEnumerable<Reading?> claims)
    {
        List<Reading> rivals = [.. claims.OfType<Reading>().GroupBy(claim => claim.Evidence).MaxBy(group => group.Key)!];
        if (rivals.Count > 1)
        {
            var whole = rivals
                .Select(rival => (Rival: rival, Graphs: input.Try(() => string.Join(' ', rival.Read().Select(graph => graph.Hash))).Result))
                .Where(trial => trial.Graphs is not null)
                .DistinctBy(trial => trial.Graphs)
                .Select(trial => trial.Rival)
                .ToList();
            if (whole.Count > 1)
            {
                throw input.Error(
                    $"the file gives different graphs {string.Join(" and ", whole.Select(rival => $"as {rival.Format} ({rival.Why})"))}. "
                        + $"Settle it with {string.Join(" or ", whole.Select(rival => $"-Format {rival.Format}"))}",
                    whole.Max(rival => rival.Line)
                );
            }
            rivals.InsertRange(0, whole);
        }
        input.Explain($"read as {rivals[0].Format}, since {rivals[0].Why}");
        return rivals[0].Read();
    }
}
