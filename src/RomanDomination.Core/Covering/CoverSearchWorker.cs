using RomanDomination.Model;
using RomanDomination.Problems;
using RomanDomination.Runtime;
using RomanDomination.Search;
using RomanDomination.Solving;

namespace RomanDomination.Covering;

/// <summary>The <see cref="CoverSearch"/>, which starts again from any better cover of another worker.</summary>
internal sealed class CoverSearchWorker(CoverCurve curve, long budget) : PartWorker(nameof(Annealing))
{
    private readonly Rng rng = new(curve.Options.Seed);
    private long movesLeft = curve.Options.MaxIterations ?? long.MaxValue;

    protected override bool Suits(Incumbent part) => movesLeft > 0;

    protected override void Work(Incumbent part, RunClock clock)
    {
        Tally tally = curve.Rule.NewTally(curve.Instance, curve.Demands);
        tally.Load(part.Labels);
        movesLeft -= new CoverSearch(tally, curve.Demands, budget, part, rng).Run(movesLeft, clock);
    }
}
