namespace RomanDomination.Model;

/// <summary>The labels and the definition of each named problem.</summary>
internal static class NamedRules
{
    private const string Triple = "count(2) + 2*count(3) + 3*count(4)",
        Weak = "0: a neighbour can send a legion and leave every vertex with a legion, or next to one";

    public static RomanRule Of(Problem problem) =>
        problem switch
        {
            Problem.Roman => Local(problem, [0, 1, 2], "0: count(2) >= 1"),
            Problem.RestrainedRoman => Local(problem, [0, 1, 2], "0: count(2) >= 1 and count(0) >= 1"),
            Problem.TotalRoman => Local(problem, [0, 1, 2], "0: count(2) >= 1; 1, 2: count(1, 2) >= 1"),
            Problem.IndependentRoman => Local(problem, [0, 1, 2], "0: count(2) >= 1; 1, 2: count(1, 2) = 0"),
            Problem.PerfectRoman => Local(problem, [0, 1, 2], "0: count(2) = 1"),
            Problem.UniqueResponseRoman => Local(problem, [0, 1, 2], "0: count(2) = 1; 1, 2: count(2) = 0"),
            Problem.Italian => Local(problem, [0, 1, 2], "0: sum >= 2"),
            Problem.Roman3 => Local(problem, [0, 1, 2, 3], "0: sum >= 3; 1: sum >= 2"),
            Problem.DoubleRoman => Local(problem, [0, 1, 2, 3], "0: count(2) + 2*count(3) >= 2; 1: count(2, 3) >= 1"),
            Problem.TripleRoman => Local(problem, [0, 1, 2, 3, 4], $"0: {Triple} >= 3; 1: {Triple} >= 2; 2: {Triple} >= 1"),
            Problem.SignedRoman => Local(problem, [-1, 1, 2], "-1: count(2) >= 1 and sum >= 2; 1: sum >= 0; 2: sum >= -1"),
            Problem.Domination => Local(problem, [0, 1], "0: count(1) >= 1"),
            Problem.TotalDomination => Local(problem, [0, 1], "0, 1: count(1) >= 1"),
            Problem.IndependentDomination => Local(problem, [0, 1], "0: count(1) >= 1; 1: count(1) = 0"),
            Problem.WeakRoman => RomanRule.InWords(problem, [0, 1, 2], Weak),
            Problem.SecureDomination => RomanRule.InWords(problem, [0, 1], Weak),
            Problem.StrongRoman => Strong(RomanRule.DefaultAttacks),
            _ => throw new ArgumentException($"{problem} is not a named problem: give a Rule."),
        };

    public static RomanRule Strong(int attacks) =>
        RomanRule.InWords(
            Problem.StrongRoman,
            [.. Enumerable.Range(0, attacks + 2)],
            $"0: in any attack on up to {attacks} at once, gets a legion of its own from a neighbour, which keeps one"
        );

    private static RomanRule Local(Problem problem, int[] labels, string definition) =>
        RomanRule.FromDefinition(problem.ToString(), problem, labels, definition);
}
