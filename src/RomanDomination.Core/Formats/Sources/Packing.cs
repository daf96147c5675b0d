using System.Formats.Tar;
using System.IO.Compression;
using System.Text.RegularExpressions;
using RomanDomination.Graphs;
using RomanDomination.Hosting;
using RomanDomination.Runtime;

namespace RomanDomination.Formats;

/// <summary>The decompressors that .NET lacks. Each stream owns the packed one.</summary>
internal interface IDecompressors
{
    Stream Bzip2(Stream packed);

    Stream Xz(Stream packed);

    Stream ZipMember(Stream archive, string name);
}

/// <summary>Peels compression and archives off a file, by their marks and to any sensible depth. Nothing is written to disk.</summary>
internal static partial class Packing
{
    private const int MostLayers = 8;

    /// <summary>A member up to this size is kept in memory. A larger one is unpacked again for each pass over it.</summary>
    private const int SmallMember = 8 << 20;

    private static readonly uint[] CrcTable =
    [
        .. Enumerable.Range(0, 256).Select(i => Enumerable.Range(0, 8).Aggregate((uint)i, (c, _) => c >> 1 ^ (c & 1) * 0xEDB88320)),
    ];

    private sealed record Entry(string Name, long Length, Func<Stream> Open);

    /// <summary>The texts and workbooks within a source, one at a time.</summary>
    public static IEnumerable<Source> Contents(Source source, CancellationToken cancellation, int layer = 0)
    {
        if (layer > MostLayers)
            throw source.Error($"the file is packed more than {MostLayers} times over, which is the limit");
        IEnumerable<Source> Unpacked(string kind, Func<Stream> open) =>
            Contents(
                source with
                {
                    FileName = PackedExtension().Replace(source.FileName, ""),
                    Open = () => Watched(source, kind, source.Decode(kind, open), cancellation),
                    IsPacked = true,
                },
                cancellation,
                layer + 1
            );
        IEnumerable<Source> Within(Func<IEnumerable<Entry>> entries) =>
            Members(source, entries).SelectMany(member => Contents(member, cancellation, layer + 1));

        ReadOnlySpan<byte> head = source.Head(512);
        if (head is [0x1F, 0x8B, ..])
            return Unpacked("gzip", () => Gunzip(source));
        if (head is [(byte)'B', (byte)'Z', (byte)'h', >= (byte)'1' and <= (byte)'9', 0x31 or 0x17, 0x41 or 0x72, ..])
            return Unpacked("bzip2", Through(source, Installation.Adapter<IDecompressors>().Bzip2));
        if (head is [0xFD, (byte)'7', (byte)'z', (byte)'X', (byte)'Z', ..])
            return Unpacked("xz", Through(source, Installation.Adapter<IDecompressors>().Xz));
        if (head is [(byte)'P', (byte)'K', 3 or 5, 4 or 6, ..])
            return IsWorkbook(source) ? [source with { IsWorkbook = true }] : Within(() => ZipEntries(source, cancellation));
        bool mayBeTar = head.Length == 512 && head.Contains((byte)0);
        if (mayBeTar && (head[257..].StartsWith("ustar"u8) || source.FileName.EndsWith(".tar", StringComparison.Ordinal)))
            return Within(() => TarEntries(source, cancellation));
        if (head is [0xD0, 0xCF, 0x11, 0xE0, ..])
            return [source with { IsWorkbook = true }];
        return ForeignFormats.OfBinary(head) is string refusal ? throw source.Error(refusal) : [source];
    }

    /// <summary>All of a workbook, or of a zip file that is itself packed. These are read from their end.</summary>
    public static byte[] Whole(Source source)
    {
        using Stream stream = source.Open();
        (var copy, byte[] buffer) = (new MemoryStream(), new byte[1 << 16]);
        for (int read; (read = stream.Read(buffer)) > 0; copy.Write(buffer, 0, read))
        {
            if (copy.Length > Limits.DocumentBytes)
                throw source.Error($"this inner archive or workbook is over {Limits.DocumentBytes >> 20} MB, which is the limit");
        }
        return copy.ToArray();
    }

