using System.Xml.Linq;

namespace RomanDomination.Experiments.Reports;

/// <summary>A piece of a report, in plain text. Each format writes the pieces in its own way, and escapes what it must.</summary>
internal abstract record Block;

internal sealed record Heading(string Text) : Block;

internal sealed record Paragraph(string Text) : Block;

/// <summary>The note explains the columns.</summary>
internal sealed record Table(string Title, string Note, Column[] Columns, List<Cell[]> Rows) : Block;

/// <summary>Only the page has figures, so they are drawn when it asks for them.</summary>
internal sealed record Figures(string Title, string Note, IEnumerable<XElement> Drawings) : Block;

/// <summary>Text or numbers, under a name that LaTeX may set as a formula.</summary>
internal sealed record Column(string Name, bool IsText = false, string? Formula = null);

internal readonly record struct Cell(string Text, bool IsBold = false)
{
    public const string Blank = "-";

    /// <summary>Whether a spreadsheet would run this text.</summary>
    public bool LooksLikeFormula => Text.TrimStart() is ['=' or '+' or '-' or '@', _, ..];

    public static implicit operator Cell(string text) => new(text);

    public static Cell Of(decimal? number, bool isBold = false) =>
        number is decimal value ? new Cell(Runtime.Text.Invariant($"{value:0.############}"), isBold) : Blank;

    public static Cell Of(double? number, string format) => number is double value ? Runtime.Text.Of(value, format) : Blank;
}
