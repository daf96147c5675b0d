namespace RomanDomination.Formats;

/// <summary>The cells of a column that are not empty, and what kind of thing they are.</summary>
internal sealed class Column(int index, string name, IEnumerable<Row> rows)
{
    /// <summary>Two columns hold the same kind of thing if this share of the values of one is in the other.</summary>
    public const double Alike = 0.3;

    public int Index { get; } = index;

    /// <summary>Empty if the header has none for it.</summary>
    public string Name { get; } = name;

    public string[] Cells { get; } = [.. rows.Select(row => row[index]).Where(cell => cell != "")];

    public HashSet<string> Values => field ??= [.. Cells];

    /// <summary>Whether no two rows have the same value.</summary>
    public bool IsKey => Values.Count == Cells.Length;

    public bool IsCounter => Formats.Cells.AreCounter(Cells);

    public bool IsIntegers => All(Formats.Cells.IsInteger);

    public bool IsNumbers => All(cell => !Formats.Cells.IsWord(cell));

    public bool IsWords => All(cell => !Formats.Cells.IsNumber(cell));

    public bool IsFlag => All(cell => cell.Length > 1 && AdjacencyMatrix.Value(cell, marks: true) is not null);

    public bool HasFractions => IsNumbers && Values.Any(Formats.Cells.IsFraction);

    /// <summary>Whether at least half of the rows that have a value in this column pass the test, and some do.</summary>
    public static bool IsMostly(List<Row> rows, int column, Func<string, bool> test) =>
        rows.Count(row => test(row[column])) is int count and > 0 && 2 * count >= rows.Count(row => !Formats.Cells.IsMissing(row[column]));

    /// <summary>The share of the values of the poorer of the two columns that the other has too.</summary>
    public double Shared(Column other) => Math.Max(ShareIn(other), other.ShareIn(this));

    /// <summary>The share of this column's values that the other has too.</summary>
    public double ShareIn(Column other) => Values.Count(other.Values.Contains) / Math.Max(1.0, Values.Count);

    public bool IsLike(Column other) => Shared(other) >= Alike;

    /// <summary>Whether the two columns' integers fill most of their range, as the numbers of vertices do.</summary>
    public bool IsDenseWith(Column other)
    {
        if (!IsIntegers || !other.IsIntegers)
            return false;
        double[] all = [.. Values.Union(other.Values).Select(value => Runtime.Numeral.Of(value).Rough ?? 0)];
        return all.Length > 0.7 * (all.Max() - all.Min() + 1);
    }

    private bool All(Func<string, bool> test) => Values.Count > 0 && Values.All(test);
}
