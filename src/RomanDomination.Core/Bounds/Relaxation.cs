using System.Runtime.CompilerServices;
using RomanDomination.Model;
using RomanDomination.Runtime;

namespace RomanDomination.Bounds;

/// <summary>
/// A Lagrangian lower bound. A problem supplies linear rows Ax &gt;= b that every valid labelling x meets. For any
/// <em>multipliers</em> y &gt;= 0,
/// <code>cost &gt;= the least, over all x, of c . x - y . (Ax - b),</code>
/// and that least falls apart into one choice for each vertex. A bound holds only for the problem that supplied the
/// rows.
/// <para>
/// The multipliers come from the primal-dual hybrid gradient method (Chambolle and Pock, JMIV 2011) with diagonal steps
/// (Pock and Chambolle, ICCV 2011). A subclass keeps a fractional x, and moves it against the reduced costs c - yA.
/// This class then moves y against the surplus Ax - b at the point 2 x' - x, a step ahead of the new x'.
/// </para>
/// <para>
/// Multipliers are multiples of a power of two that is large enough for every sum to be exact in floating point, so the
/// bound is a proof however poorly the method has converged.
/// </para>
/// </summary>
internal abstract class Relaxation
{
    public const string Name = "LagrangianBound";

    private const int FinestGrain = -20;
    private const int ExactBits = 51;

    /// <summary>The work of an iteration for each of its steps, and besides for each row.</summary>
    private const double StepWork = 1.5;
    private const double RowWork = 15;

    private readonly long ceiling;
    private readonly double cap = double.PositiveInfinity;

    /// <summary>A multiplier is a whole number of these parts of 1; or anything, if this is 0.</summary>
    private readonly double grains;

    /// <summary>
    /// For rows that belong to no vertex. The multipliers are not rounded, so the subclass must allow for error.
    /// </summary>
    protected Relaxation(long ceiling, int rows)
    {
        this.ceiling = ceiling;
        Multipliers = new double[rows];
        BestMultipliers = new double[rows];
        Steps = new double[rows];
        Surplus = new double[rows];
    }

    /// <summary>
    /// <paramref name="reach"/> bounds the sum of all coefficients, and no multiplier exceeds <paramref name="cap"/>.
    /// </summary>
    protected Relaxation(Instance instance, int rowsPerVertex, double cap, double reach)
        : this(instance.Ceiling, instance.Order * rowsPerVertex)
    {
        RowsPerVertex = rowsPerVertex;
        this.cap = cap;
        double largestSum = cap * reach + ceiling;
        int grain = Math.Max(FinestGrain, Math.ILogB(largestSum) + 1 - ExactBits);
        // Where even whole numbers are too fine, rounding is allowed for.
        (grains, Slack) = grain <= 0 ? (Math.ScaleB(1, -grain), 0.0) : (1.0, 1e-12 * largestSum);
    }

    public int RowsPerVertex { get; }

    /// <summary>The multipliers that gave <see cref="Best"/>, vertex by vertex.</summary>
    public double[] BestMultipliers { get; }

    public double Best { get; private set; }

    public long Iterations { get; private set; }

    /// <summary>What rounding may have added to a sum of multipliers; 0 unless costs are enormous.</summary>
    public double Slack { get; }

    public long Value => (long)Math.Ceiling(Math.Min(Best - Slack, ceiling));

    /// <summary>The steps that one iteration takes, roughly.</summary>
    public abstract long IterationWork { get; }

    protected double[] Multipliers { get; }

    /// <summary>How far each multiplier moves for a surplus of 1. The subclass sets them once.</summary>
    protected double[] Steps { get; }

    /// <summary>Ax - b for each row, which <see cref="Evaluate"/> adds up from 0.</summary>
    protected double[] Surplus { get; }

    /// <summary>
    /// Forgets the best value but not the multipliers, after the instance's allowed labels have changed.
    /// </summary>
    public void Restart() => Best = 0;

    /// <summary>Iterates until the count is done, the bound reaches the goal or the clock expires.</summary>
    public long Improve(long iterations, long goal, RunClock clock)
    {
        for (long i = 0; i < iterations && Value < goal && !clock.Expired(); i++)
        {
            double value = Evaluate();
            if (value > Best)
            {
                Best = value;
                Multipliers.CopyTo(BestMultipliers, 0);
            }
            StepMultipliers();
            Iterations++;
            clock.Count((long)(StepWork * IterationWork + RowWork * Multipliers.Length));
        }
        return Value;
    }

    /// <summary>
    /// Returns the bound that <see cref="Multipliers"/> give, takes the step in x, and fills in <see cref="Surplus"/>.
    /// </summary>
    protected abstract double Evaluate();

    /// <summary>The nearest multiplier below that keeps sums exact.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected double Rounded(double multiplier) =>
        multiplier <= 0 ? 0
        : grains == 0 ? multiplier
        : Math.Floor((multiplier > cap ? cap : multiplier) * grains) / grains;

    [MethodImpl(Jit.Hot)]
    private void StepMultipliers()
    {
        for (int row = 0; row < Multipliers.Length; row++)
            Multipliers[row] = Rounded(Multipliers[row] - Steps[row] * Surplus[row]);
        Array.Clear(Surplus);
    }
}
