using System.Collections;
using System.Management.Automation;
using RomanDomination.Solving;

namespace RomanDomination.PowerShell;

/// <summary>A cmdlet that asks something of each graph under a rule.</summary>
public abstract class RuleCmdlet : GraphQueryCmdlet
{
    private protected RuleCmdlet() { }

    [Parameter]
    [OneChoice(typeof(Problem))]
    public Problem? Problem { get; set; }

    [Parameter]
    [Rule]
    [ValidateNotNull]
    public RomanRule? Rule { get; set; }

    [Parameter]
    public int? Attacks { get; set; }

    /// <summary>Null if the user named none.</summary>
    private protected RomanRule? GivenRule { get; private set; }

    private protected RomanRule ChosenRule => GivenRule ?? RomanRule.Of(default);

    private protected override void Begin()
    {
        base.Begin();
        GivenRule = RuleChoice.One(Problem, Rule, Attacks);
    }
}

/// <summary>A cmdlet that also takes a planner's prices and restrictions.</summary>
public abstract class PlanningCmdlet : RuleCmdlet
{
    private VertexAmounts? prices;
    private Dictionary<string, int>? pins;

    private protected PlanningCmdlet() { }

    [Parameter]
    [ValidateNotNull]
    public object? Cost { get; set; }

    [Parameter]
    [ValidateNotNull]
    public IDictionary? Fixed { get; set; }

    [Parameter]
    [ValidateNotNull]
    public string[]? Forbidden { get; set; }

    private protected override void Begin()
    {
        base.Begin();
        prices = Values.ToAmounts(Cost, nameof(Cost));
        pins = Fixed is { Count: > 0 } ? Values.ToLabels(Fixed) : null;
    }

    /// <summary>The options with the prices and restrictions. Without a graph they serve only to be validated.</summary>
    /// <exception cref="ArgumentException">The graph has no such column of prices.</exception>
    private protected SolveOptions Planned(SolveOptions options, Graph? graph = null) =>
        options with
        {
            Cost = graph is null ? prices?.Known : prices?.For(graph),
            Fixed = pins,
            Forbidden = Forbidden is [] ? null : Forbidden,
        };
}
