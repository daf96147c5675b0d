using System.Text.RegularExpressions;
using RomanDomination.Runtime;

namespace RomanDomination.Formats;

/// <summary>What the text of a <see cref="Cell"/> may be, for judging the shape of a table.</summary>
internal static partial class Cells
{
    public static bool IsInteger(string cell) => Text.TryInteger(cell, out _);

    public static bool IsNumber(string cell) => new Cell(cell).Kind is CellKind.Number or CellKind.Time;

    public static bool IsWord(string cell) => new Cell(cell).Kind is CellKind.Text or CellKind.Truth or CellKind.Error;

    public static bool IsFraction(string cell) => Numeral.Of(cell).Rough is double value && !double.IsInteger(value);

    public static bool IsZero(string? cell) => Numeral.Of(cell ?? "").Rough == 0;

    /// <summary>How R, pandas, YAML, databases and people write that there is no value.</summary>
    public static bool IsMissing(string cell) =>
        cell.Length <= 4 && cell.ToUpperInvariant() is "" or "NA" or "NAN" or ".NAN" or "N/A" or "NULL" or "NONE" or "<NA>";

    /// <summary>What a spreadsheet shows for a formula that failed, such as #N/A or #REF!, in any of its languages.</summary>
    public static bool IsError(ReadOnlySpan<char> cell) => cell is ['#' or 'E', ..] && Error().IsMatch(cell);

    /// <summary>Whether they count up by one from 0 or from 1, perhaps as NumPy or R print it: 1.0, [1,] or 1:.</summary>
    public static bool AreCounter(IEnumerable<string> cells)
    {
        static string Bare(string cell) =>
            cell is ['[', .., ',', ']'] ? cell[1..^2]
            : cell.Contains('.') && Numeral.Of(cell).Rough is double value ? Text.Of(value)
            : cell.TrimEnd(':');
        return Bare(cells.FirstOrDefault("")) is ("0" or "1") and var first
            && cells.Index().All(cell => Bare(cell.Item) == Text.Of(cell.Index + first[0] - '0'));
    }

    public static bool AreDistinct(IEnumerable<string> cells) => cells.All(new HashSet<string>().Add);

    /// <summary>Without the apostrophe that keeps a spreadsheet from running it as a formula.</summary>
    public static string Unguarded(string cell) =>
        cell is ['\'', ..] && cell.AsSpan().TrimStart('\'') is ['-' or '=' or '+' or '@' or '\t' or '\r', ..] ? cell[1..] : cell;

    [GeneratedRegex(@"^(#(N/[ABD]|NV|Н/Д|SAKNAS!|N/D!|GETTING_DATA|[¡¿]?\p{Lu}[\p{Lu}/0_]{2,}[!?])|Err:\d{3})$")]
    private static partial Regex Error();
}
