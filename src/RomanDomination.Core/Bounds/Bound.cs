namespace RomanDomination;

public enum BoundKind
{
    Lower,
    Upper,
    Exact,
}

/// <summary>What a theorem says of one graph.</summary>
public sealed class Bound
{
    internal Bound(string instance, RomanRule rule, BoundKind kind, int value, string reason) =>
        (Instance, Problem, Rule, Attacks, Kind, Value, Reason) = (
            instance,
            rule.Problem,
            rule.CustomName,
            rule.Attacks,
            kind,
            value,
            reason
        );

    public string Instance { get; }

    public Problem Problem { get; }

    public BoundKind Kind { get; }

    public int Value { get; }

    /// <summary>The statement, and its number in Ivanović's dissertation (2022).</summary>
    public string Reason { get; }

    /// <summary>The name of the rule, where the problem is <see cref="Problem.Custom"/>.</summary>
    public string? Rule { get; }

    /// <summary>How many vertices are attacked at once, where the problem is <see cref="Problem.StrongRoman"/>.</summary>
    public int? Attacks { get; }
}

internal readonly record struct Theorem(BoundKind Kind, int Value, string Reason)
{
    /// <summary>Keeps a bound that is whole in exact arithmetic from rounding the wrong way.</summary>
    private const double Slack = 1e-6;

    public static Theorem Lower(double value, string statement, string source) =>
        new(BoundKind.Lower, Math.Max(0, (int)Math.Ceiling(value - Slack)), Cite(statement, source));

    public static Theorem Upper(double value, string statement, string source) =>
        new(BoundKind.Upper, (int)Math.Floor(value + Slack), Cite(statement, source));

    public static Theorem Exactly(int value, string statement, string source) => new(BoundKind.Exact, value, Cite(statement, source));

    /// <summary>What holds wherever a legion on each vertex is valid, and an isolated vertex needs one.</summary>
    public static IEnumerable<Theorem> Trivial(int order, int size) =>
        [size == 0 ? new(BoundKind.Exact, order, "no edges: n") : new(BoundKind.Upper, order, "a legion on every vertex: n")];

    private static string Cite(string statement, string source) => $"{statement} (Ivanović 2022, {source})";
}
