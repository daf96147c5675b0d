using RomanDomination.Hosting;
using RomanDomination.Model;
using RomanDomination.Runtime;
using RomanDomination.Search;

namespace RomanDomination.Solving;

/// <summary>
/// Auto's two searches. Which is better depends on the graph, so they take turns, each longer than the last, and annealing gets most of
/// the time for as long as it comes out ahead. An annealing must know its end beforehand, so the schedule goes by the clock.
/// </summary>
internal sealed class SearchSchedule
{
    private readonly Run run;
    private readonly PartSearch weighting;
    private readonly AutoSettings.TurnSettings settings;
    private readonly Rng rng;

    /// <summary>The parts that this turn of annealing has yet to finish, the one at hand first.</summary>
    private readonly Queue<Incumbent> waiting = [];
    private Annealing? annealing;
    private long waitingOrder;

    /// <summary>The open parts' costs before this turn of annealing, and what it has reached.</summary>
    private double costBefore,
        costReached;

    private double turn,
        turnEnds;
    private bool annealingLeads;

    public SearchSchedule(Run run, PartSearch weighting, AutoSettings.TurnSettings settings)
    {
        (this.run, this.weighting, this.settings, rng) = (run, weighting, settings, new Rng(~(long)run.Options.Seed));
        turn = Math.Max(
            Math.Min(run.Clock.Remaining * settings.FirstShare, settings.FirstSeconds),
            weighting.OpenOrder * settings.SecondsPerVertex
        );
        turnEnds = Anneals ? run.Clock.Seconds + turn / 2 : double.PositiveInfinity;
        turn /= settings.Growth;
    }

    /// <summary>Annealing takes moves back, which is what the VNS needs of a state too.</summary>
    private bool Anneals => run.Definition.Supports(Method.VNS);

    private bool IsLarge => weighting.OpenOrder >= settings.LargeOrder;

    /// <summary>Searches on this core until the clock expires.</summary>
    public void Advance(RunClock clock)
    {
        while (!run.Satisfied && !clock.Expired())
        {
            if (waiting.Count > 0)
                Anneal(clock);
            else if (clock.Seconds < turnEnds)
                weighting.Advance(long.MaxValue, clock.Within(turnEnds - clock.Seconds));
            else
                BeginAnnealing(hasOwnCore: false);
        }
    }

    /// <summary>Searches until the run ends; if a core is idle, with one for each search.</summary>
    public void Finish()
    {
        using Sideline? beside = Anneals
            ? Sideline.IfIdle(run.Options.Cores, clock => weighting.Advance(long.MaxValue, clock), run.Clock)
            : null;
        if (beside is null)
            Advance(run.Clock);
        while (!run.Satisfied && !run.Clock.Expired())
        {
            if (waiting.Count == 0)
                BeginAnnealing(hasOwnCore: true);
            Anneal(run.Clock);
        }
    }

    private void BeginAnnealing(bool hasOwnCore)
    {
        double left = run.Clock.Remaining * (annealingLeads || hasOwnCore ? 1 - settings.PolishShare : settings.TrailingShare);
        turn *= settings.Growth;
        turn = left < turn * ((annealingLeads || hasOwnCore) && costBefore > 0 && IsLarge ? settings.Growth : 1) ? left : turn;
        foreach (Incumbent part in run.Parts.Where(part => !part.IsSettled))
            waiting.Enqueue(part);
        (waitingOrder, turnEnds) = (waiting.Sum(part => (long)part.Instance.Order), run.Clock.Seconds + turn);
        (costBefore, costReached) = (waiting.Sum(part => (double)part.Cost), 0);
    }

    private void Anneal(RunClock clock)
    {
        if (!waiting.TryPeek(out Incumbent? part))
            return;
        double share = (double)part.Instance.Order / waitingOrder;
        if (!part.IsSettled)
        {
            // Setting up answers to the run's clock alone: it cannot be resumed.
            double ends = clock.Seconds + share * (turnEnds - clock.Seconds);
            annealing ??= new(run.Definition.NewAnnealingState(part.Instance, run.Clock), part.Snapshot().Labels, rng, run.Clock, ends);
            if (!annealing.Advance(clock.Unless(() => part.IsSettled || run.Satisfied)))
                return;
        }
        byte[]? labels = part.IsSettled ? null : annealing!.Result(run.Clock);
        if (labels is not null)
            part.Offer(labels);
        costReached +=
            part.IsSettled ? part.Cost
            : labels is null ? part.Instance.Ceiling
            : part.Instance.CostOf(labels);
        (annealing, waitingOrder) = (null, waitingOrder - waiting.Dequeue().Instance.Order);
        if (waiting.Count == 0)
            EndAnnealing();
    }

    /// <summary>Annealing gains more from a longer turn than weighting does, so on a large graph a near miss counts as a lead.</summary>
    private void EndAnnealing()
    {
        annealingLeads = costReached < costBefore * (IsLarge ? 1 + settings.NearMiss : 1);
        run.Log(Text.Invariant($"annealing for {turn:0.00} s took the open parts from {costBefore} to {costReached}"));
        turnEnds = run.Clock.Seconds + Math.Max(turn * (annealingLeads ? settings.PolishShare : settings.Growth), settings.LeastSeconds);
        // The rest would be too short for another turn.
        if (run.Clock.Remaining < turn)
            turnEnds = double.MaxValue;
    }
}
