using RomanDomination.Graphs;
using RomanDomination.Problems.Restrained;
using RomanDomination.Problems.Roman;
using RomanDomination.Problems.Weak;
using RomanDomination.Runtime;

namespace RomanDomination.Milp;

/// <summary>Rows and non-zeros are exact for a graph without triangles and 4-cycles, and otherwise upper bounds.</summary>
internal readonly record struct ModelSize(double Variables, double IntegerVariables, double Rows, double NonZeros)
{
    public bool Fits => Rows <= LinearModel.MaxRows && NonZeros <= LinearModel.MaxNonZeros;
}

/// <summary>An integer programme for one problem. Its first two groups of variables, x and y, carry the labels.</summary>
internal abstract class FormulationDefinition(Problem problem)
{
    private static readonly Dictionary<Formulation, FormulationDefinition> All = new()
    {
        [Formulation.RD1] = new Rd1(Domain.Binary),
        [Formulation.RD1Relaxed] = new Rd1(Domain.NonNegative),
        [Formulation.RD2] = new Rd2(Domain.Binary, exclusive: true),
        [Formulation.RD2Reduced] = new Rd2(Domain.Binary, exclusive: false),
        [Formulation.RD2Relaxed] = new Rd2(Domain.NonNegative, exclusive: false),
        [Formulation.RRD1] = new Rrd1(),
        [Formulation.WRDBVV] = new Wrd1(corrected: false),
        [Formulation.WRD1] = new Wrd1(corrected: true),
        [Formulation.WRD2] = new Wrd2(),
        [Formulation.WRDCompact] = new WrdCompact(),
    };

    public Problem Problem { get; } = problem;

    public Formulation Name => All.Single(entry => entry.Value == this).Key;

    /// <summary>Whether every feasible point decodes to a valid labelling.</summary>
    public virtual bool IsSound => true;

    public static FormulationDefinition Of(Formulation formulation) => All[formulation];

    public static IEnumerable<Formulation> SoundFor(Problem problem) =>
        All.Where(entry => entry.Value.Problem == problem && entry.Value.IsSound).Select(entry => entry.Key);

    /// <summary>Counted from the degrees alone, in linear time.</summary>
    public abstract ModelSize Size(Graph graph);

    /// <summary>The label that the values of x and y at a vertex stand for.</summary>
    public virtual int Decode(double x, double y) =>
        y > 0.5 ? 2
        : x > 0.5 ? 1
        : 0;

    public virtual (int X, int Y) Encode(int label) => (label == 1 ? 1 : 0, label == 2 ? 1 : 0);

    public byte[] Decode(double[] values, int order) =>
        [.. Enumerable.Range(0, order).Select(v => (byte)Decode(values[v], values[order + v]))];

    public int[] Encode(byte[] labels) => [.. labels.Select(label => Encode(label).X), .. labels.Select(label => Encode(label).Y)];

    public void RequireProblem(Problem wanted)
    {
        if (wanted != Problem)
            throw new ArgumentException(
                $"{Name} is a model of {Problem}, not of {wanted}, which has {string.Join(", ", SoundFor(wanted))}."
            );
    }

    /// <summary>The warning due when the solver cannot take this model as written.</summary>
    public string? Caveat(Solver solver) =>
        solver == Solver.CpSat && Size(Adjacency.ToGraph(2, [0, 1])) is var size && size.IntegerVariables < size.Variables
            ? $"CP-SAT has no continuous variables, so it solves {Name} with all of them integer. The optimum is the same."
            : null;

    /// <summary>Why the model is too large, or null. Where the quick count may be too high, the rows are counted up to the limit.</summary>
    public string? Refusal(Graph graph, RunClock clock)
    {
        ModelSize size = Size(graph);
        try
        {
            if (size.Fits)
                return null;
            if (!SizeIsExact && size.Variables <= LinearModel.MaxNonZeros)
            {
                Write(new LinearModel(clock, countOnly: true), graph);
                return null;
            }
        }
        catch (InsufficientMemoryException)
        {
            // Counting reached the limit.
        }
        string instead = SoundFor(Problem)
            .Reverse()
            .Where(other => Of(other).Size(graph).Fits)
            .Select(other => $"Use {other}")
            .FirstOrDefault("No formulation is small enough: use the Auto method");
        return $"{Name} on {graph.Name} has {(SizeIsExact ? "" : "up to ")}{Text.Of(size.Rows, "N0")} rows and {Text.Of(size.NonZeros, "N0")} non-zeros; "
            + $"the limits are {Text.Grouped(LinearModel.MaxRows)} and {Text.Grouped(LinearModel.MaxNonZeros)}. {instead}.";
    }

    /// <exception cref="ModelTooLargeException">The model is past the limits.</exception>
    public LinearModel Build(Graph graph, RunClock clock)
    {
        if (Refusal(graph, clock) is string refusal)
            throw new ModelTooLargeException(refusal);
        var model = new LinearModel(clock);
        Write(model, graph);
        return model;
    }

    protected virtual bool SizeIsExact => true;

    protected abstract void Write(LinearModel model, Graph graph);

    /// <summary>The sum of a function of the two degrees over all arcs.</summary>
    protected static double OverArcs(Graph graph, Func<double, double, double> term) =>
        graph.EdgeEnds().Sum(e => term(graph.Degree(e.U), graph.Degree(e.V)) + term(graph.Degree(e.V), graph.Degree(e.U)));
}

internal sealed class ModelTooLargeException(string message) : NotSupportedException(message);
