using RomanDomination.Graphs;

namespace RomanDomination.Formats;

/// <summary>A vertex and its neighbours on each row, with or without a colon or an arrow between them.</summary>
internal static class AdjacencyList
{
    public static bool HasColons(TableSample sample) =>
        2 * sample.Rows.Count(row => row.Fields[0].EndsWith(':') || row.Fields[0].Contains(": ") || row.Fields is [_, ":", ..])
            > sample.Rows.Count
        && sample.Rows.All(row => row.Fields.Length > 1 || row.Fields[0].Contains(':') || row == sample.Rows[0]);

    /// <summary>
    /// Without colons it shows by its shape: no vertex heads two rows, and every vertex heads one. Rows of one length must also
    /// list each edge at both ends, or they are edges with weights.
    /// </summary>
    public static bool Matches(TableSample sample)
    {
        string[][] rows = [.. sample.Rows.Select(row => row.Fields)];
        if (!rows.Any(row => row.Length > 2) || rows.DistinctBy(row => row[0]).Count() < rows.Length)
            return false;
        Dictionary<string, HashSet<string>> lists = rows.ToDictionary(row => row[0], row => row[1..].ToHashSet());
        int lengths = rows.DistinctBy(row => row.Length).Count();
        if (lengths >= 3 && rows.All(row => row.All(TableSample.IsInteger)))
            return true;
        if (sample.IsWholeFile && !lists.Values.All(list => list.All(lists.ContainsKey)))
            return false;
        (bool Back, bool Known)[] links =
        [
            .. lists.SelectMany(list =>
                list.Value.Select(u => (u != list.Key && lists.GetValueOrDefault(u)?.Contains(list.Key) == true, lists.ContainsKey(u)))
            ),
        ];
        return (lengths > 1 && sample.IsWholeFile) || (links.Count(link => link.Known) > 2 && links.All(link => link.Back == link.Known));
    }

    public static Graph Read(Input input)
    {
        var sample = new TableSample(input);
        bool colons = HasColons(sample);
        var builder = new GraphBuilder();
        input.Rewind();
        // After a colon, commas and spaces both separate, unless names may have spaces.
        bool spaced =
            colons && sample.Delimiter != ' ' && sample.Rows.All(row => row.Fields.All(field => !field.Split(": ")[^1].Contains(' ')));
        for (var rows = new Rows(input, sample.Delimiter); rows.Next() is List<string> fields; )
        {
            List<string> row = [.. fields];
            if (colons && row[0].Split(':', 2) is [string vertex, string first] && (rows.Quoted & 1) == 0)
                row = [vertex, first, .. row[1..]];
            else if (row is [_, ":" or "->", ..])
                row.RemoveAt(1);
            else if (colons && input.Line == sample.Rows[0].Line)
                continue;
            else if (colons)
                throw input.Expected("a vertex and a colon", row[0]);
            if (colons)
                row = [.. row.SelectMany(field => spaced ? field.Split(' ') : [field]).Select(field => field.Trim(' ', ',', '[', ']'))];
            if (row[0].Length == 0)
                throw input.Expected("a vertex", "");
            int owner = builder.Vertex(input.Decoded(row[0]));
            foreach (string neighbour in row.Skip(1).Where(field => field.Length > 0))
                builder.AddEdge(owner, builder.Handle(input.Decoded(neighbour)));
        }
        return input.Build(builder).ListedAtBothEnds();
    }
}
