using System.Text.RegularExpressions;
using RomanDomination.Runtime;

namespace RomanDomination.Formats;

internal enum CellKind
{
    Empty,
    Text,
    Number,
    Time,
    Truth,
    Error,
}

/// <summary>A value as its user sees it, from a text, a document or a sheet. <see cref="Numbers"/> reads it as a number.</summary>
/// <param name="Text">As it is written, or as the sheet shows it.</param>
/// <param name="Stored">The number that a sheet holds, which depends on no decimal mark.</param>
internal readonly partial record struct Cell(string Text, double? Stored = null)
{
    /// <summary>The text of a formula that has no stored value.</summary>
    public const string Uncomputed = "#UNCOMPUTED!";

    public CellKind Kind =>
        Stored is not null || Numeral.Of(Text).Rough is not null ? CellKind.Number
        : Cells.IsMissing(Text) ? CellKind.Empty
        : Minutes is not null ? CellKind.Time
        : Text.Is("true") || Text.Is("false") ? CellKind.Truth
        : Cells.IsError(Text) ? CellKind.Error
        : CellKind.Text;

    public bool IsInfinite => Text.Length <= 9 && Text.ToUpperInvariant().TrimStart('+') is "∞" or "INF" or ".INF" or "INFINITY";

    /// <summary>What a matrix has where there is no edge and no way.</summary>
    public bool IsGap => Cells.IsMissing(Text) || IsInfinite || Text is "-" or ".";

    /// <summary>Of a time, which is h:mm or h:mm:ss, perhaps after pandas' "0 days".</summary>
    public decimal? Minutes
    {
        get
        {
            if (!Text.Contains(':') || Time().Match(Text) is not { Success: true } time)
                return null;
            decimal Part(string name) => Numeral.Of(time.Groups[name].Value.Replace(',', '.')).Exact(DecimalMark.Point) ?? 0;
            return 1440 * Part("d") + 60 * Part("h") + Part("m") + Part("s") / 60;
        }
    }

    /// <summary>The cell for a message, with what to do if it is an error.</summary>
    public override string ToString() =>
        Text == "" ? "nothing"
        : Text == Uncomputed ? "a formula that was never computed. Open the workbook in a spreadsheet, and save it"
        : Cells.IsError(Text) ? $"the error {Runtime.Text.Cite(Text)} of a spreadsheet. Mend the cell"
        : Runtime.Text.Cite(Text);

    [GeneratedRegex(@"^((?<d>\d{1,6}) days?,? )?(?<h>\d{1,6}):(?<m>[0-5]\d)(:(?<s>[0-5]\d([.,]\d+)?))?$", RegexOptions.ECMAScript)]
    private static partial Regex Time();
}
