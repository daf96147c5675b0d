using System.Collections;
using RomanDomination.Runtime;

namespace RomanDomination.PowerShell;

/// <summary>What -Problem and -Rule ask for together.</summary>
internal static class RuleChoice
{
    /// <summary>Null if neither was given.</summary>
    /// <exception cref="ArgumentException">They contradict each other.</exception>
    public static RomanRule? One(Problem? problem, RomanRule? rule) =>
        Many(problem is Problem named ? [named] : null, rule is null ? null : [rule]).SingleOrDefault();

    /// <summary>Without repeats; empty if neither was given.</summary>
    /// <exception cref="ArgumentException">They contradict each other.</exception>
    public static RomanRule[] Many(Problem[]? problems, RomanRule[]? rules)
    {
        if (rules is null)
            return [.. (problems ?? []).Distinct().Select(RomanRule.Of)];
        return problems is null || problems.ToHashSet().SetEquals(rules.Select(rule => rule.Problem))
            ? [.. rules.Distinct()]
            : throw new ArgumentException("Give -Problem or -Rule, not both. -Rule takes the names of problems too.");
    }
}

/// <summary>
/// For -Rule: a rule, the name of a problem, or whatever carries a rule, which is a Solution or its row in a CSV file. A list stays a list.
/// </summary>
internal sealed class RuleAttribute : TransformationAttribute
{
    protected override object? Transform(object? value) =>
        value is IList list
            ? list.Cast<object?>().Select(Read).ToArray() is var rules && rules is [var only]
                ? only
                : rules
            : Read(value);

    private static RomanRule? Read(object? item) =>
        Values.Unwrap(item) switch
        {
            null => null,
            RomanRule rule => rule,
            Solution solution => solution.AppliedRule,
            string or Problem => Named(Values.TextOf(item)),
            _ when Values.TextOf(Values.Field(item, nameof(Solution.RuleDefinition))) is { Length: > 0 } text => RomanRule.Parse(
                Values.TextOf(Values.Field(item, nameof(Solution.Rule))),
                text
            ),
            _ => Named(Values.TextOf(Values.Field(item, nameof(Solution.Problem)) ?? item)),
        };

    private static RomanRule Named(string name) =>
        Text.TryName(name, out Problem problem) && problem != Problem.Custom
            ? RomanRule.Of(problem)
            : throw new ArgumentException(
                $"{Text.Cite(name)} is not a rule. New-RomanRule makes one, and Get-RomanRule lists those that have names."
            );
}
