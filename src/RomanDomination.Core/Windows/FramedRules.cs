using RomanDomination.Bounds;
using RomanDomination.Decomposition;

namespace RomanDomination.Windows;

/// <summary>
/// The rule inside a <see cref="Window"/>. The outside is one more subtree of each vertex, and has
/// <paramref name="given"/> it a status. That is joined in once, when the vertex is eliminated.
/// </summary>
internal sealed class FramedRules(BagRules rules, ulong[] given) : BagRules(rules.Instance)
{
    public override bool NamesNeighbours => rules.NamesNeighbours;

    public override ulong Fresh(int vertex) => rules.Fresh(vertex);

    public override void Eliminate(BagSite site, ulong own, Span<ulong> around, BagOutcome outcome)
    {
        if (Framed(site.Self.Vertex, own) is var status and not Conflict)
            rules.Eliminate(site, status, around, outcome);
    }

    public override ulong Join(int vertex, ulong a, ulong b) => rules.Join(vertex, a, b);

    public override int Gap(int vertex, ulong from, ulong to) => rules.Gap(vertex, from, to);

    public override FutureCost FutureCostsUnder(Relaxation relaxation)
    {
        FutureCost futureCost = rules.FutureCostsUnder(relaxation);
        return (vertex, status, own, near) =>
            Framed(vertex, status) is var framed and not Conflict
                ? futureCost(vertex, framed, own, near)
                : double.PositiveInfinity;
    }

    public override double Growth(int vertex) => rules.Growth(vertex);

    public override double Outcomes(int degree) => rules.Outcomes(degree);

    private ulong Framed(int vertex, ulong status) => rules.Join(vertex, status, given[vertex]);
}
