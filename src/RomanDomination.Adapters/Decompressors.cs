using RomanDomination.Formats;
using RomanDomination.Runtime;
using SharpCompress.Archives.Zip;
using SharpCompress.Compressors;
using SharpCompress.Compressors.BZip2;
using SharpCompress.Compressors.Xz;

namespace RomanDomination.Adapters;

/// <summary>SharpCompress's bzip2, xz and rarer methods of zip.</summary>
internal sealed class Decompressors : IDecompressors
{
    /// <summary>The library's own reading of joined streams ends in silence at one that is cut off or damaged.</summary>
    public Stream Bzip2(Stream packed) =>
        Joined(packed, rest => BZip2Stream.Create(rest, CompressionMode.Decompress, decompressConcatenated: false, leaveOpen: true));

    public Stream Xz(Stream packed) => Joined(packed, rest => new XZStream(rest));

    public Stream ZipMember(Stream archive, string name)
    {
        var zip = ZipArchive.OpenArchive(archive);
        Stream member = zip.Entries.First(entry => entry.Key == name).OpenEntryStream();
        return new PulledStream(member.Read, member, zip, archive);
    }

    /// <summary>Streams end to end, as parallel packers write them. Anything else after one, but zeros, is damage.</summary>
    private static PulledStream Joined(Stream packed, Func<Stream, Stream> open)
    {
        // The byte that shows whether another stream follows is handed on to it.
        int ahead = -1;
        var rest = new PulledStream(buffer =>
        {
            int known = ahead < 0 ? 0 : 1;
            (buffer[0], ahead) = ((byte)ahead, -1);
            return known + packed.ReadAtLeast(buffer[known..], buffer.Length - known, throwOnEndOfStream: false) is int read and > 0
                ? read
                : throw new EndOfStreamException();
        });
        Stream? current = open(rest);
        int Read(Span<byte> buffer)
        {
            while (current is not null)
            {
                if (current.Read(buffer) is int read and > 0)
                    return read;
                while ((ahead = packed.ReadByte()) == 0) { }
                current = ahead < 0 ? null : open(rest);
            }
            return 0;
        }
        return new PulledStream(Read, packed);
    }
}
