using System.Formats.Tar;
using System.IO.Compression;
using System.Text;

namespace RomanDomination.Tests;

/// <summary>Archives and workbooks, made in memory.</summary>
internal static class Packed
{
    /// <summary>A path on four vertices as path.gr, packed by bzip2, and by tar and xz.</summary>
    public static readonly byte[] PathBzip2 = Convert.FromBase64String(
            "QlpoOTFBWSZTWbaapDoAAAnZgAAQQAA8AAQASAAgADEGTEEPUNGmYJF23vBASPxdyRThQkLaapDo"
        ),
        PathTarXz = Convert.FromBase64String(
            "/Td6WFoAAATm1rRGAgAhAQwAAACPmEGc4Af/AGBdADgYSu8od0m6Fubh9lKjNfwIli9PkpVMv/SB0kR8yao+fXj7QooYDPLUoIJsme499DuBev"
                + "GD6dp4WcQpYGL/fN8Bq0NkPVizpnfs7wwgzrRbMTog4dBjCJcKwhD4e1xdAABoMI3avn19DwABfIAQAAAAav5KXrHEZ/sCAAAAAARZWg=="
        );

    public static byte[] Bytes(string text) => Encoding.UTF8.GetBytes(text);

    public static byte[] Gzip(byte[] bytes)
    {
        var packed = new MemoryStream();
        using (var stream = new GZipStream(packed, CompressionLevel.Fastest))
            stream.Write(bytes);
        return packed.ToArray();
    }

    public static byte[] Zip(params IEnumerable<(string Name, byte[] Bytes)> members)
    {
        var packed = new MemoryStream();
        using (var zip = new ZipArchive(packed, ZipArchiveMode.Create))
        {
            foreach ((string name, byte[] bytes) in members)
            {
                using Stream stream = zip.CreateEntry(name).Open();
                stream.Write(bytes);
            }
        }
        return packed.ToArray();
    }

    public static byte[] Tar(params IEnumerable<(string Name, byte[] Bytes)> members)
    {
        var packed = new MemoryStream();
        using (var tar = new TarWriter(packed))
        {
            foreach ((string name, byte[] bytes) in members)
                tar.WriteEntry(new UstarTarEntry(TarEntryType.RegularFile, name) { DataStream = new MemoryStream(bytes) });
        }
        return packed.ToArray();
    }

    /// <summary>Each sheet is given as CSV without quotes. As in Excel, an empty cell is not stored.</summary>
    public static byte[] Workbook(params (string Name, string Rows)[] sheets)
    {
        const string Main = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'",
            Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        static string Cell(string text, string at) =>
            text == "" ? ""
            : double.TryParse(text, System.Globalization.CultureInfo.InvariantCulture, out _) ? $"<c r='{at}'><v>{text}</v></c>"
            : $"<c r='{at}' t='inlineStr'><is><t>{text}</t></is></c>";
        static string Row(string row, int index) =>
            $"<row r='{index + 1}'>{string.Concat(row.Split(',').Select((text, column) => Cell(text, $"{(char)('A' + column)}{index + 1}")))}</row>";
        string listed = string.Concat(sheets.Select((sheet, i) => $"<sheet name='{sheet.Name}' sheetId='{i + 1}' r:id='r{i}'/>")),
            linked = string.Concat(
                sheets.Select((_, i) => $"<Relationship Id='r{i}' Type='{Links}/worksheet' Target='worksheets/s{i}.xml'/>")
            );
        return Zip([
            ("xl/workbook.xml", Bytes($"<workbook {Main} xmlns:r='{Links}'><sheets>{listed}</sheets></workbook>")),
            (
                "xl/_rels/workbook.xml.rels",
                Bytes($"<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>{linked}</Relationships>")
            ),
            .. sheets.Select(
                (sheet, i) =>
                    (
                        $"xl/worksheets/s{i}.xml",
                        Bytes($"<worksheet {Main}><sheetData>{string.Concat(sheet.Rows.Split('\n').Select(Row))}</sheetData></worksheet>")
                    )
            ),
        ]);
    }
}
