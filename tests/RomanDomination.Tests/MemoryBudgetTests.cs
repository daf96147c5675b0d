using System.Runtime.CompilerServices;
using RomanDomination.Decomposition;
using RomanDomination.Runtime;

namespace RomanDomination.Tests;

/// <summary>It runs alone, since the collections of other tests would hide a missing one.</summary>
[CollectionDefinition(nameof(MemoryBudgetTests), DisableParallelization = true)]
[Collection(nameof(MemoryBudgetTests))]
public class MemoryBudgetTests
{
    private const int Limit = 300 << 20;

    [Fact]
    public void What_one_budget_held_is_collected_before_the_next_fills_up()
    {
        WeakReference held = Filled();
        using var next = new MemoryBudget(Limit, RunClock.Unlimited);
        next.Charge(Limit);
        Assert.False(held.IsAlive);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference Filled()
    {
        using var first = new MemoryBudget(Limit, RunClock.Unlimited);
        return new WeakReference(first.Allocate<byte>(Limit));
    }
}
