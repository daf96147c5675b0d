using System.Runtime.CompilerServices;
using System.Text;
using System.Text.RegularExpressions;
using RomanDomination.Graphs;
using RomanDomination.Runtime;

namespace RomanDomination.Formats;

/// <summary>
/// A table with an edge on each row. <see cref="TableHead"/> explains what is above the rows, <see cref="EndColumns"/> the columns, and
/// <see cref="CountsRow"/> and <see cref="CommentCounts"/> the counts; here every row must be an edge.
/// </summary>
internal sealed partial class EdgeList
{
    private const int MostStrays = 16,
        MostComments = 1000;

    private readonly Table table;
    private readonly Input input;
    private readonly TableHead head;
    private readonly CommentCounts declared;
    private readonly CountsRow? counts;
    private readonly GraphBuilder builder = new();
    private readonly int source,
        target,
        weight;
    private readonly char delimiter;
    private readonly LengthColumn? lengths;
    private readonly Ids ids;

    /// <summary>Where each unquoted name that is no number first stood, for as long as they are few enough to be strays.</summary>
    private readonly List<(int Handle, long Line)> words = [];
    private readonly List<(long Line, string Text)> comments = [];
    private readonly Slip zeroWeights,
        lone;

    /// <summary>The columns from this one on may hold only numbers. Words there could be the rest of a name or of a sentence.</summary>
    private readonly int firstUnexplained;

    private EdgeList(Table table, CommentCounts declared)
    {
        (this.table, this.declared, input, head, delimiter) = (table, declared, table.Input, table.Head, table.Delimiter);
        zeroWeights = new Slip(input, Slip.ZeroWeight);
        lone = new Slip(input, "this row has no second vertex, so its first is kept as a vertex without that edge");
        bool hasCounts = declared.HasCounts || head.Above.Exists(row => CountsRow.InWords(row.Text) is not null);
        if (head.Data.Count == 0 && !hasCounts && !ColumnNames.EndPairs(head.Names).Any())
            throw input.Error("there is no graph in the file");
        counts = declared.HasCounts || declared.IsBipartite ? null : CountsRow.Find(table);
        // A row that goes on to a length is an edge.
        if (input.Options.Length is not null && counts is { IsCertain: false } && head.Data[0].Width >= head.Data[^1].Width)
            counts = null;
        bool forced = input.Options.Format != GraphFormat.Auto || input.Options.Column is not null;
        if (!forced)
            RefuseRagged();
        long afterLine = counts is not null && (counts.IsCertain || head.Data[0].Width < head.Data[^1].Width) ? counts.Line : 0;
        (source, target, string why) = EndColumns.Choose(table, afterLine, declared.MarksEdgeList || counts is { IsCertain: true });
        if ((source, target) != (0, 1) && counts is { IsCertain: false } && head.Data[0].Width > Math.Max(source, target))
            counts = null;
        if (head.Row is not null)
            input.Explain($"line {head.Row.Line} is the header, since {head.Why}");
        input.Explain($"the ends are in columns {EndColumns.Cite(table, source)} and {EndColumns.Cite(table, target)}, since {why}");

        // "1 2 road": words after two ids are a label if every row has one.
        bool labelled = head
            .Data.Where(row => row.Line > (counts?.Line ?? 0))
            .All(row => Cells.IsInteger(row[0]) && Cells.IsInteger(row[1]) && !row.Cells.All(Cells.IsNumber));
        firstUnexplained =
            head.Row is not null && (delimiter == ' ' ? !labelled : !forced) ? Math.Max(head.Names.Length, Math.Max(source, target) + 1)
            : delimiter != ' ' || forced || labelled ? int.MaxValue
            : target + 1;
        lengths = input.Options.Length is string given ? new(table, given, source, target) : null;
        ids = new Ids(table, head.Data, source, target);
        weight = lengths is null ? WeightColumn() : -1;
    }

