using System.Text;
using Microsoft.Win32.SafeHandles;

namespace RomanDomination.Hosting;

/// <summary>
/// Writes a file whole or not at all: a temporary file beside it is filled, flushed to the disk and renamed. In other ways it acts like
/// writing in place: a symbolic link is followed, the file keeps its mode, and errors name the file that was asked for.
/// </summary>
internal static class AtomicFile
{
    /// <summary>UTF-8 with line feeds, on every platform.</summary>
    public static void Write(string path, Action<TextWriter> write, CancellationToken cancellation = default) =>
        WriteBytes(
            path,
            stream =>
            {
                using var writer = new StreamWriter(stream, new UTF8Encoding(false), 1 << 16, leaveOpen: true) { NewLine = "\n" };
                write(writer);
            },
            cancellation
        );

    public static void WriteBytes(string path, Action<Stream> write, CancellationToken cancellation = default)
    {
        if (Directory.Exists(path))
            throw new IOException($"'{path}' is a folder.");
        var target = new FileInfo(Links.Followed(path));
        if (!target.Directory!.Exists)
            throw new DirectoryNotFoundException($"The folder '{target.DirectoryName}' does not exist.");
        using FileStream? device = target is { Exists: true, Length: > 0 } ? null : OpenIfDevice(path);
        if (device is not null)
        {
            write(device);
            return;
        }
        string temporary = Path.Combine(target.DirectoryName!, $".{Guid.NewGuid():N}.tmp");
        try
        {
            Fill(temporary, target, write, cancellation);
            File.Move(temporary, target.FullName, overwrite: true);
        }
        catch (Exception e)
            when (e is IOException or UnauthorizedAccessException && e.Message.Contains(temporary, StringComparison.Ordinal))
        {
            string message = e.Message.Replace(temporary, path, StringComparison.Ordinal);
            throw e is IOException ? new IOException(message, e.HResult) : new UnauthorizedAccessException(message);
        }
        finally
        {
            if (File.Exists(temporary))
                File.Delete(temporary);
        }
    }

    private static void Fill(string temporary, FileInfo old, Action<Stream> write, CancellationToken cancellation)
    {
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        // A private file must not be open to others in the meantime.
        if (!OperatingSystem.IsWindows() && old.Exists)
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        using (var stream = new CancellableFile(temporary, options, cancellation))
            write(stream);
        // The writer may have closed the stream.
        using SafeFileHandle file = File.OpenHandle(temporary, FileMode.Open, FileAccess.Write);
        if (!OperatingSystem.IsWindows() && old.Exists)
            File.SetUnixFileMode(file, old.UnixFileMode);
        RandomAccess.FlushToDisk(file);
    }

    /// <summary>A pipe or a device is written to, never replaced. Only a plain file lets its length be set.</summary>
    private static FileStream? OpenIfDevice(string path)
    {
        FileStream? stream = null;
        try
        {
            stream = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete, 0);
            stream.SetLength(stream.Length);
            stream.Dispose();
            return null;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or NotSupportedException)
        {
            return stream;
        }
    }

    private sealed class CancellableFile(string path, FileStreamOptions options, CancellationToken cancellation) : FileStream(path, options)
    {
        public override void Write(byte[] buffer, int offset, int count)
        {
            cancellation.ThrowIfCancellationRequested();
            base.Write(buffer, offset, count);
        }
    }
}
