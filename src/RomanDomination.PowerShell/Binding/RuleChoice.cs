using System.Collections;
using RomanDomination.Runtime;

namespace RomanDomination.PowerShell;

/// <summary>What -Problem, -Rule and -Attacks ask for together.</summary>
internal static class RuleChoice
{
    /// <summary>Null if none was given.</summary>
    /// <exception cref="ArgumentException">They contradict each other.</exception>
    public static RomanRule? One(Problem? problem, RomanRule? rule, int? attacks) =>
        Many(problem is Problem named ? [named] : null, rule is null ? null : [rule], attacks is int count ? [count] : null)
            .SingleOrDefault();

    /// <summary>As <see cref="One"/>, for a result that may have a rule of its own. Naming its problem does not change its attacks.</summary>
    public static RomanRule For(RomanRule? own, Problem? problem, RomanRule? rule, int? attacks) =>
        own is not null && rule is null && attacks is null && (problem ?? own.Problem) == own.Problem
            ? own
            : One(problem, rule, attacks) ?? RomanRule.Of(default);

    /// <summary>The rule that <see cref="For"/> gives whatever the result, so that labels can be checked before there is one; or null.</summary>
    public static RomanRule? Settled(Problem? problem, RomanRule? rule, int? attacks) =>
        One(problem, rule, attacks) is { Attacks: null } settled ? settled : null;

    /// <summary>Without repeats; empty if none was given.</summary>
    /// <exception cref="ArgumentException">They contradict each other.</exception>
    public static RomanRule[] Many(Problem[]? problems, RomanRule[]? rules, int[]? attacks)
    {
        if (rules is not null && problems is not null && !problems.ToHashSet().SetEquals(rules.Select(rule => rule.Problem)))
            throw new ArgumentException("Give -Problem or -Rule, not both. -Rule takes the names of problems too.");
        RomanRule[] chosen = [.. (rules ?? problems?.Select(RomanRule.Of) ?? []).Distinct()];
        if (attacks is null)
            return chosen;
        return chosen.DefaultIfEmpty(RomanRule.Of(default)).FirstOrDefault(rule => rule.Attacks is null) is RomanRule other
            ? throw new ArgumentException($"-Attacks is for -Problem {Problem.StrongRoman}, not for {other.Name}.")
            : [.. attacks.Select(RomanRule.Strong)];
    }
}

/// <summary>
/// For -Rule: a rule, the name of a problem, or whatever carries a rule, which is a Solution or its row in a CSV file.
/// </summary>
internal sealed class RuleAttribute(bool several = false) : TransformationAttribute
{
    public bool Several { get; } = several;

    protected override object? Transform(object? value) =>
        (value is IList list ? list.Cast<object?>().Select(Read).ToArray() : [Read(value)]) switch
        {
            [var only] => only,
            var rules => Several ? rules : throw new ArgumentException($"It takes one rule, not a list of {rules.Length}."),
        };

    public static RomanRule? Read(object? item) =>
        Values.Unwrap(item) switch
        {
            null => null,
            RomanRule rule => rule,
            Solution solution => solution.AppliedRule,
            string or Problem => Named(Values.TextOf(item)),
            _ => Values.Columns(item) switch
            {
                var row when row.String(nameof(Solution.RuleDefinition)) is string text => RomanRule.Parse(
                    row.String(nameof(Solution.Rule)) ?? "",
                    text
                ),
                var row when row.Integer(nameof(Solution.Attacks)) is int attacks => RomanRule.Strong(attacks),
                var row => Named(row.String(nameof(Solution.Problem)) ?? Values.TextOf(item)),
            },
        };

    private static RomanRule Named(string name) =>
        Text.TryName(name, out Problem problem) && problem != Problem.Custom
            ? RomanRule.Of(problem)
            : throw new ArgumentException(
                $"{Text.Cite(name)} is not a rule. New-RomanRule makes one, and Get-RomanRule lists those that have names."
            );
}
