using System.Runtime.CompilerServices;
using RomanDomination.Runtime;

namespace RomanDomination.Decomposition;

/// <summary>
/// Counts bytes before they are allocated, against one run's limit and against what the machine has for all runs.
/// </summary>
internal sealed class MemoryBudget(long limit, RunClock clock) : IDisposable
{
    public const long Default = 4L << 30;

    private static readonly long Machine = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 10 * 7;
    private static long allRuns;
    private long used,
        released;

    /// <summary>For the work of growing a large array.</summary>
    public RunClock Clock { get; } = clock;

    /// <exception cref="InsufficientMemoryException">The limit would be passed.</exception>
    public T[] Allocate<T>(int length)
        where T : unmanaged
    {
        Charge((long)length * Unsafe.SizeOf<T>());
        return GC.AllocateUninitializedArray<T>(length);
    }

    /// <exception cref="InsufficientMemoryException">The limit would be passed.</exception>
    public void Charge(long bytes)
    {
        used += bytes;
        bool machineIsFull = Interlocked.Add(ref allRuns, bytes) > Machine;
        if (used > limit)
            throw new InsufficientMemoryException(
                $"the tables passed the MemoryLimit of {Text.Grouped(limit >> 20)} MB"
            );
        if (machineIsFull)
            throw new InsufficientMemoryException("the tables would fill this machine's memory");
        // Released arrays still take room until they are collected.
        if (bytes > 1 << 20 && released > Math.Max(limit / 4, 256 << 20))
        {
            GC.Collect();
            released = 0;
        }
    }

    public void Release<T>(T[] array)
        where T : unmanaged => Refund((long)array.Length * Unsafe.SizeOf<T>());

    public void Refund(long bytes)
    {
        (used, released) = (used - bytes, released + bytes);
        Interlocked.Add(ref allRuns, -bytes);
    }

    public void Grow<T>(ref T[] array, int length)
        where T : unmanaged
    {
        T[] larger = Allocate<T>(length);
        array.CopyTo(larger, 0);
        Release(array);
        array = larger;
    }

    public void Dispose()
    {
        Interlocked.Add(ref allRuns, -used);
        used = 0;
    }
}
