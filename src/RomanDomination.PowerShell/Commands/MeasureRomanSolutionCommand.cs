using System.Management.Automation;
using RomanDomination.Experiments.Results;

namespace RomanDomination.PowerShell;

[Cmdlet(VerbsDiagnostic.Measure, "RomanSolution")]
[OutputType(typeof(RunStatistics))]
public sealed class MeasureRomanSolutionCommand : RomanCmdlet
{
    private readonly List<RunRow> runs = [];

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [Alias("Solution")]
    public object[] InputObject { get; set; } = [];

    private protected override void Process()
    {
        // Without their solutions, a long stream of runs does not keep its graphs alive.
        foreach (object item in InputObject)
            Attempt(item, () =>
                runs.AddRange(RunSource.ValidRows(this, item).Select(run => run with { Solution = null, Terms = Model.Terms.None }))
            );
    }

    private protected override void End() => WriteObject(RunStatistics.Of(runs, WriteWarning).Select(Views.Of), enumerateCollection: true);
}
