using RomanDomination.Model;
using RomanDomination.Solving;

namespace RomanDomination.Tests;

public class TinySearchTests
{
    [Fact]
    public void It_equals_exhaustive_search_under_named_and_random_rules()
    {
        IEnumerable<(Wording, Graph)> named = Wording
            .Named.Select(Wording.Of)
            .SelectMany(_ => Samples.AllUpTo(4), (rule, graph) => (rule, graph));
        foreach (
            (Wording wording, Graph graph) in named.Concat(Samples.Random(200, 2, 6, 70).Select((graph, i) => (Wording.Random(i), graph)))
        )
        {
            string place = $"{wording} on {Samples.Describe(graph)}";
            Assert.Equal((place, wording.Valid(graph).Min(labels => (int?)labels.Sum())), (place, Weight(graph, wording.Rule)));
        }
    }

    [Fact]
    public void It_equals_the_portfolio_on_the_graphs_of_a_sweep()
    {
        foreach (
            (int i, RomanRule rule) in Wording.Named.Select(RomanRule.Of).Concat(Enumerable.Range(1, 3).Select(RomanRule.Strong)).Index()
        )
        {
            foreach (Graph graph in Samples.Random(rule.Attacks is null ? 12 : 4, 7, rule.Labels.Count > 2 ? 9 : 12, 80 + i))
            {
                if (Enumerable.Range(0, graph.Order).Any(v => graph.Degree(v) == 0))
                    continue;
                // A start keeps Auto off the tiny path.
                Solution tiny = RomanSolver.Solve(graph, new() { Rule = rule }),
                    whole = RomanSolver.Solve(graph, new() { Rule = rule, InitialLabelling = tiny.Labelling });
                Assert.Equal((graph.Name, whole.LowerBound, whole.Weight), (graph.Name, Weight(graph, rule), tiny.LowerBound));
            }
        }
    }

    [Fact]
    public void A_search_that_grows_long_gives_way_to_the_portfolio()
    {
        var rule = RomanRule.Create("Heavy", Enumerable.Range(0, 6), "0, 1, 2, 3, 4, 5: sum >= 5");
        Graph cycle = Samples.Of(GraphFamily.Cycle, 12);
        Assert.Null(Weight(cycle, rule));
        Assert.Equal(30, RomanSolver.Solve(cycle, new() { Rule = rule, TimeLimit = TimeSpan.FromMinutes(1) }).LowerBound);
    }

    private static int? Weight(Graph graph, RomanRule rule) =>
        ProblemTable.Of(rule).NewTinySearch(Instance.Of(graph, rule)).Solve()?.Sum(rank => rule.Labels[rank]);
}
