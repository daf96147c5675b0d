using RomanDomination.Runtime;

namespace RomanDomination.Graphs;

/// <summary>Says what a name that is not found may be a slip for.</summary>
internal static class NearestName
{
    private const int MostListed = 5,
        MostLetters = 60;

    /// <summary>Such as "'Harbor' (nearest: 'Harbour') and 'Mil' (nearest: 'Mill')". Of equally near names the first is taken.</summary>
    public static string Listed(IReadOnlyList<string> missing, IReadOnlyList<string> known, CancellationToken cancellation)
    {
        string Entry(string name)
        {
            cancellation.ThrowIfCancellationRequested();
            return Text.Cite(name) + (known.Count == 0 ? "" : $" (nearest: {Text.Cite(known.MinBy(other => Distance(name, other))!)})");
        }
        return string.Join(", ", missing.Take(MostListed).Select(Entry))
            + (missing.Count > MostListed ? $" and {Text.Grouped(missing.Count - MostListed)} more" : "");
    }

    /// <summary>Levenshtein's, in any letter case: the fewest letters to add, drop or change.</summary>
    private static int Distance(string first, string second)
    {
        ReadOnlySpan<char> a = first.AsSpan(0, Math.Min(first.Length, MostLetters)),
            b = second.AsSpan(0, Math.Min(second.Length, MostLetters));
        Span<int> costs = stackalloc int[b.Length + 1];
        for (int j = 0; j <= b.Length; j++)
            costs[j] = j;
        foreach (char letter in a)
        {
            int diagonal = costs[0]++;
            for (int j = 1; j <= b.Length; j++)
            {
                int changed = diagonal + (char.ToUpperInvariant(letter) == char.ToUpperInvariant(b[j - 1]) ? 0 : 1);
                (diagonal, costs[j]) = (costs[j], Math.Min(changed, 1 + Math.Min(costs[j], costs[j - 1])));
            }
        }
        return costs[^1];
    }
}
