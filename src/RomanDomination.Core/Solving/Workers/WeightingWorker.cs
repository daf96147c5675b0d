using RomanDomination.Model;
using RomanDomination.Runtime;

namespace RomanDomination.Solving;

/// <summary>Carries on the opening's weighting search, which shares its steps among the parts itself.</summary>
internal sealed class WeightingWorker(PartSearch search) : Worker(nameof(Method.Weighted))
{
    public override bool HasWork => !search.IsSpent;

    public override void Join(Incumbent[] parts)
    {
        base.Join(parts);
        search.MoveTo(parts.Zip(Parts).ToDictionary());
    }

    public override void Run(RunClock clock) => search.Advance(long.MaxValue, clock);
}
