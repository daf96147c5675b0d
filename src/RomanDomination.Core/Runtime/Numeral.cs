using System.Buffers;
using System.Globalization;
using System.Text.RegularExpressions;

namespace RomanDomination.Runtime;

/// <summary>
/// The one reading of a written number. It has a plain form, such as -1200.5, for each decimal mark under which it is a
/// number at all. So 2,5 and 1,200.5 each show their mark, 850 has none, and 1,200 is <em>ambiguous</em>.
/// </summary>
internal readonly partial record struct Numeral(string? IfPoint, string? IfComma)
{
    private static readonly SearchValues<char> Digits = SearchValues.Create("0123456789");

    public bool IsNumber => (IfPoint ?? IfComma) is not null;

    public bool IsAmbiguous => IfPoint is not null && IfComma is not null && IfPoint != IfComma;

    /// <summary>The only mark under which it is a number; Auto if there is no such one.</summary>
    public DecimalMark Shows =>
        (IfPoint, IfComma) switch
        {
            (not null, null) => DecimalMark.Point,
            (null, not null) => DecimalMark.Comma,
            _ => DecimalMark.Auto,
        };

    /// <summary>Its value if it is not ambiguous, and otherwise the smaller one. Enough to tell 0, or a fraction.</summary>
    public double? Rough =>
        Plain(IfComma?.Contains('.') == true ? DecimalMark.Comma : DecimalMark.Point) is string plain
        && double.Parse(plain, CultureInfo.InvariantCulture) is var value
        && double.IsFinite(value)
            ? value
            : null;

    public static Numeral Of(string text)
    {
        int stop = text.AsSpan().IndexOfAnyExcept(Digits);
        if (stop < 0)
            return text.Length > 0 ? new(text, text) : default;
        if (stop > 0 && text[stop] == '.' && !text.AsSpan(stop + 1).ContainsAnyExcept(Digits))
            return new(text, stop <= 3 && text[0] != '0' && text.Length == stop + 4 ? text.Remove(stop, 1) : null);
        if (stop == 0 && char.IsLetter(text[0]))
            return default;
        return new(WithPoint(text), WithPoint(text.Replace('.', '\0').Replace(',', '.').Replace('\0', ',')));
    }

    /// <summary>
    /// Its value, by the given mark if it is ambiguous. Null if it is no number, or past the range of a decimal.
    /// </summary>
    public decimal? Exact(DecimalMark mark) => Text.TryDecimal(Plain(mark) ?? "", out decimal value) ? value : null;

    private string? Plain(DecimalMark mark) => mark == DecimalMark.Comma ? IfComma ?? IfPoint : IfPoint ?? IfComma;

    private static string? WithPoint(string text) =>
        Form().IsMatch(text) ? Decoration().Replace(text, "").Replace('\u2212', '-') : null;

    /// <summary>Some cultures write a true minus sign. Four small groups are an internet address.</summary>
    [GeneratedRegex(
        """
            ^\s*(?!\d+(,[12]\d\d){3}$)[-+\u2212]?(\p{Sc}\s?)?
            ([0-9]+ | [1-9][0-9]{0,2}(?<group>[,'’\p{Zs}])[0-9]{3}(\k<group>[0-9]{3})*(?!.*[eE]) | (?=\.[0-9]))
            (\.[0-9]*)?([eE][-+\u2212]?[0-9]+)?(\s?\p{Sc})?\s*$
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Form();

    /// <summary>The marks between thousands, and a sign of currency.</summary>
    [GeneratedRegex(@"[,'’\s\p{Sc}]")]
    private static partial Regex Decoration();
}
