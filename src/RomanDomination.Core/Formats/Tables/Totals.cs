using System.Text.RegularExpressions;

namespace RomanDomination.Formats;

/// <summary>The signs of a row of totals, which would otherwise be one more vertex or edge.</summary>
internal static partial class Totals
{
    public const string LeftOut = "this row has the totals of the others, and is left out";

    /// <summary>Below this, a sum is too easily met by chance.</summary>
    private const int LeastTellingSum = 20;

    [GeneratedRegex(
        @"^((grand|sub)[ -]?)?(total[es]?|totaal|totalt|sum(me|a)?|gesamt(summe|ergebnis)?|insgesamt|"
            + @"ukupno|укупно|итого|всего|razem|celkem|合计|合計)\b(?![-'’])",
        RegexOptions.IgnoreCase
    )]
    public static partial Regex Label();

    /// <summary>The sums that the last row has of the rows above it, in any of its columns.</summary>
    public static IEnumerable<decimal> Sums(IReadOnlyList<Row> rows, Numbers numbers) =>
        from column in Enumerable.Range(0, rows.Count > 2 ? rows[^1].Width : 0)
        let last = numbers.Of(rows[^1].At(column))
        let above = rows.SkipLast(1).Select(row => (double)(numbers.Of(row.At(column)) ?? 0))
        where last > 0 && Math.Abs(above.Sum() / (double)last - 1) < 1e-9 && above.Count(value => value != 0) > 1
        select last.Value;

    public static bool IsTelling(decimal sum) => sum >= LeastTellingSum;
}
