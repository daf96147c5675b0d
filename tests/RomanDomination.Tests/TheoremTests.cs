namespace RomanDomination.Tests;

public class TheoremTests
{
    [Theory]
    [InlineData(Problem.Roman)]
    [InlineData(Problem.WeakRoman)]
    [InlineData(Problem.RestrainedRoman)]
    public void Every_statement_holds(Problem problem)
    {
        foreach (Graph graph in Samples.AllUpTo(7))
            AssertBounds(graph, problem, Exhaustive.Optimum(graph, problem));

        // Small graphs seldom have a large girth or diameter, or large sides.
        IEnumerable<Graph> larger = Enumerable
            .Range(8, 14)
            .SelectMany(n =>
                new[]
                {
                    Samples.Of(GraphFamily.Path, n),
                    Samples.Of(GraphFamily.Cycle, n),
                    Samples.Of(GraphFamily.CompleteBipartite, n / 4, n / 2),
                }
            )
            .Concat(
                new[] { (5, 2), (8, 3), (9, 2), (10, 3), (12, 5), (13, 5) }.Select(p => Samples.Of(GraphFamily.Petersen, p.Item1, p.Item2))
            )
            .Concat(
                new[] { 3, 4, 5 }.Select(side =>
                    Graph.FromEdges(
                        from u in Enumerable.Range(0, 3 * side)
                        from v in Enumerable.Range(0, u)
                        where u % 3 != v % 3
                        select new Edge($"{u}", $"{v}")
                    )
                )
            )
            .Concat(Samples.Random(150, 8, 24, seed: 10));
        foreach (Graph graph in larger)
        {
            Solution solution = RomanSolver.Solve(graph, new() { Problem = problem, TimeLimit = TimeSpan.FromMinutes(5) });
            Assert.Equal(SolutionStatus.Optimal, solution.Status);
            AssertBounds(graph, problem, solution.Weight);
        }
    }

    [Fact]
    public void Girth_diameter_and_sides_are_found()
    {
        var petersen = new Bounds.GraphFacts(Samples.Of(GraphFamily.Petersen), Runtime.RunClock.Unlimited);
        Assert.Equal((5, 2, 0), (petersen.Girth, petersen.Diameter, petersen.Sides.Length));
        Assert.Contains(RomanSolver.Bounds(Samples.Of(GraphFamily.CompleteBipartite, 3, 9), Problem.WeakRoman), bound =>
            bound is { Kind: BoundKind.Exact, Value: 3 }
        );
    }

    private static void AssertBounds(Graph graph, Problem problem, int optimum) =>
        Assert.All(RomanSolver.Bounds(graph, problem), bound => Assert.True(
                bound.Kind switch
                {
                    BoundKind.Lower => bound.Value <= optimum,
                    BoundKind.Upper => bound.Value >= optimum,
                    _ => bound.Value == optimum,
                },
                $"{bound.Reason} gives {bound.Value}, not {optimum}, on {Samples.Describe(graph)}"
            ));
}
