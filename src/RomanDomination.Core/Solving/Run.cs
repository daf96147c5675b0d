using RomanDomination.Checking;
using RomanDomination.Model;
using RomanDomination.Reducing;
using RomanDomination.Runtime;
using RomanDomination.Search;

namespace RomanDomination.Solving;

/// <summary>
/// One run in progress: the settled labels, an incumbent for each independent part, and their totals. It holds a valid labelling
/// from the start, so the time may run out at any point.
/// </summary>
internal sealed class Run : IStopRule
{
    /// <summary>Improvements closer together than this are reported as one.</summary>
    private const double ReportSeconds = 0.05;

    private readonly Action<string>? log;
    private readonly Action<RunProgress>? progress;
    private readonly List<TracePoint> trace = [];
    private byte[] settled;
    private int[]?[] origins = [];

    /// <summary>A labelling of the whole graph from before it was split. It stands until the parts together are lighter.</summary>
    private byte[] early;
    private int partsWeight = int.MaxValue;
    private double reportedAt = double.NegativeInfinity;
    private int reportedWeight = int.MaxValue;

    public Run(Graph graph, SolveOptions options, RunObserver? observer, CancellationToken cancellation)
    {
        (Graph, Options, log, progress) = (graph, options, observer?.Log, observer?.Progress);
        Clock = new RunClock(options.TimeLimit, cancellation);
        Definition = ProblemDefinition.Of(options.Problem);
        Rng = new Rng(MethodDefinition.Of(options.Method).UsesSeed ? options.Seed : 1);
        settled = options.InitialLabelling?.For(graph) ?? new byte[graph.Order];
        if (options.InitialLabelling is null)
            Array.Fill(settled, (byte)1);
        else
            Complete(settled);
        (early, Weight) = (settled, Incumbent.WeightOf(settled));
        if (options.Trace)
            trace.Add(new TracePoint(0, Weight));
    }

    public Graph Graph { get; }

    public SolveOptions Options { get; }

    public ProblemDefinition Definition { get; }

    public RunClock Clock { get; }

    public Rng Rng { get; }

    public Incumbent[] Parts { get; private set; } = [];

    public int Weight { get; private set; }

    public int LowerBound { get; private set; }

    public double SecondsToBest { get; private set; }

    /// <summary>Steps or passes of k. A seeded method reports these as its iterations.</summary>
    public long SearchWork { get; set; }

    /// <summary>Table rows or nodes. An exact method reports these instead.</summary>
    public long ProofWork { get; set; }

    /// <summary>Why the method gave up, if it did before the time limit.</summary>
    public StopReason? GaveUp { get; set; }

    public (Formulation Formulation, Solver Solver)? Model { get; set; }

    public bool Satisfied => Weight <= LowerBound || Weight <= Options.Target;

    public void Log(string message) => log?.Invoke(message);

    /// <summary>Makes the whole graph the only part.</summary>
    public Incumbent KeepWhole(bool greedy)
    {
        var whole = Instance.Whole(Graph);
        byte[] start = greedy && Options.InitialLabelling is null ? Definition.Greedy(whole, Rng, Clock) : (byte[])settled.Clone();
        Adopt([new Incumbent(whole, start)], [null], settled, 0);
        return Parts[0];
    }

    /// <summary>Reduces and splits. A user's start need not agree with the reductions, so it is only split.</summary>
    public void Split()
    {
        bool given = Options.InitialLabelling is not null;
        // Reducing a large graph takes longer than some users will wait for any answer.
        if (!given && Graph.Size > 200_000)
            OfferEarly(Definition.Greedy(Instance.Whole(Graph), Rng, Clock));
        Reduction reduction = given ? new Reduction(Graph) : Definition.Reduce(Graph);
        List<Part> parts = reduction.Run(Clock);
        Incumbent Start(Part part) =>
            new(part.Instance, given ? Array.ConvertAll(part.Origin, v => settled[v]) : Definition.Greedy(part.Instance, Rng, Clock));
        Incumbent[] incumbents = [.. parts.Select(Start)];
        if (log is not null)
            Log(
                $"reductions settle {reduction.SettledWeight} legions, and leave {parts.Sum(part => part.Origin.Length)} vertices in {parts.Count} part(s)"
            );
        Adopt(incumbents, [.. parts.Select(part => part.Origin)], reduction.Labels, reduction.SettledWeight);
    }

