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

    private protected override void Begin()
    {
        base.Begin();
        if (!ToFolder && !IsMps(Target) && !System.IO.Path.GetExtension(Target).Is(Extension))
            throw new ArgumentException($"A model is written as .lp or .mps, and '{Path}' is neither.");
        if (!Definition.IsSound)
            WriteWarning($"{Definition.Name} is unsound: its optimum can be an invalid labelling.");
    }

    private protected override void Write(IReadOnlyList<(Graph Graph, object? Result)> graphs, string path)
    {
        Graph graph = graphs[0].Graph;
        if (graph.Order == 0)
            throw new NotSupportedException($"{graph.Name} has no vertices, so its model has no variables.");
        if (Modelled.Refusal(Definition, graph, RunClock.Until(Cancellation)) is string refusal)
            throw new ModelTooLargeException(refusal);
        LinearModel model = Definition.BuildForExport(graph, RunClock.Until(Cancellation));
        Action<TextWriter, LinearModel, string> write = IsMps(path) ? ModelFiles.WriteMps : ModelFiles.WriteLp;
        AtomicFile.Write(path, writer => write(writer, model, $"{Definition.Name} on {graph.Name}"), Cancellation);
    }

    private static bool IsMps(string path) => System.IO.Path.GetExtension(path).Is(".mps");
}
