using System.Text.RegularExpressions;
using RomanDomination.Runtime;

namespace RomanDomination.Formats;

/// <summary>Reads cells as exact decimals. A comma is a decimal mark, unless it may as well separate thousands.</summary>
internal static partial class Amounts
{
    /// <summary>The numbers of a column; null unless every cell is one. Codes such as 01234 are none, as they would lose their zeros.</summary>
    public static decimal[]? OfColumn(string[] cells, char delimiter, bool mayBeCodes)
    {
        // One 2,5 settles what 1,200 means; and with 2.5 in the column too, nothing does.
        string[] withComma = Array.FindAll(cells, cell => cell.Contains(','));
        if (withComma.Length > 0 && (cells.Any(cell => cell.Contains('.')) || withComma.All(cell => IsDoubtful(cell, delimiter))))
            return null;
        decimal[] numbers = new decimal[cells.Length];
        for (int row = 0; row < cells.Length; row++)
        {
            if (
                !Text.TryDecimal(cells[row].Replace(',', '.'), out numbers[row])
                || (mayBeCodes && cells[row] is ['0', >= '0' and <= '9', ..])
            )
                return null;
        }
        return numbers;
    }

    /// <summary>A distance or a time.</summary>
    /// <exception cref="GraphFormatException">It is missing, negative, or no number.</exception>
    public static decimal Length(Input input, string? cell, long line, char delimiter = ',')
    {
        if (string.IsNullOrEmpty(cell))
            throw input.Error($"this edge has no {Text.Cite(input.Options.Length ?? "length")}", line);
        if (IsDoubtful(cell, delimiter))
            throw input.Error($"the comma in {Text.Cite(cell)} may mark decimals or thousands. Write it with a point, or without", line);
        // Programs write the largest double for "no way".
        if (!Text.TryDecimal(cell.Replace(',', '.'), out decimal length))
        {
            length = Text.TryNumber(cell, out double huge)
                ? Math.Sign(huge) * decimal.MaxValue
                : throw input.Error($"expected a length or a time as a number, but found {Text.Cite(cell)}", line);
        }
        return length >= 0 ? length : throw input.Error($"a length or a time cannot be negative, as {Text.Cite(cell)} is", line);
    }

    /// <summary>Spreadsheets put semicolons between cells just where the comma is the decimal mark.</summary>
    private static bool IsDoubtful(string cell, char delimiter) => delimiter != ';' && cell.Contains(',') && Thousands().IsMatch(cell);

    [GeneratedRegex(@"^[-+]?[1-9]\d{0,2},\d{3}$")]
    private static partial Regex Thousands();
}
