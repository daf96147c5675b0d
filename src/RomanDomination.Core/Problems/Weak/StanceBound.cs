using System.Runtime.CompilerServices;
using RomanDomination.Bounds;
using RomanDomination.Graphs;
using RomanDomination.Model;
using RomanDomination.Runtime;

namespace RomanDomination.Problems.Weak;

/// <summary>
/// The linear relaxation of the weak rule over <see cref="Stances"/>. Every vertex that is not served has two rows:
/// <code>
/// guarding: 1 from its own legions, from two next door or from a lone legion that it depends on, 1/2 from another; at
/// least 1 defending: 1 from its own legions, from two next door or from a lone legion that defends it; at least 1
/// </code>
/// With multipliers on these, each vertex takes its cheapest choice among no legion, two, and one in each stance. The
/// fractional point gives each vertex a mixture of its choices.
/// </summary>
internal sealed class StanceBound : Relaxation
{
    public const int Guarding = 0,
        Defending = 1;

    /// <summary>
    /// The steps of the mixtures and of the multipliers, for a vertex of degree 0, as measured to converge soonest.
    /// </summary>
    private const double MixtureStep = 3,
        MultiplierStep = 0.1;

    /// <summary>No multiplier exceeds this many times the costliest legion. Any cap is sound.</summary>
    private const double MultiplierCap = 8;

    private readonly Instance instance;
    private readonly Graph graph;
    private readonly Stances stances;
    private readonly double[] choices;
    private readonly float[] twos,
        ones;

    public StanceBound(Instance instance, RunClock clock)
        : base(
            instance,
            rowsPerVertex: 2,
            MultiplierCap * instance.MostPrice,
            reach: 8.0 * (instance.Order + instance.Graph.Size)
        )
    {
        this.instance = instance;
        graph = instance.Graph;
        stances = new Stances(instance, clock);
        (twos, ones) = (new float[graph.Order], new float[stances.Count]);
        int most = 0;
        for (int v = 0; v < graph.Order; v++)
        {
            int widest = graph.Degree(v);
            foreach (int u in graph.Neighbours(v))
                widest = Math.Max(widest, graph.Degree(u));
            Multipliers[2 * v + Guarding] = instance.Served[v] ? 0 : Rounded(instance.LeastPrice / (widest + 1.0));
            Steps
                .AsSpan(2 * v, 2)
                .Fill(instance.Served[v] ? 0 : MultiplierStep * instance.MeanPrice / (graph.Degree(v) + 1));
            most = Math.Max(most, stances.First(v + 1) - stances.First(v));
        }
        choices = new double[most + 1];
        Multipliers.CopyTo(BestMultipliers, 0);
    }

    public override long IterationWork => graph.Order + 4L * graph.Size + 2 * stances.Size + 4L * stances.Count + 1;

    /// <summary>
    /// The most that a stance earns at the best multipliers, beyond the half that every neighbour gets.
    /// </summary>
    public double BestEarnings(int vertex)
    {
        double most = 0;
        for (int stance = stances.First(vertex); stance < stances.First(vertex + 1); stance++)
            most = Math.Max(most, Earnings(stance, BestMultipliers));
        return most;
    }

    [MethodImpl(Jit.Hot)]
    protected override double Evaluate()
    {
        (double[] multipliers, double value) = (Multipliers, 0);
        for (int u = 0; u < graph.Order; u++)
        {
            (int allowed, int first) = (instance.Allowed[u], stances.First(u));
            double own = multipliers[2 * u + Guarding] + multipliers[2 * u + Defending];
            value += own;
            Surplus[2 * u + Guarding]--;
            Surplus[2 * u + Defending]--;
            if (allowed == LabelSet.Zero)
                continue;
            (double guarding, double defending, double legion) = (0, 0, instance.Price(u));
            foreach (int v in graph.Neighbours(u))
                (guarding, defending) = (
                    guarding + multipliers[2 * v + Guarding],
                    defending + multipliers[2 * v + Defending]
                );

            // The last choice is two legions.
            Span<double> moved = choices.AsSpan(0, LabelSet.Has(allowed, 1) ? stances.First(u + 1) - first + 1 : 1);
            double step = MixtureStep / instance.MeanPrice / (graph.Degree(u) + 1),
                least = LabelSet.Has(allowed, 0) ? 0 : double.MaxValue;
            for (int i = 0; i < moved.Length - 1; i++)
            {
                double cost = legion - own - guarding / 2 - Earnings(first + i, multipliers);
                (least, moved[i]) = (cost < least ? cost : least, ones[first + i] - step * cost);
            }
            double ofTwo = LabelSet.Has(allowed, 2) ? 2 * legion - own - guarding - defending : double.PositiveInfinity;
            moved[^1] = twos[u] - step * ofTwo;
            value += ofTwo < least ? ofTwo : least;
            Simplex.Project(moved, orLess: LabelSet.Has(allowed, 0));
            Supply(u, moved);
        }
        return value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Earnings(int stance, double[] multipliers)
    {
        ReadOnlySpan<int> defended = stances.Defended(stance, out int dependants);
        (double guarding, double defending) = (0, 0);
        foreach (int v in defended[..dependants])
            guarding += multipliers[2 * v + Guarding];
        foreach (int v in defended)
            defending += multipliers[2 * v + Defending];
        return guarding / 2 + defending;
    }

    /// <summary>
    /// Takes on the vertex's new mixture, and adds to the rows what it would supply a step further on.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private void Supply(int u, ReadOnlySpan<double> mixture)
    {
        (double[] rows, double two, double one) = (Surplus, 2 * mixture[^1] - twos[u], 0);
        twos[u] = (float)mixture[^1];
        for (int i = 0, stance = stances.First(u); i < mixture.Length - 1; i++, stance++)
        {
            double ahead = 2 * mixture[i] - ones[stance];
            (ones[stance], one) = ((float)mixture[i], one + ahead);
            if (ahead == 0)
                continue;
            ReadOnlySpan<int> defended = stances.Defended(stance, out int dependants);
            foreach (int v in defended[..dependants])
                rows[2 * v + Guarding] += ahead / 2;
            foreach (int v in defended)
                rows[2 * v + Defending] += ahead;
        }
        rows[2 * u + Guarding] += one + two;
        rows[2 * u + Defending] += one + two;
        foreach (int v in graph.Neighbours(u))
        {
            rows[2 * v + Guarding] += two + one / 2;
            rows[2 * v + Defending] += two;
        }
    }
}
