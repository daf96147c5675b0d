using System.Text;

namespace RomanDomination.Hosting;

/// <summary>Writes a file whole or not at all, by way of a temporary file beside it.</summary>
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
        string folder = Path.GetDirectoryName(Path.GetFullPath(path))!,
            temporary = Path.Combine(folder, $".{Guid.NewGuid():N}.tmp");
        if (!Directory.Exists(folder))
            throw new DirectoryNotFoundException($"The folder '{folder}' does not exist.");
        if (Directory.Exists(path))
            throw new IOException($"'{path}' is a folder.");
        try
        {
            using (var stream = new CancellableFile(temporary, cancellation))
                write(stream);
            File.Move(temporary, path, overwrite: true);
        }
        finally
        {
            File.Delete(temporary);
        }
    }

    private sealed class CancellableFile(string path, CancellationToken cancellation)
        : FileStream(path, FileMode.CreateNew, FileAccess.Write)
    {
        public override void Write(byte[] buffer, int offset, int count)
        {
            cancellation.ThrowIfCancellationRequested();
            base.Write(buffer, offset, count);
        }
    }
}
