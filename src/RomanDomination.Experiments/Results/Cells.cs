using RomanDomination.Runtime;

namespace RomanDomination.Experiments.Results;

/// <summary>
/// Typed values from the text of a row's columns; null where a column is missing or empty. Export-Csv writes numbers in the user's
/// culture, so a decimal comma is accepted.
/// </summary>
internal sealed class Cells(Func<string, string?> column)
{
    public static ArgumentException Missing(string name) =>
        new(
            $"Expected a Solution, or its row from Import-Csv, but there is no {name}. "
                + "If the file has semicolons, give Import-Csv its -Delimiter."
        );

    public string? String(string name) => column(name) is { Length: > 0 } text ? text : null;

    /// <summary>Some cultures write a true minus sign.</summary>
    public int? Integer(string name) =>
        String(name) is not string text ? null
        : Text.TryNumber(text.Replace('\u2212', '-'), out double value) && value == (int)value ? (int)value
        : throw Wrong(name);

    public decimal? Amount(string name) =>
        String(name) is not string text ? null
        : Text.TryDecimal(text.Replace('\u2212', '-').Replace(',', '.'), out decimal value) ? value
        : throw Wrong(name);

    public double Seconds(string name) =>
        Text.TryNumber(String(name) ?? throw Missing(name), out double value) && value >= 0 ? value : throw Wrong(name);

    public bool IsTrue(string name) => String(name) is string text && (bool.TryParse(text, out bool value) ? value : throw Wrong(name));

    /// <summary>By name, or by number as ConvertTo-Json writes it.</summary>
    public T? Name<T>(string name)
        where T : struct, Enum =>
        String(name) is not string text ? null
        : Text.TryName(text, out T value) || (Text.TryInteger(text, out _) && Enum.TryParse(text, out value) && Enum.IsDefined(value))
            ? value
        : throw Wrong(name);

    private ArgumentException Wrong(string name) => new($"{Text.Cite(column(name)!)} is not a {name}, in the row of {column("Instance")}.");
}
