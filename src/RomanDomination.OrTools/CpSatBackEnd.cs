using Google.OrTools.Sat;
using RomanDomination.Milp;
using RomanDomination.Runtime;

namespace RomanDomination.OrTools;

/// <summary>CP-SAT through its own API, where its workers can be chosen. Every variable becomes an integer.</summary>
internal static class CpSatBackEnd
{
    /// <summary>Bounds come from the LP-based and core-based workers, which a small machine would not get by default.</summary>
    private const string Parameters = "num_workers:3 num_full_subsolvers:2 subsolvers:['max_lp','core'] catch_sigint_signal:false";

    /// <summary>An unbounded variable is a label, and no optimum needs more.</summary>
    private const int LargestLabel = 2;

    public static SolverAnswer Solve(SolverRequest request, Func<double> secondsLeft, CancellationToken stop)
    {
        var model = new CpModel();
        CpModelProto proto = model.Model;
        proto.Objective = new CpObjectiveProto();
        foreach ((int v, Variables group) in request.Model.EachVariable().Index())
        {
            proto.Variables.Add(new IntegerVariableProto { Domain = { 0, group.Domain == Domain.NonNegative ? LargestLabel : 1 } });
            if (group.Cost == 0)
                continue;
            proto.Objective.Vars.Add(v);
            proto.Objective.Coeffs.Add(group.Cost);
        }
        foreach ((int r, Row row) in request.Model.Rows.Index())
        {
            var linear = new LinearConstraintProto
            {
                Domain = { row.IsAtLeast ? row.Limit : long.MinValue, row.IsAtLeast ? long.MaxValue : row.Limit },
            };
            foreach (Milp.Term term in request.Model.TermsOf(r))
            {
                linear.Vars.Add(term.Variable);
                linear.Coeffs.Add(term.Coefficient);
            }
            proto.Constraints.Add(new ConstraintProto { Linear = linear });
        }
        proto.SolutionHint = new PartialVariableAssignment
        {
            Vars = { Enumerable.Range(0, request.Hint.Length) },
            Values = { request.Hint.Select(value => (long)value) },
        };

        using var solver = new CpSolver { StringParameters = $"{Parameters} max_time_in_seconds:{Text.Of(secondsLeft(), "0.###")}" };
        using CancellationTokenRegistration interrupt = stop.Register(solver.StopSearch);
        CpSolverStatus status = solver.Solve(model);
        if (status == CpSolverStatus.Infeasible)
            return SolverAnswer.Infeasible;
        if (status == CpSolverStatus.ModelInvalid)
            return SolverAnswer.Nothing with { Error = $"CP-SAT refused the model: {solver.SolutionInfo()}" };
        return new SolverAnswer(
            [.. solver.Response!.Solution.Select(value => (double)value)],
            solver.BestObjectiveBound,
            solver.NumBranches()
        );
    }
}
