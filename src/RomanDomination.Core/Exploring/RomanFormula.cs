using RomanDomination.Exploring;
using RomanDomination.Runtime;

namespace RomanDomination;

/// <summary>
/// The least weight of the product of a graph with the path on n vertices, proved for every n. From <see cref="Start"/> on, the number
/// at n + <see cref="Period"/> is that at n plus <see cref="Increase"/>; the start and the period are the least for which this holds.
/// </summary>
public sealed class RomanFormula
{
    private readonly Recurrence numbers;

    internal RomanFormula(string instance, RomanRule rule, GraphOperation operation, Recurrence numbers)
    {
        (Instance, Problem, Rule, Operation, this.numbers) = (instance, rule.Problem, rule.CustomName, operation, numbers);
        (Values, Formula) = (
            new(numbers.Values, " ", value => value is long weight ? Text.Of(weight) : "none"),
            new FormulaText(numbers).ToString()
        );
    }

    public string Instance { get; }

    public Problem Problem { get; }

    public int Start => numbers.Start;

    public int Period => numbers.Period;

    public long Increase => numbers.Increase;

    /// <summary>The numbers for n = 1 to <see cref="Start"/> + <see cref="Period"/> - 1; null where there is no labelling.</summary>
    public FlatList<long?> Values { get; }

    /// <summary>Such as <c>floor((3n + 4)/4), 1 more if n mod 8 is 5; except 1 less for n = 1, 2</c>.</summary>
    public string Formula { get; }

    public GraphOperation Operation { get; }

    /// <summary>The name of the rule, where the problem is <see cref="Problem.Custom"/>.</summary>
    public string? Rule { get; }

    /// <summary>Proves the formula for the Cartesian or the strong product. The limits are a minute and 4 GB by default.</summary>
    /// <exception cref="ArgumentException">The operation is another, a limit is out of range, or the rule has no tree decomposition.</exception>
    /// <exception cref="NotSupportedException">The graph has too many vertices.</exception>
    /// <exception cref="InfeasibleException">There is no labelling for any n.</exception>
    /// <exception cref="TimeoutException">No table repeated within the limits.</exception>
    public static RomanFormula Of(
        Graph graph,
        RomanRule rule,
        GraphOperation operation = GraphOperation.Cartesian,
        TimeSpan? timeLimit = null,
        long? memoryLimit = null,
        CancellationToken cancellation = default
    ) => new LayerSweep(graph, operation, new Exploration(rule, timeLimit, memoryLimit, cancellation)).Prove();

    /// <summary>The number for the path on n vertices; null if there is no labelling.</summary>
    /// <exception cref="ArgumentOutOfRangeException">n is below 1.</exception>
    /// <exception cref="OverflowException">The number passes 64 bits.</exception>
    public long? At(long n)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(n, 1);
        return numbers.At(n);
    }

    public override string ToString() => $"{Instance}: {Rule ?? Problem.ToString()} {Formula}";
}
