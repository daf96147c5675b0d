using System.Text;
using RomanDomination.Graphs;
using RomanDomination.Hosting;
using RomanDomination.Runtime;

namespace RomanDomination.Formats;

internal interface IWorkbookReader
{
    /// <summary>The sheets in order. The rows of one, blank ones included, can be read until the next is asked for.</summary>
    IEnumerable<(string Name, bool IsVisible, IEnumerable<string[]> Rows)> Sheets(Stream workbook);
}

/// <summary>Excel workbooks. A sheet becomes CSV text whose lines are its rows, so it is read like any other table.</summary>
internal static class Workbook
{
    /// <summary>The sheet with this name or number from 1; without one, all visible sheets that have cells.</summary>
    public static List<Source> Sheets(Source workbook, string? wanted, CancellationToken cancellation, Action<double>? progress = null)
    {
        IWorkbookReader reader = Installation.Adapter<IWorkbookReader>();
        List<Source> Read(Func<int, string, bool, bool> isWanted) => workbook.Decode<List<Source>>("workbook's", () =>
            {
                using Stream stream = Packing.Seekable(workbook);
                return
                [
                    .. reader
                        .Sheets(stream)
                        .Where((sheet, index) => isWanted(index + 1, sheet.Name, sheet.IsVisible))
                        .Select(sheet => AsText(workbook, sheet.Name, sheet.Rows, progress, cancellation)),
                ];
            });

        if (wanted is null)
        {
            List<Source> filled = Read((_, _, visible) => visible)
                .FindAll(sheet => sheet.Head(1 << 16).AsSpan().ContainsAnyExcept(",\n"u8));
            return filled.Count > 0 ? filled : throw workbook.Error("the workbook is empty");
        }
        List<string> names = [];
        bool IsNamed(int number, string name, bool visible)
        {
            names.Add(name);
            return name.Trim().Is(wanted.Trim());
        }
        return Read(IsNamed) is [Source named, ..] ? [named]
            : Read((number, _, _) => Text.Of(number) == wanted) is [Source numbered] ? [numbered]
            : throw workbook.Error($"there is no sheet {Text.Cite(wanted)}. For -Sheet there are {Cite(names)}");
    }

    public static string Cite(IEnumerable<string> sheets) => string.Join(", ", sheets.Select(Text.Cite));

    private static Source AsText(
        Source workbook,
        string name,
        IEnumerable<string[]> rows,
        Action<double>? progress,
        CancellationToken cancellation
    )
    {
        static string Cell(string text) =>
            text.AsSpan().ContainsAny(",\"\r\n") || text is ['#' or '%' or '/' or '(', ..]
                ? Text.Quoted(text.ReplaceLineEndings(" "))
                : text;
        var bytes = new MemoryStream();
        foreach (string[] row in rows)
        {
            cancellation.ThrowIfCancellationRequested();
            if (bytes.Length > 1 << 16)
                progress?.Invoke(workbook.Share());
            bytes.Write(Encoding.UTF8.GetBytes(string.Join(',', row.Select(cell => Cell(cell.Trim()))) + "\n"));
            if (bytes.Length > Limits.DocumentBytes)
                throw workbook.Error($"sheet {Text.Cite(name)} has over {Limits.DocumentBytes >> 20} MB of text, which is the limit");
        }
        return workbook with
        {
            Place = $"{workbook.Place}, sheet {Text.Cite(name)}",
            Open = Source.Replay(bytes),
            IsWorkbook = false,
            IsPacked = false,
            Sheet = name,
        };
    }
}
