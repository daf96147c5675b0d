using RomanDomination.Formats;
using RomanDomination.Graphs;
using static RomanDomination.GraphFamily;
using static RomanDomination.GraphOperation;

namespace RomanDomination.Tests;

public class GraphOperationTests
{
    private static readonly Graph[] Operands =
    [
        .. Samples.AllUpTo(3),
        Samples.Of(Cycle, 5),
        Samples.Of(GraphFamily.Path, 4),
        Samples.Of(Grid, 2, 3),
        Samples.Of(Star, 14),
    ];

    [Fact]
    public void Operations_on_two_graphs_follow_their_definitions()
    {
        foreach ((Graph g, Graph h) in Operands.SelectMany(_ => Operands, (g, h) => (g, h)))
        {
            (int n, int k) = (g.Order, h.Order);
            bool First(int u, int v) => g.Adjacent(u / k, v / k);
            bool Second(int u, int v) => h.Adjacent(u % k, v % k);
            bool Box(int u, int v) => (u / k == v / k && Second(u, v)) || (u % k == v % k && First(u, v));
            bool Within(int u, int v) => v < n ? g.Adjacent(u, v) : u >= n && h.Adjacent(u - n, v - n);
            AssertIs(n * k, Box, Apply(Cartesian, g, h));
            AssertIs(n * k, (u, v) => First(u, v) && Second(u, v), Apply(Direct, g, h));
            AssertIs(n * k, (u, v) => Box(u, v) || (First(u, v) && Second(u, v)), Apply(Strong, g, h));
            AssertIs(n * k, (u, v) => First(u, v) || (u / k == v / k && Second(u, v)), Apply(Lexicographic, g, h));
            AssertIs(n + k, Within, Apply(Union, g, h));
            AssertIs(n + k, (u, v) => Within(u, v) || (u < n && v >= n), Apply(Join, g, h));
            AssertIs(
                n + n * k,
                (u, v) =>
                    v < n ? g.Adjacent(u, v)
                    : u < n ? (v - n) / k == u
                    : (u - n) / k == (v - n) / k && Second(u - n, v - n),
                Apply(Corona, g, h)
            );
        }
    }

    [Fact]
    public void Operations_on_one_graph_follow_their_definitions()
    {
        foreach (Graph g in Samples.AllUpTo(5).Concat(Operands).Append(Samples.Of(Complete, 6)))
        {
            (int U, int V)[] e = [.. g.EdgeEnds()];
            AssertIs(g.Order, (u, v) => !g.Adjacent(u, v), Apply(Complement, g));
            AssertIs(g.Order, (u, v) => Traversal.Distances(g, u)[v] is 1 or 2, Apply(Square, g));
            AssertIs(g.Size, (u, v) => new[] { e[u].U, e[u].V, e[v].U, e[v].V }.Distinct().Count() == 3, Apply(Line, g));
        }
    }

    [Fact]
    public void Names_are_readable_and_stay_distinct()
    {
        Graph edge = Samples.Parse("a-b"),
            odd = Graph.FromEdges([new("a", "a,a"), new("(a,a)", "a-a"), new("(", ")"), new("\"a,a\"", "a")]);
        Assert.Equal(["(a,a,a)", "(a,a,b)"], Apply(Cartesian, edge, edge, edge).Vertices.Take(2));
        Assert.Equal(["a", "b", "(a,a)"], Apply(Corona, edge, edge).Vertices.Take(3));
        Assert.Equal(["G1.a", "G1.b", "G2.a", "G2.b"], Apply(Join, edge, edge).Vertices);
        Assert.Equal(["a", "b", "c"], Apply(Union, edge, Samples.Parse("c")).Vertices);
        Assert.Equal(["a-b"], Apply(Line, edge).Vertices);
        Assert.Equal(["00", "01", "10", "11"], Samples.Of(Hypercube, 2).Vertices);
        Assert.Equal(["z1", "aa1", "a2"], Samples.Of(Knight, 2, 27).Vertices.Skip(25).Take(3));
        foreach (GraphOperation operation in Enum.GetValues<GraphOperation>())
            Assert.Distinct((GraphOperations.IsUnary(operation) ? Apply(operation, odd) : Apply(operation, odd, odd, odd)).Vertices);
    }

