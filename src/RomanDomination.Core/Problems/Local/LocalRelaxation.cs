using System.Runtime.CompilerServices;
using RomanDomination.Bounds;
using RomanDomination.Model;
using RomanDomination.Runtime;

namespace RomanDomination.Problems.Local;

/// <summary>
/// The linear relaxation of a local rule. With prices y on the <see cref="LocalRow"/>s,
/// <code>cost &gt;= sum over v of the least, over its labels l, of (cost + y[v] . Demand(v, l) - Supply[l] . the y of v's neighbours).</code>
/// Prices come from the primal-dual hybrid gradient method with diagonal steps, in which each vertex holds a mixture of its labels.
/// </summary>
internal sealed class LocalRelaxation : Relaxation
{
    /// <summary>Labels step this much further and prices this much less than in the plain method, which converges sooner.</summary>
    private const double PrimalStep = 4;

    /// <summary>No price exceeds this many times the dearest label. Any cap is sound.</summary>
    private const double PriceCap = 8;

    private readonly Graph graph;
    private readonly LocalRow[] rows;
    private readonly float[] mixtures,
        labelSteps,
        priceSteps;

    /// <summary>By vertex and row: what the vertex supplies to each neighbour, and what it demands, a step ahead of the mixture.</summary>
    private readonly double[] supplied,
        demanded;

    public LocalRelaxation(Instance instance, LocalRow[] rows)
        : base(instance, rows.Length, PriceCap * instance.MostPrice * instance.Legions[^1], Reach(instance, rows))
    {
        (graph, this.rows) = (instance.Graph, rows);
        int n = graph.Order;
        (mixtures, labelSteps, priceSteps) = (new float[n * instance.LabelCount], new float[n], new float[n * rows.Length]);
        (supplied, demanded) = (new double[n * rows.Length], new double[n * rows.Length]);
        double scale = PrimalStep / instance.MeanPrice;
        (int Largest, int Total)[] supplies = Array.ConvertAll(rows, row => (row.Supply.Max(Math.Abs), row.Supply.Sum(Math.Abs)));
        for (int v = 0; v < n; v++)
        {
            double column = 0;
            for (int r = 0; r < rows.Length; r++)
            {
                (int least, int most) = (int.MaxValue, int.MinValue);
                foreach (int label in LabelSet.Of(instance.Allowed[v]))
                    (least, most) = (Math.Min(least, rows[r].Demand(v, label)), Math.Max(most, rows[r].Demand(v, label)));
                column += most - least + (double)graph.Degree(v) * supplies[r].Largest;
                priceSteps[v * rows.Length + r] = (float)(1 / scale / (1 + most - least + (double)graph.Degree(v) * supplies[r].Total));
            }
            labelSteps[v] = (float)(scale / Math.Max(1, column));
            mixtures[v * instance.LabelCount + LabelSet.Least(instance.Allowed[v])] = 1;
        }
    }

    public override long IterationWork => (graph.Order * (long)Instance.LabelCount + 2L * graph.Size) * (1 + rows.Length) + 1;

    [MethodImpl(Jit.Hot)]
    protected override double Evaluate()
    {
        int count = rows.Length,
            labelCount = Instance.LabelCount;
        Span<double> reduced = stackalloc double[labelCount];
        double[] prices = Prices;
        double value = 0;
        for (int v = 0; v < graph.Order; v++)
        {
            int allowed = Instance.Allowed[v];
            foreach (int label in LabelSet.Of(allowed))
                reduced[label] = Instance.Cost(v, label);
            for (int r = 0; r < count; r++)
            {
                double near = 0;
                foreach (int u in graph.Neighbours(v))
                    near += prices[u * count + r];
                foreach (int label in LabelSet.Of(allowed))
                    reduced[label] += prices[v * count + r] * rows[r].Demand(v, label) - near * rows[r].Supply[label];
            }
            double least = double.PositiveInfinity;
            Span<float> mixture = mixtures.AsSpan(v * labelCount, labelCount);
            foreach (int label in LabelSet.Of(allowed))
            {
                least = reduced[label] < least ? reduced[label] : least;
                reduced[label] = mixture[label] - labelSteps[v] * reduced[label];
            }
            value += least;
            Simplex.Project(reduced, allowed);
            for (int r = 0; r < count; r++)
            {
                (double supply, double demand) = (0, 0);
                foreach (int label in LabelSet.Of(allowed))
                {
                    double ahead = 2 * reduced[label] - mixture[label];
                    (supply, demand) = (supply + ahead * rows[r].Supply[label], demand + ahead * rows[r].Demand(v, label));
                }
                (supplied[v * count + r], demanded[v * count + r]) = (supply, demand);
            }
            foreach (int label in LabelSet.Of(allowed))
                mixture[label] = (float)reduced[label];
        }
        return value;
    }

    [MethodImpl(Jit.Hot)]
    protected override void Reprice()
    {
        int count = rows.Length;
        for (int v = 0; v < graph.Order; v++)
        {
            for (int r = 0, row = v * count; r < count; r++, row++)
            {
                double lack = demanded[row];
                foreach (int u in graph.Neighbours(v))
                    lack -= supplied[u * count + r];
                Prices[row] = Rounded(Prices[row] + priceSteps[row] * lack);
            }
        }
    }

    private static double Reach(Instance instance, LocalRow[] rows)
    {
        double reach = 0;
        foreach (LocalRow row in rows)
        {
            reach += 2.0 * instance.Graph.Size * row.Supply.Max(Math.Abs);
            for (int v = 0; v < instance.Order; v++)
            {
                foreach (int label in LabelSet.Of(instance.Allowed[v]))
                    reach += Math.Abs(row.Demand(v, label));
            }
        }
        return reach;
    }
}
