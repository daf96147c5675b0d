using RomanDomination.Bounds;
using RomanDomination.Problems.Roman;
using static RomanDomination.Theorem;

namespace RomanDomination.Problems.Restrained;

/// <summary>The dissertation's statements on the restrained Roman domination number that survive exhaustive tests.</summary>
internal static class RestrainedTheorems
{
    public static IEnumerable<Theorem> All(GraphFacts g) => Trivial(g.N, g.M).Concat(g.M == 0 ? [] : General(g).Concat(Families(g)));

    private static IEnumerable<Theorem> General(GraphFacts g)
    {
        Theorem roman = RomanTheorems.All(g).Where(theorem => theorem.Kind != BoundKind.Upper).MaxBy(theorem => theorem.Value);
        yield return new(BoundKind.Lower, roman.Value, $"at least the Roman number; {roman.Reason}");
        if (!g.Connected)
            yield break;
        if (g.N >= 3)
            yield return Lower(g.N + 1 - 2.0 * g.M / 3, "connected, with e edges: n+1-2e/3", "Theorem 2.15");
        if (g.Diameter is int d and >= 2)
            yield return Upper(g.N + 1 - (d - 2) / 3, $"{g.DiameterText}: n+1-floor((d-2)/3)", "Proposition 2.16");
        if (g.Girth is int girth)
            yield return Upper(g.N + 1 - (girth - 2) / 3, $"girth g = {girth}: n+1-floor((g-2)/3)", "Proposition 2.16");
    }

    private static IEnumerable<Theorem> Families(GraphFacts g)
    {
        int r = (g.N - 1) % 3 + 1;
        if (g.IsPath && g.N >= 4)
            yield return Exactly((2 * g.N + 3 + r) / 3, $"path, n = {r} mod 3: (2n+{3 + r})/3", "Theorem 2.19");
        if (g.IsCycle)
            yield return Exactly(
                (2 * g.N + (r == 3 ? 0 : 3 + r)) / 3,
                r == 3 ? "cycle, n = 0 mod 3: 2n/3" : $"cycle, n = {r} mod 3: (2n+{3 + r})/3",
                "Theorem 2.19"
            );
        if (g.IsComplete)
            yield return Exactly(2, "complete graph: 2", "Theorem 2.19");
        if (g.Sides is [1, _])
            yield return Exactly(g.N, "star: n", "Theorem 2.19, corrected");
        if (g.Sides is [>= 2, _])
            yield return Exactly(4, "complete bipartite, both sides 2 or more: 4", "Theorem 2.19, corrected");
    }
}
