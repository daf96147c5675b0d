using System.Numerics;
using System.Runtime.CompilerServices;
using RomanDomination.Graphs;
using RomanDomination.Model;
using RomanDomination.Runtime;

namespace RomanDomination.Problems.Roman;

/// <summary>
/// A lower bound by charging. In a valid labelling every uncovered vertex receives a charge of at least 1: it gets 1 from a
/// legion of its own and 1 from each neighbour with label 2. Where lone legions defend, one also gives 1/2 to each neighbour,
/// and another 1/2 to those that it alone protects, which form a clique. So for any prices y &gt;= 0,
/// <code>weight &gt;= sum of y + sum over v of the least (label - priced charge that v gives with that label).</code>
/// Prices come from the primal-dual hybrid gradient method with diagonal steps. They are multiples of 2^-20, so the sums are
/// exact in floating point and the bound is a proof however poorly the method has converged.
/// </summary>
internal sealed class LagrangianBound
{
    public const string Name = "LagrangianBound";

    private const double Grain = 1 << 20;

    /// <summary>Labels step this much further and prices this much less than in the plain method, which was measured to converge sooner.</summary>
    private const double PrimalStep = 4;

    private readonly Instance problem;
    private readonly Graph graph;
    private readonly ulong[]? shared;
    private readonly double[] prices,
        supply;
    private readonly float[] ones,
        twos;

    public LagrangianBound(Instance problem, bool loneLegionsDefend, RunClock clock)
    {
        (this.problem, graph) = (problem, problem.Graph);
        shared = loneLegionsDefend ? problem.SharedNeighbourMasks(clock) : null;
        (prices, supply, ones, twos) = (new double[graph.Order], new double[graph.Order], new float[graph.Order], new float[graph.Order]);
        for (int v = 0; v < graph.Order; v++)
        {
            int widest = graph.Degree(v);
            foreach (int u in graph.Neighbours(v))
                widest = Math.Max(widest, graph.Degree(u));
            prices[v] = problem.Covered[v] ? 0 : Math.Floor(Math.Min(1, (loneLegionsDefend ? 1.0 : 2.0) / (widest + 1)) * Grain) / Grain;
        }
        BestPrices = (double[])prices.Clone();
    }

    /// <summary>The prices that gave <see cref="Best"/>.</summary>
    public double[] BestPrices { get; }

    public double Best { get; private set; }

    public int Value => (int)Math.Ceiling(Best);

    /// <summary>The steps that one iteration takes, roughly.</summary>
    public long IterationWork => (graph.Order + 2L * graph.Size) * (shared is null ? 1 : 3) + 1;

    /// <summary>Forgets the best value but not the prices, after the subproblem's allowed labels have changed.</summary>
    public void Restart() => Best = 0;

    /// <summary>Iterates until the count is done, the bound reaches the goal or the time is up.</summary>
    public int Improve(long iterations, int goal, RunClock clock)
    {
        for (long i = 0; i < iterations && Value < goal && !clock.Expired(); i++)
            Iterate();
        return Value;
    }

    /// <summary>At least the price of any clique among the neighbours of u, with the neighbours counted as bits by position.</summary>
    [MethodImpl(Jit.Hot)]
    public double CliquePrice(int u, double[] at, out ulong members)
    {
        ReadOnlySpan<int> around = graph.Neighbours(u);
        double most = 0;
        members = 0;
        if (shared is null)
            return 0;
        if (around.Length > SharedNeighbours.NarrowDegree)
        {
            foreach (int v in around)
                most += at[v];
            members = ulong.MaxValue;
            return most;
        }
        foreach (ulong mask in shared.AsSpan(graph.Offsets[u], around.Length))
        {
            double price = 0;
            for (ulong rest = mask; rest != 0; rest &= rest - 1)
                price += at[around[BitOperations.TrailingZeroCount(rest)]];
            if (price > most)
                (most, members) = (price, mask);
        }
        return most;
    }

    [MethodImpl(Jit.Hot)]
    private void Iterate()
    {
        double value = 0;
        for (int u = 0; u < graph.Order; u++)
        {
            ReadOnlySpan<int> around = graph.Neighbours(u);
            double near = 0;
            foreach (int v in around)
                near += prices[v];
            ulong clique = 0;
            double costOfOne = 1 - prices[u] - (shared is null ? 0 : (near + CliquePrice(u, prices, out clique)) / 2);
            double costOfTwo = 2 - prices[u] - near;
            byte allowed = problem.Allowed[u];
            double least = LabelSet.Has(allowed, 0) ? 0 : double.MaxValue;
            if (LabelSet.Has(allowed, 1) && costOfOne < least)
                least = costOfOne;
            if (LabelSet.Has(allowed, 2) && costOfTwo < least)
                least = costOfTwo;
            value += prices[u] + least;

            double step = PrimalStep / (around.Length + 1);
            (double one, double two) = Project(
                ones[u] - costOfOne * (shared is null ? PrimalStep : step),
                twos[u] - costOfTwo * step,
                allowed
            );
            (double aheadOne, double aheadTwo) = (2 * one - ones[u], 2 * two - twos[u]);
            (ones[u], twos[u]) = ((float)one, (float)two);
            supply[u] += aheadOne + aheadTwo;
            double half = shared is null ? 0 : aheadOne / 2;
            if (half == 0 && aheadTwo == 0)
                continue;
            for (int i = 0; i < around.Length; i++)
                supply[around[i]] += aheadTwo + half * (1 + (long)(clique >> i & 1));
        }
        if (value > Best)
        {
            Best = value;
            prices.CopyTo(BestPrices, 0);
        }
        for (int v = 0; v < graph.Order; v++)
        {
            double price = prices[v] + (1 - supply[v]) / (PrimalStep * (graph.Degree(v) + 2) * (shared is null ? 1 : 2));
            prices[v] = problem.Covered[v] || price < 0 ? 0 : Math.Floor((price > 8 ? 8 : price) * Grain) / Grain;
            supply[v] = 0;
        }
    }

    /// <summary>A nearby mixture of the allowed labels.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (double One, double Two) Project(double one, double two, byte allowed)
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
