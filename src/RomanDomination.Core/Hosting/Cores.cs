namespace RomanDomination.Hosting;

/// <summary>
/// Counts the cores that this process's runs keep busy, so that a run takes more only when they are idle.
/// </summary>
internal static class Cores
{
    private static readonly Lock Gate = new();
    private static int busy;

    public static Claim TakeOne()
    {
        lock (Gate)
            busy++;
        return default;
    }

    /// <summary>One more core, if any of the first <paramref name="limit"/> is idle.</summary>
    public static Claim? TakeSpare(int limit)
    {
        lock (Gate)
            return Math.Max(1, busy) < Math.Min(limit, Environment.ProcessorCount) ? TakeOne() : null;
    }

    internal readonly struct Claim : IDisposable
    {
        public void Dispose()
        {
            lock (Gate)
                busy--;
        }
    }
}
