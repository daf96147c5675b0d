using RomanDomination.Graphs;

namespace RomanDomination.Tests;

public class BlockGraphTests
{
    private static readonly SolveOptions Options = new()
    {
        Method = Method.BlockGraph,
        Problem = Problem.WeakRoman,
        TimeLimit = TimeSpan.FromMinutes(5),
    };

    [Fact]
    public void It_equals_exhaustive_search_on_every_block_graph_of_up_to_8_vertices()
    {
        List<Graph> all = Samples.BlockGraphsUpTo(8);
        Assert.Equal(
            [1, 1, 2, 4, 9, 22, 59, 165],
            all.Where(graph => Traversal.Components(graph).Count == 1).CountBy(graph => graph.Order).Select(count => count.Value)
        );
        Assert.All(all, graph =>
            Assert.Equal(
                (Exhaustive.Optimum(graph, Problem.WeakRoman), SolutionStatus.Optimal),
                RomanSolver.Solve(graph, Options) is var s ? (s.Weight, s.Status) : default
            )
        );
    }

    [Fact]
    public void It_equals_milp_on_larger_ones()
    {
        foreach (
            Graph graph in Enumerable
                .Range(1, 300)
                .Select(seed => GraphFamilies.Create(GraphFamily.RandomBlock, [9 + seed % 32, 2 + seed % 5], null, seed))
        )
        {
            Solution milp = RomanSolver.Solve(graph, Options with { Method = Method.MILP, Solver = Solver.HiGHS });
            Assert.Equal((graph.Name, milp.LowerBound), (graph.Name, RomanSolver.Solve(graph, Options).Weight));
        }
    }

    [Theory]
    [InlineData("0-1 0-2 1-2 0-4 2-3", 3)]
    [InlineData("0-1 0-4 1-2 1-4 2-3 4-5 4-6", 3)]
    [InlineData("0-1 0-2 1-2", 1)]
    public void The_counterexamples_to_the_printed_rules_come_out_right(string edges, int weight) =>
        Assert.Equal(weight, RomanSolver.Solve(Samples.Parse(edges), Options).Weight);

    [Fact]
    public void A_long_path_overflows_no_stack() =>
        Assert.Equal(90_000, RomanSolver.Solve(Samples.Of(GraphFamily.Path, 210_000), Options).Weight);

    [Fact]
    public void Another_graph_is_refused_by_naming_two_vertices() =>
        Assert.Contains(
            "vertices b and d lie in one block",
            Assert.Throws<NotSupportedException>(() => RomanSolver.Solve(Samples.Parse("a-b b-c c-d d-a a-c d-e"), Options)).Message
        );
}
