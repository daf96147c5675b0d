using RomanDomination.Runtime;
using RomanDomination.Solving;

namespace RomanDomination.Plans;

/// <summary>
/// A labelling as people are shown it, in a table or on a map: who defends whom, and whose needs are not met.
/// </summary>
internal sealed class Plan
{
    private Plan(Graph graph, Labelling labelling, RomanRule rule, IEnumerable<int> failing)
    {
        (Graph, Rule, Labelling) = (graph, rule, labelling);
        Failing = [.. failing];
        Func<int, int, bool> canCome = ProblemTable.Of(rule).CanCome(graph, labelling.For(graph));
        Defenders =
        [
            .. Enumerable
                .Range(0, graph.Order)
                .Select(to => Array.FindAll([.. graph.Neighbours(to)], from => canCome(from, to))),
        ];
    }

    public Graph Graph { get; }

    public RomanRule Rule { get; }

    public Labelling Labelling { get; }

    /// <summary>For each vertex, the neighbours that can come to it.</summary>
    public int[][] Defenders { get; }

    /// <summary>The vertices whose needs are not met.</summary>
    public HashSet<int> Failing { get; }

    /// <summary>Where there is one, a failing vertex is what the budget leaves uncovered, and no mistake.</summary>
    public decimal? Budget { get; private init; }

    /// <summary>Such as "Roman, weight 7, cost 310".</summary>
    public string Summary =>
        Text.Invariant(
            $"{Rule.Name}{Attacks}, weight {Labelling.Weight}{Figures}{(Failing.Count > 0 && Budget is null ? ", invalid" : "")}"
        );

    private string Attacks => Rule.Attacks is int attacks ? $", {attacks} attack{(attacks == 1 ? "" : "s")}" : "";

    private string Figures { get; init; } = "";

    /// <exception cref="ArgumentException">
    /// The labelling's length is not the graph's order, or a label is not one of the rule's.
    /// </exception>
    public static Plan Of(Graph graph, Labelling labelling, RomanRule rule) =>
        new(
            graph,
            labelling,
            rule,
            ProblemTable.Of(rule).Faults(graph, labelling.Ranks(graph, rule)).Select(fault => fault.Vertex)
        );

    public static Plan Of(Solution solution) =>
        new(solution.Graph, solution.Labelling, solution.AppliedRule, failing: [])
        {
            Figures = solution.Priced is null ? "" : Text.Invariant($", cost {solution.Cost}"),
        };

    public static Plan Of(Cover cover) =>
        new(
            cover.Graph,
            cover.Labelling,
            cover.AppliedRule,
            cover
                .Graph.Vertices.Index()
                .IntersectBy(cover.Uncovered, vertex => vertex.Item)
                .Select(vertex => vertex.Index)
        )
        {
            Budget = cover.Budget,
            // Rounded down, so that 100% is everything.
            Figures = Text.Invariant($", budget {cover.Budget}, {Math.Floor(1000 * cover.Share + 1e-9) / 10}% covered"),
        };
}
