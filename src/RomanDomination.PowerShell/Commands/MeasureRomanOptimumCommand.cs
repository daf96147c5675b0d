using System.Management.Automation;
using RomanDomination.Exploring;

namespace RomanDomination.PowerShell;

[Cmdlet(VerbsDiagnostic.Measure, "RomanOptimum")]
[OutputType(typeof(OptimumCount))]
public sealed class MeasureRomanOptimumCommand : ExploringCmdlet
{
    private protected override object Answer(Graph graph, Exploration task) => new Counting(task).Of(graph);
}
