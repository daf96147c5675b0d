using System.Management.Automation;
using RomanDomination.Milp;
using RomanDomination.Solving;

namespace RomanDomination.PowerShell;

[Cmdlet(VerbsLifecycle.Invoke, "RomanSolve")]
[OutputType(typeof(Solution))]
public sealed class InvokeRomanSolveCommand : GraphQueryCmdlet
{
    private SolveOptions options = new();
    private Func<Graph, Labelling>? start;
    private OrderedJobs? jobs;
    private int submitted;

    [Parameter]
    public Problem Problem { get; set; }

    [Parameter]
    public Method Method { get; set; }

    [Parameter]
    [Alias("Seed")]
    [Seeds]
    public int[] Seeds { get; set; } = [1];

    [Parameter]
    [Seconds]
    public TimeSpan TimeLimit { get; set; } = new SolveOptions().TimeLimit;

    [Parameter]
    public int? Target { get; set; }

    [Parameter]
    public long? MaxIterations { get; set; }

    [Parameter]
    [ValidateRange(1, 4096)]
    public int ThrottleLimit { get; set; } = Environment.ProcessorCount;

    [Parameter]
    [ValidateNotNull]
    public object? InitialLabelling { get; set; }

    [Parameter]
    public SwitchParameter AllOptimal { get; set; }

    [Parameter]
    public Formulation? Formulation { get; set; }

    [Parameter]
    public Solver? Solver { get; set; }

    [Parameter]
    public int? KMin { get; set; }

    [Parameter]
    public int? KMax { get; set; }

    [Parameter]
    public int? KStep { get; set; }

    [Parameter]
    public double? PlateauProbability { get; set; }

    [Parameter]
    public long? MemoryLimit { get; set; }

    [Parameter]
    public SwitchParameter Trace { get; set; }

    private OrderedJobs Jobs => jobs ??= new OrderedJobs(this, ThrottleLimit);

    private protected override void Begin()
    {
        base.Begin();
        start = InitialLabelling is null ? null : Values.ToLabelling(InitialLabelling);
        options = new SolveOptions
        {
            Problem = Problem,
            Method = Method,
            TimeLimit = TimeLimit,
            Target = Target,
            MaxIterations = MaxIterations,
            // A stand-in, so that validation sees that there is one.
            InitialLabelling = start is null ? null : Labelling.FromLabels([]),
            Formulation = Formulation,
            Solver = Solver,
            KMin = KMin,
            KMax = KMax,
            KStep = KStep,
            PlateauProbability = PlateauProbability,
            MemoryLimit = MemoryLimit,
            Trace = Trace,
            Cores = ThrottleLimit,
        }.Validated();
        if (!MethodDefinition.Of(Method).UsesSeed)
            Seeds = Seeds[..1];
        if (AllOptimal)
            RomanSolver.ValidateForAllOptimal(options);
        if (AllOptimal && Seeds.Length > 1)
            throw new ArgumentException("AllOptimal lists each labelling once, so it cannot use several seeds.");
        RequireSolvers([Solver]);
        if (
            Solver is Solver solver
            && FormulationDefinition.Of(Formulation ?? ProblemDefinition.Of(Problem).FastestFormulation).Caveat(solver) is string caveat
        )
            WriteWarning(caveat);
    }

    private protected override void Use(Graph graph, Solution? solution)
    {
        SolveOptions forGraph = options with { InitialLabelling = start?.Invoke(graph), Seed = Seeds[0] };
        if (AllOptimal)
        {
            IEnumerator<Solution> optima = RomanSolver.AllOptimal(graph, forGraph, new() { Log = LogFor(graph, forGraph) }, Cancellation).GetEnumerator();
            for (int count = 0; Await($"{graph.Name}: {count} optimal labellings so far", optima.MoveNext); count++)
                WriteObject(optima.Current);
            return;
        }
        Jobs.Expected = (submitted += Seeds.Length) + Source.FilesAhead * Seeds.Length;
        foreach (SolveOptions run in Seeds.Select(seed => forGraph with { Seed = seed }))
        {
            Action<string>? log = LogFor(graph, run);
            Jobs.Submit(graph, () =>
            {
                Solution result = RomanSolver.Solve(graph, run, new() { Log = log }, Cancellation);
                return () => WriteObject(result);
            });
        }
    }

    private protected override void Report(ErrorRecord error) => Jobs.Report(error);

    private protected override void End() => Jobs.Drain();
}
