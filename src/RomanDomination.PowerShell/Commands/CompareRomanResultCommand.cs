using System.Management.Automation;
using RomanDomination.Experiments.Results;
using RomanDomination.Experiments.Suites;
using RomanDomination.Formats;
using RomanDomination.Hosting;

namespace RomanDomination.PowerShell;

[Cmdlet(VerbsData.Compare, "RomanResult")]
[OutputType(typeof(ResultComparison))]
public sealed class CompareRomanResultCommand : RomanCmdlet
{
    private readonly List<RunRow> before = [],
        after = [];
    private Catalog? catalog;

    [Parameter(Position = 0)]
    [ValidateNotNullOrEmpty]
    public object[]? Baseline { get; set; }

    [Parameter(Mandatory = true, Position = 1, ValueFromPipeline = true)]
    [AllowEmptyCollection]
    public object[] Current { get; set; } = [];

    private protected override void Begin()
    {
        if (Baseline is null)
            catalog = new Catalog(Path.Combine(Installation.Folder, "catalog.yaml"));
        else if (Baseline is [object only] && FormatDefinition.Suggested(Values.TextOf(only)) == GraphFormat.Yaml)
            catalog = new Catalog(Paths.Existing(SessionState, only)[0]);
        else
            before.AddRange(Baseline.SelectMany(item => RunSource.Rows(this, item)));
    }

    /// <summary>A comparison with part of the results would mislead, so a failure here ends the command.</summary>
    private protected override void Process()
    {
        try
        {
            after.AddRange(Current.SelectMany(item => RunSource.Rows(this, item)));
        }
        catch (Exception e) when (Errors.IsOurs(e))
        {
            ThrowTerminatingError(Errors.For(e, null));
        }
    }

    private protected override void End()
    {
        List<ResultComparison> rows = [.. catalog is null ? Regressions.Compare(before, after) : Regressions.Compare(catalog, after)];
        if (rows.TrueForAll(row => row.Verdict is Verdict.New or Verdict.Missing))
        {
            string cause =
                after.Count == 0 ? "there are no current runs"
                : catalog is null && before.Count == 0 ? "the baseline has no runs"
                : "no run has its graph, problem and method in the baseline";
            WriteWarning($"Nothing was compared, so nothing can be Worse: {cause}.");
        }
        WriteObject(rows, enumerateCollection: true);
    }
}
