using System.Runtime.CompilerServices;
using RomanDomination.Bounds;
using RomanDomination.Model;
using RomanDomination.Runtime;

namespace RomanDomination.Milp;

/// <summary>
/// The linear relaxation of any model whose variables lie between 0 and 1, without a solver. With its rows as Ax &gt;= b and prices y,
/// <code>cost &gt;= b . y + the sum over the variables of min(0, c - yA).</code>
/// Prices come from the primal-dual hybrid gradient method with diagonal steps. The most that rounding can have added is taken off.
/// </summary>
internal sealed class ModelRelaxation : Relaxation
{
    /// <summary>Variables step this much further and prices this much less than in the plain method, which converges sooner.</summary>
    private const double PrimalStep = 1;

    private const double Epsilon = 2.3e-16;

    private readonly LinearModel model;
    private readonly double[] costs,
        reduced,
        point,
        ahead,
        variableSteps,
        prices,
        priceSteps;

    /// <summary>For each row, the sum of the magnitudes of its coefficients and its limit.</summary>
    private readonly double[] magnitudes;

    /// <summary>The instance gives only the ceiling of the costs.</summary>
    public ModelRelaxation(Instance instance, LinearModel model)
        : base(instance, rowsPerVertex: 0, dearest: 0, reach: 0)
    {
        (this.model, costs) = (model, [.. model.EachVariable().Select(variable => (double)variable.Cost)]);
        (int columns, int rows) = (costs.Length, model.Rows.Count);
        (reduced, point, ahead, variableSteps) = (new double[columns], new double[columns], new double[columns], new double[columns]);
        (prices, priceSteps, magnitudes) = (new double[rows], new double[rows], new double[rows]);
        double scale = PrimalStep / instance.MeanPrice;
        for (int r = 0; r < rows; r++)
        {
            // Steps are those for the row divided by its mean coefficient, so that a row of prices is like any other.
            ReadOnlySpan<Term> terms = model.TermsOf(r);
            double total = 0;
            foreach (Term term in terms)
                total += Math.Abs(term.Coefficient);
            foreach (Term term in terms)
                variableSteps[term.Variable] += Math.Abs(term.Coefficient) / total * terms.Length;
            (priceSteps[r], magnitudes[r]) = (terms.Length / Math.Max(1, total * total) / scale, total + Math.Abs(model.Rows[r].Limit));
        }
        for (int j = 0; j < columns; j++)
            variableSteps[j] = scale / Math.Max(1, variableSteps[j]);
    }

    public override long IterationWork => 2L * model.Terms.Count + costs.Length + 1;

    [MethodImpl(Jit.Hot)]
    protected override double Evaluate()
    {
        costs.CopyTo(reduced, 0);
        (double value, double magnitude) = (0, 0);
        for (int r = 0; r < prices.Length; r++)
        {
            if (prices[r] == 0)
                continue;
            double price = model.Rows[r].IsAtLeast ? prices[r] : -prices[r];
            (value, magnitude) = (value + price * model.Rows[r].Limit, magnitude + prices[r] * magnitudes[r]);
            foreach (Term term in model.TermsOf(r))
                reduced[term.Variable] -= price * term.Coefficient;
        }
        for (int j = 0; j < costs.Length; j++)
        {
            (value, magnitude) = (value + Math.Min(0, reduced[j]), magnitude + costs[j]);
            double next = Math.Clamp(point[j] - variableSteps[j] * reduced[j], 0, 1);
            (ahead[j], point[j]) = (2 * next - point[j], next);
        }
        return value - Epsilon * (2.0 * prices.Length + costs.Length + 2) * magnitude;
    }

    [MethodImpl(Jit.Hot)]
    protected override void Reprice()
    {
        for (int r = 0; r < prices.Length; r++)
        {
            double lack = model.Rows[r].Limit;
            foreach (Term term in model.TermsOf(r))
                lack -= term.Coefficient * ahead[term.Variable];
            prices[r] = Math.Max(0, prices[r] + priceSteps[r] * (model.Rows[r].IsAtLeast ? lack : -lack));
        }
    }
}
