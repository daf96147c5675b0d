using System.Runtime.InteropServices;
using RomanDomination.Milp;

namespace RomanDomination.OrTools;

/// <summary>
/// The CBC that OR-Tools ships, through its own C API. OR-Tools' wrapper leaves its limit counting processor time, so that on a busy
/// machine it overruns and is killed with its answer. On Windows CBC is linked into OR-Tools, and only the wrapper reaches it.
/// </summary>
internal static partial class CbcBackEnd
{
    /// <summary>CBC looks at its clock seldom, and its answer is lost if it has to be killed.</summary>
    public const double ShareOfTime = 0.85;

    private const string Library = NativeLibraries.Cbc;

    public static bool IsAvailable => File.Exists(NativeLibraries.PathOf(Library));

    public static SolverAnswer Solve(SolverRequest request, Func<double> secondsLeft)
    {
        nint cbc = Cbc_newModel();
        try
        {
            Load(cbc, request.Model);
            double seconds = secondsLeft() * ShareOfTime;
            Cbc_setParameter(cbc, "log", "0");
            Cbc_setParameter(cbc, "timeMode", "elapsed");
            Cbc_setParameter(cbc, "seconds", Runtime.Text.Of(seconds, "0.###"));
            var watch = System.Diagnostics.Stopwatch.StartNew();
            Cbc_solve(cbc);

            // When its time ends in preprocessing, CBC calls the model infeasible. It keeps part of the limit back for what follows.
            nint point = Cbc_bestSolution(cbc);
            if (point == 0)
                return Cbc_isProvenInfeasible(cbc) != 0 && watch.Elapsed.TotalSeconds < seconds / 2
                    ? SolverAnswer.Infeasible
                    : SolverAnswer.Nothing;
            double[] values = new double[request.Model.VariableCount];
            Marshal.Copy(point, values, 0, values.Length);
            double bound = Cbc_isProvenOptimal(cbc) != 0 ? Cbc_getObjValue(cbc) : Cbc_getBestPossibleObjValue(cbc);
            return new SolverAnswer(values, bound, Math.Max(0, Cbc_getNodeCount(cbc)));
        }
        finally
        {
            Cbc_deleteModel(cbc);
        }
    }

    /// <summary>CBC takes the matrix by columns.</summary>
    private static void Load(nint cbc, LinearModel model)
    {
        Variables[] groups = [.. model.EachVariable()];
        int[] starts = new int[groups.Length + 1];
        foreach (Term term in model.Terms)
            starts[term.Variable + 1]++;
        for (int v = 0; v < groups.Length; v++)
            starts[v + 1] += starts[v];
        (int[] next, int[] rows, double[] values) = ([.. starts], new int[model.Terms.Count], new double[model.Terms.Count]);
        for (int r = 0; r < model.Rows.Count; r++)
        {
            foreach (Term term in model.TermsOf(r))
                (rows[next[term.Variable]], values[next[term.Variable]++]) = (r, term.Coefficient);
        }
        Cbc_loadProblem(
            cbc,
            groups.Length,
            model.Rows.Count,
            starts,
            rows,
            values,
            new double[groups.Length],
            [.. groups.Select(group => group.Domain == Domain.NonNegative ? double.MaxValue : 1)],
            [.. groups.Select(group => (double)group.Cost)],
            [.. model.Rows.Select(row => row.IsAtLeast ? row.Limit : double.MinValue)],
            [.. model.Rows.Select(row => row.IsAtLeast ? double.MaxValue : row.Limit)]
        );
        foreach (int v in Enumerable.Range(0, groups.Length).Where(v => groups[v].Domain == Domain.Binary))
            Cbc_setInteger(cbc, v);
    }

    [LibraryImport(Library)]
    private static partial nint Cbc_newModel();

    [LibraryImport(Library)]
    private static partial void Cbc_deleteModel(nint cbc);

    [LibraryImport(Library)]
    private static partial void Cbc_loadProblem(
        nint cbc,
        int columns,
        int rows,
        int[] starts,
        int[] indices,
        double[] values,
        double[] columnLower,
        double[] columnUpper,
        double[] costs,
        double[] rowLower,
        double[] rowUpper
    );

    [LibraryImport(Library)]
    private static partial void Cbc_setInteger(nint cbc, int column);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    private static partial void Cbc_setParameter(nint cbc, string name, string value);

    [LibraryImport(Library)]
    private static partial void Cbc_solve(nint cbc);

    [LibraryImport(Library)]
    private static partial nint Cbc_bestSolution(nint cbc);

    [LibraryImport(Library)]
    private static partial int Cbc_isProvenOptimal(nint cbc);

    [LibraryImport(Library)]
    private static partial int Cbc_isProvenInfeasible(nint cbc);

    [LibraryImport(Library)]
    private static partial double Cbc_getObjValue(nint cbc);

    [LibraryImport(Library)]
    private static partial double Cbc_getBestPossibleObjValue(nint cbc);

    [LibraryImport(Library)]
    private static partial int Cbc_getNodeCount(nint cbc);
}
