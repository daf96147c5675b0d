using System.Runtime.InteropServices;
using RomanDomination.Runtime;

namespace RomanDomination.Milp;

internal enum SolverAim : byte
{
    /// <summary>The solver as it comes.</summary>
    Solve,

    /// <summary>Only the linear relaxation.</summary>
    Relax,

    /// <summary>The hint is probably optimal, so all the time goes into branching.</summary>
    Prove,

    /// <summary>The same, but the gap is too wide to close, so cuts come first.</summary>
    Bound,
}

/// <summary>How a solver's work is counted.</summary>
internal enum SolverPace
{
    /// <summary>It is not: the solver has the clock's time.</summary>
    Free,

    /// <summary>
    /// By its own reports alone, so that a run repeats. The caller's turn lasts until the next report, however late.
    /// </summary>
    Reported,

    /// <summary>
    /// By its reports, or by the time that the caller has waited for them if that is more. So no turn overruns.
    /// </summary>
    ReportedOrWaited,
}

/// <summary>
/// A model for the solvers' process. <paramref name="Hint"/> has values for its first variables, or none. A paced
/// solver has no time limit; it reports after each stretch of counted work, and then waits to hear whether to go on.
/// </summary>
internal sealed record SolverRequest(
    LinearModel Model,
    Solver Solver,
    double Seconds,
    int[] Hint,
    SolverAim Aim,
    bool IsPaced
)
{
    public static SolverRequest Read(BinaryReader reader)
    {
        var model = new LinearModel(RunClock.Unlimited);
        for (int groups = reader.ReadInt32(); groups > 0; groups--)
            model.Add(reader.ReadString(), reader.ReadInt32(), (Domain)reader.ReadByte(), reader.ReadInt64());
        model.Factors = reader.ReadArray<long>() is { Length: > 0 } factors ? factors : null;
        model.Rows.AddRange(reader.ReadArray<Row>());
        model.Terms.AddRange(reader.ReadArray<Term>());
        return new SolverRequest(
            model,
            (Solver)reader.ReadInt32(),
            reader.ReadDouble(),
            reader.ReadArray<int>(),
            (SolverAim)reader.ReadByte(),
            reader.ReadBoolean()
        );
    }

    public void Write(BinaryWriter writer)
    {
        writer.Write(Model.Groups.Count);
        foreach (Variables group in Model.Groups)
        {
            writer.Write(group.Name);
            writer.Write(group.Count);
            writer.Write((byte)group.Domain);
            writer.Write(group.Cost);
        }
        writer.WriteArray<long>(Model.Factors);
        writer.WriteArray<Row>(CollectionsMarshal.AsSpan(Model.Rows));
        writer.WriteArray<Term>(CollectionsMarshal.AsSpan(Model.Terms));
        writer.Write((int)Solver);
        writer.Write(Seconds);
        writer.WriteArray<int>(Hint);
        writer.Write((byte)Aim);
        writer.Write(IsPaced);
        writer.Flush();
    }
}

/// <summary>
/// The best point, if any, and the solver's bound on the objective. An error is the model's, unless the solver is
/// unavailable.
/// </summary>
internal sealed record SolverAnswer(
    double[] Values,
    double Bound,
    long Nodes,
    string Error = "",
    bool IsUnavailable = false
)
{
    public static SolverAnswer Nothing { get; } = new([], 0, 0);

    /// <summary>The solver's claim that the model has no point at all.</summary>
    public static SolverAnswer Infeasible { get; } = new([], double.PositiveInfinity, 0);

    public static SolverAnswer Unavailable(string why) => Nothing with { Error = why, IsUnavailable = true };

    /// <summary>What a paced solver has done since it began, as a <see cref="Meter"/> counts.</summary>
    public long Work { get; init; }

    /// <summary>Whether this is only a paced solver's report. Its point is then a new one, or none.</summary>
    public bool IsInterim { get; init; }

    public bool IsInfeasible => double.IsPositiveInfinity(Bound);

    /// <summary>By how much the bound may be too high.</summary>
    public double Slack { get; private init; }

    /// <summary>Costs are whole and not negative, so the bound rounds up, less its slack.</summary>
    public long WholeBound => Bound is > 0 and < 1e18 ? Math.Max(0, (long)Math.Ceiling(Bound - Slack)) : 0;

    /// <summary>
    /// A floating-point solver takes a value within its tolerance of an integer for that integer, which moves the
    /// objective by as much of a cost; and it compares objectives to nine digits. CP-SAT computes in integers.
    /// </summary>
    public SolverAnswer WithSlack(LinearModel model, Solver solver)
    {
        double tolerance = solver == Solver.Gurobi ? 1e-5 : 1e-6;
        double floating = 1e-4 + Math.Min(1e-6 * Bound, 0.25) + 1e-9 * Bound + tolerance * model.LargestCost;
        return this with { Slack = solver == Solver.CpSat ? 0.25 : floating };
    }

    public static SolverAnswer Read(BinaryReader reader) =>
        new(
            reader.ReadArray<double>(),
            reader.ReadDouble(),
            reader.ReadInt64(),
            reader.ReadString(),
            reader.ReadBoolean()
        )
        {
            Work = reader.ReadInt64(),
            IsInterim = reader.ReadBoolean(),
        };

    public void Write(BinaryWriter writer)
    {
        writer.WriteArray<double>(Values);
        writer.Write(Bound);
        writer.Write(Nodes);
        writer.Write(Error);
        writer.Write(IsUnavailable);
        writer.Write(Work);
        writer.Write(IsInterim);
        writer.Flush();
    }
}

internal static class BinaryArrays
{
    public static void WriteArray<T>(this BinaryWriter writer, ReadOnlySpan<T> items)
        where T : unmanaged
    {
        writer.Write(items.Length);
        writer.Write(MemoryMarshal.AsBytes(items));
    }

    public static T[] ReadArray<T>(this BinaryReader reader)
        where T : unmanaged
    {
        var items = new T[reader.ReadInt32()];
        reader.BaseStream.ReadExactly(MemoryMarshal.AsBytes(items.AsSpan()));
        return items;
    }
}
