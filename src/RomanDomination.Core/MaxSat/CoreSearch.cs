using RomanDomination.Milp;
using RomanDomination.Model;
using RomanDomination.Runtime;

namespace RomanDomination.MaxSat;

/// <summary>
/// Core-guided MaxSAT, steered by the best labelling. That labelling is the base model, so the gap is the weight of the
/// variables that it pays for in the <see cref="Objective"/>, and the <see cref="Challenger"/> takes those one by one.
/// <para>
/// How hard the last cores are depends on how compact the first were. So it goes in <em>passes</em>, each with twice
/// the allowance of work for a challenge. After a pass it <em>rebuilds</em>: it undoes the cores around a variable that
/// has held out, finds others, and keeps those if they bound more, or as much with less span.
/// </para>
/// </summary>
internal sealed class CoreSearch
{
    private const double FirstAllowance = 200;

    /// <summary>
    /// With more allowance than this, a core is relaxed at once: it is too rare to wait for a narrower.
    /// </summary>
    private const double PatientAllowance = 6 * Meter.Millisecond;

    /// <summary>From this allowance on, rebuilding has so many times the work of a pass's challenges.</summary>
    private const double RebuildAllowance = 0.6 * Meter.Millisecond;
    private const double RebuildShare = 2;

    /// <summary>
    /// A rebuild frees the variables within so many literals, times a random power of two up to the other.
    /// </summary>
    private const double LeastBall = 50;
    private const double BallDoublings = 5;

    /// <summary>Its own allowance starts near the first, and grows by this factor up to the pass's.</summary>
    private const double RebuildGrowth = 3;

    private readonly SatSolver solver = new();
    private readonly Objective objective;
    private readonly Challenger challenger;
    private readonly Incumbent best;
    private readonly Rng rng;
    private double allowance = FirstAllowance;

    /// <summary>The incumbent's cost when the base model was last taken from it or given to it.</summary>
    private long knownCost = long.MaxValue;

    /// <summary>The model is a <see cref="ClauseModel"/> of the incumbent's instance.</summary>
    public CoreSearch(Incumbent best, LinearModel model, Rng rng, RunClock clock)
    {
        this.best = best;
        this.rng = rng;
        objective = new(solver);
        challenger = new(solver, objective, rng);
        foreach (Variables group in model.EachVariable())
        {
            int variable = solver.NewVariable();
            objective.Set(variable, new(group.Cost, Span: 1, Place: variable % best.Instance.Order));
            clock.Poll();
        }
        var cliques = new CliqueCover(objective);
        for (int row = 0; row < model.Rows.Count; row++)
        {
            Term[] terms = [.. model.TermsOf(row)];
            int[] clause = Array.ConvertAll(terms, term => 2 * term.Variable + (term.Coefficient < 0 ? 1 : 0));
            solver.Add(clause);
            cliques.Note(clause);
            solver.Report(clock);
        }
        cliques.Relax(clock);
    }

    /// <summary>Its own bound, which the incumbent's may be above.</summary>
    public long Bound => objective.Bound;

    public long Work => solver.Spent;

    /// <summary>Roughly what it holds.</summary>
    public long Bytes => solver.Bytes;

    private int LabelVariables => best.Instance.Order * (best.Instance.LabelCount - 1);

    /// <summary>Once the clock's expiry has ended a pass, no other may follow.</summary>
    public void Pass(RunClock clock)
    {
        if (!CatchUp(clock))
        {
            best.Prove(best.Scale.Ceiling, ClauseModel.Name);
            return;
        }
        long began = Work;
        int[] paid = objective.Paid;
        foreach (int[] batch in allowance <= PatientAllowance ? [paid] : paid.Chunk(1))
        {
            challenger.Challenge(batch, allowance, shuffles: false, clock);
            HandIn();
            // A cheaper labelling pays for other variables, so the pass starts again.
            if (best.IsSettled || (best.Cost < knownCost && allowance > PatientAllowance))
                return;
        }
        double end = Work + RebuildShare * (Work - began);
        while (allowance >= RebuildAllowance && Work < end && !best.IsSettled && CatchUp(clock))
            Rebuild(clock);
        allowance *= 2;
    }

    /// <summary>Tries other cores around one paid variable. The bound does not fall.</summary>
    public void Rebuild(RunClock clock)
    {
        if (objective.Paid is not [_, ..] stuck)
            return;
        clock.Poll(4L * solver.Variables);
        int centre = stuck[rng.Next(stuck.Length)];
        (long bound, double span) = (Bound, objective.TotalSpan);
        List<Core> undone = [];
        foreach (int variable in solver.Model.Near(centre, LeastBall * Math.Pow(2, BallDoublings * rng.NextDouble())))
            objective.Free(variable, undone);
        int[] paid = [.. undone.SelectMany(core => core.Members).Append(centre).Distinct().Where(objective.IsPaid)];
        List<Core> made = [];
        for (int steps = (int)Math.Log(allowance / FirstAllowance, RebuildGrowth); steps >= 0; steps--)
            made.AddRange(
                challenger.Challenge(paid, allowance / Math.Pow(RebuildGrowth, steps), shuffles: true, clock)
            );

        bool isBetter = Bound > bound || (Bound == bound && objective.TotalSpan <= span);
        if (!isBetter)
        {
            foreach (Core core in Enumerable.Reverse(made))
                objective.Undo(core, []);
            foreach (Core core in undone.OrderBy(core => core.Serial))
                objective.Apply(core);
        }
        solver.Discard((isBetter ? undone : made).SelectMany(core => core.Counter.Variables));
        HandIn();
    }

    private void HandIn()
    {
        best.Prove(Bound, ClauseModel.Name);
        challenger.Goal = best.Cost;
        if (!challenger.HasImproved)
            return;
        challenger.HasImproved = false;
        byte[] labels = new byte[best.Instance.Order];
        for (int variable = 0; variable < LabelVariables; variable++)
            labels[variable % labels.Length] += (byte)(solver.Model.Holds(2 * variable) ? 1 : 0);
        knownCost = Math.Min(knownCost, best.Instance.CostOf(labels));
        best.Offer(labels);
    }

    /// <summary>
    /// Makes the incumbent's labels the base model, if they are new; or a model near them, if they are only a start or
    /// lie outside the allowed labels. False if there is no model.
    /// </summary>
    private bool CatchUp(RunClock clock)
    {
        if (best.Cost >= knownCost)
            return true;
        knownCost = best.Cost;
        int n = best.Instance.Order;
        int[] literals = new int[LabelVariables];
        for (int variable = 0; variable < literals.Length; variable++)
            literals[variable] = 2 * variable + (best.Labels[variable % n] > variable / n ? 0 : 1);
        solver.Model.Reset(literals);
        bool Holds(int[] assumptions) =>
            solver.Solve(assumptions, double.PositiveInfinity, clock) == SatAnswer.Satisfied;
        if (!Holds(literals) && !Holds([]))
            return false;
        solver.Model.Adopt();
        objective.RaiseTops();
        challenger.HasImproved = true;
        HandIn();
        return true;
    }
}
