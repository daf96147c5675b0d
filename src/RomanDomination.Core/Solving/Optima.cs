using RomanDomination.Bounds;
using RomanDomination.Branching;
using RomanDomination.Decomposition;
using RomanDomination.Model;
using RomanDomination.Problems;
using RomanDomination.Reducing;
using RomanDomination.Runtime;

namespace RomanDomination.Solving;

/// <summary>
/// Lists the other optimal labellings, given one. Any other has a lower label than the known one somewhere or, if some legions are
/// free, at least another label; the first such vertex splits them into disjoint classes (Lawler's scheme). An exact method finds one
/// labelling of each class, which is split in turn. Independent parts are listed apart and combined
/// like the digits of a counter.
/// </summary>
internal sealed class Optima(Instance whole, byte[] first, ProblemDefinition definition, long memoryLimit, RunClock start)
{
    /// <summary>Up to this order branching beats setting up the tables.</summary>
    private const int SmallOrder = 20;

    private List<Digit>? digits;

    public RunClock Clock { get; set; } = start;

    /// <summary>The next optimal labelling, or null after the last.</summary>
    public byte[]? Next()
    {
        try
        {
            digits ??= [.. new Reduction(whole).Run(Clock).Select(NewDigit)];
            if (!digits.Exists(digit => digit.Advance()))
                return null;
        }
        catch (Exception e) when (e is TimeoutException or InsufficientMemoryException)
        {
            throw new TimeoutException(
                $"The list of optimal labellings is incomplete: {(e is TimeoutException ? "the time ran out. Raise TimeLimit" : e.Message)}."
            );
        }
        byte[] labels = new byte[whole.Order];
        foreach (Digit digit in digits)
        {
            for (int v = 0; v < digit.Origin.Length; v++)
                labels[digit.Origin[v]] = digit.Current[v];
        }
        return labels;
    }

    private Digit NewDigit(Part part)
    {
        byte[] known = Array.ConvertAll(part.Origin, v => first[v]);
        return new Digit(part.Origin, known, Others(part.Instance, known).GetEnumerator());
    }

    private IEnumerable<byte[]> Others(Instance instance, byte[] known)
    {
        Func<byte[]?> find = Oracle(instance, instance.CostOf(known));
        Stack<(int[] Allowed, byte[] Labels, int Next)> classes = [];
        classes.Push(([.. instance.Allowed], known, 0));
        while (classes.TryPop(out (int[] Allowed, byte[] Labels, int Next) current))
        {
            (int[] allowed, byte[] labels, int v) = current;
            int Departures(int vertex) => instance.LeastPrice > 0 ? LabelSet.Below(labels[vertex]) : ~LabelSet.Only(labels[vertex]);
            while (v < labels.Length && (allowed[v] & Departures(v)) == 0)
                v++;
            if (v == labels.Length)
                continue;
            allowed.CopyTo(instance.Allowed, 0);
            instance.Allowed[v] &= Departures(v);
            allowed[v] &= ~Departures(v);
            classes.Push((allowed, labels, v + 1));
            Clock.ThrowIfExpired();
            if (find() is not byte[] other)
                continue;
            classes.Push(([.. instance.Allowed], other, 0));
            yield return other;
        }
    }

    /// <summary>Finds a labelling of the optimal cost within the labels that the instance allows at the time.</summary>
    private Func<byte[]?> Oracle(Instance instance, long cost)
    {
        BagRules rules = definition.NewBagRules(instance);
        bool canBranch = BranchAndBound.Reaches(instance, cost);
        double mostWork = canBranch ? Math.Min(1e10, Math.Pow(instance.Order, cost / instance.MeanPrice / 3)) : double.MaxValue;
        if (instance.Order > SmallOrder && OrderHeuristics.Best(rules, mostWork, Clock) is EliminationOrder order)
        {
            Relaxation relaxation = definition.NewRelaxation(instance, Clock);
            return () =>
            {
                relaxation.Restart();
                return new TreeDecomposition(rules, order, relaxation, memoryLimit).Solve(() => cost, Clock);
            };
        }
        if (!canBranch)
            throw new InsufficientMemoryException("the graph is too wide for a tree decomposition and too large for branching");
        var branching = new BranchAndBound(instance, definition.NewBrancher, cores: 1);
        return () => branching.Find(cost, Clock);
    }

    private sealed class Digit(int[] origin, byte[] known, IEnumerator<byte[]> others)
    {
        private readonly List<byte[]> seen = [known];
        private int index;

        public int[] Origin { get; } = origin;

        public byte[] Current => seen[index];

        /// <summary>Moves on, or returns false and wraps round.</summary>
        public bool Advance()
        {
            if (index + 1 == seen.Count && others.MoveNext())
                seen.Add(others.Current);
            index = (index + 1) % seen.Count;
            return index > 0;
        }
    }
}
