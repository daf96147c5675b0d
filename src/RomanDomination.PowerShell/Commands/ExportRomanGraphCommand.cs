using System.Management.Automation;
using RomanDomination.Formats;

namespace RomanDomination.PowerShell;

[Cmdlet(VerbsData.Export, "RomanGraph", SupportsShouldProcess = true)]
public sealed class ExportRomanGraphCommand : ExportCmdlet
{
    private FormatDefinition? definition;

    [Parameter]
    [OneChoice(typeof(GraphFormat))]
    public GraphFormat Format { get; set; }

    private protected override string Extension => definition!.Extensions[0];

    private protected override bool HoldsMany => definition!.Format == GraphFormat.Graph6;

    private protected override void Begin()
    {
        base.Begin();
        definition = FormatDefinition.ForWriting(Target, Format);
    }

    private protected override void Write(IReadOnlyList<(Graph Graph, Solution? Solution)> graphs, string path)
    {
        LabelledGraph[] labelled = [.. graphs.Select(entry => new LabelledGraph(entry.Graph, entry.Solution?.Labelling.For(entry.Graph)))];
        foreach (string loss in GraphFile.Write(labelled, path, definition!.Format, Cancellation))
            Warn(loss);
    }
}
