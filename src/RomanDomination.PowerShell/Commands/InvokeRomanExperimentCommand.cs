using System.Management.Automation;
using RomanDomination.Experiments.Results;
using RomanDomination.Experiments.Suites;

namespace RomanDomination.PowerShell;

[Cmdlet(VerbsLifecycle.Invoke, "RomanExperiment", SupportsShouldProcess = true)]
[OutputType(typeof(Solution))]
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
        EachRun(Attempt, Warn, (_, _) => total++);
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
        var experiment = new Experiment(store, Cancellation);
        List<(Graph, SolveOptions)> claimedElsewhere = [];
        (int stored, double started) = (0, ElapsedSeconds);
        OrderedJobs? jobs = null;
        string TimeLeft() =>
            jobs!.Finished - stored is int made and > 0
                ? $", about {TimeSpan.FromSeconds(Math.Round((ElapsedSeconds - started) / made * (jobs.Expected - jobs.Finished))):c} left"
                : "";
        jobs = new OrderedJobs(this, ThrottleLimit) { Expected = total, Forecast = TimeLeft };
        void Submit(Graph graph, SolveOptions options, bool wait)
        {
            Action<string>? log = LogFor(graph, options);
            if (store.Find(RunRecord.Key(graph, options)) is not null)
                stored++;
            jobs.Submit(graph, () =>
                Runs.Follow(options, log, observer => experiment.Obtain(graph, options with { Cores = ThrottleLimit }, wait, observer))
                    is Solution solution
                    ? () => WriteObject(Views.Of(solution))
                    : () => claimedElsewhere.Add((graph, options))
            );
        }

        EachRun(Quietly, null, (graph, options) => Submit(graph, options, wait: false));
        jobs.Drain();
        jobs.Expected += claimedElsewhere.Count;
        foreach ((Graph graph, SolveOptions options) in claimedElsewhere)
            Submit(graph, options, wait: true);
        jobs.Drain();
        WriteVerbose($"{stored} of the {total} runs were already in '{folder}'.");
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
    private void EachRun(Action<object?, Action> attempt, Action<string>? warn, Action<Graph, SolveOptions> use)
    {
        long number = 0;
        HashSet<string> seen = [];
        var source = new GraphSource(this, attempt, new(), recurse: false);
        foreach (SuiteFile file in suite!.Files)
        {
            source.Read(file.Path, file.Options with { Warn = warn }, graph =>
            {
                List<SolveOptions> runs = [];
                suite.Runs.ForEach(run => attempt(graph, () => runs.AddRange(run.For(graph))));
                foreach (SolveOptions options in runs)
                {
                    if (seen.Add(RunRecord.Key(graph, options)) && number++ % shard.Count == shard.Index - 1)
                        use(graph, options);
                }
            });
        }
    }
}
