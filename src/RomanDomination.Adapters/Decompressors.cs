using RomanDomination.Formats;
using SharpCompress.Compressors;
using SharpCompress.Compressors.BZip2;
using SharpCompress.Compressors.Xz;

namespace RomanDomination.Adapters;

/// <summary>SharpCompress's bzip2 and xz. Files that were joined end to end, as parallel packers write them, are read to the end.</summary>
internal sealed class Decompressors : IDecompressors
{
    public Stream Bzip2(Stream packed) => BZip2Stream.Create(packed, CompressionMode.Decompress, decompressConcatenated: true);

    public Stream Xz(Stream packed)
    {
        // XZStream stops after one stream. The byte that shows whether another follows is handed on to it.
        int ahead = -1;
        var rest = new PulledStream(buffer =>
        {
            if (ahead < 0)
                return packed.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);
            (buffer[0], ahead) = ((byte)ahead, -1);
            return 1 + packed.ReadAtLeast(buffer[1..], buffer.Length - 1, throwOnEndOfStream: false);
        });
        XZStream? current = new(rest);
        int Read(Span<byte> buffer)
        {
            while (current is not null)
            {
                if (current.Read(buffer) is int read and > 0)
                    return read;
                while ((ahead = packed.ReadByte()) == 0) { }
                current = ahead < 0 ? null : new XZStream(rest);
            }
            return 0;
        }
        return new PulledStream(Read, packed);
    }
}
