using System.Management.Automation;

namespace RomanDomination.PowerShell;

[Cmdlet(VerbsData.Export, "RomanPicture", SupportsShouldProcess = true)]
public sealed class ExportRomanPictureCommand : ExportCmdlet
{
    private PlanChoice? choice;

    [Parameter]
    [ValidateNotNull]
    public object? Labelling { get; set; }

    [Parameter]
    [OneChoice(typeof(Problem))]
    public Problem? Problem { get; set; }

    [Parameter]
    [Rule]
    [ValidateNotNull]
    public RomanRule? Rule { get; set; }

    [Parameter]
    public int? Attacks { get; set; }

    [Parameter]
    [OneChoice(typeof(PictureFormat))]
    public PictureFormat? Format { get; set; }

    private protected override string Extension => PictureFile.ExtensionOf(Format ?? default);

    private protected override void Begin()
    {
        base.Begin();
        if (!ToFolder && PictureFile.FormatOf(Target) is var format && format != (Format ?? format))
            throw new ArgumentException($"{Format} is written as {Extension}, and '{Path}' is not.");
        choice = new(Labelling, Problem, Rule, Attacks);
    }

    private protected override void Write(IReadOnlyList<(Graph Graph, object? Result)> graphs, string path)
    {
        (Graph graph, object? result) = graphs[0];
        foreach (string caveat in PictureFile.Write(graph, choice!.For(graph, result), path, Cancellation))
            Warn(caveat);
    }
}
