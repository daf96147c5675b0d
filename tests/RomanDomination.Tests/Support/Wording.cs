using RomanDomination.Runtime;

namespace RomanDomination.Tests;

/// <summary>A problem for exhaustive search: its labels, and whether a labelling is valid, by code that shares nothing with the product.</summary>
internal sealed record Wording(RomanRule Rule, int[] Labels, Func<int[][], int[], bool> IsValid)
{
    /// <summary>The problems that every engine serves.</summary>
    public static IEnumerable<Problem> Named => Enum.GetValues<Problem>().Where(problem => problem < Problem.StrongRoman);

    /// <summary>The definitions as the papers word them, with f the labelling and N(v) the neighbours of v.</summary>
    public static Wording Of(Problem problem)
    {
        Wording Each(int[] labels, Func<int, int[], bool> holds) =>
            new(RomanRule.Of(problem), labels, (around, f) =>
                around.Index().All(v => holds(f[v.Index], Array.ConvertAll(v.Item, u => f[u])))
            );
        static bool Roman(int own, int[] others) => own != 0 || others.Contains(2);
        return problem switch
        {
            Problem.Roman => Each([0, 1, 2], Roman),
            // The vertices with label 0 induce a subgraph with no isolated vertex.
            Problem.RestrainedRoman => Each([0, 1, 2], (own, others) => Roman(own, others) && (own > 0 || others.Contains(0))),
            // The vertices with positive labels induce a subgraph with no isolated vertex.
            Problem.TotalRoman => Each([0, 1, 2], (own, others) => Roman(own, others) && (own == 0 || others.Any(label => label > 0))),
            // The vertices with positive labels are independent.
            Problem.IndependentRoman => Each([0, 1, 2], (own, others) => Roman(own, others) && (own == 0 || others.Sum() == 0)),
            Problem.PerfectRoman => Each([0, 1, 2], (own, others) => own > 0 || others.Count(label => label == 2) == 1),
            Problem.UniqueResponseRoman => Each([0, 1, 2], (own, others) => others.Count(label => label == 2) == (own == 0 ? 1 : 0)),
            // Label 0 has a neighbour with 2, or two with 1.
            Problem.Italian => Each([0, 1, 2], (own, others) => Roman(own, others) || others.Count(label => label == 1) >= 2),
            // Where f(v) is 0 or 1, f(N[v]) is at least 3.
            Problem.Roman3 => Each([0, 1, 2, 3], (own, others) => own > 1 || own + others.Sum() >= 3),
            // Label 0 has two neighbours with 2 or one with 3; label 1 has a neighbour with at least 2.
            Problem.DoubleRoman => Each([0, 1, 2, 3], (own, others) =>
                own > 1 || others.Contains(3) || others.Count(label => label == 2) >= (own == 0 ? 2 : 1)
            ),
            // Where f(v) < 3, the labels of v and of its active neighbours add up to at least 3 more than there are active neighbours.
            Problem.TripleRoman => Each([0, 1, 2, 3, 4], (own, others) =>
                own >= 3 || own + others.Sum() >= others.Count(label => label > 0) + 3
            ),
            // f(N[v]) is at least 1, and label -1 has a neighbour with 2.
            Problem.SignedRoman => Each([-1, 1, 2], (own, others) => own + others.Sum() >= 1 && (own != -1 || others.Contains(2))),
            Problem.Domination => Each([0, 1], (own, others) => own == 1 || others.Contains(1)),
            Problem.TotalDomination => Each([0, 1], (_, others) => others.Contains(1)),
            // A maximal independent set.
            Problem.IndependentDomination => Each([0, 1], (own, others) => own == 1 ^ others.Contains(1)),
            Problem.WeakRoman => new(RomanRule.Of(problem), [0, 1, 2], CanAnswerAnyAttack),
            _ => new(RomanRule.Of(problem), [0, 1], CanAnswerAnyAttack),
        };
    }

    /// <summary>A seeded rule with any signs and comparisons, so often not monotone, and often without a labelling.</summary>
    public static Wording Random(int seed)
    {
        var rng = new Rng(seed);
        int[] labels = [.. rng.Permutation(6).Take(2 + rng.Next(3)).Select(label => label - (seed % 3 == 0 ? 2 : 0)).Order()];
        (string Text, Func<int[], int> Value) NewTerm(bool first)
        {
            int factor = new[] { 1, 1, 1, 2, 3, -1, -2 }[rng.Next(7)];
            int[] counted = [.. rng.Permutation(labels.Length).Take(rng.Next(3)).Select(rank => labels[rank])];
            string measure = counted.Length == 0 ? "sum" : $"count({string.Join(",", counted)})";
            return (
                $"{(factor < 0 ? "-" : first ? "" : "+")} {Math.Abs(factor)}*{measure} ",
                others => factor * (counted.Length == 0 ? others.Sum() : others.Count(counted.Contains))
            );
        }
        (string Text, Func<int[], bool> Holds) NewCondition()
        {
            (string Text, Func<int[], int> Value)[] terms = [.. Enumerable.Range(0, 1 + rng.Next(2)).Select(i => NewTerm(i == 0))];
            (string sign, int limit) = (new[] { ">=", ">=", ">=", "<=", "<=", "=" }[rng.Next(6)], rng.Next(5) - 1);
            return ($"{string.Concat(terms.Select(term => term.Text))}{sign} {limit}", others =>
                terms.Sum(term => term.Value(others)) is var value && (value == limit || sign == (value > limit ? ">=" : "<="))
            );
        }
        var needs = labels.ToDictionary(
            label => label,
            _ => Enumerable.Range(0, (rng.Next(5) + 1) / 2).Select(_ => NewCondition()).ToArray()
        );
        var rule = RomanRule.Create(
            $"Random{seed}",
            labels,
            needs.ToDictionary(entry => entry.Key, entry => string.Join(" and ", entry.Value.Select(condition => condition.Text)))
        );
        return new(rule, labels, (around, f) =>
            around.Index().All(v => needs[f[v.Index]].All(c => c.Holds(Array.ConvertAll(v.Item, u => f[u]))))
        );
    }

    /// <summary>Every labelling, and whether it is valid.</summary>
    public IEnumerable<(int[] Labels, bool Valid)> All(Graph graph)
    {
        int[][] around = [.. Enumerable.Range(0, graph.Order).Select(v => graph.Neighbours(v).ToArray())];
        for (int code = 0; code < Math.Pow(Labels.Length, graph.Order); code++)
        {
            int[] f = new int[graph.Order];
            for (int v = 0, rest = code; v < f.Length; v++, rest /= Labels.Length)
                f[v] = Labels[rest % Labels.Length];
            yield return (f, IsValid(around, f));
        }
    }

    public List<int[]> Valid(Graph graph) => [.. All(graph).Where(entry => entry.Valid).Select(entry => entry.Labels)];

    public override string ToString() => Rule.FullText;

    private static bool CanAnswerAnyAttack(int[][] around, int[] f)
    {
        bool LeavesNoneUndefended(int from, int to) =>
            around.Index().All(w => w.Item.Append(w.Index).Any(x => x == to || f[x] > (x == from ? 1 : 0)));
        return around.Index().All(v => f[v.Index] > 0 || v.Item.Any(u => f[u] > 0 && LeavesNoneUndefended(u, v.Index)));
    }
}
