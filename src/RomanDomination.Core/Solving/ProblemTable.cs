using System.Runtime.CompilerServices;
using RomanDomination.Problems;
using RomanDomination.Problems.Local;
using RomanDomination.Problems.Restrained;
using RomanDomination.Problems.Roman;
using RomanDomination.Problems.Weak;

namespace RomanDomination.Solving;

/// <summary>Where a problem with code of its own is registered. Any other rule is local, and needs none.</summary>
internal static class ProblemTable
{
    private static readonly ConditionalWeakTable<RomanRule, ProblemDefinition> Known = [];

    public static ProblemDefinition Of(Problem problem) => Of(RomanRule.Of(problem));

    public static ProblemDefinition Of(RomanRule rule) => Known.GetValue(rule, Create);

    /// <summary>The first problem that has the model.</summary>
    public static ProblemDefinition Having(Formulation formulation) =>
        Enum.GetValues<Problem>().Select(Of).First(problem => problem.Formulations.Any(model => model.Name == formulation));

    private static ProblemDefinition Create(RomanRule rule) =>
        rule.Problem switch
        {
            Problem.Roman => new RomanProblem(),
            Problem.RestrainedRoman => new RestrainedProblem(),
            Problem.WeakRoman or Problem.SecureDomination => new WeakProblem(rule.Problem),
            _ => new LocalProblem(rule),
        };
}