    /// <summary>The result, checked against the definition.</summary>
    public Solution Finish()
    {
        if (Weight < reportedWeight)
            Report();
        // The time ran out before any bound. Under every rule the guards dominate the graph.
        if (LowerBound == 0)
            LowerBound = (Graph.Order + Graph.MaxDegree()) / (Graph.MaxDegree() + 1);
        if (Weight < partsWeight)
            return Result(early, Clock);
        foreach ((Incumbent part, int[]? origin) in Parts.Zip(origins))
        {
            for (int v = 0; v < part.Labels.Length; v++)
                settled[origin?[v] ?? v] = part.Labels[v];
        }
        return Result(settled, Clock);
    }

    /// <exception cref="InvalidOperationException">The labelling fails the checker or contradicts the bound: a fault of ours.</exception>
    public Solution Result(byte[] labels, RunClock clock)
    {
        int weight = Incumbent.WeightOf(labels);
        string? fault = Definition.FirstFault(Graph, labels)
            ?? (weight < LowerBound ? $"its weight {weight} is below the bound {LowerBound}" : null);
        if (fault is not null)
            throw new InvalidOperationException($"{Options.Method} made a wrong result for {Graph.Name}, which is a bug: {fault}.");
        // The result must not keep the run's working memory alive.
        Graph graph = Graph;
        bool seeded = MethodDefinition.Of(Options.Method).UsesSeed;
        return new Solution(() => graph, labels)
        {
            Instance = Graph.Name,
            Size = Graph.Size,
            Problem = Options.Problem,
            Method = Options.Method,
            Seed = seeded ? Options.Seed : null,
            LowerBound = LowerBound,
            StopReason =
                weight == LowerBound ? StopReason.Proved
                : weight <= Options.Target ? StopReason.Target
                : GaveUp ?? StopReason.TimeLimit,
            SecondsToBest = Math.Round(SecondsToBest, 6),
            Seconds = Math.Round(clock.Seconds, 6),
            Iterations = seeded ? SearchWork : ProofWork,
            ProvedBy =
                weight == LowerBound
                    ? string.Join(
                        '+',
                        Parts
                            .Select(part => part.Prover)
                            .OfType<string>()
                            .Distinct()
                            .Order(StringComparer.Ordinal)
                            .DefaultIfEmpty("Reduction")
                    )
                    : null,
            Formulation = Model?.Formulation,
            Solver = Model?.Solver,
            Options = Options.Describe(),
            Trace = new([.. trace], " "),
        };
    }

    private void Complete(byte[] labels)
    {
        while (Definition.Faults(Graph, labels).ToList() is { Count: > 0 } faults)
        {
            Log($"the initial labelling is invalid, so {faults.Count} violating vertices get a legion");
            foreach (Fault fault in faults)
                labels[fault.Vertex] = 1;
        }
    }

    private void Adopt(Incumbent[] parts, int[]?[] partOrigins, byte[] labels, int settledWeight)
    {
        (Parts, origins, settled) = (parts, partOrigins, labels);
        (partsWeight, LowerBound) = (settledWeight + parts.Sum(part => part.Weight), settledWeight);
        foreach (Incumbent part in parts)
            part.Changed = OnChange;
        Improve(partsWeight);
    }

    private void OnChange(int fall, int rise)
    {
        LowerBound += rise;
        Improve(partsWeight -= fall);
    }

    private void OfferEarly(byte[] labels) => Improve(Incumbent.WeightOf(early = labels));

    private void Improve(int weight)
    {
        if (weight >= Weight)
            return;
        (Weight, SecondsToBest) = (weight, Clock.Seconds);
        if (Options.Trace)
            trace.Add(new TracePoint(Math.Round(SecondsToBest, 6), Weight));
        if (SecondsToBest - reportedAt >= ReportSeconds)
            Report();
    }

    private void Report()
    {
        (reportedAt, reportedWeight) = (SecondsToBest, Weight);
        progress?.Invoke(new RunProgress(Weight, LowerBound, Clock.Remaining));
        log?.Invoke($"weight {Weight} after {Text.Of(SecondsToBest, "0.000")} s");
    }
}
