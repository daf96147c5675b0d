using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;
using RomanDomination.Formats;

namespace RomanDomination.Adapters;

/// <summary>
/// What only the XML of an .xlsx sheet shows: formulas that were never computed, and the digits of integers that are too
/// long for a double. Programs that write workbooks leave both.
/// </summary>
internal static class SheetXml
{
    private const int LongInteger = 16;

    /// <summary>Those cells, by their row and column from 0.</summary>
    public static Dictionary<(int Row, int Column), Cell> CellsOf(Stream workbook, string sheet)
    {
        if (workbook.ReadByte() != 'P')
            return [];
        using var zip = new ZipArchive(workbook);
        XElement[] book = Elements(zip, "xl/workbook.xml");
        string? id = Attribute(book.FirstOrDefault(e => e.Name.LocalName == "sheet" && Attribute(e, "name") == sheet), "id");
        XElement? link = Elements(zip, "xl/_rels/workbook.xml.rels").FirstOrDefault(e => id is not null && Attribute(e, "Id") == id);
        string? target = Attribute(link, "Target");
        using XmlReader? reader = target is null ? null : Open(zip, target.StartsWith('/') ? target[1..] : "xl/" + target);
        return reader is null ? [] : Scan(reader, book.Any(e => Attribute(e, "fullCalcOnLoad") is "1" or "true"));
    }

    /// <summary>XlsxWriter gives every formula the value 0, and asks that all be computed when the workbook is opened.</summary>
    private static Dictionary<(int, int), Cell> Scan(XmlReader reader, bool asksForComputing)
    {
        Dictionary<(int, int), Cell> cells = [];
        List<(int, int)> zeros = [];
        (int row, int column, string? type, bool isFormula) = (-1, -1, null, false);
        while (reader.Read())
        {
            switch (reader.NodeType == XmlNodeType.Element ? reader.LocalName : "")
            {
                case "row":
                    (row, column) = (reader.GetAttribute("r") is string number ? int.Parse(number, provider: null) - 1 : row + 1, -1);
                    break;
                case "c":
                    column = reader.GetAttribute("r") is string address ? ColumnOf(address) : column + 1;
                    (type, isFormula) = (reader.GetAttribute("t"), false);
                    break;
                case "f" when reader.Prefix != "xm":
                    (isFormula, cells[(row, column)]) = (true, new(Cell.Uncomputed));
                    break;
                case "v" or "is":
                    string value = reader.LocalName == "is" ? "text" : !reader.IsEmptyElement && reader.Read() ? reader.Value : "";
                    if (isFormula && (value != "" || type == "str"))
                        cells.Remove((row, column));
                    if (isFormula && value == "0")
                        zeros.Add((row, column));
                    asksForComputing &= !isFormula || value is "0" or "";
                    if (type is null or "n" && value.Length is >= LongInteger and < 28 && value.All(char.IsAsciiDigit))
                        cells[(row, column)] = new(value, double.Parse(value, provider: null));
                    break;
            }
        }
        foreach ((int, int) zero in asksForComputing ? zeros : [])
            cells[zero] = new(Cell.Uncomputed);
        return cells;
    }

    private static int ColumnOf(string address) =>
        address.TakeWhile(char.IsLetter).Aggregate(0, (sum, letter) => 26 * sum + char.ToUpperInvariant(letter) - 'A' + 1) - 1;

    private static XmlReader? Open(ZipArchive zip, string part) =>
        zip.Entries.FirstOrDefault(entry => entry.FullName.Replace('\\', '/').Equals(part, StringComparison.OrdinalIgnoreCase)) is { } found
            ? XmlReader.Create(found.Open(), new XmlReaderSettings { CloseInput = true })
            : null;

    private static XElement[] Elements(ZipArchive zip, string part)
    {
        using XmlReader? reader = Open(zip, part);
        return reader is null ? [] : [.. XDocument.Load(reader).Descendants()];
    }

    private static string? Attribute(XElement? element, string name) =>
        element?.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == name)?.Value;
}
