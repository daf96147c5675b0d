using RomanDomination.Branching;
using RomanDomination.Decomposition;
using RomanDomination.Model;
using RomanDomination.Problems.Roman;
using RomanDomination.Reducing;
using RomanDomination.Runtime;

namespace RomanDomination.Solving;

/// <summary>
/// Lists the other optimal labellings, given one. Any other has fewer legions on some guard of the known one, and the first such
/// guard splits them into disjoint classes (Lawler's scheme). An exact method finds one labelling of each class, which is split
/// in turn. Independent parts are listed apart and combined like the digits of a counter.
/// </summary>
internal sealed class Optima(Graph graph, byte[] first, ProblemDefinition definition, long memoryLimit, RunClock start)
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
            digits ??= [.. new Reduction(graph).Run(Clock).Select(NewDigit)];
            if (!digits.Exists(digit => digit.Advance()))
                return null;
        }
        catch (Exception e) when (e is TimeoutException or InsufficientMemoryException)
        {
            throw new TimeoutException(
                $"The list of optimal labellings is incomplete: {(e is TimeoutException ? "the time ran out. Raise TimeLimit" : e.Message)}."
            );
        }
        byte[] labels = new byte[graph.Order];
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

    private IEnumerable<byte[]> Others(Instance problem, byte[] known)
    {
        Func<byte[]?> find = Oracle(problem, Incumbent.WeightOf(known));
        Stack<(byte[] Allowed, byte[] Labels, int Next)> classes = [];
        classes.Push(([.. problem.Allowed], known, 0));
        while (classes.TryPop(out (byte[] Allowed, byte[] Labels, int Next) current))
        {
            (byte[] allowed, byte[] labels, int v) = current;
            while (v < labels.Length && LabelSet.Least(allowed[v]) == labels[v])
                v++;
            if (v == labels.Length)
                continue;
            byte fewer = (byte)((1 << labels[v]) - 1);
            allowed.CopyTo(problem.Allowed, 0);
            problem.Allowed[v] &= fewer;
            allowed[v] &= (byte)~fewer;
            classes.Push((allowed, labels, v + 1));
            Clock.ThrowIfExpired();
            if (find() is not byte[] other)
                continue;
            classes.Push(([.. problem.Allowed], other, 0));
            yield return other;
        }
    }

    /// <summary>Finds a labelling of the optimal weight within the labels that the subproblem allows at the time.</summary>
    private Func<byte[]?> Oracle(Instance problem, int weight)
    {
        BagRules rules = definition.NewBagRules();
        bool canBranch = problem.Order <= BranchAndBound.MaxOrder && weight <= BranchAndBound.MaxWeight;
        double mostWork = canBranch ? Math.Min(1e10, Math.Pow(problem.Order, weight / 3.0)) : double.MaxValue;
        if (problem.Order > SmallOrder && OrderHeuristics.Best(problem, rules, mostWork, Clock) is EliminationOrder order)
        {
            var prices = new LagrangianBound(problem, definition.LoneLegionsDefend, Clock);
            return () =>
            {
                prices.Restart();
                return new TreeDecomposition(problem, rules, order, prices, memoryLimit).Solve(() => weight, Clock);
            };
        }
        if (!canBranch)
            throw new InsufficientMemoryException("the graph is too wide for a tree decomposition and too large for branching");
        var branching = new BranchAndBound(problem, definition.NewBrancher, cores: 1);
        return () => branching.Find(weight, Clock);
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
