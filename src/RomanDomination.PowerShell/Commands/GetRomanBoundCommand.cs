using System.Management.Automation;

namespace RomanDomination.PowerShell;

[Cmdlet(VerbsCommon.Get, "RomanBound")]
[OutputType(typeof(Bound))]
public sealed class GetRomanBoundCommand : RuleCmdlet
{
    /// <summary>Released as not nullable.</summary>
    [Parameter]
    [OneChoice(typeof(Problem))]
    public new Problem Problem
    {
        get => base.Problem ?? default;
        set => base.Problem = value;
    }

    private protected override void Use(Graph graph, Solution? solution) =>
        WriteObject(
            Await($"Measuring {graph.Name}", () => RomanSolver.Bounds(graph, ChosenRule, Cancellation))
                .OrderBy(bound => bound.Kind)
                .ThenBy(bound => bound.Kind == BoundKind.Lower ? -bound.Value : bound.Value)
                .ToList(),
            enumerateCollection: true
        );
}
