using RomanDomination.Checking;
using RomanDomination.Model;
using RomanDomination.Problems;
using RomanDomination.Reducing;
using RomanDomination.Runtime;
using RomanDomination.Search;

namespace RomanDomination.Solving;

/// <summary>
/// One run in progress. A method splits the graph into parts; searches then lower their costs and provers raise their bounds. Where
/// the rule has an obvious labelling the run holds it from the start, so the time may run out at any point.
/// </summary>
internal sealed class Run : IStopRule
{
    /// <summary>With more edges than this, reducing takes longer than some users will wait for any answer.</summary>
    public const int LargeSize = 200_000;

    private readonly Action<string>? log;
    private readonly RunReporter reporter;
    private readonly Standing standing;

    /// <summary>The user's start. It need not be valid where the rule has no free label.</summary>
    private readonly byte[]? given;

    /// <summary>The cost at or below which the target is met.</summary>
    private readonly long target;
    private bool started;

    public Run(Graph graph, SolveOptions options, RunObserver? observer, RunClock clock)
    {
        (Graph, Options, log) = (graph, options, observer?.Log);
        Clock = clock;
        (Definition, Question) = (ProblemTable.Of(options.AppliedRule), new Question(graph, options));
        Rng = new Rng(MethodDefinition.Of(options.Method).UsesSeed ? options.Seed : 1);
        target = Math.Min(Instance.Ceiling - 1, (long?)options.Target - Question.Weight(0) ?? -1);
        reporter = new RunReporter(Question, options, observer, Clock);
        standing = new Standing(Instance, () => reporter.Note(standing!, atStart: !started));
        given = options.InitialLabelling?.Ranks(graph, Definition.Rule);
        OfferObvious();
        reporter.Note(standing, atStart: true);
        started = true;
    }

    public Graph Graph { get; }

    public SolveOptions Options { get; }

    public ProblemDefinition Definition { get; }

    public Question Question { get; }

    public Instance Instance => Question.Instance;

    public RunClock Clock { get; }

    public Rng Rng { get; }

    public Incumbent[] Parts => standing.Parts;

    public double SecondsToBest => reporter.SecondsToBest;

    /// <summary>Steps or passes of k. A seeded method reports these as its iterations.</summary>
    public long SearchWork { get; set; }

    /// <summary>Table rows or nodes. An exact method reports these instead.</summary>
    public long ProofWork { get; set; }

    /// <summary>Why the method gave up, if it did before the time limit.</summary>
    public StopReason? GaveUp { get; set; }

    public (Formulation? Formulation, Solver Solver)? Model { get; set; }

    /// <summary>A bound on the legions above the least label, where prices make that another question than the cost.</summary>
    public long LegionBound { get; set; }

    public bool Satisfied =>
        standing.Cost <= Math.Max(standing.LowerBound, target) && standing.HasLabelling || standing.Impossible is not null;

    public void Log(string message) => log?.Invoke(message);

    /// <summary>Strikes out the labels that no labelling has.</summary>
    /// <exception cref="InfeasibleException">That leaves some vertex with none.</exception>
    public void Narrow()
    {
        if (Definition.Narrow(Instance, Clock) is int vertex)
            throw Infeasible($"the needs of vertex {Graph.NameOf(vertex)} cannot be met");
    }

    /// <summary>Makes the whole graph the only part. Unless it is to have a start of its own, it begins from what the run holds.</summary>
    public Incumbent KeepWhole(bool ownStart)
    {
        Incumbent whole = !ownStart && standing.Labels() is byte[] held ? new(Instance, held) : Start(Instance, null);
        standing.Adopt([whole], [null], new byte[Graph.Order]);
        return whole;
    }

    /// <summary>Takes a labelling of the whole graph that is proved optimal.</summary>
    public void Settle(byte[] optimal, string prover)
    {
        var whole = new Incumbent(Instance, optimal);
        whole.Prove(whole.Cost, prover);
        standing.Adopt([whole], [null], new byte[Graph.Order]);
    }

    /// <summary>Reduces and splits. A user's start need not agree with the reductions, so it is only split.</summary>
    public void Split()
    {
        if (given is null && Graph.Size > LargeSize && Definition.Greedy(Instance, Rng, Clock) is byte[] early)
            standing.Offer(early);
        Reduction reduction = given is null ? Definition.Reduce(Instance) : new Reduction(Instance);
        List<Part> parts = reduction.Run(Clock);
        Incumbent[] incumbents = [.. parts.Select(part => Start(part.Instance, part.Origin))];
        log?.Invoke(
            $"reductions settle {Graph.Order - parts.Sum(part => part.Origin.Length)} of {Graph.Order} vertices, and leave {parts.Count} part(s)"
        );
        standing.Adopt(incumbents, [.. parts.Select(part => part.Origin)], reduction.Labels);
    }

    /// <summary>The result, checked against the definition.</summary>
    /// <exception cref="InfeasibleException">There is no labelling.</exception>
    /// <exception cref="NoLabellingFoundException">None was found.</exception>
    public Solution Finish()
    {
        reporter.Report(standing);
        if (standing.Labels() is byte[] labels)
            return Result(Instance.LeastPrice > 0 ? labels : WithoutFreeLegions(labels), Clock);
        throw standing.Impossible is int vertex
            ? Infeasible($"the needs of vertex {Graph.NameOf(vertex)} and of the others in its part of the graph cannot all be met")
            : new NoLabellingFoundException(
                $"{Options.Method} found no {Definition.Rule.Name} labelling of {Graph.Name} before its {GaveUp ?? StopReason.TimeLimit}, "
                    + $"nor proved that there is none. Raise the limit{(Options.Method == Method.Auto ? "" : ", or use Auto")}.",
                GaveUp ?? StopReason.TimeLimit
            );
    }

