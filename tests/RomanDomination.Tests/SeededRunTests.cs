using System.Security.Cryptography;
using System.Text;

namespace RomanDomination.Tests;

/// <summary>Pins the labelling of seeded runs, so that a change which should leave the algorithms alone is seen to.</summary>
public class SeededRunTests
{
    private static readonly string Fixture = Repository.PathOf("tests/fixtures/seeded-runs.txt");

    [Fact]
    public void Every_method_repeats_its_pinned_runs() => Assert.Equal(File.ReadAllLines(Fixture), Runs());

    private static IEnumerable<string> Runs()
    {
        Graph[] searched =
        [
            Samples.Of(GraphFamily.Grid, 13, 14),
            GraphFamilies.Create(GraphFamily.Random, [160], 0.05, 1),
            GraphFamilies.Create(GraphFamily.Random, [120], 0.4, 2),
        ];
        Graph[] proved = [Samples.Of(GraphFamily.Grid, 4, 5), GraphFamilies.Create(GraphFamily.Random, [18], 0.25, 3)];
        foreach (Problem problem in (Problem[])[Problem.Roman, Problem.WeakRoman, Problem.RestrainedRoman])
        {
            foreach (
                (Method method, int iterations) in new[] { (Method.VNS, 2), (Method.VnsCai, 1), (Method.Weighted, 600), (Method.Auto, 300) }
            )
            {
                foreach (Graph graph in searched)
                    yield return Line(
                        graph,
                        new()
                        {
                            Problem = problem,
                            Method = method,
                            Seed = 7,
                            MaxIterations = iterations,
                        }
                    );
            }
            foreach (Method method in (Method[])[Method.TreeDecomposition, Method.BranchAndBound, Method.MILP])
            {
                foreach (Graph graph in proved)
                    yield return Line(graph, new() { Problem = problem, Method = method });
            }
        }
        Graph blocks = GraphFamilies.Create(GraphFamily.RandomBlock, [200, 4], null, 4);
        yield return Line(blocks, new() { Problem = Problem.WeakRoman, Method = Method.BlockGraph });
    }

    private static string Line(Graph graph, SolveOptions options)
    {
        Solution solution = RomanSolver.Solve(graph, options with { TimeLimit = TimeSpan.FromMinutes(5) });
        string labels = Convert.ToHexStringLower(SHA256.HashData(Encoding.ASCII.GetBytes(solution.Labelling.ToString())), 0, 6);
        return $"{options.Problem} {options.Method} {graph.Name} {solution.Weight} {labels}";
    }
}
