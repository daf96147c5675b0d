using System.Management.Automation;
using RomanDomination.Exploring;

namespace RomanDomination.PowerShell;

[Cmdlet(VerbsCommon.Get, "RomanFormula")]
[OutputType(typeof(RomanFormula))]
public sealed class GetRomanFormulaCommand : ExploringCmdlet
{
    [Parameter]
    [OneChoice(typeof(GraphOperation))]
    public GraphOperation Operation { get; set; }

    private protected override void Begin()
    {
        base.Begin();
        LayerSweep.Validate(Operation);
    }

    private protected override object Answer(Graph graph, Exploration task) => new LayerSweep(graph, Operation, task).Prove();
}
