using RomanDomination.Bounds;
using RomanDomination.Branching;
using RomanDomination.Checking;
using RomanDomination.Decomposition;
using RomanDomination.Graphs;
using RomanDomination.Milp;
using RomanDomination.Model;
using RomanDomination.Reducing;
using RomanDomination.Runtime;
using RomanDomination.Search;
using RomanDomination.Windows;

namespace RomanDomination.Problems;

/// <summary>What a problem gives each engine. The engines know no problem, and a problem knows no portfolio.</summary>
internal abstract class ProblemDefinition(RomanRule rule)
{
    public RomanRule Rule { get; } = rule;

    /// <summary>A label whose vertices need nothing, if there is one. Given to every vertex it is valid.</summary>
    public abstract int? FreeLabel { get; }

    /// <summary>The plain checker, from the Checking folder.</summary>
    public abstract IEnumerable<Fault> Faults(Graph graph, byte[] labels);

    /// <summary>
    /// Whether the checker's time can grow far faster than the graph. Only then does it read a clock.
    /// </summary>
    public virtual bool ChecksSlowly => false;

    /// <exception cref="TimeoutException">The clock expired first.</exception>
    public virtual IEnumerable<Fault> Faults(Graph graph, byte[] labels, RunClock clock) => Faults(graph, labels);

    /// <summary>The checker's first objection, in words; null if the labelling is valid.</summary>
    public string? FirstFault(Graph graph, byte[] labels) =>
        Faults(graph, labels).Select(fault => $"vertex {graph.NameOf(fault.Vertex)} {fault.Reason}").FirstOrDefault();

    /// <summary>
    /// Whether a legion can come from one vertex to a neighbour. It describes a labelling, valid or not, and decides
    /// nothing.
    /// </summary>
    public abstract Func<int, int, bool> CanCome(Graph graph, int[] labels);

    /// <summary>Null if the rule gives a vertex no conditions of its own.</summary>
    public virtual CoverRule? CoverRule => null;

    /// <summary>
    /// Strikes out labels that no valid labelling has. Returns a vertex whose needs cannot be met, if it finds one.
    /// </summary>
    public abstract int? Narrow(Instance instance, RunClock clock);

    /// <summary>Keeps one optimum, and may lose the others.</summary>
    public virtual Reduction Reduce(Instance instance) => new(instance);

    /// <summary>A valid labelling, where the problem has a quicker way to one than <see cref="Descent"/>.</summary>
    public virtual byte[]? Greedy(Instance instance, Rng rng, RunClock clock) => null;

    /// <summary>A bound on the cost that takes no time, for a run that had none.</summary>
    public virtual long InstantBound(Instance instance) => 0;

    public virtual bool Supports(Method method) => method != Method.BlockGraph;

    public abstract SearchState NewState(Instance instance, RunClock clock);

    /// <summary>A problem may anneal over fewer choices than it has labels.</summary>
    public virtual Landscape NewLandscape(Instance instance, RunClock clock) => new(NewState(instance, clock));

    public Splicer NewSplicer(Incumbent best, RunClock clock) => new(best, () => NewState(best.Instance, clock));

    public abstract Relaxation NewRelaxation(Instance instance, RunClock clock);

    /// <summary>For a bound alone, where the tables read the multipliers of a looser one.</summary>
    public virtual Relaxation NewTightestRelaxation(Instance instance, RunClock clock) =>
        NewRelaxation(instance, clock);

    /// <summary>Their future costs are in the multipliers of <see cref="NewRelaxation"/>.</summary>
    public abstract BagRules NewBagRules(Instance instance);

    /// <summary>Its rules are of the kind that <see cref="NewBagRules"/> gives.</summary>
    public abstract Window NewWindow(Instance instance);

    public abstract Brancher NewBrancher(Instance instance);

    public abstract TinySearch NewTinySearch(Instance instance);

    /// <summary>An optimal labelling of a plain instance whose blocks are cliques.</summary>
    public virtual byte[] SolveBlockGraph(Instance instance, Blocks blocks, RunClock clock) =>
        throw new NotSupportedException();

    /// <summary>The problem's integer programmes, the fastest first.</summary>
    public abstract IReadOnlyList<FormulationDefinition> Formulations { get; }

    /// <summary>Null if the rule has no short clauses.</summary>
    public virtual ClauseModel? Clauses => null;

    public abstract IEnumerable<Theorem> Theorems(GraphFacts facts);

    /// <summary>
    /// A part as a graph of its own, for a model: the vertices that this adds come last, and must take the given
    /// labels.
    /// </summary>
    public virtual (Instance Whole, byte[] Added) StandAlone(Instance part) => (part, []);

    /// <summary>The model that proves the most in the least time, if it has at most so many non-zeros.</summary>
    public virtual IntegerProgramme? ProofModel(Instance part, double mostNonZeros, RunClock clock) =>
        Supports(Method.MILP)
        && ModelOf(null, part.IsPlain) is var model
        && model.Size(part.Graph).NonZeros <= mostNonZeros
            ? model
            : null;

    /// <summary>Why the model is too large, and which is not; null if it fits.</summary>
    public string? Refusal(FormulationDefinition model, Graph graph, RunClock clock)
    {
        if (model.Refusal(graph, clock) is not string refusal)
            return null;
        FormulationDefinition? smaller = Formulations.FirstOrDefault(other => other.IsSound && other.Size(graph).Fits);
        return $"{refusal} {(smaller is null ? "No formulation is small enough: use the Auto method" : $"Use {smaller.Name}")}.";
    }

    /// <summary>The sound models that were written for this problem, or else the one that any local rule has.</summary>
    public IEnumerable<Formulation> OwnModels =>
        Formulations
            .Where(model => model.IsSound)
            .Select(model => model.Name)
            .Except([Formulation.Local])
            .Order()
            .DefaultIfEmpty(Formulation.Local);

    /// <summary>The named model, or else the fastest that can state the question.</summary>
    /// <exception cref="ArgumentException">
    /// The problem has no such model, or that one cannot state prices and restrictions.
    /// </exception>
    public FormulationDefinition ModelOf(Formulation? name = null, bool plain = true)
    {
        FormulationDefinition[] able = [.. Formulations.Where(model => plain || model.TakesRestrictions)];
        return able.FirstOrDefault(model => model.Name == (name ?? model.Name))
            ?? throw new ArgumentException(
                $"{name} is not a model of {Rule.Name}{(plain ? "" : " with prices or restrictions")}, "
                    + $"which has {string.Join(", ", able.Where(model => model.IsSound).Select(model => model.Name).Order())}."
            );
    }
}
