using System.Text.RegularExpressions;
using RomanDomination.Graphs;
using RomanDomination.Runtime;

namespace RomanDomination.Formats;

/// <summary>What the comments above a list of edges declare: SNAP's or KONECT's counts, the same in other words, and KONECT's two sides.</summary>
internal sealed partial class CommentCounts
{
    private readonly Input input;
    private readonly int? vertices,
        edges;
    private readonly int secondSide;
    private readonly long line;

    public CommentCounts(Table table)
    {
        input = table.Input;
        long firstRow = table.Sample.FirstOrDefault()?.Line ?? long.MaxValue;
        foreach ((long at, string text) in table.Comments.Where(comment => comment.Line < firstRow))
        {
            input.Line = at;
            static long Count(Match match, int group) => long.Parse(match.Groups[group].Value, provider: null);
            (long? n, long? m) = Snap().Match(text) is { Success: true } snap
                ? (Count(snap, 1), Count(snap, 2))
                : CountsRow.InWords(text) ?? default;
            if (KonectKind().Match(text) is { Success: true } kind)
                (MarksEdgeList, IsBipartite) = (true, kind.Groups[1].Value.Is("bip"));
            if (MarksEdgeList && KonectCounts().Match(text) is { Success: true } konect)
                (m, n, secondSide) = (Count(konect, 1), Count(konect, 2), IsBipartite ? input.Vertices(Count(konect, 3)) : 0);
            MarksEdgeList |= Snap().IsMatch(text);
            if (n is not null)
                (vertices, line) = (input.Vertices(n.Value), at);
            if (m is not null)
                (edges, line) = (input.Edges(m.Value), at);
        }
    }

    /// <summary>Whether they are SNAP's or KONECT's, whose files are always lists of edges.</summary>
    public bool MarksEdgeList { get; }

    /// <summary>The ids of both sides then start at 1.</summary>
    public bool IsBipartite { get; }

    public bool HasCounts => vertices is not null && edges is not null;

    /// <summary>The ids may have gaps, so vertices beyond those listed can be named only if the ids fit the count.</summary>
    public Graph Build(GraphBuilder builder)
    {
        int declared = vertices!.Value + secondSide,
            listed = builder.EdgeCount;
        for (int v = 0; IsBipartite && v < declared; v++)
            builder.Vertex(v < vertices ? $"L{v + 1}" : $"R{v + 1 - vertices}");
        if (!IsBipartite && builder.Fits(declared))
            builder.WithRange(builder.FirstId, declared);
        Graph graph = DeclaredEdges.Check(input, edges!.Value, line, listed, input.Build(builder));
        if (graph.Order > declared)
            throw input.Error($"this line declares {declared} vertices, but the edges have {graph.Order}", line);
        if (graph.Order < declared)
            input.Warn($"{declared - graph.Order} of the {declared} declared vertices have no edge and no id, and are left out", line);
        return graph;
    }

    [GeneratedRegex(@"^\s*#\s*Nodes:\s*(\d{1,18})\s+Edges:\s*(\d{1,18})", RegexOptions.IgnoreCase | RegexOptions.ECMAScript)]
    private static partial Regex Snap();

    [GeneratedRegex(@"^\s*%\s*(sym|asym|bip)\b", RegexOptions.IgnoreCase)]
    private static partial Regex KonectKind();

    [GeneratedRegex(@"^\s*%\s*(\d{1,18})\s+(\d{1,18})\s+(\d{1,18})\s*$", RegexOptions.ECMAScript)]
    private static partial Regex KonectCounts();
}
