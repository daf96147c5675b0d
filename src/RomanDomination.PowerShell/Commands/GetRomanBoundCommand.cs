using System.Management.Automation;

namespace RomanDomination.PowerShell;

[Cmdlet(VerbsCommon.Get, "RomanBound")]
[OutputType(typeof(Bound))]
public sealed class GetRomanBoundCommand : GraphQueryCmdlet
{
    [Parameter]
    [OneChoice(typeof(Problem))]
    public Problem Problem { get; set; }

    private protected override void Use(Graph graph, Solution? solution) =>
        WriteObject(
            Await($"Measuring {graph.Name}", () => RomanSolver.Bounds(graph, Problem, Cancellation))
                .OrderBy(bound => bound.Kind)
                .ThenBy(bound => bound.Kind == BoundKind.Lower ? -bound.Value : bound.Value)
                .ToList(),
            enumerateCollection: true
        );
}
