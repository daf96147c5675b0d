using Google.OrTools.LinearSolver;
using RomanDomination.Milp;
using MpSolver = Google.OrTools.LinearSolver.Solver;

namespace RomanDomination.OrTools;

/// <summary>SCIP and Gurobi, and CBC where it has no library of its own, through OR-Tools' linear solver.</summary>
internal static class LinearSolverBackEnd
{
    public static SolverAnswer Solve(SolverRequest request, Func<double> secondsLeft, CancellationToken stop)
    {
        using MpSolver? solver = MpSolver.CreateSolver(request.Solver.ToString().ToUpperInvariant());
        if (solver is null)
            return SolverAnswer.Unavailable(
                $"{request.Solver} is not installed, or has no licence. SCIP, CpSat, CBC and HiGHS are bundled."
            );
        Variable[] variables = Load(solver, request.Model);
        // CBC takes no hint.
        if (request.Hint.Length > 0 && request.Solver != Solver.CBC)
            solver.SetHint(new MPVariableVector(variables[..request.Hint.Length]), [.. request.Hint.Select(value => (double)value)]);
        if (request.Solver == Solver.SCIP)
            solver.SetSolverSpecificParametersAsString("heuristics/completesol/maxunknownrate = 1");

        solver.SetTimeLimit((long)Math.Ceiling(1000 * secondsLeft() * (request.Solver == Solver.CBC ? CbcBackEnd.ShareOfTime : 1)));
        using var parameters = new MPSolverParameters();
        parameters.SetDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        using CancellationTokenRegistration interrupt = stop.Register(() => solver.InterruptSolve());
        MpSolver.ResultStatus status = solver.Solve(parameters);
        // CBC says the same when its time ends in preprocessing.
        if (status == MpSolver.ResultStatus.INFEASIBLE && request.Solver != Solver.CBC)
            return SolverAnswer.Infeasible;
        if (status is not (MpSolver.ResultStatus.OPTIMAL or MpSolver.ResultStatus.FEASIBLE))
            return SolverAnswer.Nothing;
        double bound = status == MpSolver.ResultStatus.OPTIMAL ? solver.Objective().Value() : solver.Objective().BestBound();
        return new SolverAnswer([.. variables.Select(variable => variable.SolutionValue())], bound, Math.Max(0, solver.Nodes()));
    }

    private static Variable[] Load(MpSolver solver, LinearModel model)
    {
        Objective objective = solver.Objective();
        var variables = new Variable[model.VariableCount];
        foreach ((int v, Variables group) in model.EachVariable().Index())
        {
            variables[v] = solver.MakeVar(
                0,
                group.Domain == Domain.NonNegative ? double.PositiveInfinity : 1,
                group.Domain == Domain.Binary,
                ""
            );
            if (group.Cost != 0)
                objective.SetCoefficient(variables[v], group.Cost);
        }
        objective.SetMinimization();
        foreach ((int r, Row row) in model.Rows.Index())
        {
            using Constraint constraint = row.IsAtLeast
                ? solver.MakeConstraint(row.Limit, double.PositiveInfinity)
                : solver.MakeConstraint(double.NegativeInfinity, row.Limit);
            foreach (Term term in model.TermsOf(r))
                constraint.SetCoefficient(variables[term.Variable], term.Coefficient);
        }
        return variables;
    }
}
