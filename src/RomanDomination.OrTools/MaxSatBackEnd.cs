using Google.OrTools.Sat;
using RomanDomination.Milp;
using RomanDomination.Runtime;

namespace RomanDomination.OrTools;

/// <summary>CP-SAT as a core-guided MaxSAT solver on one thread. Its arithmetic is exact, and its runs repeat.</summary>
internal static class MaxSatBackEnd
{
    private const string Parameters =
        "num_workers:1 optimize_with_core:true linearization_level:0 catch_sigint_signal:false "
        + "max_presolve_iterations:1 cp_model_probing_level:0 symmetry_level:0";

    /// <summary>Which cores it finds is largely luck, so attempts take turns among these ways to look.</summary>
    private static readonly string[] Styles =
    [
        "core_minimization_level:1",
        "core_minimization_level:2",
        "core_minimization_level:1 max_sat_assumption_order:ORDER_ASSUMPTION_BY_DEPTH",
    ];

    /// <summary>What a unit of its deterministic time comes to on a <see cref="Meter"/>.</summary>
    private const double UnitWork = 0.9 * Meter.Second;

    /// <summary>The hint only says which bound is enough.</summary>
    public static SolverAnswer Solve(SolverRequest request)
    {
        var model = new CpModel();
        CpModelProto proto = model.Model;
        proto.Objective = new CpObjectiveProto();
        long enough = request.Hint.Length == 0 ? long.MaxValue : 0;
        foreach ((int v, Variables group) in request.Model.EachVariable().Index())
        {
            proto.Variables.Add(new IntegerVariableProto { Domain = { 0, 1 } });
            if (group.Cost == 0)
                continue;
            proto.Objective.Vars.Add(v);
            proto.Objective.Coeffs.Add(group.Cost);
            enough += v < request.Hint.Length ? group.Cost * request.Hint[v] : 0;
        }
        for (int r = 0; r < request.Model.Rows.Count; r++)
        {
            var clause = new BoolArgumentProto();
            foreach (Milp.Term term in request.Model.TermsOf(r))
                clause.Literals.Add(term.Coefficient > 0 ? term.Variable : ~term.Variable);
            proto.Constraints.Add(new ConstraintProto { BoolOr = clause });
        }

        (long work, int number) = request.Attempt;
        using var solver = new CpSolver
        {
            StringParameters =
                $"{Parameters} {Styles[number % Styles.Length]} random_seed:{Text.Of(number)} "
                + $"max_deterministic_time:{Text.Of(work / UnitWork, "0.######")}",
        };
        solver.SetBestBoundCallback(bound =>
        {
            if (bound >= enough)
                solver.StopSearch();
        });
        CpSolverStatus status = solver.Solve(model);
        if (status == CpSolverStatus.Infeasible)
            return SolverAnswer.Infeasible;
        if (status == CpSolverStatus.ModelInvalid)
            return SolverAnswer.Nothing with { Error = $"CP-SAT refused the model: {solver.SolutionInfo()}" };
        double[] point = [.. solver.Response!.Solution.Select(value => (double)value)];
        return new SolverAnswer(point, solver.BestObjectiveBound, solver.NumBranches())
        {
            Work = (long)(solver.Response.DeterministicTime * UnitWork),
        };
    }
}
