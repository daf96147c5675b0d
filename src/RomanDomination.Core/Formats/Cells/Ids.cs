using System.Text.RegularExpressions;
using RomanDomination.Runtime;

namespace RomanDomination.Formats;

/// <summary>
/// Reads the cells of a table as the names of vertices. A name stays as it is written. But NumPy and pandas write integers as reals,
/// and a sheet may give only one column decimals; so where no name has a true fraction, 7.0 is 7, and so is 7.00 among bare integers.
/// </summary>
internal sealed partial class Ids
{
    /// <summary>From here a spreadsheet saves a number as 1.23457E+11. From the second, it and a double lose digits.</summary>
    private const double Abridged = 1e11,
        Inexact = 1e15;

    private readonly Table table;
    private readonly bool hasFractions;
    private readonly bool hasIntegers;

    /// <summary>The sample's names are in these columns.</summary>
    public Ids(Table table, IEnumerable<Row> sample, params int[] columns)
    {
        string[] names = [.. sample.SelectMany(row => columns.Select(column => row[column]))];
        (this.table, hasFractions, hasIntegers) = (table, names.Any(Cells.IsFraction), names.Any(Cells.IsInteger));
        Rounded = new Slip(table.Input, "a spreadsheet keeps 15 digits, so this id may have lost its last ones. Store such ids as text");
    }

    public Slip Rounded { get; }

    /// <summary>Whether it is a code such as 01234, which as a number would lose its zeros.</summary>
    public static bool IsPadded(string cell) => cell is ['0', >= '0' and <= '9', ..];

    /// <summary>The name, whether or not it is sound.</summary>
    public string Peek(Row row, int column)
    {
        string name = table.Delimiter == ' ' ? row[column] : Cells.Unguarded(row[column]);
        bool keepsZeros = !hasIntegers && name.EndsWith("00", StringComparison.Ordinal) && !name.Contains('+');
        if (hasFractions || keepsZeros || !IsReal(row, column) || Numeral.Of(name) is not { IsAmbiguous: false } numeral)
            return name;
        return numeral.Exact(DecimalMark.Point) is decimal value && decimal.IsInteger(value) ? Text.Invariant($"{value:0}") : name;
    }

    /// <exception cref="GraphFormatException">The cell is an error, did not decode, or is a number that has lost digits.</exception>
    public string Name(Row row, int column)
    {
        Cell cell = row.At(column);
        if (cell.Text is [>= 'A', ..])
            return table.Input.Name(cell.Text, row.Line);
        bool hasLostDigits = cell.Stored >= Inexact
            ? Numeral.Of(cell.Text).Rough != cell.Stored
            : IsReal(row, column) && cell.Text.Contains('+') && Numeral.Of(cell.Text).Rough >= (cell.Text.Length > 16 ? Inexact : Abridged);
        if (hasLostDigits)
            throw table.Input.Error($"the id {cell} was saved as a number, and has lost digits. Save such ids as text", row.Line);
        if (cell.Stored >= Inexact && cell.Text.Length > 15 && !cell.Text.AsSpan(15).ContainsAnyExcept('0'))
            Rounded.At(row.Line);
        return table.Input.Name(Peek(row, column), row.Line);
    }

    private static bool IsReal(Row row, int column) =>
        !row.IsQuoted(column) && row[column].AsSpan().ContainsAny(".,+") && !IsPadded(row[column]) && Real().IsMatch(row[column]);

    [GeneratedRegex(@"^\d+([.,]0+|([.,]\d+)?[eE]\+\d\d)$")]
    private static partial Regex Real();
}
