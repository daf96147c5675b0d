namespace RomanDomination.Runtime;

/// <summary>
/// Adds up counted work. Each engine counts its own steps, and scales them to one unit: about one look at a neighbour,
/// or two nanoseconds of the core that docs/benchmarks.md names. A count depends on the input and the seed alone, so
/// whatever is decided by it repeats.
/// </summary>
internal class Meter
{
    public const long Microsecond = 500;
    public const long Millisecond = 1000 * Microsecond;
    public const long Second = 1000 * Millisecond;

    public long Work { get; private set; }

    /// <summary>Work of short steps that has not been added yet.</summary>
    public long Pending { get; set; }

    /// <summary>Whether the work is no longer wanted, and must end as if its time were up.</summary>
    public bool IsDismissed { get; protected set; }

    /// <summary>
    /// How many times longer scattered steps take on a graph of this order: up to three, as it outgrows the caches.
    /// </summary>
    public static double Slowness(int order) => 1 + 2.0 * order / (order + 200_000.0);

    public virtual void Add(long work) => Work += work;
}
