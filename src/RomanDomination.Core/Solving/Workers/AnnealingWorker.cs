using RomanDomination.Model;
using RomanDomination.Runtime;
using RomanDomination.Search;

namespace RomanDomination.Solving;

/// <summary>A cooling must know its length, so each is longer than the last. It starts from the best.</summary>
internal sealed class AnnealingWorker(Run run) : PartWorker(nameof(Annealing), run.Announce)
{
    /// <summary>The first cooling has so many visits, within these limits on its sweeps.</summary>
    private const int FirstVisits = 500_000;
    private const int LeastSweeps = 3;
    private const int MostSweeps = 48;

    /// <summary>Less than 2, since each cooling gains in some places, which splicing keeps.</summary>
    private const double Growth = 1.65;

    /// <summary>A cooling is expected to gain this part of what the last two did, for so many more coolings.</summary>
    private const double Persistence = 0.5;
    private const int Foresight = 4;

    private readonly Rng rng = new(~(long)run.Options.Seed);
    private readonly Dictionary<Incumbent, Series> series = [];

    protected override bool WorksInSpells => true;

    /// <summary>Annealing takes moves back, which is what the VNS needs of a state too.</summary>
    protected override bool Suits(Incumbent part) => run.Definition.Supports(Method.VNS);

    protected override void Work(Incumbent part, RunClock clock)
    {
        (Annealing annealing, Splicer splicer, List<(long Cost, long Work)> done) = series[part] =
            series.GetValueOrDefault(part) ?? Begin(part, clock);
        int first = Math.Clamp(FirstVisits / part.Instance.Order, LeastSweeps, MostSweeps);
        long sweeps = (long)(first * Math.Pow(Growth, done.Count));
        long began = clock.Work;
        long foreseenAt = -1;
        clock = clock.Watched(() =>
        {
            if (foreseenAt != part.Cost)
                (foreseenAt, Promise) = (part.Cost, Expected(part, done));
        });
        byte[]? labels = annealing.Run([.. part.Labels], sweeps, clock, part.HasLabelling ? splicer : null);
        done.Add((labels is null ? part.Scale.Ceiling : part.Instance.CostOf(labels), clock.Work - began));
        if (labels is not null)
            part.Offer(labels);
    }

    protected override void Forget(Incumbent part) => series.Remove(part);

    private Series Begin(Incumbent part, RunClock clock) =>
        new(new(run.Definition.NewLandscape(part.Instance, clock), rng), run.Definition.NewSplicer(part, clock), []);

    /// <summary>
    /// A cooling gains nothing until its end, but each longer one gains about as much as the last did. This is the best
    /// rate at which the next few would then pass the part's labelling.
    /// </summary>
    private static double Expected(Incumbent part, List<(long Cost, long Work)> done)
    {
        if (done.Count < 2)
            return double.PositiveInfinity;
        int back = Math.Min(2, done.Count - 1);
        double slope = Persistence * (done[^(back + 1)].Cost - done[^1].Cost) / back;
        double Saving(int more) => (part.Cost - done[^1].Cost + more * slope) / part.Scale.Unit;
        double Work(int more) => (done[^1].Work + 1) * Growth * (Math.Pow(Growth, more) - 1) / (Growth - 1);
        return Enumerable.Range(1, Foresight).Max(more => Saving(more) / Work(more));
    }

    private sealed record Series(Annealing Annealing, Splicer Splicer, List<(long Cost, long Work)> Coolings);
}
