using System.Globalization;
using System.Text;
using ExcelDataReader;
using RomanDomination.Formats;

namespace RomanDomination.Adapters;

/// <summary>ExcelDataReader's sheets as text. A formula gives its stored value, and nothing is run.</summary>
internal sealed class WorkbookReader : IWorkbookReader
{
    public IEnumerable<(string Name, bool IsVisible, IEnumerable<string[]> Rows)> Sheets(Stream workbook)
    {
        // The library asks for Windows-1252 whatever the file. PowerShell has registered the same provider already.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        // Otherwise it would first measure every sheet, which can neither show progress nor be stopped.
        using IExcelDataReader reader = ExcelReaderFactory.CreateReader(workbook, new() { SinglePassMode = true });
        do
        {
            yield return (reader.Name, reader.VisibleState is null or "visible", Rows(reader));
        } while (reader.NextResult());
    }

    /// <summary>Each ends in an empty cell, since a sheet has no short rows.</summary>
    private static IEnumerable<string[]> Rows(IExcelDataReader reader)
    {
        while (reader.Read())
            yield return [.. Enumerable.Range(0, reader.FieldCount).Select(column => Cell(reader, column)), ""];
    }

    /// <summary>An error value is kept as a word, so that it is not taken for an empty cell.</summary>
    private static string Cell(IExcelDataReader reader, int column) =>
        reader.GetValue(column) switch
        {
            null => reader.GetCellError(column) is CellError error ? $"#{error}!" : "",
            DateTime date => date.ToString(date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "s", CultureInfo.InvariantCulture),
            var value => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
        };
}
