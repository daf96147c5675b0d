using RomanDomination.Bounds;
using RomanDomination.Hosting;
using RomanDomination.Milp;
using RomanDomination.Runtime;
using RomanDomination.Solving;

namespace RomanDomination.Covering;

/// <summary>
/// The run for one budget. After a greedy start and a brief search, Auto bounds the cover by the model's relaxation and then gives the
/// model to a MILP solver, with the search beside it if a core is idle. The search has whatever time is left. Shares are of that time.
/// </summary>
internal sealed class CoverRun(CoverCurve curve, Tally tally, CoverStanding best, Action<string>? log, RunClock clock)
{
    private const int BriefMovesPerVertex = 500;
    private const double BriefShare = 0.15;

    /// <summary>The relaxation gets fewer iterations where a solver will follow.</summary>
    private const int BoundIterations = 20_000,
        BoundIterationsBeforeMilp = 1000;
    private const double BoundShare = 0.2;

    /// <summary>With no more of the demand lost than this, the cheapest full cover is worth asking for, with this share of the time.</summary>
    private const double NearlyAll = 0.05,
        FullCoverShare = 0.25;

    /// <summary>The solver's share where the search has no core of its own.</summary>
    private const double MilpShare = 0.8;

    private readonly SolveOptions options = curve.Options;
    private readonly double nonZeros = curve.Rule.NonZeros(tally.Graph, tally.Instance.LabelCount);

    private bool SuitsMilp =>
        options.MaxIterations is null
        && SolverWorker.IsInstalled
        && nonZeros <= AutoSettings.Default.MilpNonZeros
        && clock.Remaining >= AutoSettings.Default.MilpLeastSeconds;

    /// <summary>Returns why it stopped, if that was before a proof.</summary>
    public StopReason Solve()
    {
        if (!best.IsSettled)
            Improve();
        if (best.IsSettled)
            return StopReason.Proved;
        if (options.Method == Method.Auto)
            return Auto();
        if (Build(clock) is CoverModel model)
            Milp(model, options.Solver ?? Solver.SCIP, clock);
        else if (!clock.Expired())
            throw new ModelTooLargeException($"The model of a cover of {tally.Graph.Name} is too large. Use the Auto method.");
        return StopReason.TimeLimit;
    }

    private StopReason Auto()
    {
        // A count of iterations asks for a repeatable run, so then nothing may depend on the clock.
        RunClock Share(double share) => options.MaxIterations is null ? clock.Within(share * clock.Remaining) : clock;
        long moves = options.MaxIterations ?? long.MaxValue;
        var rng = new Rng(options.Seed);
        var search = new CoverSearch(tally, curve.Demands, best, rng);
        search.Advance(Math.Min(moves, (long)BriefMovesPerVertex * tally.Graph.Order), Share(BriefShare));

        RunClock forBound = Share(BoundShare);
        CoverModel? model = best.IsSettled ? null : Build(forBound);
        if (model is not null)
        {
            int iterations = SuitsMilp || options.MaxIterations is not null ? BoundIterationsBeforeMilp : BoundIterations;
            best.Prove(new ModelRelaxation(curve.Demands, model.Model).Improve(iterations, best.Lost, forBound), Relaxation.Name);
        }
        if (!best.IsSettled && options.MaxIterations is null && best.Lost <= NearlyAll * curve.Demands.Ceiling + curve.Demands.MeanPrice)
        {
            StartFromFullCover();
            tally.Load(best.Snapshot());
            search = new CoverSearch(tally, curve.Demands, best, rng);
        }
        if (!best.IsSettled && model is not null && SuitsMilp)
            MilpBeside(search, model);
        search.Advance(moves, clock);
        return search.Moves >= moves ? StopReason.IterationLimit : StopReason.TimeLimit;
    }

    private void Improve()
    {
        try
        {
            CoverGreedy.Fit(tally, best.Budget, clock);
        }
        finally
        {
            best.Offer(tally);
        }
    }

    /// <summary>Null if the model is too large, or its time runs out.</summary>
    private CoverModel? Build(RunClock limit)
    {
        try
        {
            return nonZeros > LinearModel.MaxNonZeros ? null : new(curve.Rule, tally.Instance, curve.Demands, best.Budget, limit);
        }
        catch (Exception e) when (e is TimeoutException or InsufficientMemoryException)
        {
            return null;
        }
    }

    /// <summary>The first question's engines are far better at covering everything, and that answer less a few legions is a good cover.</summary>
    private void StartFromFullCover()
    {
        (byte[]? labels, long leastCost) = curve.FullCover ??= FindFullCover();
        if (leastCost > best.Budget)
            best.Prove(curve.Demands.LeastPrice, "CostBound");
        if (labels is null)
            return;
        tally.Load(labels);
        Improve();
    }

    private (byte[]? Labels, long LeastCost) FindFullCover()
    {
        log?.Invoke("nearly all is covered: looking for the cheapest labelling that covers all");
        try
        {
            var limit = TimeSpan.FromSeconds(Math.Clamp(FullCoverShare * clock.Remaining, 1e-3, 60));
            Solution full = RomanSolver.Solve(tally.Graph, options with { TimeLimit = limit }, clock.Cancellation);
            return (full.Labelling.Ranks(tally.Graph, options.AppliedRule), curve.Units(full.CostBound));
        }
        catch (Exception e) when (e is InfeasibleException or NoLabellingFoundException)
        {
            return (null, e is InfeasibleException ? long.MaxValue : 0);
        }
    }

    /// <summary>A solver that fails costs only itself.</summary>
    private void MilpBeside(CoverSearch search, CoverModel model)
    {
        log?.Invoke("MILP on HiGHS");
        using Sideline? beside = Sideline.IfIdle(options.Cores, limit => search.Advance(long.MaxValue, limit), clock);
        try
        {
            Milp(
                model,
                Solver.HiGHS,
                clock.Within(clock.Remaining * (beside is null ? MilpShare : 1) - AutoSettings.Default.MilpHandInSeconds)
            );
        }
        catch (Exception e) when (e is IOException or NotSupportedException)
        {
            log?.Invoke(e.Message);
        }
    }

    private void Milp(CoverModel model, Solver solver, RunClock limit)
    {
        limit = limit.Unless(() => best.IsSettled);
        SolverAnswer Ask() =>
            SolverWorker.Solve(model.Model, solver, model.Encode(best.Snapshot()), limit, interrupted: last => Take(model, last));
        while (!limit.Expired() && Take(model, Ask())) { }
    }

    /// <summary>
    /// The solvers work in floating point, so neither a point nor a bound is believed against the evidence. Returns whether the point
    /// was over the budget, and is now barred.
    /// </summary>
    private bool Take(CoverModel model, SolverAnswer answer)
    {
        Tally? found = answer.Values.Length > 0 ? curve.Rule.NewTally(tally.Instance, curve.Demands) : null;
        found?.Load(model.Decode(answer.Values));
        if (found is not null && tally.Instance.Allows(found.Labels))
            best.Offer(found);
        if (answer.WholeBound <= best.Lost)
            best.Prove(answer.WholeBound, nameof(Method.MILP));
        else
            log?.Invoke("the solver claimed a bound below a cover that is known, and is disregarded");
        if (!(found?.Cost > best.Budget))
            return false;
        model.Bar(found.Labels);
        return true;
    }
}