    public static Reading Claim(Table table)
    {
        var declared = new CommentCounts(table);
        (Evidence evidence, string why) =
            table.Input.Options.Column is not null ? (Evidence.Certain, "-Column says so")
            : table.Input.Options.Length is not null ? (Evidence.Certain, "-Length says that it has edges")
            : declared.MarksEdgeList ? (Evidence.Certain, "it has the comments of SNAP or KONECT")
            : ColumnNames.EndPairs(table.Head.Names).Any() ? (Evidence.Likely, "its header names the ends of edges")
            : (Evidence.Possible, "each row has two vertices");
        return new(GraphFormat.EdgeList, evidence, why, () => [new EdgeList(table, declared).Read()]);
    }

    public static Graph Read(Table table) => new EdgeList(table, new CommentCounts(table)).Read();

    private Graph Read()
    {
        ReadRows();
        if (builder.EdgeCount == 0 && counts is null && lone.Count > 0)
            throw input.Error("this looks like a list of names, as no row has two", head.Data[0].Line);
        lone.Report();
        WarnOfComments();
        WarnOfFootnote();
        zeroWeights.Report();
        ids.Rounded.Report();
        if (counts?.Resolve(builder) is Graph counted)
            return counted;
        if (declared.HasCounts)
            return declared.Build(builder);
        RefuseStrays();
        RefuseUnknownHeader();
        return input.Build(builder);
    }

    /// <summary>
    /// The column in which a 0 may mean that there is no link: one named like a weight, or the third if none is named. Among many
    /// unnamed measurements that go down to a hundredth of the largest, a 0 is just the lowest.
    /// </summary>
    private int WeightColumn()
    {
        const int ManyValues = 100;
        int next = Math.Max(source, target) + 1;
        if (head.Row is null)
        {
            HashSet<double> values = [.. head.Data.Select(row => Numeral.Of(row[next]).Rough ?? 0).Where(value => value > 0)];
            return values.Count >= ManyValues && ManyValues * values.Min() <= values.Max() ? -1 : next;
        }
        int named = Enumerable
            .Range(0, head.Names.Length)
            .FirstOrDefault(at => at != source && at != target && ColumnNames.Weight().IsMatch(head.Names[at]), -1);
        return named < 0 && head.Names.Length == next + 1 && next <= 3 && !head.Names[next].Is("key") ? next : named;
    }

    [MethodImpl(Jit.Hot)]
    private void ReadRows()
    {
        long above = Math.Max(head.LastLine, counts?.Line ?? 0),
            closing = ClosingLine();
        comments.AddRange(table.Comments.Where(comment => comment.Line <= above));
        if (input.Source.Rows is not null)
        {
            foreach (Row row in table.RowsAfter(above).TakeWhile(row => row.Line < closing))
                AddRow(row);
            return;
        }
        Rows rows = table.Restart(above);
        bool plain = (source, target) == (0, 1) && !declared.IsBipartite && table.Margin == 0 && lengths is null;
        while (input.Next(out ReadOnlySpan<byte> line) && input.Line < closing)
        {
            if (line.IsEmpty || (plain && TryAddIntegers(line)))
                continue;
            string text = Encoding.UTF8.GetString(line);
            if (rows.Split(text) is Row row)
                AddRow(row);
            else if (comments.Count < MostComments && Rows.IsComment(text, delimiter))
                comments.Add((input.Line, text));
        }
    }

