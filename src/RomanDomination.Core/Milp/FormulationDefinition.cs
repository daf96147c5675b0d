using RomanDomination.Graphs;
using RomanDomination.Model;
using RomanDomination.Runtime;

namespace RomanDomination.Milp;

/// <summary>Rows and non-zeros are exact for a graph without triangles and 4-cycles, and otherwise upper bounds.</summary>
internal readonly record struct ModelSize(double Variables, double IntegerVariables, double Rows, double NonZeros)
{
    public bool Fits => Rows <= LinearModel.MaxRows && NonZeros <= LinearModel.MaxNonZeros;
}

/// <summary>
/// What a problem implements for the MILP solvers. The model's first groups of variables carry the labels, a variable of each for each
/// vertex, and they alone have costs. Unless a model says otherwise there are two: x for label 1 and y for label 2.
/// </summary>
internal abstract class FormulationDefinition(Formulation name)
{
    public Formulation Name { get; } = name;

    /// <summary>Whether every feasible point decodes to a valid labelling.</summary>
    public virtual bool IsSound => true;

    /// <summary>Whether each label has just one binary encoding, so that barring that bars the label and prices can be charged on it.</summary>
    public virtual bool TakesRestrictions => false;

    protected virtual int LabelGroups => 2;

    /// <summary>Counted from the degrees alone, in linear time.</summary>
    public abstract ModelSize Size(Graph graph);

    public byte[] Decode(double[] values, int order) =>
        [.. Enumerable.Range(0, order).Select(v => (byte)Decode([.. Enumerable.Range(0, LabelGroups).Select(g => values[g * order + v])]))];

    public int[] Encode(byte[] labels) => [.. from g in Enumerable.Range(0, LabelGroups) from label in labels select Encode(label, g)];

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
        return $"{Name} on {graph.Name} has {(SizeIsExact ? "" : "up to ")}{Text.Of(size.Rows, "N0")} rows and {Text.Of(size.NonZeros, "N0")} non-zeros; "
            + $"the limits are {Text.Grouped(LinearModel.MaxRows)} and {Text.Grouped(LinearModel.MaxNonZeros)}.";
    }

    /// <summary>The bare model, whose objective is the legions above the rule's least label.</summary>
    /// <exception cref="ModelTooLargeException">The model is past the limits.</exception>
    public LinearModel Build(Graph graph, RunClock clock)
    {
        if (Refusal(graph, clock) is string refusal)
            throw new ModelTooLargeException(refusal);
        var model = new LinearModel(clock);
        Write(model, graph);
        return model;
    }

    /// <summary>The bare model, whose objective is the weight itself.</summary>
    public virtual LinearModel BuildForExport(Graph graph, RunClock clock) => Build(graph, clock);

    /// <summary>The model whose objective is the instance's cost, and whose points keep to its labels unless it is plain.</summary>
    public virtual LinearModel Build(Instance instance, RunClock clock)
    {
        LinearModel model = Build(instance.Graph, clock);
        model.Prices = instance.Prices;
        for (int v = 0; v < instance.Order && !instance.IsPlain; v++)
        {
            foreach (int label in LabelSet.Of(LabelSet.Below(instance.LabelCount) & ~instance.Allowed[v]))
            {
                // Some variable must differ from the label's encoding.
                int ones = 0;
                for (int g = 0; g < LabelGroups; g++)
                {
                    model.Plus(model.Groups[g][v], 1 - 2 * Encode(label, g));
                    ones += Encode(label, g);
                }
                model.AtLeast(1 - ones);
            }
        }
        return model;
    }

    /// <summary>
    /// For a model that leaves rows out until they are needed: adds some that the labelling breaks. False if there are none. Such a
    /// model's bound holds at every stage, and it is sound once this is false.
    /// </summary>
    public virtual bool AddMissingRows(LinearModel model, Instance instance, byte[] point, RunClock clock) => false;

    /// <summary>Solves the model, and again for as long as its answer shows rows to be missing. The bound is the best of all rounds.</summary>
    public SolverAnswer SolveInRounds(LinearModel model, Instance instance, RunClock clock, Func<SolverAnswer> solve)
    {
        SolverAnswer answer = solve();
        while (
            answer.Values.Length > 0 && !clock.Expired() && AddMissingRows(model, instance, Decode(answer.Values, instance.Order), clock)
        )
        {
            SolverAnswer next = solve();
            answer = next with { Bound = Math.Max(answer.Bound, next.Bound), Nodes = answer.Nodes + next.Nodes };
        }
        return answer;
    }

    /// <summary>The label that the values of a vertex's variables stand for.</summary>
    protected virtual int Decode(ReadOnlySpan<double> values) =>
        values[1] > 0.5 ? 2
        : values[0] > 0.5 ? 1
        : 0;

    /// <summary>The value of one group's variable at a vertex with the label.</summary>
    protected virtual int Encode(int label, int group) => label == group + 1 ? 1 : 0;

    protected virtual bool SizeIsExact => true;

    protected abstract void Write(LinearModel model, Graph graph);

    /// <summary>The sum of a function of the two degrees over all arcs.</summary>
    protected static double OverArcs(Graph graph, Func<double, double, double> term) =>
        graph.EdgeEnds().Sum(e => term(graph.Degree(e.U), graph.Degree(e.V)) + term(graph.Degree(e.V), graph.Degree(e.U)));
}

internal sealed class ModelTooLargeException(string message) : NotSupportedException(message);
