using RomanDomination.Bounds;
using RomanDomination.Branching;
using RomanDomination.Model;
using RomanDomination.Problems.Local;
using RomanDomination.Problems.Roman;
using RomanDomination.Reducing;
using RomanDomination.Runtime;
using RomanDomination.Search;

namespace RomanDomination.Problems.Domination;

/// <summary>
/// Domination is set cover, so beyond its local rule it has the reductions of that, and Roman's start, state, bound
/// and brancher.
/// </summary>
internal sealed class DominationProblem() : LocalProblem(RomanRule.Of(Problem.Domination))
{
    public override int? Narrow(Instance instance, RunClock clock) =>
        instance.IsPlain ? null : base.Narrow(instance, clock);

    public override Reduction Reduce(Instance instance) =>
        instance.IsPlain ? new SetCoverReduction(instance) : base.Reduce(instance);

    public override (Instance Whole, byte[] Added) StandAlone(Instance part) => ServedVertices.StandAlone(part);

    public override byte[]? Greedy(Instance instance, Rng rng, RunClock clock) =>
        instance.Prices is null && !instance.Allowed.Contains(LabelSet.One)
            ? RomanGreedy.Of(instance, rng, clock)
            : null;

    public override long InstantBound(Instance instance) => ChargingBound.ByDegree(instance);

    public override SearchState NewState(Instance instance, RunClock clock) =>
        new RomanState(instance, restrained: false);

    public override Brancher NewBrancher(Instance instance) =>
        instance.Prices is null ? new RomanBrancher(instance, restrained: false) : base.NewBrancher(instance);

    /// <summary>Its one row for each vertex is the local rule's, so the tables can read its multipliers.</summary>
    public override Relaxation NewRelaxation(Instance instance, RunClock clock) => new ChargingBound(instance);

    /// <summary>
    /// The witnesses of a needy vertex are its candidates, one of which serves it; if there is only one, that is
    /// forced.
    /// </summary>
    private sealed class SetCoverReduction(Instance instance) : DominanceReduction(instance)
    {
        /// <summary>A vertex may count as served only because no legion goes to one that was dismissed.</summary>
        protected override bool BindsLabels => true;

        protected override bool Matters(int u, int v) => IsCandidate(u) && !Served[v] || IsCandidate(v) && !Served[u];

        protected override bool IsWitness(int v) => IsCandidate(v);

        protected override byte Forced(int v, List<int> needyAround)
        {
            foreach (int w in needyAround)
            {
                if (Candidates[w] == 1)
                    return 1;
            }
            return 0;
        }
    }
}
