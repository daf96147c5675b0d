using System.Management.Automation;
using RomanDomination.Hosting;
using RomanDomination.Milp;
using RomanDomination.Problems;
using RomanDomination.Runtime;
using RomanDomination.Solving;

namespace RomanDomination.PowerShell;

[Cmdlet(VerbsData.Export, "RomanModel", SupportsShouldProcess = true)]
public sealed class ExportRomanModelCommand : ExportCmdlet
{
    [Parameter]
    [OneChoice(typeof(Formulation))]
    public Formulation? Formulation { get; set; }

    [Parameter]
    [OneChoice(typeof(Problem))]
    public Problem? Problem { get; set; }

    [Parameter]
    [Rule]
    [ValidateNotNull]
    public RomanRule? Rule { get; set; }

    [Parameter]
    public int? Attacks { get; set; }

    private protected override string Extension => ".lp";

    private ProblemDefinition Modelled =>
        RuleChoice.One(Problem, Rule, Attacks) is RomanRule rule ? ProblemTable.Of(rule)
        : Formulation is not null ? ProblemTable.Having(Formulation.Value)
        : ProblemTable.Of(default(Problem));

    private FormulationDefinition Definition => ProblemTable.ModelOf(Modelled.Rule, Formulation);

    private bool WritesClauses => !ToFolder && Has(Target, ".wcnf");

    private protected override void Begin()
    {
        base.Begin();
        if (!ToFolder && !Has(Target, ".mps") && !Has(Target, ".wcnf") && !Has(Target, Extension))
            throw new ArgumentException($"A model is written as .lp, .mps or .wcnf, and '{Path}' is none of these.");
        if (WritesClauses && Formulation is not null)
            throw new ArgumentException(
                "A .wcnf file has the rule's clauses, so it takes no Formulation. Name a Problem."
            );
        if (WritesClauses && Modelled.Clauses is null)
            throw new ArgumentException($"{Modelled.Rule.Name} has no clauses. Write its model as .lp or .mps.");
        if (!Definition.IsSound)
            WriteWarning($"{Definition.Name} is unsound: its optimum can be an invalid labelling.");
    }

    private protected override void Write(IReadOnlyList<(Graph Graph, object? Result)> graphs, string path)
    {
        Graph graph = graphs[0].Graph;
        if (graph.Order == 0)
            throw new NotSupportedException($"{graph.Name} has no vertices, so its model has no variables.");
        RunClock clock = RunClock.Until(Cancellation);
        AtomicFile.Write(path, WritesClauses ? Clauses(graph, clock) : Programme(graph, path, clock), Cancellation);
    }

    private static bool Has(string path, string extension) => System.IO.Path.GetExtension(path).Is(extension);

    private Action<TextWriter> Programme(Graph graph, string path, RunClock clock)
    {
        if (Modelled.Refusal(Definition, graph, clock) is string refusal)
            throw new ModelTooLargeException(refusal);
        LinearModel model = Definition.BuildForExport(graph, clock);
        Action<TextWriter, LinearModel, string> write = Has(path, ".mps") ? ModelFiles.WriteMps : ModelFiles.WriteLp;
        return writer => write(writer, model, $"{Definition.Name} on {graph.Name}");
    }

    private Action<TextWriter> Clauses(Graph graph, RunClock clock)
    {
        RomanRule rule = Modelled.Rule;
        LinearModel model = Modelled.Clauses!.BuildForExport(graph, rule, clock);
        long offset = (long)rule.Labels[0] * graph.Order;
        return writer => ModelFiles.WriteWcnf(writer, model, $"{rule.Name} on {graph.Name}", offset);
    }
}
