using System.Management.Automation;

namespace RomanDomination.PowerShell;

/// <summary>What the two checking cmdlets share.</summary>
public abstract class TestLabellingCmdlet : GraphQueryCmdlet
{
    private Func<Graph, Labelling>? given;

    private protected TestLabellingCmdlet() { }

    [Parameter(Position = 1)]
    [ValidateNotNull]
    public object? Labelling { get; set; }

    [Parameter]
    public SwitchParameter Detailed { get; set; }

    private protected abstract Problem ProblemFor(Solution? solution);

    private protected override void Begin()
    {
        given = (Labelling ?? TakeFirstArgument()) is object labelling ? Values.ToLabelling(labelling) : null;
        base.Begin();
    }

    private protected override void Use(Graph graph, Solution? solution)
    {
        Labelling labelling = given?.Invoke(graph)
            ?? solution?.Labelling
            ?? throw new ArgumentException($"There is nothing to test on {graph.Name}: give a -Labelling, or pipe a Solution.");
        LabellingCheck check = Await($"Checking {graph.Name}", () => RomanSolver.Check(graph, labelling, ProblemFor(solution)));
        WriteObject(Detailed ? check : check.Valid);
    }
}

[Cmdlet(VerbsDiagnostic.Test, "RomanLabelling")]
[OutputType(typeof(bool), typeof(LabellingCheck))]
public sealed class TestRomanLabellingCommand : TestLabellingCmdlet
{
    [Parameter]
    [OneChoice(typeof(Problem))]
    public Problem? Problem { get; set; }

    private protected override Problem ProblemFor(Solution? solution) => Problem ?? solution?.Problem ?? default;
}

[Cmdlet(VerbsDiagnostic.Test, "WeakRomanLabelling")]
[OutputType(typeof(bool), typeof(LabellingCheck))]
public sealed class TestWeakRomanLabellingCommand : TestLabellingCmdlet
{
    private protected override Problem ProblemFor(Solution? solution) => Problem.WeakRoman;
}
