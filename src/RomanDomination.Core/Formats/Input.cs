using System.Runtime.CompilerServices;
using System.Text;
using RomanDomination.Graphs;
using RomanDomination.Runtime;

namespace RomanDomination.Formats;

/// <summary>A text file as numbered lines of UTF-8, with any line end. Every reader takes its text and makes its errors here.</summary>
internal sealed class Input : IDisposable
{
    private readonly Stream file;
    private Stream? text;
    private byte[] buffer = new byte[1 << 16];
    private int start,
        end;
    private long total;
    private bool exhausted,
        afterReturn;

    public Input(string path, ReadOptions options, CancellationToken cancellation)
    {
        (Path, Options, Cancellation) = (path, options, cancellation);
        file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
        if (file.CanSeek)
            return;
        // Recognising the format reads the start twice, which a pipe does not allow.
        using Stream pipe = file;
        pipe.CopyToAsync(file = new MemoryStream(), cancellation).GetAwaiter().GetResult();
    }

    public string Path { get; }

    public ReadOptions Options { get; }

    public CancellationToken Cancellation { get; }

    /// <summary>The number of the line last read.</summary>
    public long Line { get; set; }

    /// <summary>Whether the line last read ended with the file, and not with a line end.</summary>
    public bool Unterminated { get; private set; }

    public int GraphsRead { get; set; }

    public string Name =>
        System.IO.Path.GetFileNameWithoutExtension(FormatDefinition.WithoutGz(Path)) is { Length: > 0 } name
            ? name
            : System.IO.Path.GetFileName(Path);

    public GraphFormatException Error(string cause, long? line = null) => new(Path, Math.Max(1, line ?? Line), cause);

    public GraphFormatException Expected(string what, string found) =>
        Error($"expected {what}, but found {(found.Length == 0 ? "the end of the line" : Text.Cite(found))}");

    public void Warn(string message, long line) => Options.Warn?.Invoke($"{Path}, line {line}: {message}.");

    /// <summary>Gives the file and line to what the builder or the decompressor refuses.</summary>
    public T Guard<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InvalidDataException e)
        {
            throw Error(e.Source == typeof(Input).Assembly.GetName().Name ? e.Message : "the gzip data is damaged");
        }
    }

    public Graph Build(GraphBuilder builder) => builder.Build(Name, Path, Cancellation);

    /// <summary>A vertex's name, unless it did not decode. Text that is not kept may be in any encoding.</summary>
    public string Decoded(string name, long? line = null) =>
        !name.Contains('\uFFFD')
            ? name
            : throw Error(
                $"the name {Text.Cite(name)} is not valid {Options.Encoding?.WebName ?? "UTF-8"}. Name the file's code page with Import-Graph -Encoding, such as windows-1250, windows-1251 or windows-1252",
                line
            );

    /// <summary>Checks a declared count against the limit, before anything is allocated for it.</summary>
    public int Within(long count, int limit, string things) =>
        count <= limit
            ? (int)count
            : throw Error($"the file declares {Text.Grouped(count)} {things}, and the limit is {Text.Grouped(limit)}");

    public void Rewind()
    {
        text = Decoding.Open(file, Options.Encoding);
        (start, end, total, Line, exhausted, afterReturn, Unterminated) = (0, 0, 0, 0, false, false, false);
    }

    /// <summary>The next line without its end. It is valid until the next call.</summary>
    [MethodImpl(Jit.Hot)]
    public bool Next(out ReadOnlySpan<byte> line)
    {
        while (true)
        {
            if (afterReturn && start < end)
                (start, afterReturn) = (buffer[start] == '\n' ? start + 1 : start, false);
            int length = buffer.AsSpan(start..end).IndexOfAny((byte)'\n', (byte)'\r');
            if (length < 0 && Fill())
                continue;
            Unterminated = length < 0;
            line = buffer.AsSpan(start, Unterminated ? end - start : length);
            afterReturn = !Unterminated && buffer[start + length] == '\r';
            start = Unterminated ? end : start + length + 1;
            // DOS ends a file with Ctrl+Z.
            if (Unterminated && (line = line.TrimEnd((byte)0x1A)).IsEmpty)
                return false;
            Line++;
            return true;
        }
    }

    public string? NextText() => Next(out ReadOnlySpan<byte> line) ? Encoding.UTF8.GetString(line) : null;

    /// <summary>The whole text with line feeds, for parsers that need it at once.</summary>
    public string ReadAll()
    {
        Rewind();
        var all = new StringBuilder();
        while (NextText() is string line)
        {
            if (total > Limits.DocumentBytes)
                throw Error($"the document is longer than {Limits.DocumentBytes >> 20} MB, which is the limit");
            all.Append(line).Append('\n');
        }
        return all.ToString();
    }

    public void Dispose() => file.Dispose();

    private bool Fill()
    {
        Cancellation.ThrowIfCancellationRequested();
        if (exhausted)
            return false;
        if (end - start >= Limits.LineBytes)
            throw Error($"the line is longer than {Limits.LineBytes >> 20} MB, which is the limit", Line + 1);
        byte[] next = end - start > buffer.Length / 2 && buffer.Length < Limits.LineBytes ? new byte[2 * buffer.Length] : buffer;
        buffer.AsSpan(start..end).CopyTo(next);
        (buffer, start, end) = (next, 0, end - start);
        int read = text!.ReadAtLeast(buffer.AsSpan(end), buffer.Length - end, throwOnEndOfStream: false);
        if (buffer.AsSpan(end, read).IndexOf((byte)0) is int zero and >= 0)
        {
            throw Error("this is binary data, not a graph in a text format", Line + 1 + buffer.AsSpan(0, end + zero).Count((byte)'\n'));
        }
        (end, total, exhausted) = (end + read, total + read, read == 0);
        if (total > Limits.UnpackedBytes)
            throw Error($"the text is longer than {Limits.UnpackedBytes >> 30} GB, which is the limit");
        if (exhausted && Decoding.IsGzip(file) && !Decoding.IsWholeGzip(file, total))
            throw Error("the gzip data is cut off");
        return !exhausted;
    }
}
