using RomanDomination.Milp;
using RomanDomination.Model;
using RomanDomination.Problems.Local;
using RomanDomination.Problems.Weak;
using RomanDomination.Solving;

namespace RomanDomination.Covering;

/// <summary>What it means under some rule that a vertex is covered, for the search, the quick bound and the model.</summary>
internal abstract class CoverRule
{
    /// <summary>The least label that is not the same to a neighbour as label 0, or a number above all labels.</summary>
    public abstract int FirstLabelFeltNextDoor { get; }

    /// <exception cref="ArgumentException">The rule gives a vertex no conditions of its own.</exception>
    public static CoverRule Of(RomanRule rule) =>
        ProblemTable.Of(rule) switch
        {
            LocalProblem local => new LocalCover(local.Counters),
            WeakProblem => new WeakCover(),
            _ => throw new ArgumentException(
                $"{rule.Name} has no cover: its vertices are defended together, so none has conditions of its own. Use another problem."
            ),
        };

    /// <summary>The demands are the prices of an instance of their own.</summary>
    public abstract Tally NewTally(Instance instance, Instance demands);

    /// <summary>Whether the vertex stays uncovered unless it or a neighbour takes another label than the tally has.</summary>
    public abstract bool NeedsChangeNearby(Tally tally, int vertex);

    /// <summary>Roughly, from the degrees alone.</summary>
    public abstract double NonZeros(Graph graph, int labelCount);

    /// <summary>Rows that can be met just if every uncovered vertex is lost. Group i of <paramref name="atLeast"/> is for label i + 1.</summary>
    public abstract void Write(LinearModel model, Graph graph, Variables[] atLeast, Variables lost);
}
