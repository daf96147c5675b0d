using RomanDomination.Graphs;
using RomanDomination.Runtime;

namespace RomanDomination.Tests;

public class DeploymentTests
{
    [Theory]
    [InlineData("Roman", "2 0 1 0", ",a,,")]
    [InlineData("RestrainedRoman", "2 0 0 2", ",a,d,")]
    [InlineData("Italian", "1 0 1 1", ",a c,,")]
    [InlineData("DoubleRoman", "1 3 0 2", "b,,b d,")]
    [InlineData("DoubleRoman", "1 0 3 0", ",c,,c")]
    [InlineData("TotalDomination", "0 1 1 0", "b,c,b,c")]
    [InlineData("IndependentRoman", "1 2 0 1", ",,b,")]
    [InlineData("SignedRoman", "1 2 -1 2", ",,b d,")]
    [InlineData("WeakRoman", "0 1 0 1", "b,,d,")]
    [InlineData("StrongRoman", "3 0 1 2", ",a,,")]
    public void DefendersAreTheNeighboursThatCanCome(string problem, string labels, string expected)
    {
        RomanRule rule = RomanRule.Of(Enum.Parse<Problem>(problem));
        IReadOnlyList<Deployment> rows = Deployment.Of(Samples.Parse("a-b b-c c-d"), Labelling.Parse(labels, rule), rule);
        Assert.Equal(expected, string.Join(',', rows.Select(row => row.DefendedBy)));
        Assert.All(rows, row =>
            Assert.Equal(rows.Where(other => other.DefendedBy.Contains(row.Vertex)).Select(other => other.Vertex), row.Defends)
        );
    }

    [Fact]
    public void AWeakDefenderIsOneWhoseMoveExposesNothing()
    {
        var rng = new Rng(1);
        foreach (Graph graph in Samples.Random(300, 2, 12, 14))
        {
            int[] labels = [.. graph.Vertices.Select(_ => Math.Max(0, rng.Next(5) - 2))];
            IEnumerable<int> Protected(int[] legions) =>
                Enumerable.Range(0, graph.Order).Where(v => graph.Neighbours(v).ToArray().Append(v).Any(u => legions[u] > 0));
            bool CanCome(int from, int to) =>
                labels[to] == 0
                && labels[from] > 0
                && !Protected(labels)
                    .Except(Protected([.. labels.Select((label, v) => label + (v == to ? 1 : 0) - (v == from ? 1 : 0))]))
                    .Any();
            foreach ((int v, Deployment row) in Deployment.Of(graph, Labelling.FromLabels(labels), RomanRule.Of(Problem.WeakRoman)).Index())
            {
                Assert.Equal(graph.Neighbours(v).ToArray().Where(u => CanCome(u, v)).Select(graph.NameOf), row.DefendedBy);
                Assert.Equal(labels[v] > 0 || row.DefendedBy.Count > 0, row.Covered);
            }
        }
    }

    [Fact]
    public void ARowHasItsColumnsEvenWhereTheirNamesAreTaken()
    {
        Graph graph = Samples
            .Parse("a-b b-c")
            .WithColumns(new("legions", [7, 8.50m, 9]), new VertexColumn("County", Texts: ["N", "S", "S"]));
        Deployment row = Deployment.Of(RomanSolver.Solve(graph))[1];
        Assert.Equal(8.5m, row.Columns["Legions"]);
        Assert.Equal(
            "Vertex=b;Legions=2;DefendedBy=;Defends=a c;legions (table)=8.50;County=S",
            string.Join(';', row.Cells().Select(cell => Text.Invariant($"{cell.Name}={cell.Value}")))
        );
    }
}
