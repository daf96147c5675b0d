using System.Runtime.CompilerServices;
using RomanDomination.Bounds;
using RomanDomination.Graphs;
using RomanDomination.Model;
using RomanDomination.Runtime;

namespace RomanDomination.Problems.Roman;

/// <summary>
/// The linear relaxation of Roman domination, and of domination, whose label 1 acts as a 2 at half the cost. In a valid labelling every
/// uncovered vertex receives a charge of at least 1: 1 from a legion of its own and 1 from each neighbour with label 2. So for any prices y &gt;= 0,
/// <code>cost &gt;= sum of y + sum over v of the least (cost of a label - priced charge that v gives with that label).</code>
/// Prices come from the primal-dual hybrid gradient method with diagonal steps.
/// </summary>
internal sealed class ChargingBound : Relaxation
{
    /// <summary>Labels step this much further and prices this much less than in the plain method, which was measured to converge sooner.</summary>
    private const double PrimalStep = 4;

    /// <summary>No price exceeds this many times the dearest legion. Any cap is sound.</summary>
    private const double PriceCap = 8;

    private readonly Graph graph;
    private readonly double[] supply;
    private readonly float[] ones,
        twos;
    private readonly double primalStep;
    private readonly int top;

    public ChargingBound(Instance instance)
        : base(instance, rowsPerVertex: 1, PriceCap * instance.MostPrice, reach: 2.0 * instance.Order + 2.0 * instance.Graph.Size)
    {
        (graph, primalStep, top) = (instance.Graph, PrimalStep / instance.MeanPrice, instance.LabelCount - 1);
        (supply, ones, twos) = (new double[graph.Order], new float[graph.Order], new float[graph.Order]);
        for (int v = 0; v < graph.Order; v++)
        {
            int widest = graph.Degree(v);
            foreach (int u in graph.Neighbours(v))
                widest = Math.Max(widest, graph.Degree(u));
            Prices[v] = instance.Covered[v] ? 0 : Rounded(instance.LeastPrice * Math.Min(1, (double)top / (widest + 1)));
        }
        Prices.CopyTo(BestPrices, 0);
    }

    public override long IterationWork => graph.Order + 2L * graph.Size + 1;

    /// <summary>The guards dominate the graph, and none reaches more than the largest degree and itself.</summary>
    public static long ByDegree(Instance instance) =>
        instance.LeastPrice * ((instance.Order + instance.Graph.MaxDegree()) / (instance.Graph.MaxDegree() + 1));

    [MethodImpl(Jit.Hot)]
    protected override double Evaluate()
    {
        double[] prices = Prices;
        double value = 0;
        for (int u = 0; u < graph.Order; u++)
        {
            ReadOnlySpan<int> around = graph.Neighbours(u);
            double near = 0;
            foreach (int v in around)
                near += prices[v];
            double costOfOne = Instance.Price(u) - prices[u];
            double costOfTwo = top * Instance.Price(u) - prices[u] - near;
            int allowed = top == 2 ? Instance.Allowed[u] : Instance.Allowed[u] & LabelSet.Zero | (Instance.Allowed[u] & LabelSet.One) << 1;
            double least = LabelSet.Has(allowed, 0) ? 0 : double.MaxValue;
            if (LabelSet.Has(allowed, 1) && costOfOne < least)
                least = costOfOne;
            if (LabelSet.Has(allowed, 2) && costOfTwo < least)
                least = costOfTwo;
            value += prices[u] + least;

            double step = primalStep / (around.Length + 1);
            (double one, double two) = Project(ones[u] - costOfOne * primalStep, twos[u] - costOfTwo * step, allowed);
            (double aheadOne, double aheadTwo) = (2 * one - ones[u], 2 * two - twos[u]);
            (ones[u], twos[u]) = ((float)one, (float)two);
            supply[u] += aheadOne + aheadTwo;
            if (aheadTwo == 0)
                continue;
            foreach (int v in around)
                supply[v] += aheadTwo;
        }
        return value;
    }

    [MethodImpl(Jit.Hot)]
    protected override void Reprice()
    {
        double[] prices = Prices;
        for (int v = 0; v < graph.Order; v++)
        {
            double price = prices[v] + (1 - supply[v]) / (primalStep * (graph.Degree(v) + 2));
            prices[v] = Instance.Covered[v] ? 0 : Rounded(price);
            supply[v] = 0;
        }
    }

    /// <summary>A nearby mixture of the allowed labels.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (double One, double Two) Project(double one, double two, int allowed)
    {
        one = one > 0 && LabelSet.Has(allowed, 1) ? one : 0;
        two = two > 0 && LabelSet.Has(allowed, 2) ? two : 0;
        if (one + two <= 1 && LabelSet.Has(allowed, 0))
            return (one, two);
        two =
            !LabelSet.Has(allowed, 1) ? 1
            : !LabelSet.Has(allowed, 2) ? 0
            : Math.Clamp((1 + two - one) / 2, 0, 1);
        return (1 - two, two);
    }
}
