using RomanDomination.Model;
using RomanDomination.Runtime;
using RomanDomination.Search;

namespace RomanDomination.Solving;

/// <summary>A cooling must know its length, so each is twice as long as the last. It starts from the best.</summary>
internal sealed class AnnealingWorker(Run run) : PartWorker(nameof(Annealing), run.Announce)
{
    private const int FirstSweeps = 48;

    private readonly Rng rng = new(~(long)run.Options.Seed);
    private readonly Dictionary<Incumbent, long> sweeps = [];

    protected override bool WorksInSpells => true;

    /// <summary>Annealing takes moves back, which is what the VNS needs of a state too.</summary>
    protected override bool Suits(Incumbent part) => run.Definition.Supports(Method.VNS);

    protected override void Work(Incumbent part, RunClock clock)
    {
        long length = sweeps.GetValueOrDefault(part, FirstSweeps);
        sweeps[part] = 2 * length;
        var annealing = new Annealing(run.Definition.NewLandscape(part.Instance, clock), rng);
        Splicer? splicer = part.HasLabelling ? new(part, () => run.Definition.NewState(part.Instance, clock)) : null;
        if (annealing.Run([.. part.Labels], length, clock, splicer) is byte[] labels)
            part.Offer(labels);
    }
}