    private static Stream Seekable(Source source) => source.IsPacked ? new MemoryStream(Whole(source)) : source.Open();

    /// <summary>A small member is handed on only once the next has been reached, so that the checksum at the end covers the last.</summary>
    private static IEnumerable<Source> Members(Source archive, Func<IEnumerable<Entry>> entries)
    {
        Source? waiting = null;
        foreach ((int index, Entry entry) in entries().Index())
        {
            if (Clutter().IsMatch(entry.Name))
                continue;
            if (waiting is not null)
                yield return waiting;
            waiting = null;
            Source member = archive with
            {
                Place = $"{archive.Place}/{entry.Name}",
                FileName = entry.Name.Split('/', '\\')[^1],
                IsPacked = true,
                IsMember = true,
            };
            if (entry.Length > SmallMember)
            {
                yield return member with
                {
                    Open = () => Reopen(entries(), index),
                    IsLarge = true,
                };
                continue;
            }
            var bytes = new MemoryStream();
            using (Stream stream = entry.Open())
                stream.CopyTo(bytes);
            waiting = member with { Open = Source.Replay(bytes) };
        }
        if (waiting is not null)
            yield return waiting;
    }

    private static PulledStream Reopen(IEnumerable<Entry> entries, int index)
    {
        IEnumerator<Entry> walk = entries.Skip(index).GetEnumerator();
        walk.MoveNext();
        Stream stream = walk.Current.Open();
        return new PulledStream(buffer => stream.Read(buffer) is int read and > 0 ? read : Finish(), stream, walk);

        // Stepping past the last member checks the end of the archive.
        int Finish()
        {
            walk.MoveNext();
            return 0;
        }
    }

    private static ZipArchive OpenZip(Source source) => source.Decode("zip", () =>
        {
            var zip = new ZipArchive(Seekable(source));
            _ = zip.Entries;
            return zip;
        });

    private static bool IsWorkbook(Source source)
    {
        using ZipArchive zip = OpenZip(source);
        if (zip.Entries.Any(entry => entry.FullName.StartsWith("xl/workbook.", StringComparison.OrdinalIgnoreCase)))
        {
            long unpacked = zip.Entries.Sum(entry => entry.Length);
            // A sheet packs about tenfold, since every cell carries its address.
            if (unpacked > Limits.RepeatedBytes && unpacked > 100 * zip.Entries.Sum(entry => entry.CompressedLength))
                throw source.Error($"the workbook repeats the same few cells for over {Limits.RepeatedBytes >> 20} MB, which is the limit");
            return unpacked <= Limits.WorkbookBytes
                ? true
                : throw source.Error($"the workbook unpacks to over {Limits.WorkbookBytes >> 20} MB, which is the limit. Save it as CSV");
        }
        return (zip.GetEntry("mimetype") ?? zip.GetEntry("[Content_Types].xml")) is null
            ? false
            : throw source.Error("this is an OpenDocument or Office file, but no Excel workbook. Save its table as .xlsx or CSV");
    }

    private static IEnumerable<Entry> ZipEntries(Source source, CancellationToken cancellation)
    {
        using ZipArchive zip = OpenZip(source);
        foreach (ZipArchiveEntry entry in zip.Entries.Where(entry => entry.Name.Length > 0))
        {
            if (entry.IsEncrypted)
                throw source.Error("the zip file has a password. Unpack it first");
            Stream Unpack()
            {
                try
                {
                    return entry.Open();
                }
                catch (InvalidDataException)
                {
                    // .NET has only the two methods of Deflate.
                    return Installation.Adapter<IDecompressors>().ZipMember(Seekable(source), entry.FullName);
                }
            }
            Stream Open() => Watched(source, "zip", source.Decode("zip", Unpack), cancellation, entry.Length, entry.Crc32);
            yield return new Entry(entry.FullName, entry.Length, Open);
        }
    }