    public bool HasLabelling => standing.HasLabelling;

    public long LowerBound => standing.LowerBound;

    /// <exception cref="InvalidOperationException">The labelling fails the checker or contradicts the bound: a fault of ours.</exception>
    public Solution Result(byte[] labels, RunClock clock)
    {
        long cost = Instance.CostOf(labels),
            bound = standing.LowerBound > 0 ? standing.LowerBound : Definition.InstantBound(Instance);
        string? fault = Definition.FirstFault(Graph, labels)
            ?? (Question.FirstBarred(labels) is int v ? $"vertex {Graph.NameOf(v)} has a label that was barred" : null)
            ?? (cost < bound || standing.Impossible is not null ? $"it contradicts the bound {Question.Amount(bound)}" : null);
        if (fault is not null)
            throw new InvalidOperationException($"{Options.Method} made a wrong result for {Graph.Name}, which is a bug: {fault}.");
        // The result must not keep the run's working memory alive.
        (Graph graph, RomanRule rule) = (Graph, Definition.Rule);
        bool seeded = MethodDefinition.Of(Options.Method).UsesSeed;
        IEnumerable<string> provers = Parts.Select(part => part.Prover).OfType<string>().Distinct().Order(StringComparer.Ordinal);
        return new Solution(() => graph, Array.ConvertAll(labels, rank => rule.Labels[rank]))
        {
            Instance = Graph.Name,
            Size = Graph.Size,
            AppliedRule = rule,
            Terms = new(Options.Cost, Options.Fixed, Options.Forbidden),
            Method = Options.Method,
            Seed = seeded ? Options.Seed : null,
            LowerBound = Question.Weight(Math.Max(LegionBound, (long)Math.Ceiling((decimal)bound / Math.Max(1, Instance.MostPrice)))),
            Priced = Options.Cost is null ? null : (Question.Amount(cost), Question.Amount(bound)),
            StopReason =
                cost == bound ? StopReason.Proved
                : cost <= target ? StopReason.Target
                : GaveUp ?? StopReason.TimeLimit,
            SecondsToBest = Math.Round(SecondsToBest, 6),
            Seconds = Math.Round(clock.Seconds, 6),
            Iterations = seeded ? SearchWork : ProofWork,
            ProvedBy = cost == bound ? string.Join('+', provers.DefaultIfEmpty("Reduction")) : null,
            Formulation = Model?.Formulation,
            Solver = Model?.Solver,
            Options = Options.Describe(),
            Trace = new(reporter.Trace(Question.Weight(Instance.LegionsOf(labels))), " "),
        };
    }

    private InfeasibleException Infeasible(string cause) =>
        new($"{Graph.Name} has no {Definition.Rule.Name} labelling{(Options.HasRestrictions ? " within the restrictions" : "")}: {cause}.");

    /// <summary>The user's start, mended with the free label; or that label everywhere; or the greatest labels, if those are valid.</summary>
    private void OfferObvious()
    {
        if (Definition.FreeLabel is int free && !Options.HasRestrictions)
        {
            while (given is not null && Definition.Faults(Graph, given).ToList() is { Count: > 0 } faults)
            {
                Log($"the initial labelling is invalid, so {faults.Count} violating vertices get label {Definition.Rule.Labels[free]}");
                foreach (Fault fault in faults)
                    given[fault.Vertex] = (byte)free;
            }
            standing.Offer(given ?? [.. Enumerable.Repeat((byte)free, Graph.Order)]);
            return;
        }
        foreach (byte[]? labels in (byte[]?[])[given, Instance.GreatestLabels()])
        {
            if (labels is not null && Instance.Allows(labels) && !Definition.Faults(Graph, labels).Any())
                standing.Offer(labels);
        }
    }

    /// <summary>A first incumbent: the user's start, the problem's own greedy one, or a descent, which may fail.</summary>
    private Incumbent Start(Instance instance, int[]? origin)
    {
        byte[] Own(byte[] whole) => origin is null ? whole : Array.ConvertAll(origin, v => whole[v]);
        if (given is null && Definition.Greedy(instance, Rng, Clock) is byte[] greedy)
            return new Incumbent(instance, greedy);
        byte[] labels = instance.LeastLabels();
        foreach ((int v, byte label) in given is null ? [] : Own(given).Index())
            labels[v] = LabelSet.Has(instance.Allowed[v], label) ? label : labels[v];
        SearchState state = Definition.NewState(instance, Clock);
        state.Load(labels, Clock);
        bool valid = state.Violated.Count == 0 || Descent.Run(state, Rng, Clock);
        // A problem whose reductions remove vertices has a greedy start, so here the part is a union of components.
        return !valid && standing.Labels() is byte[] held ? new(instance, Own(held)) : new(instance, state.Labels, valid);
    }

    private byte[] WithoutFreeLegions(byte[] labels)
    {
        SearchState state = Definition.NewState(Instance, RunClock.Unlimited);
        state.Load(labels, RunClock.Unlimited);
        Descent.DropFreeLegions(state);
        return state.Labels;
    }
}
