using System.Text.RegularExpressions;
using RomanDomination.Runtime;

namespace RomanDomination.Formats;

/// <summary>The further rows of a header: the names of groups above those of the columns, and units or a rule below them.</summary>
internal static partial class HeaderRows
{
    /// <summary>The names of the header that starts with the first of these rows, and how many rows it has.</summary>
    public static (Row Names, int Height) Read(List<Row> rows)
    {
        (Row names, int height) = AreGroups(rows) ? (Joined(rows[0], rows[1]), 2) : (rows[0], 1);
        return (names, height < rows.Count && (IsRule(rows[height]) || AreUnits(names, rows[height..])) ? height + 1 : height);
    }

    /// <summary>Whether the first row has groups, each over one column or more, and the second the names of the columns.</summary>
    public static bool AreGroups(List<Row> rows)
    {
        if (rows is not [{ Width: > 1 } top, Row names, _, ..] || names.Cells.Any(Cells.IsNumber))
            return false;
        int[] numeric = NumericColumns(rows[2..]);
        int first = Array.FindIndex(top.Cells, cell => cell != "");
        bool spans = Enumerable.Range(1, names.Width - 1).Any(at => at > first && (top[at] == "" || top[at] == top[at - 1])),
            namesNumbers = numeric.Length > 0 && numeric.All(at => Cells.IsWord(names[at]) || (names[at] == "" && top[at] != ""));
        if (ColumnNames.EndPairs(top.Cells).ToList() is [(int source, int target), ..])
            return spans && namesNumbers && IsBlank(top, names, source) && IsBlank(top, names, target);
        bool mayBeUnits = numeric.All(at => Unit().IsMatch(names[at])),
            isTelling = ColumnNames.EndPairs(names.Cells).Any() || (ColumnNames.Name().IsMatch(names[0]) && !mayBeUnits);
        bool Recurs(string name) => name != "" && rows[2..].Exists(row => row.Cells.Contains(name));
        return (namesNumbers ? spans || isTelling : spans && isTelling) && !Recurs(names[0]);
    }

    /// <summary>An underline, or the types that R prints below the names.</summary>
    public static bool IsRule(Row row) => row.Cells.All(Rule().IsMatch);

    /// <summary>Words above numbers, such as km, and nothing above the names of vertices.</summary>
    private static bool AreUnits(Row names, List<Row> rows)
    {
        (Row row, int[] numeric) = (rows[0], NumericColumns(rows[1..]));
        return (IsBlank(names, row, 0) || (IsBlank(names, row, 1) && row.Width > 2))
            && numeric.Any(at => new Cell(row[at]).Kind == CellKind.Text)
            && Enumerable.Range(0, row.Width).All(at => IsBlank(names, row, at) || (numeric.Contains(at) && Cells.IsWord(row[at])));
    }

    /// <summary>Whether a cell says nothing new, as where it is merged with the one above.</summary>
    private static bool IsBlank(Row above, Row row, int at) => row[at] == "" || row[at] == above[at] || Aside().IsMatch(row[at]);

    /// <summary>A column without a name has its group's. One whose name recurs has both, as in "2020 People".</summary>
    private static Row Joined(Row groups, Row names)
    {
        string Name(int at) =>
            names[at] == "" ? groups[at]
            : names.Cells.Count(names[at].Is) == 1 ? names[at]
            : $"{groups.Cells.Take(at + 1).LastOrDefault(group => group != "")} {names[at]}".Trim();
        return names with { Cells = [.. Enumerable.Range(0, Math.Max(groups.Width, names.Width)).Select(Name)] };
    }

    private static int[] NumericColumns(List<Row> rows) =>
        [.. Enumerable.Range(0, Math.Min(64, rows.FirstOrDefault()?.Width ?? 0)).Where(at => Column.IsMostly(rows, at, Cells.IsNumber))];

    [GeneratedRegex("^([:+]?[-=][-=+]*:?|<(int|dbl|chr|fct|num|char)>)$")]
    private static partial Regex Rule();

    [GeneratedRegex(@"^([-–]|\(\D*\)|\[\D*\]|(?i:units?|text|string|name|id):?)$")]
    private static partial Regex Aside();

    /// <summary>Units are written small, as signs, or like EUR.</summary>
    [GeneratedRegex(@"^(\P{Lu}|\p{Lu}{3}$)")]
    private static partial Regex Unit();
}
