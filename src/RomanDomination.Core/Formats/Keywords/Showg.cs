using System.Text.RegularExpressions;
using RomanDomination.Graphs;

namespace RomanDomination.Formats;

/// <summary>What nauty's showg and listg print: under each "Graph 1, order 9.", lists of neighbours, edges (-e) or a matrix (-a, -A).</summary>
internal static partial class Showg
{
    [GeneratedRegex(@"^\s*Graph \d+, order (\d{1,18})\.\s*$", RegexOptions.IgnoreCase | RegexOptions.ECMAScript)]
    public static partial Regex Title();

    public static IEnumerable<Graph> Read(Input input)
    {
        input.Rewind();
        string? line;
        do
        {
            line = input.NextText();
        } while (line is not null && (string.IsNullOrWhiteSpace(line) || Rows.IsComment(line, ' ')));
        while (line is not null)
        {
            var ids = new DeclaredIds(
                input,
                Title().Match(line) is { Success: true } title
                    ? long.Parse(title.Groups[1].Value, provider: null)
                    : throw input.Expected("a line such as 'Graph 1, order 9.'", line)
            );
            List<string> lines = [];
            while ((line = input.NextText()) is not null && !Title().IsMatch(line))
            {
                if (!string.IsNullOrWhiteSpace(line))
                    lines.Add(line);
            }
            yield return ReadGraph(input, ids, lines);
        }
    }

    private static Graph ReadGraph(Input input, DeclaredIds ids, List<string> lines)
    {
        string text = string.Join(' ', lines),
            bits = string.Concat(text.Where(c => !char.IsWhiteSpace(c)));
        if (bits.Length == (long)ids.Count * ids.Count && !bits.AsSpan().ContainsAnyExcept('0', '1'))
        {
            IEnumerable<Cell[]> rows = bits.Select(bit => new Cell(bit == '0' ? "0" : "1")).Chunk(Math.Max(1, ids.Count));
            return AdjacencyMatrix.Build(input, AdjacencyMatrix.Numbered(0, ids.Count), rows.Index());
        }
        long[] Numbers(string part) =>
            Array.ConvertAll(part.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries), word =>
                Runtime.Text.TryInteger(word, out long id) && id >= 0 ? id : throw input.Expected("a vertex number", word)
            );
        long[] List(string list) =>
            list.Split(':') is [string head, string rest] && Numbers(head) is [long vertex]
                ? [vertex, .. Numbers(rest)]
                : throw input.Expected("a vertex, a colon and its neighbours", list.Trim());
        bool areLists = text.Contains(':');
        // An edge is a list of one neighbour.
        IEnumerable<long[]> lists =
            areLists && text.TrimEnd().Split(';') is [.. string[] whole, ""] && whole.Length == ids.Count ? whole.Select(List)
            : !areLists && Numbers(text) is [long order, long size, .. long[] ends] && order == ids.Count && ends.Length == 2 * size
                ? ends.Chunk(2)
            : throw input.Error($"showg's graph of order {ids.Count} that ends here is not whole lists, a matrix, or counts and edges");
        var builder = new GraphBuilder();
        foreach (int[] list in lists.Select(list => Array.ConvertAll(list, ids.Check)))
            Array.ForEach(list[1..], neighbour => builder.AddEdge(list[0], neighbour));
        return areLists ? ids.Build(builder).ListedAtBothEnds() : ids.Build(builder);
    }
}
