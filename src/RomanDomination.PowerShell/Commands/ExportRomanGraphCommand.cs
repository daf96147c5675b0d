using System.Management.Automation;
using RomanDomination.Formats;
using RomanDomination.Runtime;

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
        if (Format == GraphFormat.Auto && System.IO.Path.GetExtension(Target).Is(PictureFile.ExtensionOf(PictureFormat.GeoJson)))
            throw new ArgumentException("GeoJSON is a map, and Export-RomanPicture writes it.");
        definition = FormatDefinition.ForWriting(Target, Format);
    }

    private protected override void Write(IReadOnlyList<(Graph Graph, object? Result)> graphs, string path)
    {
        LabelledGraph[] labelled = [.. graphs.Select(entry => new LabelledGraph(entry.Graph, LabellingOf(entry.Result)?.For(entry.Graph)))];
        foreach (string loss in GraphFile.Write(labelled, path, definition!.Format, Cancellation))
            Warn(loss);
    }

    private static Labelling? LabellingOf(object? result) => (result as Solution)?.Labelling ?? (result as Cover)?.Labelling;
}
