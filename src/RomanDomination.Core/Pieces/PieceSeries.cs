using RomanDomination.Bounds;
using RomanDomination.Decomposition;
using RomanDomination.Model;
using RomanDomination.Runtime;

namespace RomanDomination.Pieces;

/// <summary>
/// Bounds on one part from ever larger pieces of one partition. Once a circuit has passed the memory limit, the sizes
/// close in on the largest that fits.
/// </summary>
/// <param name="part">It must have a labelling.</param>
/// <param name="partition">Of the part's instance.</param>
/// <param name="crossings">
/// A guess at the <see cref="Partition.Crossings"/> for each vertex, until they are known.
/// </param>
internal sealed class PieceSeries(Incumbent part, Partition partition, double crossings)
{
    /// <summary>The rows for each vertex at first, and the factor from one try to the next.</summary>
    private const double FirstRows = 100;
    private const double Growth = 5;

    /// <summary>The same for the tours.</summary>
    private const double FirstTours = 14;
    private const double TourGrowth = 1.4;

    /// <summary>
    /// With few crossings for each vertex, pieces nearly always beat the linear relaxation; with the most, hardly ever.
    /// </summary>
    private const double FewCrossings = 0.2;
    private const double MostCrossings = 0.5;

    /// <summary>Roughly the work of a try, for each row.</summary>
    private const double RowWork = 300;

    private readonly List<(double Crossings, double Bound)> results = [];
    private double rows = FirstRows;
    private double tours = FirstTours;

    /// <summary>Rows that were not too many for the memory, and rows that are.</summary>
    private (double Fit, double TooMany) range = (0, 1e9);
    private long lastWork;

    public bool IsOver => crossings == 0 || range.TooMany < 1.5 * Math.Max(range.Fit, FirstRows);

    /// <summary>The work that it should take yet to lead the part's other bounds, or to lead them further.</summary>
    public double WorkToLead => ExpectedWork * Math.Pow(Growth, Math.Clamp(TriesBehind, 0, 3));

    private double ExpectedWork => Math.Max(RowWork * rows * part.Instance.Order, (Growth - 1) * lastWork);

    /// <summary>
    /// A try is taken to gain as much as the last, or after only one, a quarter of that one's gap. Before any, the
    /// crossings are all that there is to go by.
    /// </summary>
    private double TriesBehind =>
        results switch
        {
            [.., var earlier, var last] => Behind(last.Bound, last.Bound - earlier.Bound),
            [var only] => Behind(only.Bound, (part.Cost - only.Bound) / 4),
            _ => 2.5 * (Math.Min(crossings, MostCrossings) - FewCrossings) / (MostCrossings - FewCrossings),
        };

    /// <summary>Finds the next pieces. Null if they are not worth a try, and then the next are larger.</summary>
    public List<int[]>? NextPieces(RunClock clock)
    {
        List<int[]>? pieces = partition.Pieces(rows, clock);
        crossings = pieces is null ? MostCrossings : (double)partition.Crossings(pieces, clock) / part.Instance.Order;
        if (crossings > 0 && crossings < (results is [.., var last] ? last.Crossings : MostCrossings))
            return pieces;
        Grow();
        return null;
    }

    /// <summary>A circuit that takes far longer than expected is given up, to be tried again with more work.</summary>
    /// <exception cref="OutOfMemoryException">It is too large, and the next will be smaller.</exception>
    public void Try(List<int[]> pieces, BagRules rules, Relaxation relaxation, long memoryLimit, RunClock clock)
    {
        long began = clock.Work;
        using var memory = new MemoryBudget(memoryLimit, clock.For(ExpectedWork));
        try
        {
            Circuit circuit = CircuitBuilder.Build(rules, relaxation, pieces, new(rows, partition.Peak * rows), memory);
            results.Add((crossings, circuit.Improve(part, (int)tours, clock)));
            Grow();
        }
        catch (TimeoutException) when (!clock.Expired()) { }
        catch (OutOfMemoryException)
        {
            range.TooMany = rows;
            rows = Math.Sqrt(range.Fit * rows);
            throw;
        }
        lastWork = clock.Work - began;
    }

    private void Grow()
    {
        range.Fit = rows;
        rows = Math.Min(Growth * rows, Math.Sqrt(rows * range.TooMany));
        tours *= TourGrowth;
    }

    private double Behind(double bound, double gain) =>
        (part.LowerBound - Math.Ceiling(bound)) / Math.Max(gain, double.Epsilon);
}
