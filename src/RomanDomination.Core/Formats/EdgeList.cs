using System.Runtime.CompilerServices;
using System.Text;
using System.Text.RegularExpressions;
using RomanDomination.Graphs;
using RomanDomination.Runtime;

namespace RomanDomination.Formats;

/// <summary>An edge a row: plain lists, SNAP, KONECT, CSV and TSV. docs/formats.md gives the rules for what is ambiguous.</summary>
internal sealed partial class EdgeList
{
    private readonly Input input;
    private readonly EdgeListHead head;
    private readonly Rows rows;
    private readonly GraphBuilder builder = new();

    /// <summary>Where each unquoted name that is no number first stood, for as long as they are few enough to be strays.</summary>
    private readonly List<(int Handle, long Line)> words = [];

    /// <summary>Whether columns after the first two may hold words. Between spaces, they could be the rest of a name or of a sentence.</summary>
    private readonly bool wordsMayFollow;

    private EdgeList(Input input, TableSample sample)
    {
        (this.input, head, rows) = (input, new EdgeListHead(input, sample), new Rows(input, sample.Delimiter));
        wordsMayFollow =
            sample.Delimiter != ' '
            || head.HasNames && head.FirstRow?.Fields.Length > 2
            || input.Options.Format != GraphFormat.Auto
            || (
                head.FirstRow?.Fields is [string a, string b, .. string[] rest]
                && TableSample.IsInteger(a)
                && TableSample.IsInteger(b)
                && !rest.All(TableSample.IsNumber)
            );
    }

    public static Graph Read(Input input) => new EdgeList(input, new TableSample(input)).Read();

    /// <summary>A name as a spreadsheet or NumPy may have changed it: with a guard against formulas, or an integer as a real.</summary>
    private string Restored(string field, bool quoted) =>
        rows.Delimiter != ' ' && field is ['\'', ..] && GuardedFormula().IsMatch(field) ? field[1..]
        : !quoted
        && field.AsSpan().ContainsAny(".,+")
        && WholeReal().IsMatch(field)
        && Text.TryNumber(field, out double value)
        && value == (int)value
            ? Text.Of((int)value)
        : field;

    [GeneratedRegex("^'+[-=+@\t\r]")]
    private static partial Regex GuardedFormula();

    [GeneratedRegex(@"^\d+([.,]0+|([.,]\d+)?[eE]\+\d\d)$")]
    private static partial Regex WholeReal();

    private Graph Read()
    {
        if (head.FirstRow is null && !head.HasNames && head.Edges is null)
            throw input.Error("there is no graph in the file");
        var counts = CountsRow.Find(input, head);
        ReadRows(counts?.Line ?? head.LastLine);
        if (counts is not null && counts.Resolve(builder) is Graph counted)
            return counted;
        if (head.Edges is int edges)
            return WithDeclaredCounts(edges);
        RefuseStrays();
        RefuseUnknownHeader();
        return input.Build(builder);
    }

    [MethodImpl(Jit.Hot)]
    private void ReadRows(long afterLine)
    {
        input.Rewind();
        bool plain = head.Columns == (0, 1) && head.SecondSide is null;
        while (input.Next(out ReadOnlySpan<byte> line))
        {
            if (input.Line <= afterLine || (plain && TryAddIntegers(line)))
                continue;
            if (rows.Split(Encoding.UTF8.GetString(line)) is List<string> row)
                AddRow(row);
        }
    }

