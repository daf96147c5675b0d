using System.Management.Automation;
using RomanDomination.Hosting;
using RomanDomination.Milp;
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

    private protected override string Extension => ".lp";

    private FormulationDefinition Definition =>
        FormulationDefinition.Of(Formulation ?? ProblemDefinition.Of(Problem ?? default).FastestFormulation);

    private protected override void Begin()
    {
        base.Begin();
        if (!ToFolder && !IsMps(Target) && !System.IO.Path.GetExtension(Target).Is(Extension))
            throw new ArgumentException($"A model is written as .lp or .mps, and '{Path}' is neither.");
        Definition.RequireProblem(Problem ?? Definition.Problem);
        if (!Definition.IsSound)
            WriteWarning($"{Definition.Name} is unsound: its optimum can be an invalid labelling.");
    }

    private protected override void Write(IReadOnlyList<(Graph Graph, Solution? Solution)> graphs, string path)
    {
        Graph graph = graphs[0].Graph;
        if (graph.Order == 0)
            throw new NotSupportedException($"{graph.Name} has no vertices, so its model has no variables.");
        LinearModel model = Definition.Build(graph, RunClock.Until(Cancellation));
        Action<TextWriter, LinearModel, string> write = IsMps(path) ? ModelFiles.WriteMps : ModelFiles.WriteLp;
        AtomicFile.Write(path, writer => write(writer, model, $"{Definition.Name} on {graph.Name}"), Cancellation);
    }

    private static bool IsMps(string path) => System.IO.Path.GetExtension(path).Is(".mps");
}