    /// <summary>The usual row, two small integers and at most plain numbers after them that are not 0, without making strings.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryAddIntegers(ReadOnlySpan<byte> line)
    {
        int at = 0;
        if (!TryId(line, ref at, out int u) || at++ == line.Length || !TryId(line, ref at, out int v))
            return false;
        bool zero = false,
            positive = false;
        for (int column = 1; at < line.Length; at++)
        {
            byte c = line[at];
            if (Separates(c))
                column += delimiter == ' ' && Separates(line[at - 1]) ? 0 : 1;
            else if (c is not ((>= (byte)'0' and <= (byte)'9') or (byte)'.'))
                return false;
            else if (column == weight)
                (zero, positive) = (true, positive || c > '0');
        }
        if (zero && !positive)
            return false;
        builder.AddEdge(u, v);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryId(ReadOnlySpan<byte> line, ref int at, out int id)
    {
        int first = at;
        for (id = 0; at < line.Length && (uint)(line[at] - '0') <= 9; at++)
            id = 10 * id + line[at] - '0';
        return at - first is > 0 and < 10 && (line[first] != '0' || at - first == 1) && (at == line.Length || Separates(line[at]));
    }

    private bool Separates(byte c) => c == delimiter || (c == '\t' && delimiter == ' ');

    private void AddRow(Row row)
    {
        // Files that were joined end to end repeat their column names.
        if (head.Row?.Quoted == row.Quoted && row.Cells.AsSpan().SequenceEqual(head.Row.Cells) && (row.Quoted == 0 || row.Width > 2))
            return;
        if (row[source] == "")
            throw input.Expected("a vertex", "");
        // R and pandas write a missing value without quotes. NA is Namibia too, but then it has quotes like the other names.
        if (row[target] == "" || (row[target] == "NA" && !row.IsQuoted(target) && (row.IsQuoted(source) || Cells.IsInteger(row[source]))))
        {
            if (row[target] == "" && (input.Unterminated || row.Width > source + 1 || !row.EndsEmpty))
                throw input.Error($"expected two vertices, but found only {Text.Cite(row[source])}");
            lone.At(row.Line);
            Handle(row, source, "L");
            builder.Vertex(Name(row, source, "L"));
            return;
        }
        for (int column = firstUnexplained; column < row.Width; column++)
        {
            if (Cells.IsWord(row[column]))
                throw input.Error(Unexplained(row[column]));
        }
        (int u, int v) = (Handle(row, source, "L"), Handle(row, target, "R"));
        builder.AddRoad(u, v, lengths?.Of(row));
        bool IsZero(string cell) => Cells.IsZero(cell) || cell.Is("false") || cell.Is("no");
        if (weight >= 0 && u != v && (IsZero(row[weight]) || (row.Width == 2 && ZeroAttribute().IsMatch(row.Text))))
            zeroWeights.At(row.Line);
    }

    [GeneratedRegex(@"\{.*'weight': 0(\.0)?[,}]")]
    private static partial Regex ZeroAttribute();

    private string Unexplained(string extra)
    {
        if (head.Row is not null)
        {
            return $"the header has {head.Names.Length} columns, but this row goes on with {Text.Cite(extra)}. "
                + (
                    delimiter == ' '
                        ? "If names have spaces, save the table as CSV or quote names"
                        : "Quote names that have the delimiter in them"
                );
        }
        bool alike = head.Data.TrueForAll(row => row.Width == head.Data[0].Width),
            mayBeLists = head.Data.Count > 2 && !alike && Cells.AreDistinct(head.Data.Select(row => row[0]));
        return $"expected two vertices and at most numbers after them, but found {Text.Cite(extra)}. If this is a graph, quote names that have spaces"
            + (
                alike ? ", or choose the two ends with -Column"
                : mayBeLists ? ", or use -Format AdjacencyList if each row is a vertex and its neighbours"
                : ""
            );
    }

    private string Name(Row row, int column, string side) => (declared.IsBipartite ? side : "") + ids.Name(row, column);

    private int Handle(Row row, int column, string side)
    {
        int known = builder.Texts.Count,
            handle = builder.Handle(Name(row, column, side));
        bool isNewWord = builder.Texts.Count > known && !row.IsQuoted(column);
        if (isNewWord && words.Count <= MostStrays && !Int128.TryParse(builder.Texts[known], null, out _))
            words.Add((handle, input.Line));
        return handle;
    }
}
