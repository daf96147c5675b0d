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

    /// <summary>Null where it may depend on the Solution.</summary>
    private protected abstract RomanRule? GivenRule { get; }

    private protected abstract RomanRule RuleFor(Solution? solution);

    private protected override void Begin()
    {
        RomanRule? rule = GivenRule;
        given = (Labelling ?? TakeFirstArgument()) is object labelling ? Values.ToLabelling(labelling, rule) : null;
        base.Begin();
    }

    private protected override void Use(Graph graph, Solution? solution)
    {
        Labelling labelling = given?.Invoke(graph)
            ?? solution?.Labelling
            ?? throw new ArgumentException($"There is nothing to test on {graph.Name}: give a -Labelling, or pipe a Solution.");
        RomanRule applied = RuleFor(solution);
        LabellingCheck check = Await($"Checking {graph.Name}", () => RomanSolver.Check(graph, labelling, applied));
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

    [Parameter]
    [Rule]
    [ValidateNotNull]
    public RomanRule? Rule { get; set; }

    [Parameter]
    public int? Attacks { get; set; }

    private protected override RomanRule? GivenRule => RuleChoice.Settled(Problem, Rule, Attacks);

    private protected override RomanRule RuleFor(Solution? solution) => RuleChoice.For(solution?.AppliedRule, Problem, Rule, Attacks);
}

[Cmdlet(VerbsDiagnostic.Test, "WeakRomanLabelling")]
[OutputType(typeof(bool), typeof(LabellingCheck))]
public sealed class TestWeakRomanLabellingCommand : TestLabellingCmdlet
{
    private protected override RomanRule GivenRule => RomanRule.Of(Problem.WeakRoman);

    private protected override RomanRule RuleFor(Solution? solution) => GivenRule;
}
