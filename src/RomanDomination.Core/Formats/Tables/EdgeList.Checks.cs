using RomanDomination.Runtime;

namespace RomanDomination.Formats;

/// <summary>The rows that an edge list would swallow although they are something else: each is an error, or a warning if it may be meant.</summary>
internal sealed partial class EdgeList
{
    /// <summary>Some edges may have a weight and others none, but rows of integers in three lengths are something else.</summary>
    private void RefuseRagged()
    {
        List<Row> rows = head.Data.FindAll(row => row.AllIntegers && row.Line > (counts?.Line ?? 0));
        bool isRagged = rows.DistinctBy(row => Math.Max(2, row.Width)).Count() > 2;
        if (!isRagged || declared.MarksEdgeList || !rows.Exists(row => row.Width > head.Names.Length))
            return;
        Row widest = head.Data.MaxBy(row => row.Width)!;
        string remedy =
            rows.TrueForAll(row => row.Cells.All(cell => cell is "0" or "1")) ? "If it is half of a matrix, fill in the other half"
            : widest.Width <= 4 && rows.TrueForAll(row => row.Width > 1) ? "If they are edges, some with weights, use -Format EdgeList"
            : "Start each list with its vertex and a colon";
        throw input.Error(
            $"the rows differ in length like lists of neighbours, but they neither start with a vertex each nor agree with one another. {remedy}",
            widest.Line
        );
    }

    /// <summary>
    /// The line of a last row that is no edge, as no other has its vertex: totals, or the "0 0" or "-1 -1" with which exercises close.
    /// </summary>
    private long ClosingLine()
    {
        if (!table.IsWhole || head.Data is not [_, _, .., Row last])
            return long.MaxValue;
        bool isMark = last.Cells is ["0" or "-1", _, ..] && last.Cells.All(last[0].Equals),
            isSummed = (last[source] == "" || Totals.Label().IsMatch(last[0])) && Totals.Sums(head.Data, table.NumbersBeside()).Any(),
            isTotals = isSummed || (Totals.Label().IsMatch(last[0]) && head.Data.SkipLast(1).All(row => Cells.IsInteger(row[0])));
        if (!(isMark || isTotals) || head.Data.Exists(row => row != last && (row[source] == last[0] || row[target] == last[0])))
            return long.MaxValue;
        if (isTotals && !(isSummed && last[target] == ""))
            throw input.Error("this looks like a row of totals, and not like an edge. Remove it", last.Line);
        const string Mark = "this row was taken for the mark that closes the list, and not for a loop at one more vertex";
        input.Warn(isMark ? Mark : Totals.LeftOut, last.Line);
        return last.Line;
    }

    private void WarnOfFootnote()
    {
        bool OnlyGapIsBetween(Row a, Row b) => b.Line > a.Line + 1 && head.Data[0].Line + head.Data.Count - 2 == a.Line;
        if (!table.IsWhole || head.Data is not [_, .., Row before, Row last] || !OnlyGapIsBetween(before, last))
            return;
        string[] ends = [last[source], last[target]];
        if (ends.Any(Cells.IsWord) && !head.Data.Exists(row => row != last && (ends.Contains(row[source]) || ends.Contains(row[target]))))
            input.Warn(
                "this row was taken for an edge, but it stands apart and its names appear nowhere else. If it is a note, remove it",
                last.Line
            );
    }

    /// <summary>A comment looks like an edge if it is as wide as the rows, and has vertices where they do, or a name that starts with its mark.</summary>
    private void WarnOfComments()
    {
        var slip = new Slip(input, "this line was dropped as a comment, but it looks like an edge. If a name starts so, put it in quotes");
        var rows = new Rows(input, delimiter);
        int width = head.Data.LastOrDefault()?.Width ?? 2;
        foreach ((long line, string text) in comments.Where(comment => !comment.Text.Contains('"')))
        {
            string rest = text.TrimStart().TrimStart('#', '%', '/');
            bool isDeclaration = declared.MarksEdgeList && line <= head.LastLine;
            if (isDeclaration || rows.Split(rest) is not Row row || row.Width > width || row[target] == "")
                continue;
            bool glued = rest is [not (' ' or '\t'), ..],
                numbers = builder.Texts.Count == 0 && Cells.IsInteger(row[source]) && Cells.IsInteger(row[target]),
                isCounts = line <= head.LastLine && !glued && row[1] == Text.Of(builder.EdgeCount + (counts is null ? 0 : 1));
            (bool hasSource, bool hasTarget) = (builder.MayHave(row[source]), builder.MayHave(row[target]));
            if (!isCounts && (numbers || (hasTarget && (glued || hasSource)) || (hasSource && line > head.LastLine)))
                slip.At(line);
        }
        slip.Report();
    }

    private void RefuseStrays()
    {
        bool AreFew() => words.Count <= MostStrays && 2 * builder.Texts.Count(text => !Cells.IsInteger(text)) <= builder.EdgeCount;
        bool Recurs(int handle) => builder.Occurrences(handle) > 1 && builder.Texts[~handle] != "-";
        if (input.Options.TextIds || words.Count == 0 || !AreFew() || words.Exists(word => Recurs(word.Handle)))
            return;
        string title = words[0].Line == head.Data[0].Line && head.Row is null ? "; if the row is a title or a header, -Header Present" : "";
        throw input.Error(
            $"expected an integer id like the others, but found {Text.Cite(builder.Texts[~words[0].Handle])}. If it is a vertex, use -TextIds{title}",
            words[0].Line
        );
    }

    /// <summary>Two names that never recur, above a graph in which others do, may well be the names of the columns.</summary>
    private void RefuseUnknownHeader()
    {
        if (input.Options.Header != HeaderRow.Auto || head.Row is not null || head.Data is not [Row first, _, ..])
            return;
        const string Remedy = "Settle it with -Header Present or -Header Absent";
        bool numbersColumns = delimiter == ',' && first[0] == "0" && Cells.AreCounter(first.Cells);
        if (numbersColumns && builder.Occurrences(0) == 1 && (head.Data[1][0] != "1" || builder.Occurrences(1) > 2))
            input.Warn(
                $"this row was taken for an edge, but 0 appears nowhere else, so it may be how pandas numbers columns. {Remedy}",
                first.Line
            );
        if (first.Cells.Any(Cells.IsNumber) || builder.Texts.Count >= 2 * builder.EdgeCount)
            return;
        if (builder.Texts is not [_, _, ..] || builder.Occurrences(~0) > 1 || builder.Occurrences(~1) > 1)
            return;
        string doubt =
            $"{Text.Cite(first[source])} and {Text.Cite(first[target])} appear nowhere else, so they may be column names. {Remedy}";
        if (delimiter != ' ')
            throw input.Error(doubt, first.Line);
        input.Warn($"this row was taken for an edge, but {doubt}", first.Line);
    }
}
