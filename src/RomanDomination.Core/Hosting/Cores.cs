namespace RomanDomination.Hosting;

/// <summary>Counts the cores that this process's runs keep busy, so that a run takes more only when they are idle.</summary>
internal static class Cores
{
    private static readonly Lock Gate = new();
    private static int busy;

    public static Claim TakeOne()
    {
        lock (Gate)
            busy++;
        return new Claim(1);
    }

    /// <summary>Takes whatever is idle of the first <paramref name="limit"/> cores, which may be nothing.</summary>
    public static Claim TakeSpare(int limit, int most = int.MaxValue)
    {
        lock (Gate)
        {
            int spare = Math.Clamp(Math.Min(limit, Environment.ProcessorCount) - Math.Max(1, busy), 0, most);
            busy += spare;
            return new Claim(spare);
        }
    }

    internal readonly record struct Claim(int Count) : IDisposable
    {
        public void Dispose()
        {
            lock (Gate)
                busy -= Count;
        }
    }
}
