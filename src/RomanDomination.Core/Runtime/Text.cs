using System.Globalization;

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

    /// <summary>A finite number, with a decimal point or a decimal comma.</summary>
    public static bool TryNumber(string text, out double value) =>
        double.TryParse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out value) && double.IsFinite(value);

    /// <summary>An amount that is to be summed exactly. It has a decimal point, since 1,000 could mean two things.</summary>
    public static bool TryDecimal(string text, out decimal value) =>
        decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value);

    /// <summary>A piece of input for an error message: quoted, short and printable.</summary>
    public static string Cite(string text) =>
        $"'{string.Concat(text.Take(40).Select(c => char.IsControl(c) ? ' ' : c))}{(text.Length > 40 ? "..." : "")}'";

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
