using RomanDomination.Hosting;
using RomanDomination.Model;
using RomanDomination.Runtime;

namespace RomanDomination.Branching;

/// <summary>Decides whether a labelling of a given cost exists, on this core and on any that are idle.</summary>
internal sealed class BranchAndBound(Instance instance, Func<Instance, Brancher> newBrancher, int cores)
{
    public const string Name = nameof(Method.BranchAndBound);

    /// <summary>The limits keep the bit matrix under 50 MB and the recursion shallow.</summary>
    private const int MaxOrder = 20_000,
        MaxDepth = 1000;

    private readonly List<Brancher> branchers = [];

    /// <summary>Threads are not worth starting until a search has taken this many nodes.</summary>
    private bool IsHard => Nodes > 2000;

    public long Nodes => branchers.Sum(brancher => brancher.Nodes);

    /// <summary>Each level of the search adds a legion.</summary>
    public static bool Reaches(Instance instance, long budget) =>
        instance.Order <= MaxOrder
        && (instance.Order <= MaxDepth / 2 || budget <= MaxDepth * instance.LeastPrice && instance.LeastPrice > 0);

    /// <summary>A valid labelling of at most this cost, or null if there is none. The number of cores does not affect which.</summary>
    public byte[]? Find(long budget, RunClock clock)
    {
        using Cores.Claim spare = Cores.TakeSpare(IsHard ? cores : 1);
        while (branchers.Count <= spare.Count)
            branchers.Add(newBrancher(instance));
        var gate = new Lock();
        byte[]? found = null;
        long numbers = 0,
            foundAt = long.MaxValue;
        void Work(Brancher brancher, Func<bool> expired)
        {
            bool Overtaken() => brancher.Position > Volatile.Read(ref foundAt);
            try
            {
                byte[]? labels = brancher.Find(
                    budget,
                    () => Interlocked.Increment(ref numbers),
                    RunClock.Unlimited.Unless(() => Overtaken() || expired())
                );
                lock (gate)
                {
                    if (labels is not null && brancher.Position < foundAt)
                        (found, foundAt) = (labels, brancher.Position);
                }
            }
            catch (TimeoutException) when (Overtaken()) { }
        }
        Task[] helpers =
        [
            .. branchers
                .Skip(1)
                .Take(spare.Count)
                .Select(brancher =>
                    Task.Factory.StartNew(
                        () => Work(brancher, () => false),
                        CancellationToken.None,
                        TaskCreationOptions.LongRunning,
                        TaskScheduler.Default
                    )
                ),
        ];
        try
        {
            Work(branchers[0], clock.Expired);
            while (!Task.WaitAll(helpers, 5))
                clock.ThrowIfExpired();
            return found;
        }
        finally
        {
            // Overtakes every helper that is still at work.
            Volatile.Write(ref foundAt, -1);
            Task.WaitAll(helpers);
        }
    }
}
