using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using ExcelDataReader;
using ExcelDataReader.Exceptions;
using RomanDomination.Formats;
using RomanDomination.Runtime;

namespace RomanDomination.Adapters;

/// <summary>ExcelDataReader's sheets as cells. A formula gives its stored value, and nothing is run.</summary>
internal sealed partial class WorkbookReader : IWorkbookReader
{
    /// <summary>Up to here a double holds every integer.</summary>
    private const double ExactIntegers = 1L << 53;

    public IEnumerable<(string Name, bool IsVisible, IEnumerable<Cell[]> Rows)> Sheets(Source workbook, Action<double> poll)
    {
        // The library asks for Windows-1252 whatever the file. PowerShell has registered the same provider already.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        byte[] bytes = Packing.Whole(workbook);
        using IExcelDataReader reader = Open(workbook, new PolledStream(bytes, poll));
        for (bool more = reader.ResultsCount > 0; more; more = reader.NextResult())
            yield return (reader.Name, reader.VisibleState is null or "visible", Rows(reader, new PolledStream(bytes, poll)));
    }

    private static IExcelDataReader Open(Source workbook, Stream stream)
    {
        try
        {
            return ExcelReaderFactory.CreateReader(stream);
        }
        catch (InvalidPasswordException)
        {
            throw workbook.Error("the workbook has a password. Save a copy without one");
        }
    }

    /// <summary>Each row is without the empty cells at its end.</summary>
    private static IEnumerable<Cell[]> Rows(IExcelDataReader reader, PolledStream file)
    {
        Dictionary<(int Row, int Column), Cell> known = SheetXml.CellsOf(file, reader.Name);
        ILookup<int, CellRange> merges = (reader.MergeCells ?? []).ToLookup(range => range.FromRow);
        List<(CellRange Range, Cell Value)> open = [];
        var cells = new Cell[reader.FieldCount];
        for (int row = 0; reader.Read(); row++)
        {
            file.Poll();
            for (int column = 0; column < cells.Length; column++)
                cells[column] = known.TryGetValue((row, column), out Cell cell) ? cell : Read(reader, column);
            open.RemoveAll(merge => merge.Range.ToRow < row);
            open.AddRange(merges[row].Where(range => range.FromColumn < cells.Length).Select(range => (range, cells[range.FromColumn])));
            Spread(open, cells);
            yield return cells[..(Array.FindLastIndex(cells, cell => cell.Text != "") + 1)];
        }
    }

    /// <summary>A merged value holds for all of its cells, unless it is a title: text that is alone in its row.</summary>
    private static void Spread(List<(CellRange Range, Cell Value)> merges, Cell[] cells)
    {
        if (merges is [({ } only, { Stored: null })] && only.ToColumn > only.FromColumn && cells.Count(cell => cell.Text != "") <= 1)
            return;
        foreach ((CellRange range, Cell value) in merges)
            cells.AsSpan(range.FromColumn..Math.Min(range.ToColumn + 1, cells.Length)).Fill(value);
    }

    private static Cell Read(IExcelDataReader reader, int column) =>
        reader.GetValue(column) switch
        {
            null => new(reader.GetCellError(column) is CellError error ? ErrorText(error) : ""),
            double number => Number(number, Format(reader, column)),
            int number => Number(number, Format(reader, column)),
            TimeSpan span => Time(span),
            // The library makes a time of day the date 1899-12-31.
            DateTime date when date.Year <= 1904 && !DateFormat().IsMatch(Format(reader, column) ?? "d") => Time(
                date - (date.Year == 1904 ? new DateTime(1904, 1, 1) : new DateTime(1899, 12, 31))
            ),
            DateTime date => new(date.ToString(date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "s", CultureInfo.InvariantCulture)),
            var value => new(Convert.ToString(value, CultureInfo.InvariantCulture)!.ReplaceLineEndings(" ").Replace('\u00A0', ' ').Trim()),
        };

    private static string? Format(IExcelDataReader reader, int column) =>
        reader.GetNumberFormatString(column, CultureInfo.InvariantCulture);

    private static string ErrorText(CellError error) =>
        error switch
        {
            CellError.NA => "#N/A",
            CellError.DIV0 => "#DIV/0!",
            CellError.NAME => "#NAME?",
            _ => Enum.IsDefined(error) ? $"#{error}!" : "#ERROR!",
        };

    /// <summary>A sheet shows 15 digits. Zeros that its format adds are kept, since they may be part of an id.</summary>
    private static Cell Number(double stored, string? format)
    {
        if (!double.IsFinite(stored))
            return new("#NUM!");
        bool isWhole = double.IsInteger(stored) && Math.Abs(stored) < 1e28;
        bool isExact = isWhole && Math.Abs(stored) < ExactIntegers;
        double value = isExact ? stored : double.Parse(Text.Of(stored, "G15"), CultureInfo.InvariantCulture);
        if (
            value is >= 0 and < 1e15
            && PaddingFormat().Match(format ?? "") is { Success: true } padding
            && Math.Round(value, Math.Min(15, padding.Groups["decimals"].Length)) == value
        )
            return new(Text.Of(value, padding.Value), value);
        return isWhole ? new(Text.Of(value, isExact ? "F0" : "0"), stored) : new(Text.Of(value), value);
    }

    private static Cell Time(TimeSpan span)
    {
        var exact = TimeSpan.FromMilliseconds(Math.Round(Math.Abs(span.TotalMilliseconds)));
        string seconds = exact.Ticks % TimeSpan.TicksPerMinute == 0 ? "" : Text.Of(exact.Seconds + exact.Milliseconds / 1000.0, ":00.###");
        return new(Text.Invariant($"{(span < TimeSpan.Zero ? "-" : "")}{(long)exact.TotalHours}:{exact.Minutes:00}{seconds}"));
    }

    /// <summary>Such as 00000, 0.00, 00000-0000 or "ID"000, which .NET reads as Excel does.</summary>
    [GeneratedRegex("""^(0+\.(?<decimals>0+)|("[A-Z-]+")?00+(\\?-0+)*)(?=$|;)""")]
    private static partial Regex PaddingFormat();

    /// <summary>A day or a year, outside brackets and quotes.</summary>
    [GeneratedRegex("""^(\[[^\]]*\]|"[^"]*"|[^\["])*?[dy]""", RegexOptions.IgnoreCase)]
    private static partial Regex DateFormat();

    /// <summary>The library measures a whole sheet in one call, which only its stream can report on or stop.</summary>
    private sealed class PolledStream(byte[] bytes, Action<double> poll) : MemoryStream(bytes, writable: false)
    {
        private const int LargeFile = 1 << 16;

        private double share = -1;

        public void Poll() => poll(share);

        public override int Read(byte[] buffer, int offset, int count)
        {
            share = Length > LargeFile ? (double)Position / Length : -1;
            Poll();
            return base.Read(buffer, offset, count);
        }
    }
}