    [Fact]
    public void Families_follow_their_definitions()
    {
        foreach ((int a, int b) in Enumerable.Range(1, 7).SelectMany(_ => Enumerable.Range(1, 7), (a, b) => (a, b)))
        {
            (int Rows, int Columns) Apart(int u, int v) => (Math.Abs(u / b - v / b), Math.Abs(u % b - v % b));
            AssertIs(a * b, (u, v) => Apart(u, v) is (1, 2) or (2, 1), Samples.Of(Knight, a, b));
            AssertIs(a * b, (u, v) => Apart(u, v) is var (r, c) && (r == c || r * c == 0), Samples.Of(Queen, a, b));
            Assert.Equal(Samples.Of(Queen, a, b).Size, BoardGraphs.QueenSize(a, b));
            AssertIs(8, (u, v) => new[] { a, b, 8 - a, 8 - b }.Contains(v - u), Samples.Of(Circulant, 8, a, b));
            if (b > a)
                continue;
            Graph kneser = Samples.Of(Kneser, a, b);
            string[][] sets = [.. kneser.Vertices.Select(name => name.Trim('{', '}').Split(','))];
            Assert.All(sets, set => Assert.Equal(b, set.Intersect(Enumerable.Range(1, a).Select(i => $"{i}")).Count()));
            AssertIs(Enumerable.Range(0, 1 << a).Count(set => int.PopCount(set) == b), (u, v) => !sets[u].Intersect(sets[v]).Any(), kneser);
        }
        foreach (int n in Enumerable.Range(0, 6))
        {
            AssertIs(1 << n, (u, v) => int.PopCount(u ^ v) == 1, Samples.Of(Hypercube, n));
            AssertIs(n + 4, (u, v) => u == 0 || v == u + 1 || (u, v) == (1, n + 3), Samples.Of(Wheel, n + 4));
        }
    }

    [Fact]
    public void Random_regular_graphs_are_regular_at_every_density()
    {
        foreach (int n in (int[])[1, 2, 3, 4, 5, 6, 7, 12, 41])
        {
            foreach (int degree in Enumerable.Range(0, n).Where(degree => n * degree % 2 == 0))
            {
                Graph graph = GraphFamilies.Create(RandomRegular, [n, degree], seed: degree);
                Assert.Equal(Enumerable.Repeat(degree, n), Enumerable.Range(0, graph.Order).Select(graph.Degree));
            }
        }
        Assert.Equal("KVp?GSEG?@_J", Graph6.Encode(GraphFamilies.Create(RandomRegular, [12, 3], seed: 5)));
    }

    [Fact]
    public void What_cannot_be_built_is_refused_first()
    {
        Graph path = Samples.Of(GraphFamily.Path, 60_000),
            star = Samples.Of(Star, 60_000);
        Action[] large =
        [
            () => Samples.Of(Hypercube, 5000),
            () => Samples.Of(Queen, 2000),
            () => Samples.Of(Kneser, 2_000_000_000, 1_000_000_000),
            () => Samples.Of(RandomRegular, 100_000, 50_000),
            () => Apply(Cartesian, path, path),
            () => Apply(Direct, path, path, Operands[0]),
            () => Apply(Corona, path, path),
            () => Apply(Join, path, path),
            () => Apply(Complement, path),
            () => Apply(Line, star),
            () => Apply(Square, star),
        ];
        Assert.All(large, make => Assert.Contains("the limit is", Assert.Throws<ArgumentException>(make).Message));
        Action[] wrong =
        [
            () => Samples.Of(RandomRegular, 5, 3),
            () => Samples.Of(RandomRegular, 4, 4),
            () => Samples.Of(Kneser, 3, 4),
            () => Samples.Of(Circulant, 5, 5),
            () => Apply(Line, path, path),
            () => Apply(Union, path),
        ];
        Assert.All(wrong, make => Assert.Throws<ArgumentException>(make));
    }

    private static Graph Apply(GraphOperation operation, params Graph[] graphs) => GraphOperations.Apply(operation, graphs);

    /// <summary><paramref name="adjacent"/> is asked with the lower vertex first.</summary>
    private static void AssertIs(int order, Func<int, int, bool> adjacent, Graph graph)
    {
        Assert.Equal((order, 0, 0), (graph.Vertices.Distinct().Count(), graph.DroppedLoops, graph.DroppedRepeats));
        Assert.Equal(
            from u in Enumerable.Range(0, order)
            from v in Enumerable.Range(0, order)
            where u < v && adjacent(u, v)
            select (u, v),
            graph.EdgeEnds()
        );
        Assert.True(graph.Coordinates is null || graph.Coordinates.Distinct().Count(p => double.IsFinite(p.X + p.Y)) == order, graph.Name);
    }
}
