namespace RomanDomination.Tests;

public class CheckerTests
{
    [Fact]
    public void The_small_graphs_are_all_there() =>
        Assert.Equal([1, 1, 2, 4, 11, 34, 156, 1044], Samples.AllUpTo(7).CountBy(graph => graph.Order).Select(count => count.Value));

    [Fact]
    public void The_checker_agrees_with_the_literal_definitions_on_every_labelling()
    {
        foreach (Graph graph in Samples.AllUpTo(5).Concat(Samples.Random(10, 6, 7, seed: 1)))
        {
            ulong[] masks = Exhaustive.Masks(graph);
            foreach (byte[] labels in Exhaustive.Labellings(graph.Order))
            {
                foreach (Problem problem in Repository.Problems)
                {
                    Assert.Equal(
                        Exhaustive.Violators(masks, labels, problem) == 0,
                        RomanSolver.Check(graph, Labelling.FromLabels(labels.Select(label => (int)label)), problem).Valid
                    );
                }
            }
        }
    }

    [Fact]
    public void A_violation_names_the_neighbour_that_each_move_would_expose()
    {
        LabellingCheck check = RomanSolver.Check(Samples.Parse("a-b b-c c-d d-e"), Labelling.Parse("0 1 0 1 0"), Problem.WeakRoman);
        Assert.Equal(
            "c cannot be defended: a move from b would leave a exposed, and a move from d would leave e exposed",
            check.Violations.ToString()
        );
    }

    [Fact]
    public void A_malformed_labelling_is_an_error()
    {
        Graph graph = Samples.Parse("a-b");
        Assert.Contains("3 labels", Assert.Throws<ArgumentException>(() => RomanSolver.Check(graph, Labelling.Parse("0 1 0"))).Message);
        Assert.Contains("'3' at position 2", Assert.Throws<ArgumentException>(() => Labelling.Parse("0 3")).Message);
        Assert.Contains("no vertex 'z'", Assert.Throws<ArgumentException>(() => Labelling.FromNames(graph, [new("z", 1)])).Message);
    }
}
