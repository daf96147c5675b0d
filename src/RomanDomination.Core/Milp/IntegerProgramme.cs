using RomanDomination.Model;
using RomanDomination.Runtime;

namespace RomanDomination.Milp;

/// <summary>
/// What a problem implements for the MILP solvers. The model's first groups of variables carry the labels, a variable
/// of each for each vertex, and they alone have costs. Unless a model says otherwise there is one group for each label
/// above the least.
/// </summary>
internal abstract class IntegerProgramme(int labelGroups)
{
    protected int LabelGroups { get; } = labelGroups;

    /// <summary>A model whose objective is the instance's cost, and whose optimum is at most the instance's.</summary>
    public abstract LinearModel Build(Instance instance, RunClock clock);

    public byte[] Decode(double[] values, int order) =>
        [
            .. Enumerable
                .Range(0, order)
                .Select(v => (byte)Decode([.. Enumerable.Range(0, LabelGroups).Select(g => values[g * order + v])])),
        ];

    public int[] Encode(byte[] labels) =>
        [.. from g in Enumerable.Range(0, LabelGroups) from label in labels select Encode(label, g)];

    /// <summary>
    /// For a model that leaves rows out until they are needed: adds some that the labelling breaks. False if there are
    /// none. Such a model's bound holds at every stage, and it is sound once this is false.
    /// </summary>
    public virtual bool AddMissingRows(LinearModel model, Instance instance, byte[] point, RunClock clock) => false;

    /// <summary>
    /// Solves the model, and again for as long as its answer shows rows to be missing. The bound is the best of all
    /// rounds.
    /// </summary>
    public SolverAnswer SolveInRounds(LinearModel model, Instance instance, RunClock clock, Func<SolverAnswer> solve)
    {
        SolverAnswer answer = solve();
        while (
            answer.Values.Length > 0
            && !clock.Expired()
            && AddMissingRows(model, instance, Decode(answer.Values, instance.Order), clock)
        )
        {
            SolverAnswer next = solve();
            answer = next with { Bound = Math.Max(answer.Bound, next.Bound), Nodes = answer.Nodes + next.Nodes };
        }
        return answer;
    }

    /// <summary>The label that the values of a vertex's variables stand for.</summary>
    protected virtual int Decode(ReadOnlySpan<double> values)
    {
        int label = values.Length;
        while (label > 0 && values[label - 1] <= 0.5)
            label--;
        return label;
    }

    /// <summary>The value of one group's variable at a vertex with the label.</summary>
    protected virtual int Encode(int label, int group) => label == group + 1 ? 1 : 0;
}
