using System.Management.Automation;
using RomanDomination.Experiments.Covers;
using RomanDomination.Experiments.Reports;
using RomanDomination.Experiments.Results;
using RomanDomination.Hosting;

namespace RomanDomination.PowerShell;

[Cmdlet(VerbsData.Export, "RomanReport", SupportsShouldProcess = true)]
public sealed class ExportRomanReportCommand : RomanCmdlet
{
    private static readonly Dictionary<string, Action<TextWriter, List<Block>>> Writers = new(StringComparer.OrdinalIgnoreCase)
    {
        [".html"] = HtmlReport.Write,
        [".md"] = MarkdownReport.Write,
        [".tex"] = LatexReport.Write,
    };

    private readonly List<RunRow> runs = [];
    private readonly List<ResultComparison> comparisons = [];
    private readonly List<CoverRow> covers = [];
    private string target = "";

    [Parameter(Position = 0)]
    [Alias("Solution")]
    public object[]? Result { get; set; }

    [Parameter(Position = 1)]
    [Alias("LiteralPath")]
    public string? Path { get; set; }

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    private protected override void Begin()
    {
        // With a pipeline, the first argument is the file to write.
        if (MyInvocation.ExpectingInput && Path is null && Result is [object first])
            (Path, Result) = (Values.TextOf(first), null);
        if (!Writers.ContainsKey(System.IO.Path.GetExtension(Path) ?? ""))
            throw new ArgumentException("Give the file to write as -Path, ending in .html, .md or .tex.");
        target = Paths.Literal(SessionState, Path!);
    }

    private protected override void Process()
    {
        foreach (object? item in (Result ?? []).SelectMany(Values.Items).Concat(InputObject is null ? [] : Values.Items(InputObject)))
        {
            if (Values.Unwrap(item) is ResultComparison comparison)
                comparisons.Add(comparison);
            else
                Attempt(item, () => runs.AddRange(RunSource.ValidRows(this, item, covers)));
        }
        Result = null;
    }

    private protected override void End() => Attempt(target, () =>
        {
            if (runs.Count + comparisons.Count + covers.Count == 0)
                throw new ArgumentException("There are no runs to report. Give Solutions, Covers, or the folder of an experiment.");
            if (!ShouldProcess(target, "Write"))
                return;
            Action<TextWriter, List<Block>> write = Writers[System.IO.Path.GetExtension(target)];
            Await("Writing the report", () =>
                AtomicFile.Write(target, writer => write(writer, Outline.Of(Identities.Within(runs), comparisons, covers)), Cancellation)
            );
        });
}
