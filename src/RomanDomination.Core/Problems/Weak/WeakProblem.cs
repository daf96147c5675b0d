using RomanDomination.Bounds;
using RomanDomination.Branching;
using RomanDomination.Checking;
using RomanDomination.Decomposition;
using RomanDomination.Graphs;
using RomanDomination.Milp;
using RomanDomination.Model;
using RomanDomination.Problems.Roman;
using RomanDomination.Reducing;
using RomanDomination.Runtime;
using RomanDomination.Search;
using RomanDomination.Windows;

namespace RomanDomination.Problems.Weak;

/// <summary>Weak Roman domination, and secure domination, which is the same rule without label 2.</summary>
internal sealed class WeakProblem(Problem problem) : ProblemDefinition(RomanRule.Of(problem))
{
    public override int? FreeLabel => 1;

    public override IReadOnlyList<FormulationDefinition> Formulations =>
        IsSecure
            ? [new WrdCompact(secure: true)]
            : [new WrdCompact(secure: false), new Wrd2(), new Wrd1(corrected: true), new Wrd1(corrected: false)];

    public override ClauseModel Clauses => new WeakClauses();

    private bool IsSecure => Rule.Problem == Problem.SecureDomination;

    public override IEnumerable<Fault> Faults(Graph graph, byte[] labels) => Checkers.WeakRoman(graph, labels);

    public override Func<int, int, bool> CanCome(Graph graph, int[] labels) => WeakDefence.CanCome(graph, labels);

    public override CoverRule CoverRule => new WeakCover();

    /// <summary>More legions never harm, so there is a labelling if and only if the greatest is one.</summary>
    public override int? Narrow(Instance instance, RunClock clock) =>
        instance.IsPlain
            ? null
            : Faults(instance.Graph, instance.GreatestLabels()).Select(fault => (int?)fault.Vertex).FirstOrDefault();

    public override (Instance Whole, byte[] Added) StandAlone(Instance part) => ServedVertices.StandAlone(part);

    public override Reduction Reduce(Instance instance) =>
        instance.IsPlain && !IsSecure ? new WeakReduction(instance) : base.Reduce(instance);

    public override byte[]? Greedy(Instance instance, Rng rng, RunClock clock) =>
        !instance.IsPlain ? null
        : IsSecure ? WeakGreedy.DoubleDomination(instance, clock)
        : WeakGreedy.Of(instance, rng, clock);

    public override long InstantBound(Instance instance) => ChargingBound.ByDegree(instance);

    public override bool Supports(Method method) => method != Method.BlockGraph || !IsSecure;

    public override SearchState NewState(Instance instance, RunClock clock) =>
        DenseWeakState.Suits(instance.Graph) ? new DenseWeakState(instance) : new WeakState(instance, clock);

    /// <summary>So many moves tie under this rule that a labelling still drifts when it is colder than usual.</summary>
    public override Landscape NewLandscape(Instance instance, RunClock clock) =>
        new(NewState(instance, clock)) { Hot = 0.085, Cold = 0.05 };

    public override Relaxation NewRelaxation(Instance instance, RunClock clock) => new StanceBound(instance, clock);

    public override IntegerProgramme? ProofModel(Instance part, double mostNonZeros, RunClock clock) =>
        6L * part.Graph.Size <= mostNonZeros && StanceModel.NonZeros(part, clock) <= mostNonZeros
            ? new StanceModel()
            : null;

    public override BagRules NewBagRules(Instance instance) => new WeakBagRules(instance);

    public override Window NewWindow(Instance instance) => new WeakWindow(instance);

    public override Brancher NewBrancher(Instance instance) => new WeakBrancher(instance);

    public override TinySearch NewTinySearch(Instance instance) => new WeakTinySearch(instance);

    public override byte[] SolveBlockGraph(Instance instance, Blocks blocks, RunClock clock) =>
        WeakBlockGraph.Solve(instance, blocks, clock);

    /// <summary>A secure dominating set is a weak Roman labelling, so the lower bounds carry over to it.</summary>
    public override IEnumerable<Theorem> Theorems(GraphFacts facts) =>
        IsSecure
            ? Theorem
                .Trivial(facts.N, facts.M)
                .Concat(
                    from theorem in WeakTheorems.All(facts)
                    where theorem.Kind != BoundKind.Upper && facts.M > 0
                    select new Theorem(
                        BoundKind.Lower,
                        theorem.Value,
                        $"at least the weak Roman number; {theorem.Reason}"
                    )
                )
            : WeakTheorems.All(facts);
}
