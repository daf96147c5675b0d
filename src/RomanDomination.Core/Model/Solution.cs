using RomanDomination.Hosting;
using RomanDomination.Runtime;

namespace RomanDomination;

/// <summary>The moment at which a run reached a weight.</summary>
public readonly record struct TracePoint(double Seconds, int Weight)
{
    public override string ToString() => $"{Text.Of(Seconds, "0.######")}:{Text.Of(Weight)}";
}

/// <summary>The result of one run. Its labelling has passed the checker.</summary>
public sealed class Solution
{
    internal const int CurrentFormat = 1;

    private static readonly string ThisMachine = Environment.MachineName;

    private readonly Func<Graph> graph;

    internal Solution(Func<Graph> graph, byte[] labels) => (this.graph, Labelling) = (graph, new Labelling(labels, graph));

    public string Instance { get; internal init; } = "";

    public int Order => Labelling.Count;

    public int Size { get; internal init; }

    public Problem Problem { get; internal init; }

    public Method Method { get; internal init; }

    /// <summary>Null for a method that uses no seed.</summary>
    public int? Seed { get; internal init; }

    public int Weight => Labelling.Weight;

    /// <summary>A proved bound, never above the optimum.</summary>
    public int LowerBound { get; internal init; }

    public SolutionStatus Status => Weight == LowerBound ? SolutionStatus.Optimal : SolutionStatus.Feasible;

    public StopReason StopReason { get; internal init; }

    public double SecondsToBest { get; internal init; }

    /// <summary>The whole run, but for reading the file.</summary>
    public double Seconds { get; internal init; }

    /// <summary>Passes of k, search steps, table rows or nodes, as the method counts its work.</summary>
    public long Iterations { get; internal init; }

    /// <summary>What proved an optimal solution, such as <c>TreeDecomposition</c>; several are joined by +.</summary>
    public string? ProvedBy { get; internal init; }

    /// <summary>The model, where a MILP was solved.</summary>
    public Formulation? Formulation { get; internal init; }

    public Solver? Solver { get; internal init; }

    /// <summary>The time limit and the options that were given.</summary>
    public string Options { get; internal init; } = "";

    /// <summary>Identifies the graph by its vertices and edges.</summary>
    public string GraphHash => StoredHash ?? Graph.Hash;

    public Labelling Labelling { get; }

    /// <summary>The improvements in order; empty unless they were asked for.</summary>
    public FlatList<TracePoint> Trace { get; internal init; } = new([], " ");

    public string ModuleVersion { get; internal init; } = Installation.Version;

    /// <summary>The name of the computer that ran it.</summary>
    public string Machine { get; internal init; } = ThisMachine;

    /// <summary>The version of this set of properties, so that an exported row carries it.</summary>
    public int FormatVersion { get; } = CurrentFormat;

    internal Graph Graph => graph();

    internal string? StoredHash { get; init; }

    public override string ToString() => $"{Instance}: {Problem} {Text.Of(Weight)} ({Status})";
}
