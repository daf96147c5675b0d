using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;

namespace RomanDomination.Formats;

/// <summary>Turns a file, however it was packed and encoded, into a stream of UTF-8.</summary>
internal static partial class Decoding
{
    private static readonly Encoding[] Marked =
    [
        Encoding.UTF32,
        new UTF32Encoding(true, true),
        Encoding.UTF8,
        Encoding.Unicode,
        Encoding.BigEndianUnicode,
    ];

    public static bool IsGzip(Stream file)
    {
        file.Position = 0;
        return file.ReadByte() == 0x1F && file.ReadByte() == 0x8B;
    }

    /// <summary>Reads from the start of the file, and leaves it open.</summary>
    public static Stream Open(Stream file, Encoding? given)
    {
        byte[] head = new byte[512];
        int length = Unpacked(file).ReadAtLeast(head, head.Length, throwOnEndOfStream: false);
        Encoding? marked = Array.Find(Marked, encoding => head.AsSpan(0, length).StartsWith(encoding.Preamble));
        Encoding encoding = marked ?? given ?? Unmarked(head.AsSpan(0, length));
        Stream stream = Unpacked(file);
        stream.ReadExactly(head, 0, marked?.Preamble.Length ?? 0);
        return encoding.CodePage == Encoding.UTF8.CodePage
            ? stream
            : Encoding.CreateTranscodingStream(stream, encoding, Encoding.UTF8, leaveOpen: true);
    }

    /// <summary>An encoding by name or code page, legacy ones included; null if there is none.</summary>
    public static Encoding? Named(string name)
    {
        name = name.ToLowerInvariant() switch
        {
            "utf8" or "utf8bom" or "utf8nobom" => "utf-8",
            "utf16" => "utf-16",
            "utf32" => "utf-32",
            "bigendianunicode" => "utf-16be",
            "ansi" => Runtime.Text.Of(System.Globalization.CultureInfo.CurrentCulture.TextInfo.ANSICodePage),
            "oem" => Runtime.Text.Of(System.Globalization.CultureInfo.CurrentCulture.TextInfo.OEMCodePage),
            var other => other,
        };
        try
        {
            return int.TryParse(name.StartsWith("cp", StringComparison.Ordinal) ? name[2..] : name, out int page)
                ? CodePagesEncodingProvider.Instance.GetEncoding(page) ?? Encoding.GetEncoding(page)
                : CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        }
        catch (Exception e) when (e is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    /// <summary>
    /// <see cref="GZipStream"/> takes a cut-off file for a shorter one. A whole file ends with its unpacked length; if it has several
    /// members, it is whole when one more member that we append comes out too.
    /// </summary>
    public static bool IsWholeGzip(Stream file, long unpacked)
    {
        Span<byte> trailer = stackalloc byte[4];
        if (file.Length < 18)
            return false;
        file.Position = file.Length - 4;
        file.ReadExactly(trailer);
        if (BinaryPrimitives.ReadUInt32LittleEndian(trailer) == (uint)unpacked)
            return true;
        if (file.Length > int.MaxValue / 2)
            return false;

        using var extended = new MemoryStream();
        file.Position = 0;
        file.CopyTo(extended);
        using (var member = new GZipStream(extended, CompressionLevel.Fastest, leaveOpen: true))
            member.WriteByte(0);
        Stream stream = Unpacked(extended);
        byte[] buffer = new byte[1 << 16];
        byte last = 1;
        for (int read; (read = stream.Read(buffer)) > 0; )
            last = buffer[read - 1];
        return last == 0;
    }

    private static Stream Unpacked(Stream file)
    {
        bool packed = IsGzip(file);
        file.Position = 0;
        return packed ? new GZipStream(file, CompressionMode.Decompress, leaveOpen: true) : file;
    }

    /// <summary>UTF-16 shows by the zero bytes of its ASCII characters, and XML may declare an encoding.</summary>
    private static Encoding Unmarked(ReadOnlySpan<byte> head)
    {
        Span<int> zeros = [0, 0];
        for (int i = 0; i < head.Length; i++)
            zeros[i & 1] += head[i] == 0 ? 1 : 0;
        if (zeros[1] > head.Length / 40 && zeros[1] > 8 * zeros[0])
            return Encoding.Unicode;
        if (zeros[0] > head.Length / 40 && zeros[0] > 8 * zeros[1])
            return Encoding.BigEndianUnicode;
        return
            head.StartsWith("<?xml"u8)
            && Declaration().Match(Encoding.ASCII.GetString(head)) is { Success: true } declared
            && Named(declared.Groups[1].Value) is Encoding named
            && named.GetByteCount("<") == 1
            ? named
            : Encoding.UTF8;
    }

    [GeneratedRegex("""^[^>]*encoding\s*=\s*["']([\w-]+)""")]
    private static partial Regex Declaration();
}
