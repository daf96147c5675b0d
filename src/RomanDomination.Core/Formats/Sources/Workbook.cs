using System.Text;
using RomanDomination.Graphs;
using RomanDomination.Hosting;
using RomanDomination.Runtime;

namespace RomanDomination.Formats;

internal interface IWorkbookReader
{
    /// <summary>The sheets in order. The rows of one, blank ones included, can be read until the next is asked for.</summary>
    /// <param name="workbook">The file.</param>
    /// <param name="poll">Is called often, with the share that has been read.</param>
    IEnumerable<(string Name, bool IsVisible, IEnumerable<Cell[]> Rows)> Sheets(Source workbook, Action<double> poll);
}

/// <summary>Excel workbooks. A sheet is held as rows of cells, whose lines are their numbers.</summary>
internal static class Workbook
{
    /// <summary>The sheet with this name or number from 1; without one, all visible sheets that have cells.</summary>
    public static List<Source> Sheets(Source workbook, ReadOptions options, CancellationToken cancellation)
    {
        List<string> names = [];
        void Poll(double share)
        {
            cancellation.ThrowIfCancellationRequested();
            options.Progress?.Invoke(share);
        }
        List<Source> Read(Func<int, string, bool, bool> isWanted) => workbook.Decode("workbook's", () =>
                Installation
                    .Adapter<IWorkbookReader>()
                    .Sheets(workbook, Poll)
                    .Where((sheet, index) => isWanted(index + 1, sheet.Name, sheet.IsVisible))
                    .Select(sheet => Held(workbook, sheet.Name, sheet.Rows))
                    .ToList()
            );
        if (options.Sheet is not string wanted)
        {
            List<Source> filled = Read((_, _, visible) => visible).FindAll(sheet => sheet.Rows!.Count > 0);
            return filled.Count > 0 ? filled : throw workbook.Error("the workbook is empty");
        }
        bool IsNamed(int number, string name, bool visible)
        {
            names.Add(name);
            return name.Trim().Is(wanted.Trim());
        }
        return Read(IsNamed) is [Source named, ..] ? [named]
            : Read((number, _, _) => Text.Of(number) == wanted) is [Source numbered] ? [numbered]
            : throw workbook.Error($"there is no sheet {Text.Cite(wanted)}. For -Sheet there are {Text.Cite(names)}");
    }

    private static Source Held(Source workbook, string name, IEnumerable<Cell[]> cells)
    {
        (List<Row> rows, long count) = ([], 0);
        foreach ((int index, Cell[] row) in cells.Index().Where(row => row.Item.Length > 0))
        {
            if ((count += row.Length) > Limits.SheetCells)
                throw workbook.Error($"sheet {Text.Cite(name)} has over {Text.Grouped(Limits.SheetCells)} cells, which is the limit");
            string[] texts = Array.ConvertAll(row, cell => cell.Text);
            double?[] stored = Array.ConvertAll(row, cell => cell.Stored);
            rows.Add(new(index + 1, string.Join(',', texts), texts, EndsEmpty: true) { Stored = stored });
        }
        // A format with keywords may have been pasted into a sheet.
        string Line(Row row, int at) => new string('\n', (int)(row.Line - (at == 0 ? 1 : rows[at - 1].Line))) + row.Text;
        MemoryStream Open() => new(Encoding.UTF8.GetBytes(string.Concat(rows.Select(Line))));
        return new(workbook.Path, $"{workbook.Place}, sheet {Text.Cite(name)}", workbook.FileName, Open, workbook.Share)
        {
            Sheet = name,
            Rows = rows,
        };
    }
}
