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

    /// <summary>
    /// Each sheet is given as CSV without quotes. As in Excel, an empty cell is not stored. A number may have a format after @, with
    /// semicolons for its commas; = starts a formula's stored value; and #A1:B2 merges those cells.
    /// </summary>
    public static byte[] Workbook(params (string Name, string Rows)[] sheets)
    {
        const string Main = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'",
            Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        List<string> formats = [];
        int Style(string format)
        {
            formats.Add(format.Replace(';', ','));
            return formats.Count;
        }
        string Cell(string text, string at) =>
            text.Split('@') switch
            {
                ["" or ['#', ..]] => "",
                [['=', .. string value]] => $"<c r='{at}'><f>Z9</f><v>{value}</v></c>",
                [string value, string format] => $"<c r='{at}' s='{Style(format)}'><v>{value}</v></c>",
                _ when double.TryParse(text, System.Globalization.CultureInfo.InvariantCulture, out _) => $"<c r='{at}'><v>{text}</v></c>",
                _ => $"<c r='{at}' t='inlineStr'><is><t>{text}</t></is></c>",
            };
        string Row(string row, int index) =>
            $"<row r='{index + 1}'>{string.Concat(row.Split(',').Select((text, column) => Cell(text, $"{(char)('A' + column)}{index + 1}")))}</row>";
        string Sheet(string rows) =>
            $"<worksheet {Main}><sheetData>{string.Concat(rows.Split('\n').Select(Row))}</sheetData><mergeCells>"
            + string.Concat(rows.Split(',', '\n').Where(text => text.StartsWith('#')).Select(text => $"<mergeCell ref='{text[1..]}'/>"))
            + "</mergeCells></worksheet>";
        (string, byte[])[] parts = [.. sheets.Select((sheet, i) => ($"xl/worksheets/s{i}.xml", Bytes(Sheet(sheet.Rows))))];
        string styles =
            $"<styleSheet {Main}><numFmts>{string.Concat(formats.Select((format, i) => $"<numFmt numFmtId='{164 + i}' formatCode='{format}'/>"))}"
            + $"</numFmts><cellXfs><xf numFmtId='0'/>{string.Concat(formats.Select((_, i) => $"<xf numFmtId='{164 + i}'/>"))}</cellXfs></styleSheet>";
        string listed = string.Concat(sheets.Select((sheet, i) => $"<sheet name='{sheet.Name}' sheetId='{i + 1}' r:id='r{i}'/>")),
            linked = string.Concat(
                sheets.Select((_, i) => $"<Relationship Id='r{i}' Type='{Links}/worksheet' Target='worksheets/s{i}.xml'/>")
            ) + $"<Relationship Id='styles' Type='{Links}/styles' Target='styles.xml'/>";
        return Zip([
            ("xl/workbook.xml", Bytes($"<workbook {Main} xmlns:r='{Links}'><sheets>{listed}</sheets><calcPr fullCalcOnLoad='1'/></workbook>")),
            (
                "xl/_rels/workbook.xml.rels",
                Bytes($"<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>{linked}</Relationships>")
            ),
            ("xl/styles.xml", Bytes(styles)),
            .. parts,
        ]);
    }
}
