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
    internal LabellingCheck(string instance, Problem problem, int weight, Violation[] violations) =>
        (Instance, Problem, Weight, Violations) = (instance, problem, weight, new(violations, "; "));

    public string Instance { get; }

    public Problem Problem { get; }

    public bool Valid => Violations.Count == 0;

    public int Weight { get; }

    public FlatList<Violation> Violations { get; }
}
