using RomanDomination.Hosting;
using RomanDomination.Model;
using RomanDomination.Runtime;

namespace RomanDomination.Branching;

/// <summary>
/// Decides whether a labelling of a given cost exists. Once that has proved hard, the tree is dealt out among
/// <see cref="Strand"/>s, which take equal turns on whatever cores are idle. How many there are depends on the nodes
/// alone, so the number of cores changes neither the answer nor the work that is counted. With null for the cores, it
/// is never dealt out.
/// </summary>
internal sealed class BranchAndBound(Instance instance, Func<Instance, Brancher> newBrancher, int? cores = null)
{
    public const string Name = nameof(Method.BranchAndBound);

    /// <summary>The limits keep the bit matrix under 50 MB and the recursion shallow.</summary>
    private const int MaxOrder = 20_000;
    private const int MaxDepth = 1000;

    /// <summary>
    /// The strands after more than so many nodes. Each walks the top of the tree again, so only a long search repays
    /// many.
    /// </summary>
    private static readonly (long Nodes, int Strands)[] Splits = [(-1, 1), (2000, 4), (5_000_000, 8), (50_000_000, 32)];

    /// <summary>A strand's turn is this part of its work so far, within these limits.</summary>
    private const int TurnsToDouble = 16;
    private const long LeastTurn = 2 * Meter.Millisecond;
    private const long MostTurn = 20 * Meter.Millisecond;

    private readonly List<Brancher> branchers = [];

    public long Nodes => branchers.Sum(brancher => brancher.Nodes);

    /// <summary>Each level of the search adds a legion.</summary>
    public static bool Reaches(Instance instance, long budget) =>
        instance.Order <= MaxOrder
        && (instance.Order <= MaxDepth / 2 || budget <= MaxDepth * instance.LeastPrice && instance.LeastPrice > 0);

    /// <summary>A valid labelling of at most this cost, or null if there is none.</summary>
    public byte[]? Find(long budget, RunClock clock)
    {
        int count = cores is null ? 1 : Splits.Last(split => Nodes > split.Nodes).Strands;
        while (branchers.Count < count)
            branchers.Add(newBrancher(instance));
        return count == 1 ? branchers[0].Find(budget, (0, 1), clock) : FindInShares(budget, count, clock);
    }

    private byte[]? FindInShares(long budget, int count, RunClock clock)
    {
        var found = new byte[]?[count];
        int[] shares = [.. Enumerable.Range(0, count)];
        Strand[] strands = Array.ConvertAll(shares, i => new Strand(
            own => found[i] = branchers[i].Find(budget, (i, count), own),
            clock
        ));
        try
        {
            int? first = null;
            for (int[] behind = shares; behind.Length > 0;)
            {
                long before = strands.Sum(strand => strand.Work);
                long turn = Math.Clamp(before / count / TurnsToDouble, LeastTurn, MostTurn);
                Strand.Advance(Array.ConvertAll(behind, i => (strands[i], turn)), cores!.Value);
                // A strand also ends at the deadline, and then this throws.
                clock.Spend(strands.Sum(strand => strand.Work) - before);
                first = shares.Where(i => found[i] is not null).Cast<int?>().MinBy(i => branchers[i!.Value].Position);
                long foundAt = first is int share ? branchers[share].Position : long.MaxValue;
                behind = Array.FindAll(behind, i => !strands[i].IsDone && branchers[i].Position <= foundAt);
            }
            return first is null ? null : found[first.Value];
        }
        finally
        {
            Array.ForEach(strands, strand => strand.Dispose());
        }
    }
}
