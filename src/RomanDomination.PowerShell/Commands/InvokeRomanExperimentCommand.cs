using System.Management.Automation;
using RomanDomination.Experiments.Covers;
using RomanDomination.Experiments.Results;
using RomanDomination.Experiments.Suites;
using RomanDomination.Solving;

namespace RomanDomination.PowerShell;

[Cmdlet(VerbsLifecycle.Invoke, "RomanExperiment", SupportsShouldProcess = true)]
[OutputType(typeof(Solution), typeof(Cover))]
public sealed class InvokeRomanExperimentCommand : RomanCmdlet
{
    private Suite? suite;
    private (int Index, int Count) shard;
    private string folder = "";

    [Parameter(Mandatory = true, Position = 0)]
    [Alias("LiteralPath")]
    public string Path { get; set; } = "";

    [Parameter(Mandatory = true, Position = 1)]
    public string OutputPath { get; set; } = "";

    [Parameter]
    public string Shard { get; set; } = "1/1";

    [Parameter]
    [ValidateRange(1, 4096)]
    public int ThrottleLimit { get; set; } = Environment.ProcessorCount;

    private protected override void Begin()
    {
        (shard, folder) = (Shards.Parse(Shard), Paths.Literal(SessionState, OutputPath));
        string path = Paths.Existing(SessionState, Path, literal: true)[0];
        try
        {
            suite = new Suite(path, Cancellation);
        }
        catch (GraphFormatException e)
        {
            ThrowTerminatingError(Errors.InvalidSuite(e, path));
        }
        RequireSolvers(suite!.Runs.Select(run => run.Options.Solver));
    }

    private protected override void End()
    {
        // The files are read once to report the bad ones and count the runs, and again as their turn comes, to spare memory.
        int total = 0;
        EachRun(Attempt, Warn, _ => total++);
        if (!ShouldProcess(folder, $"Make and store {total} runs"))
            return;

        using var store = new ResultStore(folder, Warn);
        try
        {
            store.Open(Cancellation);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            ThrowTerminatingError(Errors.For(e, folder));
        }
        Run(store, total);
    }

    private void Run(ResultStore store, int total)
    {
        List<Planned> claimedElsewhere = [];
        (int stored, double started) = (0, ElapsedSeconds);
        OrderedJobs? jobs = null;
        string TimeLeft() =>
            jobs!.Finished - stored is int made and > 0
                ? $", about {TimeSpan.FromSeconds(Math.Round((ElapsedSeconds - started) / made * (jobs.Expected - jobs.Finished))):c} left"
                : "";
        jobs = new OrderedJobs(this, ThrottleLimit) { Expected = total, Forecast = TimeLeft };
        void Submit(Planned run, bool wait)
        {
            Action<string>? log = LogFor(run.Graph, run.Options);
            if (run.Curve is null ? store.Find(run.Key) is not null : store.Covers.Has(run.Key))
                stored++;
            Action? Make(RunObserver observer) => Obtain(run, store, wait, observer);
            jobs.Submit(run.Graph, () =>
                Runs.Follow(run.Options, log, Make, measure: run.Curve is null ? null : "covers ") ?? (() => claimedElsewhere.Add(run))
            );
        }

        EachRun(Quietly, null, run => Submit(run, wait: false));
        jobs.Drain();
        jobs.Expected += claimedElsewhere.Count;
        foreach (Planned run in claimedElsewhere)
            Submit(run, wait: true);
        jobs.Drain();
        WriteVerbose($"{stored} of the {total} runs were already in '{folder}'.");
    }

    /// <summary>What is to be written, or null if another process is on the run and we are not to wait.</summary>
    private Action? Obtain(Planned run, ResultStore store, bool wait, RunObserver observer)
    {
        (var experiment, SolveOptions options) = (new Experiment(store, Cancellation), run.Options with { Cores = ThrottleLimit });
        if (run.Curve is null)
            return experiment.Obtain(run.Graph, options, wait, observer) is Solution solution
                ? () => WriteObject(Views.Of(solution))
                : null;
        return experiment.Obtain(run.Graph, options, run.Curve, wait, observer) is List<object> outcomes
            ? () => outcomes.ForEach(outcome => Attempt(run.Graph, () => WriteObject(outcome as Cover ?? throw (Exception)outcome)))
            : null;
    }

    /// <summary>A bad file, or a graph that a run does not fit, was reported when the runs were counted.</summary>
    private void Quietly(object? target, Action work) => Attempt(target, () =>
        {
            try
            {
                work();
            }
            catch (Exception e) when (e is GraphFormatException or ArgumentException) { }
        });

    /// <summary>The runs of this shard: every n-th in the suite's order, which spreads the hard graphs evenly.</summary>
    private void EachRun(Action<object?, Action> attempt, Action<string>? warn, Action<Planned> use)
    {
        long number = 0;
        HashSet<string> seen = [];
        var source = new GraphSource(this, attempt, new(), recurse: false);
        foreach (SuiteFile file in suite!.Files)
        {
            source.Read(file.Path, file.Options with { Warn = warn }, graph =>
            {
                List<Planned> runs = [];
                suite.Runs.ForEach(run =>
                    attempt(graph, () => runs.AddRange(run.For(graph).Select(options => new Planned(graph, options, run.CurveFor(graph)))))
                );
                foreach (Planned run in runs)
                {
                    if (seen.Add(run.Key) && number++ % shard.Count == shard.Index - 1)
                        use(run);
                }
            });
        }
    }

    private sealed record Planned(Graph Graph, SolveOptions Options, CurveRun? Curve)
    {
        public string Key => Curve?.Keys(Graph, Options)[^1] ?? RunRecord.Key(Graph, Options);
    }
}