    /// <summary>The usual row, two small integers and at most plain numbers after them, without making strings.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryAddIntegers(ReadOnlySpan<byte> line)
    {
        int at = 0;
        if (!TryId(line, ref at, out int u) || at++ == line.Length || !TryId(line, ref at, out int v))
            return false;
        for (; at < line.Length; at++)
        {
            if (line[at] is not ((>= (byte)'0' and <= (byte)'9') or (byte)'.') && !Separates(line[at]))
                return false;
        }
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

    private bool Separates(byte c) => c == rows.Delimiter || (c == '\t' && rows.Delimiter == ' ');

    private void AddRow(List<string> row)
    {
        (int source, int target) = head.Columns;
        if (row is [_, "--" or "->" or "-" or "<->", _, ..] && rows.Delimiter == ' ')
            target = 2;
        // Files that were joined end to end repeat their column names.
        if (rows.Quoted == 0 && row.SequenceEqual(head.Names))
            return;
        if (row.Count <= source || row[source].Length == 0)
            throw input.Expected("a vertex", "");
        if (row.Count <= target || row[target].Length == 0)
        {
            if (input.Unterminated || row.Count > source + 1 || !rows.EndsEmpty)
                throw input.Error($"expected two vertices, but found only {Text.Cite(row[source])}");
            input.Warn($"{Text.Cite(row[source])} has no second vertex, and is kept as a vertex without that edge", input.Line);
            Handle(row, source, "L");
            builder.Vertex(Name(row, source, "L"));
            return;
        }
        if (!wordsMayFollow && row.Skip(target + 1).FirstOrDefault(field => !TableSample.IsNumber(field)) is string extra)
        {
            throw input.Error(
                $"expected two vertices and at most numbers after them, but found {Text.Cite(extra)}. If this is a graph, quote names that have spaces, "
                    + "or use Import-Graph -Format EdgeList to skip further columns, or -Format AdjacencyList"
            );
        }
        builder.AddEdge(Handle(row, source, "L"), Handle(row, target, "R"));
    }

    private string Name(List<string> row, int column, string side) =>
        (head.SecondSide is null ? "" : side) + input.Decoded(Restored(row[column], (rows.Quoted >> column & 1) != 0));

    private int Handle(List<string> row, int column, string side)
    {
        int known = builder.Texts.Count,
            handle = builder.Handle(Name(row, column, side));
        if (
            builder.Texts.Count > known
            && words.Count <= 16
            && (rows.Quoted >> column & 1) == 0
            && !Int128.TryParse(builder.Texts[known], null, out _)
        )
            words.Add((handle, input.Line));
        return handle;
    }

    private void RefuseStrays()
    {
        if (
            input.Options.TextIds
            || words.Count is 0 or > 16
            || 2 * builder.Texts.Count(text => !TableSample.IsInteger(text)) > builder.EdgeCount
        )
            return;
        if (words.Exists(word => builder.Occurrences(word.Handle) > 1))
            return;
        throw input.Error(
            $"expected an integer id like the others, but found {Text.Cite(builder.Texts[~words[0].Handle])}. If it is a vertex, use Import-Graph -TextIds",
            words[0].Line
        );
    }

    /// <summary>Two names that never recur, above a graph in which others do, may well be the names of the columns.</summary>
    private void RefuseUnknownHeader()
    {
        if (
            input.Options.Header != HeaderRow.Auto
            || head.HasNames
            || head.FirstRow is not { Fields: [string a, string b, .. string[] rest] } first
        )
            return;
        if (
            TableSample.IsNumber(a)
            || TableSample.IsNumber(b)
            || rest.Any(TableSample.IsNumber)
            || builder.Texts.Count >= 2 * builder.EdgeCount
        )
            return;
        if (builder.Texts is not [_, _, ..] || builder.Occurrences(~0) > 1 || builder.Occurrences(~1) > 1 || builder.EdgeCount < 2)
            return;
        string doubt =
            $"{Text.Cite(a)} and {Text.Cite(b)} appear nowhere else, so they may be column names. Settle it with Import-Graph -Header Present or -Header Absent";
        if (rows.Delimiter != ' ')
            throw input.Error(doubt, first.Line);
        input.Warn($"this row was taken for an edge, but {doubt}", first.Line);
    }

    /// <summary>SNAP's and KONECT's ids may have gaps, so vertices beyond those listed can be named only if the ids fit the count.</summary>
    private Graph WithDeclaredCounts(int edges)
    {
        int declared = head.Vertices!.Value + (head.SecondSide ?? 0),
            listed = builder.EdgeCount,
            first = builder.UsesZero ? 0 : 1;
        if (head.SecondSide is int second)
        {
            foreach (int id in Enumerable.Range(1, head.Vertices.Value))
                builder.Vertex($"L{id}");
            foreach (int id in Enumerable.Range(1, second))
                builder.Vertex($"R{id}");
        }
        else if (builder.Texts.Count == 0 && builder.LargestId < first + declared)
        {
            builder.WithRange(first, declared);
        }
        Graph graph = DeclaredEdges.Check(input, edges, head.CountsLine, listed, input.Build(builder));
        if (graph.Order > declared)
            throw input.Error($"this line declares {declared} vertices, but the edges have {graph.Order}", head.CountsLine);
        if (graph.Order < declared)
            input.Warn(
                $"{declared - graph.Order} of the {declared} declared vertices have no edge and no id, and are left out",
                head.CountsLine
            );
        return graph;
    }
}
