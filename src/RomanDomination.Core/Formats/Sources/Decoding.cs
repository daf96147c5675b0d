using System.Text;
using System.Text.RegularExpressions;

namespace RomanDomination.Formats;

/// <summary>Turns text, however it was encoded, into a stream of UTF-8.</summary>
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

    /// <summary>The source's encoding, and the length of its byte-order mark. A mark counts for more than what the user gives.</summary>
    public static (Encoding Encoding, int Mark) Of(Source source, Encoding? given)
    {
        byte[] head = source.Head(1 << 16);
        Encoding? marked = Array.Find(Marked, encoding => head.AsSpan().StartsWith(encoding.Preamble));
        return (marked ?? given ?? Unmarked(head), marked?.Preamble.Length ?? 0);
    }

    public static Stream Open(Source source, Encoding encoding, int mark)
    {
        Stream stream = source.Open();
        stream.ReadExactly(new byte[mark]);
        return encoding.CodePage == Encoding.UTF8.CodePage ? stream : Encoding.CreateTranscodingStream(stream, encoding, Encoding.UTF8);
    }

    /// <summary>
    /// For text that has neither a mark nor an option and is not UTF-8: the Windows code page in which it looks most like words, the
    /// user's own first. Null if it needs no guess. It remains a guess, so the caller must say that it made one.
    /// </summary>
    public static Encoding? GuessCodePage(Source source)
    {
        byte[] bytes = Of(source, null) is ({ CodePage: 65001 }, 0) ? source.Head(1 << 24) : [];
        if (!Encoding.UTF8.GetString(bytes).TrimEnd('\uFFFD').Contains('\uFFFD'))
            return null;
        return ((string[])["ansi", "1252", "1250", "1251"])
            .Select(Named)
            .OfType<Encoding>()
            .Where(page => page.CodePage != Encoding.UTF8.CodePage)
            .MinBy(page => Garbled().Count(page.GetString(bytes)));
    }

    /// <summary>An encoding by name or code page, legacy ones included; null if there is none.</summary>
    public static Encoding? Named(string name)
    {
        name = name.ToLowerInvariant() switch
        {
            "utf8" or "utf8bom" or "utf8nobom" => "utf-8",
            "latin-1" => "latin1",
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

    /// <summary>UTF-16 shows by the zero bytes of its ASCII characters, and XML and DOT may declare an encoding.</summary>
    private static Encoding Unmarked(byte[] head)
    {
        Span<int> zeros = [0, 0];
        int length = Math.Min(head.Length, 512);
        for (int i = 0; i < length; i++)
            zeros[i & 1] += head[i] == 0 ? 1 : 0;
        if (zeros[1] > length / 40 && zeros[1] > 8 * zeros[0])
            return Encoding.Unicode;
        if (zeros[0] > length / 40 && zeros[0] > 8 * zeros[1])
            return Encoding.BigEndianUnicode;
        if (Ascii.IsValid(head) && !head.AsSpan().StartsWith("<?xml"u8) && head.AsSpan().IndexOf("charset"u8) < 0)
            return Encoding.UTF8;
        // An editor that saves a DOT file as UTF-8 leaves its charset as it was.
        bool isUtf8 = !Ascii.IsValid(head) && System.Text.Unicode.Utf8.IsValid(head);
        string text = Encoding.ASCII.GetString(head);
        Match declared = XmlDeclaration().Match(text) is var xml && (xml.Success || isUtf8) ? xml : DotCharset().Match(text);
        return declared.Success && Named(declared.Groups[1].Value) is Encoding named && named.GetByteCount("<") == 1
            ? named
            : Encoding.UTF8;
    }

    [GeneratedRegex("""^<\?xml[^>]*encoding\s*=\s*["']([\w-]+)""")]
    private static partial Regex XmlDeclaration();

    [GeneratedRegex("""[\s\[{;,]charset\s*=\s*"?([\w-]+)""")]
    private static partial Regex DotCharset();

    /// <summary>Signs of a wrong code page: a symbol, a word of two alphabets, or a run of accented letters.</summary>
    [GeneratedRegex(@"[^\p{L}\0-\x7F]|\p{IsCyrillic}[A-Za-z]|[A-Za-z]\p{IsCyrillic}|[\xC0-\u024F]{3}")]
    private static partial Regex Garbled();
}
