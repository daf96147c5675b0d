using System.Runtime.CompilerServices;
using RomanDomination.Milp;
using RomanDomination.Problems;
using RomanDomination.Problems.Domination;
using RomanDomination.Problems.Local;
using RomanDomination.Problems.Restrained;
using RomanDomination.Problems.Roman;
using RomanDomination.Problems.Strong;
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
        Enum.GetValues<Problem>()
            .Except([Problem.Custom])
            .Select(Of)
            .First(problem => problem.Formulations.Any(model => model.Name == formulation));

    /// <summary>As <see cref="ProblemDefinition.ModelOf"/>, and says whose model it is where it is another problem's.</summary>
    public static FormulationDefinition ModelOf(RomanRule rule, Formulation? name, bool plain = true)
    {
        ProblemDefinition problem = Of(rule);
        if (name is not Formulation wanted || problem.Formulations.Any(model => model.Name == wanted))
            return problem.ModelOf(name, plain);
        string owner = wanted == Formulation.Local ? "the local rules" : Having(wanted).Rule.Name;
        throw new ArgumentException(
            $"{wanted} is a model of {owner}, not of {rule.Name}, which has {string.Join(", ", problem.OwnModels)}."
        );
    }

    private static ProblemDefinition Create(RomanRule rule) =>
        rule.Problem switch
        {
            Problem.Roman => new RomanProblem(),
            Problem.RestrainedRoman => new RestrainedProblem(),
            Problem.WeakRoman or Problem.SecureDomination => new WeakProblem(rule.Problem),
            Problem.Domination => new DominationProblem(),
            Problem.StrongRoman => new StrongProblem(rule),
            _ => new LocalProblem(rule),
        };
}
