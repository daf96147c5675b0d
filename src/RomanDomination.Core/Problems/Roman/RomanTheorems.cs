using RomanDomination.Bounds;
using static RomanDomination.Theorem;

namespace RomanDomination.Problems.Roman;

/// <summary>The dissertation's statements on the Roman domination number that survive exhaustive tests.</summary>
internal static class RomanTheorems
{
    public static IEnumerable<Theorem> All(GraphFacts g) => Trivial(g.N, g.M).Concat(g.M == 0 ? [] : General(g).Concat(Families(g)));

    private static IEnumerable<Theorem> General(GraphFacts g)
    {
        (int n, int min, int max) = (g.N, g.MinDegree, g.MaxDegree);
        yield return Lower(2.0 * n / (max + 1), $"largest degree D = {max}: 2n/(D+1)", "Theorem 2.2");
        yield return Upper(n - max + 1, $"largest degree D = {max}: n-D+1", "Theorem 2.4");
        if (min >= 1)
        {
            yield return Upper(
                2.0 * n * (1 + Math.Log((1 + min) / 2.0)) / (1 + min),
                $"least degree m = {min}: 2n(1+ln((1+m)/2))/(1+m)",
                "Theorem 2.2"
            );
            yield return Upper(
                2.0 * n * (1 - Math.Pow(2.0 / (1 + min), 1.0 / min) * min / (1 + min)),
                $"least degree m = {min}: 2n(1-(2/(1+m))^(1/m) m/(1+m))",
                "Theorem 2.2"
            );
        }
        if (g.Connected && n >= 3)
            yield return Upper(4.0 * n / 5, "connected: 4n/5", "Theorem 2.3");
        if (g.Diameter is int d)
        {
            yield return Lower((d + 2) / 2.0, $"{g.DiameterText}: (d+2)/2", "Theorem 2.5");
            yield return Upper(n - (1 + d) / 3, $"{g.DiameterText}: n-floor((1+d)/3)", "Theorem 2.5");
            if (d == 2 && g.DiameterIsExact)
                yield return Upper(2 * min, $"diameter 2, least degree m = {min}: 2m", "Theorem 2.5");
            if (min >= 3)
                yield return Upper(
                    n - (1 + d) / 3 - (min - 2) * ((d + 2) / 3),
                    $"{g.DiameterText}, least degree m = {min}: n-floor((1+d)/3)-(m-2)floor((d+2)/3)",
                    "Theorem 2.5"
                );
        }
        if (g.Girth is not int girth)
            yield break;
        yield return Lower(2 * girth / 3, $"girth g = {girth}: floor(2g/3)", "Theorem 2.5");
        if (!g.Connected || girth < 5)
            yield break;
        yield return Lower(2 * min, $"girth 5 or more, least degree m = {min}: 2m", "Theorem 2.5");
        if (min < 2)
            yield break;
        yield return Upper(n - girth / 3, $"girth g = {girth}, no leaves: n-floor(g/3)", "Theorem 2.5");
        if (girth >= 6)
            yield return Lower(4 * (min - 1), $"girth 6 or more, least degree m = {min}: 4(m-1)", "Theorem 2.5");
        if (girth >= 7)
            yield return Lower(2 * max, $"girth 7 or more, no leaves, largest degree D = {max}: 2D", "Theorem 2.5");
    }

    private static IEnumerable<Theorem> Families(GraphFacts g)
    {
        if (g.IsPath || g.IsCycle)
            yield return Exactly((2 * g.N + 2) / 3, $"{(g.IsPath ? "path" : "cycle")}: ceil(2n/3)", "Theorem 2.9");
        if (g.IsComplete)
            yield return Exactly(2, "complete graph: 2", "Theorem 2.9");
        else if (g.Sides is [int least, ..])
            yield return Exactly(Math.Min(4, least + 1), $"complete multipartite, smallest side s = {least}: min(s+1, 4)", "Theorem 2.9");
    }
}
