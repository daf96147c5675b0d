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
        var builder = new GraphBuilder();
        string text = string.Join(' ', lines);
        long[] Numbers(string part) =>
            [
                .. part.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
                    .Select(word =>
                        Runtime.Text.TryInteger(word, out long id) && id >= 0 ? id : throw input.Expected("a vertex number", word)
                    ),
            ];
        if (text.Contains(':'))
        {
            string[] lists = text.Split(';');
            if (lists.Length != ids.Count + 1 || !string.IsNullOrWhiteSpace(lists[^1]))
                throw input.Error($"showg's graph of order {ids.Count} that ends here has {lists.Length - 1} whole lists");
            foreach (string list in lists[..^1])
            {
                if (list.Split(':') is not [string head, string rest] || Numbers(head) is not [long vertex])
                    throw input.Expected("a vertex, a colon and its neighbours", list.Trim());
                ids.Check(vertex);
                Array.ForEach(Numbers(rest), neighbour => builder.AddEdge((int)vertex, ids.Check(neighbour)));
            }
            return ids.Build(builder).ListedAtBothEnds();
        }
        string bits = string.Concat(text.Where(c => !char.IsWhiteSpace(c)));
        if (bits.Length == (long)ids.Count * ids.Count && !bits.AsSpan().ContainsAnyExcept('0', '1'))
        {
            foreach ((int cell, _) in bits.Index().Where(bit => bit.Item == '1'))
                builder.AddEdge(cell / ids.Count, cell % ids.Count);
            return input.Build(builder.WithRange(0, ids.Count)).ListedAtBothEnds();
        }
        if (Numbers(text) is not [long order, long size, .. long[] ends] || order != ids.Count || ends.Length != 2 * size)
            throw input.Error(
                $"showg's graph of order {ids.Count} that ends here is neither whole lists, nor a matrix, nor counts and edges"
            );
        foreach (long[] edge in ends.Chunk(2))
            builder.AddEdge(ids.Check(edge[0]), ids.Check(edge[1]));
        return ids.Build(builder);
    }
}
