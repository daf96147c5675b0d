using RomanDomination.Graphs;
using RomanDomination.Model;
using RomanDomination.Runtime;

namespace RomanDomination.Milp;

/// <summary>
/// Rows and non-zeros are exact for a graph without triangles and 4-cycles, and otherwise upper bounds.
/// </summary>
internal readonly record struct ModelSize(double Variables, double IntegerVariables, double Rows, double NonZeros)
{
    public bool Fits => Rows <= LinearModel.MaxRows && NonZeros <= LinearModel.MaxNonZeros;
}

/// <summary>A programme that users can ask for by name, export and compare.</summary>
internal abstract class FormulationDefinition(Formulation name, int labelGroups) : IntegerProgramme(labelGroups)
{
    public Formulation Name { get; } = name;

    /// <summary>Whether every feasible point decodes to a valid labelling.</summary>
    public virtual bool IsSound => true;

    /// <summary>
    /// Whether each label has just one binary encoding, so that barring that bars the label and prices can be charged
    /// on it.
    /// </summary>
    public virtual bool TakesRestrictions => false;

    /// <summary>Counted from the degrees alone, in linear time.</summary>
    public abstract ModelSize Size(Graph graph);

    /// <summary>The warning due when the solver cannot take this model as written.</summary>
    public string? Caveat(Solver solver) =>
        solver == Solver.CpSat
        && Size(Adjacency.ToGraph(2, [0, 1])) is var size
        && size.IntegerVariables < size.Variables
            ? $"CP-SAT has no continuous variables, so it solves {Name} with all of them integer. The optimum is the same."
            : null;

    /// <summary>
    /// Why the model is too large, or null. Where the quick count may be too high, the rows are counted up to the
    /// limit.
    /// </summary>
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

    /// <summary>
    /// The model whose objective is the instance's cost, and whose points keep to its labels unless it is plain.
    /// </summary>
    public override LinearModel Build(Instance instance, RunClock clock)
    {
        LinearModel model = Build(instance.Graph, clock);
        model.Factors = instance.Prices;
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

    protected virtual bool SizeIsExact => true;

    protected abstract void Write(LinearModel model, Graph graph);

    /// <summary>The sum of a function of the two degrees over all arcs.</summary>
    protected static double OverArcs(Graph graph, Func<double, double, double> term) =>
        graph
            .EdgeEnds()
            .Sum(e => term(graph.Degree(e.U), graph.Degree(e.V)) + term(graph.Degree(e.V), graph.Degree(e.U)));
}

internal sealed class ModelTooLargeException(string message) : NotSupportedException(message);
