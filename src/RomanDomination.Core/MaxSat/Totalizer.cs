namespace RomanDomination.MaxSat;

/// <summary>
/// Counts true variables by a balanced tree. <em>Output</em> k of a node is a variable that must be true if more than k
/// of its leaves are. Outputs are made only when they are asked for, and get the least values that keep the base model
/// a model.
/// </summary>
internal sealed class Totalizer
{
    private readonly List<int> outputs = [];
    private readonly Totalizer? left;
    private readonly Totalizer? right;

    public Totalizer(ReadOnlySpan<int> variables)
    {
        Leaves = variables.Length;
        if (Leaves == 1)
        {
            outputs.Add(variables[0]);
            return;
        }
        left = new(variables[..(Leaves / 2)]);
        right = new(variables[(Leaves / 2)..]);
    }

    public int Leaves { get; }

    /// <summary>The variables that it has made.</summary>
    public IEnumerable<int> Variables => Leaves == 1 ? [] : outputs.Concat(left!.Variables).Concat(right!.Variables);

    public int Output(int k, SatSolver solver)
    {
        while (outputs.Count <= k)
        {
            int count = outputs.Count + 1;
            int output = solver.NewVariable();
            outputs.Add(output);
            for (int ofLeft = Math.Max(0, count - right!.Leaves); ofLeft <= Math.Min(count, left!.Leaves); ofLeft++)
            {
                int[] clause = [2 * output, .. left.Fewer(ofLeft, solver), .. right.Fewer(count - ofLeft, solver)];
                if (!Array.Exists(clause, solver.Model.Holds))
                    solver.Model.Set(2 * output);
                solver.Add(clause);
            }
        }
        return outputs[k];
    }

    /// <summary>The literal that fewer than so many leaves are true; none if that cannot be.</summary>
    private int[] Fewer(int count, SatSolver solver) => count == 0 ? [] : [2 * Output(count - 1, solver) + 1];
}
