using RomanDomination.Bounds;
using RomanDomination.Branching;
using RomanDomination.Decomposition;
using RomanDomination.Model;
using RomanDomination.Problems.Local;
using RomanDomination.Runtime;
using RomanDomination.Search;
using RomanDomination.Windows;

namespace RomanDomination.Problems.Roman;

/// <summary>
/// What Roman and restrained Roman domination do faster than their local rules would: in both, the vertices with label
/// 2 serve the rest. The greedy start and the branching argue by counting legions, so they serve plain instances only.
/// </summary>
internal abstract class RomanLikeProblem(Problem problem, bool restrained) : LocalProblem(RomanRule.Of(problem))
{
    public override int? Narrow(Instance instance, RunClock clock) =>
        instance.IsPlain ? null : base.Narrow(instance, clock);

    public override long InstantBound(Instance instance) => ChargingBound.ByDegree(instance);

    public override SearchState NewState(Instance instance, RunClock clock) => new RomanState(instance, restrained);

    public override Landscape NewLandscape(Instance instance, RunClock clock) =>
        instance.IsPlain ? new TwosState(instance, restrained).Landscape : base.NewLandscape(instance, clock);

    public override Relaxation NewRelaxation(Instance instance, RunClock clock) =>
        instance.IsPlain ? new ChargingBound(instance) : base.NewRelaxation(instance, clock);

    public override BagRules NewBagRules(Instance instance) =>
        instance.IsPlain ? new RomanBagRules(instance, restrained) : base.NewBagRules(instance);

    public override Window NewWindow(Instance instance) =>
        instance.IsPlain ? new RomanWindow(instance, restrained) : base.NewWindow(instance);

    public override Brancher NewBrancher(Instance instance) =>
        instance.IsPlain ? new RomanBrancher(instance, restrained) : base.NewBrancher(instance);
}