    private static IEnumerable<Entry> TarEntries(Source source, CancellationToken cancellation)
    {
        using Stream stream = source.Open();
        using var tar = new TarReader(stream, leaveOpen: true);
        while (source.Decode("tar", () => tar.GetNextEntry()) is TarEntry entry)
        {
            if (entry is not { EntryType: TarEntryType.RegularFile or TarEntryType.V7RegularFile, DataStream: Stream data })
                continue;
            // The reader skips what is left of an entry only while its stream is open.
            yield return new Entry(entry.Name, entry.Length, () =>
                Watched(source, "tar", new PulledStream(data.Read), cancellation, entry.Length)
            );
        }
        stream.CopyTo(Stream.Null);
    }

    private static Func<Stream> Through(Source source, Func<Stream, Stream> decompress) =>
        () => decompress(new BufferedStream(source.Open()));

    /// <summary>Makes a library's stream cancellable and bounded, and checks it against the length and CRC-32 that its archive declares.</summary>
    private static PulledStream Watched(
        Source source,
        string kind,
        Stream stream,
        CancellationToken cancellation,
        long? length = null,
        uint? crc = null
    )
    {
        (long total, uint sum) = (0, uint.MaxValue);
        int Read(Span<byte> buffer)
        {
            cancellation.ThrowIfCancellationRequested();
            int read;
            try
            {
                read = stream.Read(buffer);
            }
            catch (Exception e) when (Source.IsDamage(e))
            {
                throw source.Damaged(kind);
            }
            if ((total += read) > Limits.UnpackedBytes)
                throw source.Error($"it unpacks to over {Limits.UnpackedBytes >> 30} GB, which is the limit");
            foreach (byte b in crc is null ? [] : buffer[..read])
                sum = CrcTable[(byte)(sum ^ b)] ^ sum >> 8;
            return read == 0 && (total != (length ?? total) || ~sum != (crc ?? ~sum)) ? throw source.Damaged(kind) : read;
        }
        return new PulledStream(Read, stream);
    }

    /// <summary>
    /// <see cref="GZipStream"/> ends in silence both where a file is cut off and at bytes that start no member. So it is given the zeros
    /// that end a block apart, and one stray byte after the file. The file is whole if it stops at those, and only zeros are left.
    /// </summary>
    private static PulledStream Gunzip(Source source)
    {
        Stream file = source.Open();
        (int zeros, bool isAtPadding, bool isPastEnd) = (0, false, false);
        int Pull(Span<byte> buffer)
        {
            int read = zeros > 0 ? 0 : file.Read(buffer),
                kept = buffer[..read].TrimEnd((byte)0).Length;
            (zeros, isAtPadding) = (zeros + read - kept, kept == 0);
            if (kept > 0)
                return kept;
            if (zeros == 0)
                (isPastEnd, buffer[0]) = isPastEnd ? throw source.Error("the gzip data is cut off") : (true, byte.MaxValue);
            buffer[..zeros].Clear();
            return Math.Max(1, Interlocked.Exchange(ref zeros, 0));
        }
        var gzip = new GZipStream(new PulledStream(Pull, file), CompressionMode.Decompress);
        int Read(Span<byte> buffer)
        {
            int read = gzip.Read(buffer);
            for (int more; read == 0 && isAtPadding && (more = file.Read(buffer)) > 0;)
                isAtPadding = !buffer[..more].ContainsAnyExcept((byte)0);
            return read > 0 || isAtPadding ? read : throw source.Damaged("gzip");
        }
        return new PulledStream(Read, gzip);
    }

    [GeneratedRegex(@"\.(gz|bz2|xz|tgz|tbz2?|txz)$", RegexOptions.IgnoreCase)]
    private static partial Regex PackedExtension();

    /// <summary>Hidden files, and what macOS and Windows add to an archive.</summary>
    [GeneratedRegex(@"(^|/)(\.[^./]|__MACOSX/|Thumbs\.db$|desktop\.ini$)")]
    private static partial Regex Clutter();
}
