using RomanDomination.Bounds;
using RomanDomination.Checking;
using RomanDomination.Graphs;
using RomanDomination.Milp;
using RomanDomination.Model;
using RomanDomination.Problems.Local;
using RomanDomination.Problems.Roman;
using RomanDomination.Reducing;
using RomanDomination.Runtime;

namespace RomanDomination.Problems.Restrained;

internal sealed class RestrainedProblem() : CoveringProblem(Problem.RestrainedRoman, restrained: true)
{
    public override IReadOnlyList<FormulationDefinition> Formulations => [new Rrd1(), .. base.Formulations];

    public override IEnumerable<Fault> Faults(Graph graph, byte[] labels) => Checkers.RestrainedRoman(graph, labels);

    public override Reduction Reduce(Instance instance) => instance.IsPlain ? new RestrainedReduction(instance) : base.Reduce(instance);

    /// <summary>In a Roman labelling, a vertex with label 0 and no such neighbour takes a legion, which deprives nobody.</summary>
    public override byte[]? Greedy(Instance instance, Rng rng, RunClock clock)
    {
        if (!instance.IsPlain)
            return null;
        byte[] labels = GreedyCover.Of(instance, rng, clock);
        for (int v = 0; v < labels.Length; v++)
        {
            if (labels[v] != 0)
                continue;
            bool alone = true;
            foreach (int u in instance.Graph.Neighbours(v))
                alone &= labels[u] != 0;
            if (alone)
                labels[v] = 1;
        }
        return labels;
    }

    public override Relaxation NewTightestRelaxation(Instance instance, RunClock clock) =>
        new LocalRelaxation(instance, LocalRow.Of(Counters, instance.Graph));

    /// <summary>The rule's own model has a far tighter relaxation than RRD1.</summary>
    public override IntegerProgramme? ProofModel(Instance part, double mostNonZeros, RunClock clock) =>
        ModelOf(Formulation.Local) is var model && model.Size(part.Graph).NonZeros <= mostNonZeros ? model : null;

    /// <summary>
    /// A restrained labelling is a Roman one. A leaf has a legion anyway, and a second one there does no more for the Roman rule than
    /// one on its neighbour, so leaves are paid for and left out.
    /// </summary>
    public override (Graph Graph, Problem Problem, int Extra)? Easier(Instance part)
    {
        if (!part.IsPlain)
            return null;
        (int[] place, int kept) = (new int[part.Order], 0);
        for (int v = 0; v < part.Order; v++)
            place[v] = part.Graph.Degree(v) > 1 ? kept++ : -1;
        List<int> pairs =
        [
            .. part.Graph.EdgeEnds().Where(e => place[e.U] >= 0 && place[e.V] >= 0).SelectMany(e => (int[])[place[e.U], place[e.V]]),
        ];
        return (Adjacency.ToGraph(kept, pairs), Problem.Roman, part.Order - kept);
    }

    public override IEnumerable<Theorem> Theorems(GraphFacts facts) => RestrainedTheorems.All(facts);
}
