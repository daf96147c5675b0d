using RomanDomination.Model;
using RomanDomination.Runtime;

namespace RomanDomination.Milp;

/// <summary>
/// Writes a rule as clauses, each a row of a <see cref="LinearModel"/>. A vertex has a variable for each label above
/// the least, which says that it has that label or a greater, and costs the step up to it.
/// <para>
/// A <em>literal</em> is a variable's number from 1, or its negative. Every further variable only <em>implies</em> what
/// it stands for, so the labels of any point are valid, and any valid labels extend to a point.
/// </para>
/// </summary>
internal sealed class Clauses
{
    public const int True = int.MaxValue;
    public const int False = -True;

    private readonly Instance instance;
    private readonly int labelVariables;
    private readonly Dictionary<(int Vertex, int Labels), int> memberships = [];
    private readonly List<int> literals = [];
    private readonly LinearModel model;
    private int further;

    public Clauses(Instance instance, RunClock clock)
    {
        this.instance = instance;
        model = new LinearModel(clock) { Factors = instance.Prices };
        for (int label = 1; label < instance.LabelCount; label++)
            model.Add("x", instance.Order, Domain.Binary, instance.Legions[label] - instance.Legions[label - 1]);
        labelVariables = model.VariableCount;
        for (int v = 0; v < instance.Order; v++)
        {
            for (int label = 0; label < instance.LabelCount; label++)
            {
                Add(-Variable(v, label + 1), Variable(v, label));
                if (!LabelSet.Has(instance.Allowed[v], label))
                    Add(-Variable(v, label), Variable(v, label + 1));
            }
        }
    }

    public int NewVariable() => labelVariables + ++further;

    /// <summary>Call it once, after the last clause.</summary>
    public LinearModel Finish()
    {
        model.Add("z", further, Domain.Binary, cost: 0);
        return model;
    }

    /// <summary>One of the literals holds. No variable may stand among them twice.</summary>
    public void Add(params ReadOnlySpan<int> clause)
    {
        if (clause.Contains(True))
            return;
        int negated = 0;
        foreach (int literal in clause)
        {
            if (literal == False)
                continue;
            model.Plus(Math.Abs(literal) - 1, Math.Sign(literal));
            negated += literal < 0 ? 1 : 0;
        }
        model.AtLeast(1 - negated);
    }

    /// <summary>
    /// A literal that implies that the vertex has one of the labels, and that may hold whenever it has.
    /// </summary>
    public int Has(int vertex, int labels)
    {
        int allowed = instance.Allowed[vertex];
        (labels, int others) = (labels & allowed, allowed & ~labels);
        if (labels == 0 || others == 0)
            return labels == 0 ? False : True;
        if (LabelSet.Least(labels) > LabelSet.Greatest(others))
            return Variable(vertex, LabelSet.Least(labels));
        if (LabelSet.Least(others) > LabelSet.Greatest(labels))
            return -Variable(vertex, LabelSet.Least(others));
        if (memberships.TryGetValue((vertex, labels), out int known))
            return known;
        int member = memberships[(vertex, labels)] = NewVariable();
        foreach (int label in LabelSet.Of(others))
            Add(-member, -Variable(vertex, label), Variable(vertex, label + 1));
        return member;
    }

    /// <summary>
    /// Either the literal holds, or the vertices' steps, which go by label and are not negative, add up to so much.
    /// <para>
    /// This is a decision diagram. A node is what the vertices from one on must still supply. For each step s it says:
    /// this vertex supplies more than s, or the rest supply what s leaves.
    /// </para>
    /// </summary>
    public void AddSum(int unless, ReadOnlySpan<int> vertices, int[] steps, long least)
    {
        if (unless == True || least <= 0)
            return;
        int[] levels = [.. steps.Append(0).Distinct().Order()];
        int[] above = Array.ConvertAll(levels, level =>
            steps.Index().Sum(step => step.Item > level ? LabelSet.Only(step.Index) : 0)
        );
        if (levels.Length == 1 || least <= levels[1])
        {
            literals.Clear();
            literals.Add(unless);
            foreach (int v in vertices)
                literals.Add(Has(v, above[0]));
            Add([.. literals]);
            return;
        }
        List<(long Lack, int Unless)> nodes = [(least, unless)];
        for (int i = 0; i < vertices.Length; i++)
        {
            long rest = (long)levels[^1] * (vertices.Length - i - 1);
            Dictionary<long, int> next = [];
            int Node(long lack) =>
                lack <= 0 ? True
                : lack > rest ? False
                : next.TryGetValue(lack, out int node) ? node
                : next[lack] = NewVariable();
            foreach ((long lack, int excuse) in nodes)
            {
                for (int level = 0; level < levels.Length; level++)
                {
                    if (Has(vertices[i], above[level]) is int more and not True)
                        Add(excuse, more, Node(lack - levels[level]));
                }
            }
            nodes = [.. next.OrderBy(node => node.Key).Select(node => (node.Key, -node.Value))];
        }
        foreach ((_, int excuse) in nodes)
            Add(excuse);
    }

    /// <summary>The vertex has this label or a greater.</summary>
    private int Variable(int vertex, int label) =>
        label == 0 ? True
        : label == instance.LabelCount ? False
        : (label - 1) * instance.Order + vertex + 1;
}
