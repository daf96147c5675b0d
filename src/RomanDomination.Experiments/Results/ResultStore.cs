using System.Text;
using RomanDomination.Experiments.Covers;

namespace RomanDomination.Experiments.Results;

/// <summary>
/// A result folder. Each process appends to a file of its own and never reopens one, so neither a second process nor a torn last
/// line can damage a finished run. A run in progress holds a file lock, which dies with its process.
/// </summary>
internal sealed class ResultStore(string folder, Action<string> warn) : IDisposable
{
    private readonly Lock gate = new();
    private readonly GraphStore graphs = new(Path.Combine(folder, "graphs"), warn);
    private readonly Dictionary<string, StoredRun> runs = [];
    private readonly Dictionary<string, (long Bytes, long Lines)> progress = [];
    private FileStream? log;

    public CoverStore Covers { get; } = new(folder, warn);

    private string RunsFolder => Path.Combine(folder, "runs");

    /// <summary>Every run once, in an order that does not depend on which process made it.</summary>
    /// <exception cref="IOException">The folder holds no results, or results of a later format.</exception>
    public static List<StoredRun> ReadAll(string folder, Action<string> warn, CancellationToken cancellation)
    {
        using var store = new ResultStore(folder, warn);
        if (!Directory.Exists(store.RunsFolder))
            throw new DirectoryNotFoundException($"'{folder}' is not the output folder of an experiment: it has no 'runs' folder.");
        store.Refresh(cancellation);
        return
        [
            .. store
                .runs.Values.OrderBy(stored => stored.Run.Instance, StringComparer.Ordinal)
                .ThenBy(stored => Topic.Place(stored.Run.Problem))
                .ThenBy(stored => $"{stored.Run.Attacks} {stored.Run.Rule} {stored.Run.RuleDefinition}", StringComparer.Ordinal)
                .ThenBy(stored => stored.Run.Method)
                .ThenBy(stored => stored.Run.Options + stored.Run.GraphHash, StringComparer.Ordinal)
                .ThenBy(stored => stored.Run.Seed),
        ];
    }

    public void Open(CancellationToken cancellation)
    {
        Directory.CreateDirectory(RunsFolder);
        Directory.CreateDirectory(Path.Combine(folder, "locks"));
        Refresh(cancellation);
    }

    public StoredRun? Find(string key)
    {
        lock (gate)
            return runs.GetValueOrDefault(key);
    }

    /// <summary>The right to make a run, or null if another process or thread has it.</summary>
    public IDisposable? TryClaim(string key)
    {
        string path = Path.Combine(folder, "locks", key);
        for (int attempt = 0; ; attempt++)
        {
            try
            {
                return new FileStream(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None, 0, FileOptions.DeleteOnClose);
            }
            catch (IOException) when (File.Exists(path) || attempt < 3)
            {
                if (File.Exists(path))
                    return null;
            }
        }
    }

    public void SaveGraph(Graph graph) => graphs.Save(graph);

    /// <summary>Returns once the run is on the disk.</summary>
    public void Append(RunRow run)
    {
        byte[] line = Encoding.UTF8.GetBytes(RunRecord.ToLine(run));
        lock (gate)
        {
            try
            {
                log ??= new FileStream(
                    Path.Combine(RunsFolder, $"{DateTime.UtcNow.Ticks}-{Guid.NewGuid().ToString("N")[..8]}.jsonl"),
                    FileMode.CreateNew,
                    FileAccess.Write,
                    FileShare.Read,
                    0
                );
                log.Write(line);
                log.Flush(flushToDisk: true);
            }
            catch (IOException)
            {
                // The line may be torn, so nothing may follow it.
                Dispose();
                throw;
            }
        }
    }

    /// <summary>Reads what has been appended since the last time, by anyone.</summary>
    public void Refresh(CancellationToken cancellation)
    {
        lock (gate)
        {
            foreach (
                FileInfo file in new DirectoryInfo(RunsFolder).EnumerateFiles("*.jsonl").OrderBy(file => file.Name, StringComparer.Ordinal)
            )
            {
                if (file.Length != progress.GetValueOrDefault(file.Name).Bytes)
                    ReadOn(file, cancellation);
            }
        }
    }

    public void Dispose()
    {
        lock (gate)
        {
            log?.Dispose();
            log = null;
        }
    }

    private void ReadOn(FileInfo file, CancellationToken cancellation)
    {
        (long bytes, long lines) = progress.GetValueOrDefault(file.Name);
        using var stream = new FileStream(file.FullName, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, 0)
        {
            Position = bytes,
        };
        byte[] buffer = new byte[1 << 14];
        int held = 0;
        for (int read; (read = stream.Read(buffer, held, buffer.Length - held)) > 0;)
        {
            cancellation.ThrowIfCancellationRequested();
            Memory<byte> rest = buffer.AsMemory(0, held + read);
            for (int length; (length = rest.Span.IndexOf((byte)'\n')) >= 0; rest = rest[(length + 1)..])
            {
                (bytes, lines) = (bytes + length + 1, lines + 1);
                if (!TryAdd(rest[..length], file, lines) && length > 1)
                    warn($"{file.FullName}, line {lines}: this run is damaged, and counts as not made.");
            }
            rest.CopyTo(buffer);
            if ((held = rest.Length) == buffer.Length)
                Array.Resize(ref buffer, 2 * held);
        }
        // A last line without its end is being written, or was torn; it counts only if it is whole.
        if (held > 0)
            TryAdd(buffer.AsMemory(0, held), file, lines + 1);
        progress[file.Name] = (bytes, lines);
    }

    private bool TryAdd(ReadOnlyMemory<byte> line, FileInfo file, long number)
    {
        try
        {
            if (RunRecord.FromLine(line, graphs.Load) is not RunRow run)
                return false;
            runs.TryAdd(RunRecord.Key(run), new StoredRun(run, file.FullName, number));
            return true;
        }
        catch (NotSupportedException e)
        {
            throw new IOException($"{file.FullName}, line {number}: {e.Message}.");
        }
    }
}
