using System.Management.Automation;
using RomanDomination.Exploring;

namespace RomanDomination.PowerShell;

/// <summary>A cmdlet that takes an answer from the tables of a tree decomposition, or none if a limit comes first.</summary>
public abstract class ExploringCmdlet : RuleCmdlet
{
    private protected ExploringCmdlet() { }

    [Parameter]
    [Seconds]
    public TimeSpan TimeLimit { get; set; } = Exploration.DefaultTimeLimit;

    [Parameter]
    public long? MemoryLimit { get; set; }

    private protected override void Begin()
    {
        base.Begin();
        Exploration.Validate(ChosenRule, TimeLimit, MemoryLimit);
    }

    private protected sealed override void Use(Graph graph, Solution? solution)
    {
        string? status = null;
        var task = new Exploration(ChosenRule, TimeLimit, MemoryLimit, Cancellation) { Progress = text => status = text };
        WriteObject(Await(() => status is null ? $"on {graph.Name}" : $"{status}; on {graph.Name}", () => Answer(graph, task)));
        if (status is not null)
            WriteVerbose($"{graph.Name}: {status}");
    }

    /// <summary>Runs on another thread.</summary>
    private protected abstract object Answer(Graph graph, Exploration task);
}
