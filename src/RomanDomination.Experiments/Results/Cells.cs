using RomanDomination.Formats;
using RomanDomination.Runtime;

namespace RomanDomination.Experiments.Results;

/// <summary>
/// Typed values from the columns of a run or a cover; null where a column is missing or empty. The row may have been
/// written in any culture, and saved again by a spreadsheet or by R.
/// </summary>
internal sealed class Cells
{
    /// <summary>A spreadsheet's cell holds so many characters. Excel breaks a longer one a little sooner.</summary>
    private const int LongestCell = 32_767;
    private const int BrokenCell = 32_700;

    private static readonly string[] Times = ["Seconds", "SecondsToBest"];
    private static readonly string[] Amounts = ["Cost", "CostBound", "Budget", "Covered", "UpperBound", "TotalDemand"];

    private readonly Func<string, Cell?> column;
    private readonly Numbers numbers;

    /// <param name="column">The cell of a column; null if there is no such column.</param>
    /// <param name="fileMark">For a row whose own cells show no decimal mark.</param>
    public Cells(Func<string, Cell?> column, DecimalMark fileMark = DecimalMark.Auto)
    {
        this.column = column;
        // Where nothing else tells, the mark in a time is the decimal one, since times are written with decimals.
        DecimalMark usual =
            fileMark != DecimalMark.Auto ? fileMark
            : Times.Any(name => String(name)?.Contains('.') == true) ? DecimalMark.Point
            : Times.Any(name => String(name)?.Contains(',') == true) ? DecimalMark.Comma
            : DecimalMark.Auto;
        numbers = new([Times.Concat(Amounts).Select(name => column(name) ?? new(""))], usual, pointIsUsual: false);
    }

    /// <summary>Whether it has the names of the columns, as where files were joined end to end.</summary>
    public bool IsHeader => String("Instance") == "Instance" && String("Problem") == "Problem";

    /// <summary>Whether it is a spreadsheet's row of totals.</summary>
    public bool IsTotals => Totals.Label().IsMatch(String("Instance") ?? "") && String("Problem") is null;

    /// <summary>
    /// Whether it is a cover under the columns of a Solution, which Export-Csv takes from its first object. Unlike a
    /// run's, its Weight is no labelling's that serves every vertex.
    /// </summary>
    public bool IsStrippedCover =>
        String("Status") is not null
        && String("Method") is not null
        && ((string[])["LowerBound", "Iterations", "CostBound"]).All(name => String(name) is null)
        && (column("LowerBound") ?? column("Iterations") ?? column("CostBound")) is not null;

    public static ArgumentException Missing(string name) =>
        new(
            $"Expected a Solution, or its row from Import-Csv, but there is no {name}. "
                + "If the file has semicolons, give Import-Csv its -Delimiter."
        );

    /// <summary>R writes NA in a column that was empty, but an instance may be called so.</summary>
    public string? String(string name) =>
        column(name)?.Text is { Length: > 0 } text && (text != "NA" || name == "Instance") ? text : null;

    public int? Integer(string name) =>
        Amount(name) is not decimal value ? null
        : decimal.IsInteger(value) && value is >= int.MinValue and <= int.MaxValue ? (int)value
        : throw Wrong(name);

    public decimal? Amount(string name) => String(name) is null ? null : numbers.Of(column(name)!.Value) ?? throw Wrong(name);

    public double Seconds(string name) => (Amount(name) ?? throw Missing(name)) is >= 0 and var value ? (double)value : throw Wrong(name);

    public bool IsTrue(string name) => String(name) is string text && (bool.TryParse(text, out bool value) ? value : throw Wrong(name));

    /// <summary>By name, or by number as ConvertTo-Json writes it.</summary>
    public T? Name<T>(string name)
        where T : struct, Enum =>
        String(name) is not string text ? null
        : Text.TryName(text, out T value) || (Text.TryInteger(text, out _) && Enum.TryParse(text, out value) && Enum.IsDefined(value))
            ? value
        : throw Wrong(name);

    /// <summary>Empty if the column is gone, or if a spreadsheet took the hash for a number.</summary>
    public string GraphHash() => String("GraphHash") is string hash && !hash.AsSpan().ContainsAny("+.,#") ? hash : "";

    /// <exception cref="ArgumentException">A long cell was cut, and the columns after it went into the next row.</exception>
    public void RefuseSpill()
    {
        string? broken = Array.Find(["Uncovered", "Labelling", "Trace"], name => String(name)?.Length is >= BrokenCell and <= LongestCell);
        if (broken is not null && String("FormatVersion") is null)
        {
            throw new ArgumentException(
                $"The {broken} of {String("Instance")} was too long for a spreadsheet's cell, which holds {Text.Grouped(LongestCell)} "
                    + "characters, and has spilled into the next row. Use the file as it was exported, or export it without that column."
            );
        }
    }

    private ArgumentException Wrong(string name) =>
        new(
            $"{Text.Cite(String(name)!)} is not a {name}, in the row of {string.Concat((String("Instance") ?? "").Take(80))}."
                + (Numeral.Of(String(name)!).IsAmbiguous ? " Its mark may set off decimals or thousands: save it as a plain number." : "")
        );
}
