using System.Runtime.InteropServices;
using RomanDomination.Milp;

namespace RomanDomination.OrTools;

/// <summary>
/// The HiGHS that OR-Tools ships, through its own C API. OR-Tools' wrapper loses the incumbent at the time limit and
/// crashes on a hint.
/// </summary>
internal static partial class HighsBackEnd
{
    private const string Library = NativeLibraries.Highs;
    private const int RowWise = 2,
        Minimise = 1,
        Optimal = 7,
        Infeasible = 8,
        TimeLimit = 13,
        Interrupted = 17,
        FeasiblePoint = 2,
        ImprovingSolutionCallback = 4,
        MipInterruptCallback = 6;

    /// <summary>
    /// With its defaults HiGHS spends seconds at the root, on heuristics and strong branching. These leave it the cuts.
    /// </summary>
    private static readonly string[] Bounding =
    [
        "mip_heuristic_effort=0",
        "mip_heuristic_run_rins=false",
        "mip_heuristic_run_rens=false",
        "mip_heuristic_run_root_reduced_cost=false",
        "mip_heuristic_run_feasibility_jump=false",
        "mip_pscost_minreliable=0",
        "mip_allow_restart=false",
        "mip_detect_symmetry=false",
    ];

    /// <summary>With few cuts too, it gets on to branching.</summary>
    private static readonly string[] Proving = [.. Bounding, "mip_pool_soft_limit=1", "mip_lp_age_limit=3"];

    private static HighsPace? current;

    public static unsafe SolverAnswer Solve(SolverRequest request, Func<double> secondsLeft, HighsPace pace)
    {
        nint highs = Highs_create();
        try
        {
            Highs_setOptionValue(highs, "output_flag", "false");
            Highs_setOptionValue(highs, "threads", "1");
            Highs_setOptionValue(highs, "mip_rel_gap", "0");
            if (request.Aim == SolverAim.Relax)
                Highs_setOptionValue(highs, "solver", "ipm");
            string[] options = request.Aim switch
            {
                SolverAim.Prove => Proving,
                SolverAim.Bound => Bounding,
                _ => [],
            };
            foreach (string[] option in options.Select(option => option.Split('=')))
                Highs_setOptionValue(highs, option[0], option[1]);
            if (Load(highs, request) < 0)
                return SolverAnswer.Nothing with { Error = "HiGHS refused the model." };
            int[] hint = request.Hint;
            if (hint.Length > 0)
                Highs_setSparseSolution(
                    highs,
                    hint.Length,
                    [.. Enumerable.Range(0, hint.Length)],
                    [.. hint.Select(value => (double)value)]
                );
            Highs_setOptionValue(highs, "time_limit", Runtime.Text.Of(secondsLeft(), "0.###"));
            current = pace;
            Highs_setCallback(highs, &Hear, 0);
            Highs_startCallback(highs, ImprovingSolutionCallback);
            Highs_startCallback(highs, MipInterruptCallback);
            Highs_run(highs);

            int status = Highs_getModelStatus(highs);
            if (status == Infeasible)
                return SolverAnswer.Infeasible;
            if (status != Optimal && (status is not (TimeLimit or Interrupted) || request.Aim == SolverAim.Relax))
                return SolverAnswer.Nothing;
            Highs_getIntInfoValue(highs, "primal_solution_status", out int point);
            Highs_getDoubleInfoValue(
                highs,
                status == Optimal ? "objective_function_value" : "mip_dual_bound",
                out double bound
            );
            Highs_getInt64InfoValue(highs, "mip_node_count", out long nodes);
            double[] values = point == FeasiblePoint ? new double[request.Model.VariableCount] : [];
            if (point == FeasiblePoint)
                Highs_getSolution(highs, values, 0, 0, 0);
            return new SolverAnswer(values, bound, Math.Max(0, nodes));
        }
        finally
        {
            Highs_destroy(highs);
        }
    }

    /// <summary>The reply begins with the flag that interrupts.</summary>
    [UnmanagedCallersOnly]
    private static unsafe void Hear(int kind, nint message, nint state, int* reply, nint user)
    {
        T Item<T>(string name)
            where T : unmanaged => *(T*)Highs_getCallbackDataOutItem(state, name);
        if (kind == ImprovingSolutionCallback)
            current!.Improved(Highs_getCallbackDataOutItem(state, "mip_solution"));
        else
            *reply = current!.GoesOn(
                Item<long>("mip_total_lp_iterations"),
                Item<long>("mip_node_count"),
                Item<double>("mip_dual_bound")
            )
                ? 0
                : 1;
    }

    private static int Load(nint highs, SolverRequest request)
    {
        LinearModel model = request.Model;
        Variables[] groups = [.. model.EachVariable()];
        return Highs_passMip(
            highs,
            groups.Length,
            model.Rows.Count,
            model.Terms.Count,
            RowWise,
            Minimise,
            0,
            [.. groups.Select(group => (double)group.Cost)],
            new double[groups.Length],
            [.. groups.Select(group => group.Domain == Domain.NonNegative ? double.PositiveInfinity : 1)],
            [.. model.Rows.Select(row => row.IsAtLeast ? row.Limit : double.NegativeInfinity)],
            [.. model.Rows.Select(row => row.IsAtLeast ? double.PositiveInfinity : row.Limit)],
            [0, .. model.Rows.Select(row => row.End)],
            [.. model.Terms.Select(term => term.Variable)],
            [.. model.Terms.Select(term => (double)term.Coefficient)],
            [.. groups.Select(group => group.Domain == Domain.Binary && request.Aim != SolverAim.Relax ? 1 : 0)]
        );
    }

    [LibraryImport(Library)]
    private static partial nint Highs_create();

    [LibraryImport(Library)]
    private static partial void Highs_destroy(nint highs);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8, EntryPoint = "Highs_setStringOptionValue")]
    private static partial void Highs_setOptionValue(nint highs, string option, string value);

    [LibraryImport(Library)]
    private static partial int Highs_passMip(
        nint highs,
        int columns,
        int rows,
        int nonZeros,
        int format,
        int sense,
        double offset,
        double[] costs,
        double[] columnLower,
        double[] columnUpper,
        double[] rowLower,
        double[] rowUpper,
        int[] starts,
        int[] indices,
        double[] values,
        int[] integrality
    );

    [LibraryImport(Library)]
    private static partial void Highs_setSparseSolution(nint highs, int count, int[] indices, double[] values);

    [LibraryImport(Library)]
    private static unsafe partial void Highs_setCallback(
        nint highs,
        delegate* unmanaged<int, nint, nint, int*, nint, void> callback,
        nint user
    );

    [LibraryImport(Library)]
    private static partial void Highs_startCallback(nint highs, int kind);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    private static partial nint Highs_getCallbackDataOutItem(nint state, string name);

    [LibraryImport(Library)]
    private static partial void Highs_run(nint highs);

    [LibraryImport(Library)]
    private static partial int Highs_getModelStatus(nint highs);

    [LibraryImport(Library)]
    private static partial void Highs_getSolution(
        nint highs,
        [Out] double[] columnValues,
        nint columnDuals,
        nint rowValues,
        nint rowDuals
    );

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    private static partial void Highs_getIntInfoValue(nint highs, string name, out int value);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    private static partial void Highs_getInt64InfoValue(nint highs, string name, out long value);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    private static partial void Highs_getDoubleInfoValue(nint highs, string name, out double value);
}
