namespace RomanDomination.Formats;

/// <summary>
/// Rows of cells with their line numbers, whether from CSV, from text with spaces, or from a sheet. The first rows are kept as a sample,
/// from which the <see cref="Head"/> and the kind of table are judged; the rest is streamed.
/// </summary>
internal sealed class Table : IDisposable
{
    private const int SampleRows = 2000,
        SampleCharacters = 1 << 22;

    private TableHead? head;

    public Table(Input input, int sampleRows = SampleRows)
    {
        Input = input;
        Delimiter = input.Source.Sheet is not null ? ',' : input.Options.Delimiter ?? Delimiters.Find(input);
        ReadSample(sampleRows);
        if (Sample.Count > 0 && Sample.Min(row => Array.FindIndex(row.Cells, cell => cell != "")) is int margin and > 0)
        {
            Margin = margin;
            ReadSample(sampleRows);
        }
    }

    public Input Input { get; }

    public char Delimiter { get; }

    /// <summary>The empty columns at the left, which rows are without.</summary>
    public int Margin { get; }

    /// <summary>The first rows, title and header included.</summary>
    public List<Row> Sample { get; } = [];

    /// <summary>The comments above and among the rows of the sample.</summary>
    public List<(long Line, string Text)> Comments { get; } = [];

    /// <summary>Whether the sample is all of the table.</summary>
    public bool IsWhole { get; private set; }

    public GraphFormat Suggested => FormatDefinition.Suggested(Input.Source.FileName);

    /// <summary>The names of the columns, and where the data starts.</summary>
    public TableHead Head => head ??= new TableHead(this);

    /// <summary>The rows below the title and the header. Like every pass over the table, it starts the input again.</summary>
    public IEnumerable<Row> Body => RowsAfter(Head.LastLine);

    /// <summary>Opens the only table of a file, however it is packed, or the sheet of a workbook that the options name or that is alone.</summary>
    /// <exception cref="GraphFormatException">The file is damaged or binary, or holds several tables.</exception>
    public static Table Open(string path, ReadOptions options, CancellationToken cancellation) =>
        new(new Input(Only(path, options, cancellation), options, cancellation));

    /// <summary>The text that <see cref="Open"/> reads.</summary>
    public static Source Only(string path, ReadOptions options, CancellationToken cancellation)
    {
        var file = Source.OfFile(Path.GetFullPath(path), cancellation);
        IEnumerable<Source> contents = Packing
            .Contents(file, cancellation)
            .Where(part => !(part.IsMember && Recognition.IsProse(part.FileName)));
        if (contents.Take(2).ToList() is not [Source source])
            throw file.Error("expected one table, but the archive has several files or none");
        List<Source> sheets = source.IsWorkbook ? Workbook.Sheets(source, options.Sheet, cancellation) : [source];
        return sheets is [Source only]
            ? only
            : throw file.Error(
                $"expected one table, but the workbook has the sheets {Workbook.Cite(sheets.Select(sheet => sheet.Sheet!))}"
            );
    }

    public IEnumerable<Row> RowsAfter(long line)
    {
        Rows rows = Restart(line);
        while (rows.Next() is Row row)
            yield return row;
    }

    /// <summary>Leaves the input after this line, and returns what splits the lines that follow.</summary>
    public Rows Restart(long line)
    {
        Input.Rewind();
        while (Input.Line < line && Input.Next(out _)) { }
        return new Rows(Input, Delimiter, Margin);
    }

    public void Dispose() => Input.Dispose();

    private void ReadSample(int most)
    {
        Sample.Clear();
        Comments.Clear();
        Rows rows = Restart(0);
        for (int characters = 0; Sample.Count < most && characters < SampleCharacters;)
        {
            if (Input.NextText() is not string line)
            {
                IsWhole = true;
                return;
            }
            if (Sample.Count == 0 && Delimiters.Declared(line) is not null)
                continue;
            if (rows.Split(line) is Row row)
            {
                Sample.Add(row);
                characters += line.Length;
            }
            else if (Comments.Count < most && Rows.IsComment(line, Delimiter))
            {
                Comments.Add((Input.Line, line));
            }
        }
    }
}
