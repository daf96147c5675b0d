namespace RomanDomination.Search;

/// <summary>How a <see cref="WeightedSearch"/> behaves for a spell. None is the best on all graphs.</summary>
/// <param name="RandomRepairs">One repair in so many is random, or it could circle among twins for ever.</param>
/// <param name="RandomDrops">The same for drops.</param>
/// <param name="Tenure">A vertex that has lost legions is in no repair for so many steps, and up to two more.</param>
/// <param name="FreshImportance">A search stiffens as importances pile up, so a spell starts them all at this.</param>
/// <param name="IsHasty">It may drop the legions just added, and disregards the head start of a high degree.</param>
/// <param name="Levels">Whether the <see cref="Stressor"/> raises the floor as the stress grows.</param>
/// <param name="WholeSwaps">
/// One repair in so many is judged together with the best drop after it, as PACE 2025's best heuristics do; or none.
/// </param>
internal sealed record Temper(
    int RandomRepairs,
    int RandomDrops,
    int Tenure,
    int FreshImportance,
    bool IsHasty = false,
    bool Levels = false,
    int WholeSwaps = 0
)
{
    public static readonly Temper Steady = new(400, 2000, Tenure: 2, FreshImportance: 8);
    public static readonly Temper Restless = new(10, 200, Tenure: 3, FreshImportance: 150, IsHasty: true);

    /// <summary>
    /// Steady, but it levels. At a low degree the best repair is nearly always the same one, so more are random.
    /// Whole swaps gain on geometric graphs and lose time on random ones, the more so at a high degree.
    /// </summary>
    public static Temper Level(double meanDegree) =>
        Steady with
        {
            RandomRepairs = (int)Math.Clamp(1.5 * meanDegree * meanDegree, 4, Steady.RandomRepairs),
            Levels = true,
            WholeSwaps = (int)Math.Max(3, meanDegree / 6),
        };
}
