using RomanDomination.Bounds;
using RomanDomination.Problems.Roman;
using static RomanDomination.Theorem;

namespace RomanDomination.Problems.Weak;

/// <summary>The dissertation's statements on the weak Roman domination number that survive exhaustive tests.</summary>
internal static class WeakTheorems
{
    public static IEnumerable<Theorem> All(GraphFacts g) => Trivial(g.N, g.M).Concat(g.M == 0 ? [] : General(g).Concat(Families(g)));

    private static IEnumerable<Theorem> General(GraphFacts g)
    {
        yield return Lower(
            (double)g.N / (g.MaxDegree + 1),
            $"the guards dominate, largest degree D = {g.MaxDegree}: n/(D+1)",
            "Theorem 2.23"
        );
        if (g.Diameter is int d)
            yield return Lower((d + 1) / 3.0, $"the guards dominate, {g.DiameterText}: (d+1)/3", "Theorem 2.23");
        Theorem roman = RomanTheorems.All(g).Where(theorem => theorem.Kind != BoundKind.Lower).MinBy(theorem => theorem.Value);
        yield return new(BoundKind.Upper, roman.Value, $"at most the Roman number, by Theorem 2.23; {roman.Reason}");
    }

    private static IEnumerable<Theorem> Families(GraphFacts g)
    {
        if ((g.IsPath || g.IsCycle) && g.N >= 4)
            yield return Exactly((int)((3L * g.N + 6) / 7), $"{(g.IsPath ? "path" : "cycle")}: ceil(3n/7)", "Theorem 2.24");
        if (g.IsComplete)
            yield return Exactly(1, "complete graph: 1", "Theorem 2.24");
        else if (g.Sides is [int side, _])
            yield return Exactly(Math.Clamp(side, 2, 4), $"complete bipartite, smaller side s = {side}: s, but 2 to 4", "Theorem 2.24");
        else if (g.Sides is [int least, ..])
            yield return Exactly(
                Math.Clamp(least, 2, 3),
                $"complete multipartite, smallest side s = {least}: s, but 2 or 3",
                "Theorem 2.24"
            );
    }
}
