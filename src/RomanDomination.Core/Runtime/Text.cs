using System.Globalization;
using System.Text;

namespace RomanDomination.Runtime;

/// <summary>Text that does not depend on the culture.</summary>
internal static class Text
{
    public static string Invariant(FormattableString text) => FormattableString.Invariant(text);

    public static string Of(long value) => value.ToString(CultureInfo.InvariantCulture);

    public static string Of(double value, string format = "R") => value.ToString(format, CultureInfo.InvariantCulture);

    public static string Grouped(long value) => value.ToString("N0", CultureInfo.InvariantCulture);

    public static bool TryInteger(ReadOnlySpan<char> text, out long value) =>
        long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out value);

    /// <summary>A number as programs write it, with a point and no groups. <see cref="Numeral"/> reads what people write.</summary>
    public static bool TryDecimal(string text, out decimal value) =>
        decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value);

    /// <summary>A piece of input for an error message: quoted, short and printable.</summary>
    public static string Cite(string text) =>
        $"'{string.Concat(text.Take(40).Select(c => char.IsControl(c) ? ' ' : c))}{(text.Length > 40 ? "..." : "")}'";

    public static string Cite(IEnumerable<string> texts) => string.Join(", ", texts.Select(Cite));

    /// <summary>Without the differences that cannot be seen, such as an accent that is a character of its own.</summary>
    public static string Normal(string text, NormalizationForm form = NormalizationForm.FormC) =>
        // Normalising throws at what is not a character.
        Ascii.IsValid(text) ? text : string.Concat(text.EnumerateRunes().Where(c => c.Value != 0xFFFE)).Normalize(form);

    /// <summary>In double quotes, with inner ones doubled.</summary>
    public static string Quoted(string text) => $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    /// <summary>A name as one item of a space-separated list.</summary>
    public static string Word(string name) =>
        name.Length > 0 && name.All(c => char.IsLetterOrDigit(c) || c is '_' or '-' or '.') ? name : Quoted(name);

    public static bool Is(this string? text, string keyword) => string.Equals(text, keyword, StringComparison.OrdinalIgnoreCase);

    /// <summary>An enumeration's member by name, in any letter case; never by number.</summary>
    public static bool TryName<T>(string text, out T value)
        where T : struct, Enum
    {
        value = default;
        return Enum.GetNames<T>().Any(text.Is) && Enum.TryParse(text, ignoreCase: true, out value);
    }
}
