using System.Reflection;
using RomanDomination.Experiments.Suites;
using RomanDomination.Graphs;

namespace RomanDomination.Benchmarks;

/// <summary>What the sections share: instances, runs and table rows.</summary>
internal static class Bench
{
    private static readonly Lazy<Catalog> LoadedCatalog = new(() => new Catalog(PathOf("instances/catalog.yaml")));

    public static string? Corpus { get; } = Environment.GetEnvironmentVariable("ROMAN_CORPUS") is { Length: > 0 } folder ? folder : null;

    /// <summary>The dissertation's three.</summary>
    public static Problem[] ThreeProblems { get; } = [Problem.Roman, Problem.WeakRoman, Problem.RestrainedRoman];

    /// <summary>A path that the section cannot do without, and the task's option that gives it.</summary>
    public static string Setting(string variable, string option) =>
        Environment.GetEnvironmentVariable(variable) is { Length: > 0 } path
            ? path
            : throw new InvalidOperationException($"This section needs {option}.");

    public static string PathOf(string relative) =>
        Path.Combine(
            typeof(Bench).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(a => a.Key == "RepositoryRoot").Value!,
            relative
        );

    /// <summary>A generated instance, read from its file.</summary>
    public static Graph Instance(string name) =>
        GraphFile.Read(PathOf("instances/" + LoadedCatalog.Value.Instances.Single(i => i.Graph.Name == name).File)).Single();

    public static Graph Renumbered(string name) => Adjacency.Shuffled(Instance(name), 1);

    /// <summary>The dissertation's rows for which we have the graph: the generated ones, and the corpus's if it is at hand.</summary>
    public static IEnumerable<(KnownValue Row, Graph Graph)> Published(bool withCorpus)
    {
        Graph[] others = withCorpus ? [.. CorpusFiles("dissertation").Select(file => file.Graph)] : [];
        foreach (KnownValue row in LoadedCatalog.Value.Published)
        {
            if (LoadedCatalog.Value.Instances.Exists(i => i.Graph.Name == row.Instance))
                yield return (row, Instance(row.Instance));
            else if (Array.Find(others, graph => graph.Name == row.Instance) is Graph graph)
                yield return (row, graph);
        }
    }

    public static int? Optimum(string name, Problem problem) =>
        LoadedCatalog.Value.Known.Find(row => row.Instance == name && row.Problem == problem && row.Proven)?.Value;

    /// <summary>The corpus's files in the given folders that have expected weights.</summary>
    public static IEnumerable<(string File, Graph Graph, Dictionary<Problem, int> Weights)> CorpusFiles(params string[] folders)
    {
        if (Corpus is null)
            yield break;
        foreach (string[] cells in File.ReadLines(Path.Combine(Corpus, "expected.csv")).Skip(1).Select(line => line.Split(',')))
        {
            Dictionary<Problem, int> weights = new[] { (Problem.Roman, 3), (Problem.WeakRoman, 5), (Problem.RestrainedRoman, 7) }
                .Where(column => cells[column.Item2] != "")
                .ToDictionary(column => column.Item1, column => int.Parse(cells[column.Item2], provider: null));
            if (weights.Count > 0 && folders.Any(folder => cells[0].StartsWith(folder, StringComparison.Ordinal)))
                yield return (cells[0], GraphFile.Read(Path.Combine(Corpus, cells[0])).Single(), weights);
        }
    }

    public static Solution Solve(
        Graph graph,
        Problem problem,
        Method method,
        double seconds,
        int seed = 1,
        int? target = null,
        bool trace = false
    ) =>
        RomanSolver.Solve(
            graph,
            new()
            {
                Problem = problem,
                Method = method,
                TimeLimit = TimeSpan.FromSeconds(seconds),
                Seed = seed,
                Target = target,
                Trace = trace,
            }
        );

    /// <summary>One item to a core, with the results in order.</summary>
    public static TResult[] OnEachCore<T, TResult>(IEnumerable<T> items, Func<T, TResult> work) =>
        [
            .. System
                .Collections.Concurrent.Partitioner.Create(items, System.Collections.Concurrent.EnumerablePartitionerOptions.NoBuffering)
                .AsParallel()
                .AsOrdered()
                .WithDegreeOfParallelism(Environment.ProcessorCount)
                .Select(work),
        ];

    public static T Median<T>(IEnumerable<T> values) =>
        values.Order().ToArray() is var sorted ? sorted[sorted.Length / 2] : throw new InvalidOperationException();

    public static double GeometricMean(IEnumerable<double> values) => Math.Exp(values.Average(Math.Log));

    public static void Table(params string[] columns) =>
        Console.WriteLine($"\n| {string.Join(" | ", columns)} |\n|{string.Concat(columns.Select(_ => "---|"))}");

    public static void Row(params object?[] cells) =>
        Console.WriteLine(
            $"| {string.Join(" | ", cells.Select(cell => cell is double number ? number.ToString(number < 10 ? "0.###" : "0.#", null) : cell))} |"
        );

    /// <summary>Compiles the solvers, so that the first row does not pay for it.</summary>
    public static void WarmUp()
    {
        foreach (Problem problem in ThreeProblems)
        {
            foreach (Method method in (Method[])[Method.VNS, Method.Auto, Method.BranchAndBound])
                Solve(GraphFamilies.Create(GraphFamily.Grid, [6, 6]), problem, method, 0.2);
        }
    }
}
