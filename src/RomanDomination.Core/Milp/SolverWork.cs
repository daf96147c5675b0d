namespace RomanDomination.Milp;

/// <summary>
/// What HiGHS's own counts come to on a <see cref="Runtime.Meter"/>, as fitted to its times on 45 models.
/// </summary>
internal static class SolverWork
{
    /// <summary>After presolving, and so many simplex iterations, rounds of cuts at the root, and nodes.</summary>
    public static long Of(LinearModel model, long iterations, long rounds, long nodes)
    {
        long terms = model.Terms.Count;
        long iteration = 12_000 + terms + 8L * (model.Rows.Count + model.VariableCount);
        return 5_000_000 + 700 * terms + iterations * iteration + rounds * 500 * terms + nodes * (150_000 + 50 * terms);
    }

    /// <summary>The first linear programme takes a few iterations for each row.</summary>
    public static long OfRoot(LinearModel model) => Of(model, 2L * model.Rows.Count, 0, 0);
}
