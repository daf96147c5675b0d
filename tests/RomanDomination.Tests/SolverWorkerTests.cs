using RomanDomination.Milp;
using RomanDomination.Runtime;

namespace RomanDomination.Tests;

public class SolverWorkerTests
{
    [Theory]
    [InlineData(Solver.SCIP)]
    [InlineData(Solver.CpSat)]
    [InlineData(Solver.CBC)]
    [InlineData(Solver.HiGHS)]
    public void A_model_with_no_whole_point_is_infeasible(Solver solver)
    {
        var model = new LinearModel(RunClock.Unlimited);
        Variables x = model.Add("x", 3, Domain.Binary, cost: 1);
        foreach (int[] pair in new int[][] { [0, 1], [1, 2], [0, 2] })
        {
            model.Sum(x, pair).AtLeast(1);
            model.Sum(x, pair).AtMost(1);
        }
        Assert.True(SolverWorker.Solve(model, solver, [], RunClock.Unlimited).IsInfeasible);
    }

    [Theory]
    [InlineData(Solver.SCIP)]
    [InlineData(Solver.CpSat)]
    [InlineData(Solver.HiGHS)]
    public void A_cancelled_solver_hands_in_its_best(Solver solver)
    {
        LinearModel model = Repository.ModelOf(Formulation.WRDCompact).Build(Samples.Of(GraphFamily.Grid, 10, 10), RunClock.Unlimited);
        SolverAnswer kept = SolverAnswer.Nothing;
        // A solver on a busy machine may have nothing yet, or miss its moment.
        for (int milliseconds = 500; kept.Values.Length == 0 && milliseconds <= 16_000; milliseconds *= 2)
        {
            using var cancellation = new CancellationTokenSource(milliseconds);
            Assert.Throws<OperationCanceledException>(() =>
                SolverWorker.Solve(model, solver, [], RunClock.Until(cancellation.Token), interrupted: answer => kept = answer)
            );
        }
        Assert.Equal(model.VariableCount, kept.Values.Length);
        Assert.InRange(kept.WholeBound, 0, 35);
    }
}
