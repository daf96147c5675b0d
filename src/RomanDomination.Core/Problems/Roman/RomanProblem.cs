using RomanDomination.Bounds;
using RomanDomination.Checking;
using RomanDomination.Milp;
using RomanDomination.Model;
using RomanDomination.Reducing;
using RomanDomination.Runtime;

namespace RomanDomination.Problems.Roman;

internal sealed class RomanProblem() : RomanLikeProblem(Problem.Roman, restrained: false)
{
    public override IReadOnlyList<FormulationDefinition> Formulations =>
        [
            new Rd2(Formulation.RD2Reduced, Domain.Binary, exclusive: false),
            new Rd2(Formulation.RD2Relaxed, Domain.NonNegative, exclusive: false),
            new Rd2(Formulation.RD2, Domain.Binary, exclusive: true),
            new Rd1(Formulation.RD1Relaxed, Domain.NonNegative),
            new Rd1(Formulation.RD1, Domain.Binary),
            .. base.Formulations,
        ];

    public override IEnumerable<Fault> Faults(Graph graph, byte[] labels) => Checkers.Roman(graph, labels);

    public override (Instance Whole, byte[] Added) StandAlone(Instance part) => ServedVertices.StandAlone(part);

    public override Reduction Reduce(Instance instance) =>
        instance.IsPlain ? new RomanReduction(instance) : base.Reduce(instance);

    public override byte[]? Greedy(Instance instance, Rng rng, RunClock clock) =>
        instance.IsPlain ? RomanGreedy.Of(instance, rng, clock) : null;

    public override IEnumerable<Theorem> Theorems(GraphFacts facts) => RomanTheorems.All(facts);
}
