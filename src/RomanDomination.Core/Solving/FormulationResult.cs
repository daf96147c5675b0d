using RomanDomination.Milp;
using RomanDomination.Problems;
using RomanDomination.Runtime;
using RomanDomination.Solving;

namespace RomanDomination;

public enum ModelStatus
{
    Optimal,
    Feasible,
    NoSolution,
    TooLarge,

    /// <summary>The solver proved that there is no labelling.</summary>
    Infeasible,
}

/// <summary>What a bare model did on one solver: no warm start and no reduction.</summary>
public sealed record FormulationResult
{
    private FormulationResult() { }

    public string Instance { get; private init; } = "";

    public Problem Problem { get; private init; }

    public Formulation Formulation { get; private init; }

    public Solver Solver { get; private init; }

    public long Variables { get; private init; }

    public long IntegerVariables { get; private init; }

    public long Constraints { get; private init; }

    public long NonZeros { get; private init; }

    /// <summary>The optimum of the linear relaxation, if it was found within the time limit.</summary>
    public double? LpBound { get; private init; }

    public int? Weight { get; private init; }

    /// <summary>A proved bound on the problem. An unsound model proves none.</summary>
    public int LowerBound { get; private init; }

    /// <summary>Optimal only where the labelling is valid and its weight is the bound.</summary>
    public ModelStatus Status { get; private init; }

    /// <summary>Whether the model's answer passed the checker; null without an answer.</summary>
    public bool? Valid { get; private init; }

    public long Nodes { get; private init; }

    public double BuildSeconds { get; private init; }

    /// <summary>Building and solving, without the linear relaxation.</summary>
    public double Seconds { get; private init; }

    /// <summary>Why the model was refused, changed for its solver, or wrong.</summary>
    public string? Note { get; private init; }

    public int Order { get; private init; }

    public int Size { get; private init; }

    /// <summary>As on a Solution, so that reports set both side by side.</summary>
    public string GraphHash { get; private init; } = "";

    /// <summary>The name of the rule, where the problem is <see cref="Problem.Custom"/>.</summary>
    public string? Rule { get; private init; }

    /// <summary>That rule's labels and needs.</summary>
    public string? RuleDefinition { get; private init; }

    /// <summary>How many vertices are attacked at once, where the problem is <see cref="Problem.StrongRoman"/>.</summary>
    public int? Attacks { get; private init; }

    internal static FormulationResult Measure(
        Graph graph,
        RomanRule rule,
        Formulation formulation,
        Solver solver,
        TimeSpan limit,
        CancellationToken cancellation
    )
    {
        ProblemDefinition problem = ProblemTable.Of(rule);
        FormulationDefinition definition = problem.ModelOf(formulation);
        int offset = rule.Labels[0] * graph.Order;
        ModelSize size = definition.Size(graph);
        var row = new FormulationResult
        {
            Instance = graph.Name,
            Order = graph.Order,
            Size = graph.Size,
            GraphHash = graph.Hash,
            Problem = rule.Problem,
            Rule = rule.CustomName,
            RuleDefinition = rule.CustomName is null ? null : rule.FullText,
            Attacks = rule.Attacks,
            LowerBound = offset,
            Formulation = formulation,
            Solver = solver,
            Variables = (long)size.Variables,
            IntegerVariables = (long)size.IntegerVariables,
            Constraints = (long)size.Rows,
            NonZeros = (long)size.NonZeros,
            Status = ModelStatus.NoSolution,
            Note = definition.Caveat(solver),
        };
        var clock = new RunClock(limit, cancellation);
        try
        {
            if (problem.Refusal(definition, graph, clock) is string refusal)
                return row with { Status = ModelStatus.TooLarge, Note = refusal };
            SolverProcess.WarmUp(solver, cancellation);
            clock = new RunClock(limit, cancellation);
            LinearModel model = definition.Build(graph, clock);
            row = row with { Constraints = model.Rows.Count, NonZeros = model.Terms.Count, BuildSeconds = Math.Round(clock.Seconds, 6) };
            SolverAnswer answer = definition.SolveInRounds(model, Model.Instance.Of(graph, rule), clock, () =>
                SolverProcess.Solve(model, solver, [], clock)
            );
            row = row with
            {
                Constraints = model.Rows.Count,
                NonZeros = model.Terms.Count,
                Seconds = Math.Round(clock.Seconds, 6),
                Nodes = answer.Nodes,
                LowerBound = offset + (definition.IsSound ? (int)answer.WholeBound : 0),
            };
            if (answer.IsInfeasible)
                return row with { Status = ModelStatus.Infeasible, Note = "There is no labelling." };
            SolverAnswer relaxation = SolverProcess.Solve(model, Solver.HiGHS, [], new RunClock(limit, cancellation), SolverAim.Relax);
            if (relaxation.Values.Length == model.VariableCount)
                row = row with { LpBound = Math.Round(relaxation.Bound + offset, 6) };
            return answer.Values.Length == model.VariableCount
                ? row.Checked(problem, graph, definition.Decode(answer.Values, graph.Order))
                : row;
        }
        catch (TimeoutException)
        {
            return row with { BuildSeconds = Math.Round(clock.Seconds, 6), Seconds = Math.Round(clock.Seconds, 6) };
        }
    }

    private FormulationResult Checked(ProblemDefinition problem, Graph graph, byte[] labels)
    {
        int weight = labels.Sum(rank => problem.Rule.Labels[rank]);
        string? fault = problem.FirstFault(graph, labels);
        return this with
        {
            Weight = weight,
            Valid = fault is null,
            Status = fault is null && weight == LowerBound ? ModelStatus.Optimal : ModelStatus.Feasible,
            Note = fault is null ? Note : $"{char.ToUpperInvariant(fault[0])}{fault[1..]}.",
        };
    }
}
