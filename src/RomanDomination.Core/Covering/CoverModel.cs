using RomanDomination.Milp;
using RomanDomination.Model;
using RomanDomination.Problems;
using RomanDomination.Runtime;

namespace RomanDomination.Covering;

/// <summary>
/// The integer programme of a cover. For each vertex and each label but the least, a binary says that it has at least that label, and one
/// more that its demand is lost; the lost demand is minimised. The rule ties them together, and one row holds the budget.
/// </summary>
internal sealed class CoverModel : MilpTask
{
    /// <summary>
    /// A larger budget and its prices are divided and rounded down. Below the second limit, no solver's tolerance, which
    /// is 1e-5 at most, comes to a unit.
    /// </summary>
    private const long LargestExactLimit = 1 << 30;
    private const long LargestFloatingLimit = 1 << 15;

    private readonly CoverRule rule;
    private readonly Demands demands;
    private readonly Variables[] atLeast;
    private readonly long budget;
    private readonly int order;
    private readonly byte[] least;
    private readonly long spare;

    /// <summary>That of the finest row of the budget so far.</summary>
    private long divisor = long.MaxValue;

    /// <exception cref="InsufficientMemoryException">The model passes the limits.</exception>
    public CoverModel(CoverRule rule, Demands demands, Incumbent best, long budget, RunClock clock, bool isForSolver = true)
        : base(best, new LinearModel(clock) { Factors = demands.Each })
    {
        Instance instance = best.Instance;
        this.rule = rule;
        this.demands = demands;
        this.budget = budget;
        order = instance.Order;
        atLeast = [.. Enumerable.Range(1, instance.LabelCount - 1).Select(label => Model.Add($"x{label}_", order, Domain.Binary, cost: 0))];
        rule.Write(Model, instance.Graph, atLeast, Model.Add("lost", order, Domain.Binary, cost: 1));

        least = instance.LeastLabels();
        spare = budget - instance.CostOf(least);
        for (int v = 0; v < order; v++)
        {
            for (int label = 1; label < instance.LabelCount; label++)
            {
                if (label <= least[v])
                    Model.Plus(Has(v, label)).AtLeast(1);
                else if (!IsOpen(v, label))
                    Model.Plus(Has(v, label)).AtMost(0);
                else if (label > 1)
                    Model.Plus(Has(v, label)).Minus(Has(v, label - 1)).AtMost(0);
            }
        }
        AddBudget(isForSolver ? LargestFloatingLimit : LargestExactLimit);
    }

    protected override bool IsRounded => divisor > 1;

    protected override void Refine() => AddBudget(LargestExactLimit);

    private void AddBudget(long largestLimit)
    {
        Instance instance = Best.Instance;
        if (spare / largestLimit + 1 >= divisor)
            return;
        divisor = spare / largestLimit + 1;
        for (int v = 0; v < order; v++)
        {
            for (int label = 1; label < instance.LabelCount && IsOpen(v, label); label++)
                Model.Plus(Has(v, label), (int)((instance.Cost(v, label) - instance.Cost(v, label - 1)) / divisor));
        }
        Model.AtMost((int)(spare / divisor));
    }

    protected override int[] Encode(byte[] labels) =>
        [.. from g in Enumerable.Range(0, atLeast.Length) from label in labels select label > g ? 1 : 0];

    protected override void Offer(double[] point, RunClock clock)
    {
        Tally found = rule.NewTally(Best.Instance, demands);
        found.Load(Decode(point));
        if (found.Cost <= budget && Best.Instance.Allows(found.Labels))
            Best.Offer(found.Labels, found.Lost);
    }

    /// <summary>Bars a labelling that rounding or a solver's tolerance let past the budget, and all above it.</summary>
    protected override bool CutOff(double[] point, RunClock clock)
    {
        byte[] labels = Decode(point);
        if (Best.Instance.CostOf(labels) <= budget)
            return false;
        int[] raised = [.. Enumerable.Range(0, order).Where(v => labels[v] > 0)];
        Array.ForEach(raised, v => Model.Plus(Has(v, labels[v])));
        Model.AtMost(raised.Length - 1);
        return true;
    }

    private bool IsOpen(int v, int label) =>
        label > least[v] && LabelSet.Has(Best.Instance.Allowed[v], label) && Best.Instance.Cost(v, label) <= spare;

    private byte[] Decode(double[] point) =>
        [.. Enumerable.Range(0, order).Select(v => (byte)atLeast.Count(group => point[group[v]] > 0.5))];

    private int Has(int vertex, int label) => atLeast[label - 1][vertex];
}
