using System.Management.Automation;
using System.Xml.Linq;
using RomanDomination.Hosting;
using RomanDomination.Pictures;
using RomanDomination.Runtime;

namespace RomanDomination.PowerShell;

[Cmdlet(VerbsData.Export, "RomanPicture", SupportsShouldProcess = true)]
public sealed class ExportRomanPictureCommand : ExportCmdlet
{
    private Func<Graph, Labelling>? given;

    [Parameter]
    [ValidateNotNull]
    public object? Labelling { get; set; }

    [Parameter]
    [OneChoice(typeof(Problem))]
    public Problem? Problem { get; set; }

    private protected override string Extension => ".svg";

    private protected override void Begin()
    {
        base.Begin();
        if (!ToFolder && !System.IO.Path.GetExtension(Target).Is(Extension))
            throw new ArgumentException($"A picture is written as .svg, and '{Path}' is not.");
        given = Labelling is null ? null : Values.ToLabelling(Labelling);
    }

    private protected override void Write(IReadOnlyList<(Graph Graph, Solution? Solution)> graphs, string path)
    {
        (Graph graph, Solution? solution) = graphs[0];
        XElement picture = Picture.Draw(graph, given?.Invoke(graph) ?? solution?.Labelling, Problem ?? solution?.Problem ?? default);
        AtomicFile.Write(path, writer => writer.WriteLine(picture.ToString().ReplaceLineEndings("\n")), Cancellation);
    }
}
