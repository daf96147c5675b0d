using RomanDomination.Runtime;

namespace RomanDomination;

/// <summary>A vertex that breaks the rule, and why, in words.</summary>
public readonly record struct Violation(string Vertex, string Reason)
{
    public override string ToString() => $"{Text.Word(Vertex)} {Reason}";
}

/// <summary>The checker's verdict on a labelling.</summary>
public sealed class LabellingCheck
{
    internal LabellingCheck(string instance, RomanRule rule, int weight, Violation[] violations)
    {
        (Problem, Rule, Attacks) = (rule.Problem, rule.CustomName, rule.Attacks);
        (Instance, Weight, Violations) = (instance, weight, new(violations, "; "));
    }

    public string Instance { get; }

    public Problem Problem { get; }

    public bool Valid => Violations.Count == 0;

    public int Weight { get; }

    public FlatList<Violation> Violations { get; }

    /// <summary>The name of the rule, where the problem is <see cref="Problem.Custom"/>.</summary>
    public string? Rule { get; }

    /// <summary>How many vertices are attacked at once, where the problem is <see cref="Problem.StrongRoman"/>.</summary>
    public int? Attacks { get; }
}
