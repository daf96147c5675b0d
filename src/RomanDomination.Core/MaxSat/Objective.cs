namespace RomanDomination.MaxSat;

/// <summary>
/// The cost of a model, rewritten by cores as in the OLL algorithm (Andres and others, 2012; Morgado, Dodaro and
/// Marques-Silva, 2014). A <em>soft</em> variable is one that has a weight. To <em>relax</em> a core, the least weight
/// w among its members is taken from each of them, and given to the bound and to each output of their counter. That
/// changes no cost, since k true members make k - 1 true outputs, and k is at least 1.
/// <para>
/// The invariant: with each further variable as low as it can be, every labelling costs <see cref="Bound"/> plus the
/// weights of its true variables. A counter's outputs are made only up to one that is false in the base model and has
/// its whole weight, which is its <em>top</em>. Leaving out those above changes nothing for a model with no true top,
/// and only underrates the others.
/// </para>
/// </summary>
internal sealed class Objective(SatSolver solver)
{
    private readonly List<Soft> softs = [];
    private readonly Dictionary<int, Core> tops = [];

    /// <summary>For each variable, the cores that have taken weight from it.</summary>
    private readonly Dictionary<int, List<Core>> takers = [];
    private long serial;

    public long Bound { get; private set; }

    /// <summary>The spans of all cores together, which says how far they are from compact.</summary>
    public double TotalSpan { get; private set; }

    /// <summary>The soft variables that are true in the base model. Their weights are the gap.</summary>
    public int[] Paid => [.. Enumerable.Range(0, softs.Count).Where(IsPaid)];

    public bool IsSoft(int variable) => variable < softs.Count && softs[variable].Weight > 0;

    public bool IsPaid(int variable) => IsSoft(variable) && solver.Model.Holds(2 * variable);

    public long WeightOf(int variable) => softs[variable].Weight;

    public double SpanOf(int variable) => softs[variable].Span;

    public void Set(int variable, Soft soft)
    {
        while (softs.Count <= variable)
            softs.Add(default);
        softs[variable] = soft;
    }

    public Core Relax(int[] variables)
    {
        int[] members = [.. variables.OrderBy(variable => softs[variable].Place)];
        solver.AddImplied(Array.ConvertAll(members, variable => 2 * variable));
        var core = new Core(members, Together(members), ++serial);
        Apply(core);
        return core;
    }

    /// <summary>
    /// Takes soft variables of which at most one can be false. What is left to pay for is that none is.
    /// </summary>
    public void RelaxClique(int[] members)
    {
        Soft excess = Together(members);
        Array.ForEach(members, variable => Shift(variable, -excess.Weight));
        Bound += excess.Weight * (members.Length - 1);
        int all = solver.NewVariable();
        solver.Add([2 * all, .. members.Select(variable => 2 * variable + 1)]);
        Set(all, excess);
    }

    /// <summary>For a new core, or one that was undone. Each member must have its weight.</summary>
    public void Apply(Core core)
    {
        foreach (int variable in core.Members)
        {
            Raise(variable);
            Shift(variable, -core.Each.Weight);
            (takers[variable] = takers.GetValueOrDefault(variable) ?? []).Add(core);
        }
        Bound += core.Each.Weight;
        TotalSpan += core.Each.Span;
        core.Outputs.ForEach(variable => Set(variable, core.Each));
        Extend(core, byOneAtLeast: core.Outputs is []);
    }

    /// <summary>Undoes every core that has the variable.</summary>
    public void Free(int variable, List<Core> undone)
    {
        while (takers.GetValueOrDefault(variable) is [.., Core core])
            Undo(core, undone);
    }

    /// <summary>Gives back the weights of a core and of all that rest on it, and lists those cores.</summary>
    public void Undo(Core core, List<Core> undone)
    {
        foreach (int output in core.Outputs)
        {
            Free(output, undone);
            Set(output, default);
            tops.Remove(output);
        }
        foreach (int variable in core.Members)
        {
            Shift(variable, core.Each.Weight);
            takers[variable].Remove(core);
        }
        Bound -= core.Each.Weight;
        TotalSpan -= core.Each.Span;
        undone.Add(core);
    }

    /// <summary>Restores the tops after the base model has been replaced.</summary>
    public void RaiseTops() => Array.ForEach(Paid, Raise);

    private Soft Together(int[] members) =>
        new(members.Min(v => softs[v].Weight), members.Sum(SpanOf), members.Average(v => softs[v].Place));

    private void Shift(int variable, long weight) =>
        softs[variable] = softs[variable] with { Weight = softs[variable].Weight + weight };

    /// <summary>If the variable is a top, a higher output takes over.</summary>
    private void Raise(int variable)
    {
        if (tops.Remove(variable, out Core? core))
            Extend(core, byOneAtLeast: true);
    }

    private void Extend(Core core, bool byOneAtLeast)
    {
        List<int> outputs = core.Outputs;
        for (; byOneAtLeast || solver.Model.Holds(2 * outputs[^1]); byOneAtLeast = false)
        {
            if (outputs.Count + 1 == core.Members.Length)
                return;
            outputs.Add(core.Counter.Output(outputs.Count + 1, solver));
            Set(outputs[^1], core.Each);
        }
        tops[outputs[^1]] = core;
    }
}
