using RomanDomination.Bounds;
using RomanDomination.Branching;
using RomanDomination.Checking;
using RomanDomination.Decomposition;
using RomanDomination.Graphs;
using RomanDomination.Model;
using RomanDomination.Problems.Restrained;
using RomanDomination.Problems.Roman;
using RomanDomination.Problems.Weak;
using RomanDomination.Reducing;
using RomanDomination.Runtime;
using RomanDomination.Search;

namespace RomanDomination.Solving;

/// <summary>Everything that differs between the problems. A new problem is its own files and one entry here.</summary>
internal sealed record ProblemDefinition
{
    private static readonly Dictionary<Problem, ProblemDefinition> All = new()
    {
        [Problem.Roman] = new()
        {
            Faults = Checkers.Roman,
            Reduce = graph => new RomanReduction(graph),
            Greedy = GreedyCover.Roman,
            NewState = (problem, _) => new CoverState(problem, restrained: false),
            NewBagRules = () => new CoverBagRules(restrained: false),
            NewBrancher = problem => new CoverBrancher(problem, restrained: false),
            FastestFormulation = Formulation.RD2Reduced,
            Theorems = RomanTheorems.All,
        },
        [Problem.RestrainedRoman] = new()
        {
            Faults = Checkers.RestrainedRoman,
            Reduce = graph => new RestrainedReduction(graph),
            Greedy = GreedyCover.Restrained,
            NewState = (problem, _) => new CoverState(problem, restrained: true),
            NewBagRules = () => new CoverBagRules(restrained: true),
            NewBrancher = problem => new CoverBrancher(problem, restrained: true),
            FastestFormulation = Formulation.RRD1,
            Theorems = RestrainedTheorems.All,
        },
        [Problem.WeakRoman] = new()
        {
            Faults = Checkers.WeakRoman,
            Reduce = graph => new WeakReduction(graph),
            Greedy = GreedyCover.Weak,
            NewState = (problem, clock) =>
                DenseWeakState.Suits(problem.Graph) ? new DenseWeakState(problem) : new WeakState(problem, clock),
            NewBagRules = () => new WeakBagRules(),
            NewBrancher = problem => new WeakBrancher(problem),
            FastestFormulation = Formulation.WRDCompact,
            Theorems = WeakTheorems.All,
            LoneLegionsDefend = true,
            SolveBlockGraph = WeakBlockGraph.Solve,
        },
    };

    /// <summary>The plain checker.</summary>
    public required Func<Graph, byte[], IEnumerable<Fault>> Faults { get; init; }

    public required Func<Graph, Reduction> Reduce { get; init; }

    public required Func<Instance, Rng, RunClock, byte[]> Greedy { get; init; }

    public required Func<Instance, RunClock, SearchState> NewState { get; init; }

    public required Func<BagRules> NewBagRules { get; init; }

    public required Func<Instance, Brancher> NewBrancher { get; init; }

    public required Formulation FastestFormulation { get; init; }

    public required Func<GraphFacts, IEnumerable<Theorem>> Theorems { get; init; }

    public bool LoneLegionsDefend { get; init; }

    public Func<Instance, Blocks, RunClock, byte[]>? SolveBlockGraph { get; init; }

    public static ProblemDefinition Of(Problem problem) => All[problem];

    /// <summary>The checker's first objection, in words; null if the labelling is valid.</summary>
    public string? FirstFault(Graph graph, byte[] labels) =>
        Faults(graph, labels).Select(fault => $"vertex {graph.NameOf(fault.Vertex)} {fault.Reason}").FirstOrDefault();
}
