using RomanDomination.Model;
using RomanDomination.Runtime;

namespace RomanDomination.Bounds;

/// <summary>
/// A Lagrangian lower bound. A problem supplies linear rows that every valid labelling meets, a few for each vertex; any prices on
/// them that are not negative then give a bound, and iterating finds better prices. Prices are multiples of a power of two that is
/// large enough for every sum to be exact in floating point, so the bound is a proof however poorly the method has converged.
/// A bound holds only for the problem that supplied the rows: there is no default.
/// </summary>
internal abstract class Relaxation
{
    public const string Name = "LagrangianBound";

    private const int FinestGrain = -20,
        ExactBits = 51;

    private readonly double grains;

    /// <summary><paramref name="reach"/> bounds the sum of all coefficients, and no price exceeds <paramref name="dearest"/>.</summary>
    protected Relaxation(Instance instance, int rowsPerVertex, double dearest, double reach)
    {
        (Instance, RowsPerVertex, Dearest) = (instance, rowsPerVertex, dearest);
        (Prices, BestPrices) = (new double[instance.Order * rowsPerVertex], new double[instance.Order * rowsPerVertex]);
        double largestSum = dearest * reach + instance.Ceiling;
        int grain = Math.Max(FinestGrain, Math.ILogB(largestSum) + 1 - ExactBits);
        // Where even whole numbers are too fine, rounding is allowed for.
        (grains, Slack) = grain <= 0 ? (Math.ScaleB(1, -grain), 0.0) : (1.0, 1e-12 * largestSum);
    }

    public int RowsPerVertex { get; }

    /// <summary>The prices that gave <see cref="Best"/>, vertex by vertex.</summary>
    public double[] BestPrices { get; }

    public double Best { get; private set; }

    /// <summary>What rounding may have added to a sum of prices; 0 unless costs are enormous.</summary>
    public double Slack { get; }

    public long Value => (long)Math.Ceiling(Math.Min(Best - Slack, Instance.Ceiling));

    /// <summary>The steps that one iteration takes, roughly.</summary>
    public abstract long IterationWork { get; }

    protected Instance Instance { get; }

    protected double[] Prices { get; }

    private double Dearest { get; }

    /// <summary>Forgets the best value but not the prices, after the instance's allowed labels have changed.</summary>
    public void Restart() => Best = 0;

    /// <summary>Iterates until the count is done, the bound reaches the goal or the time is up.</summary>
    public long Improve(long iterations, long goal, RunClock clock)
    {
        for (long i = 0; i < iterations && Value < goal && !clock.Expired(); i++)
        {
            double value = Evaluate();
            if (value > Best)
            {
                Best = value;
                Prices.CopyTo(BestPrices, 0);
            }
            Reprice();
        }
        return Value;
    }

    /// <summary>A further figure at the best prices, for a problem whose rows are not sums over a neighbourhood.</summary>
    public virtual double Extra(int vertex) => 0;

    /// <summary>The bound that <see cref="Prices"/> give. It may take a step in the labels meanwhile.</summary>
    protected abstract double Evaluate();

    protected abstract void Reprice();

    /// <summary>The nearest price below that keeps sums exact.</summary>
    protected double Rounded(double price) => price > 0 ? Math.Floor((price > Dearest ? Dearest : price) * grains) / grains : 0;
}
