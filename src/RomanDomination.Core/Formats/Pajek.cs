using RomanDomination.Graphs;
using RomanDomination.Runtime;

namespace RomanDomination.Formats;

/// <summary>Pajek's .net files: *Vertices, then any of *Edges, *Arcs, *Edgeslist, *Arcslist and *Matrix.</summary>
internal sealed class Pajek(Input input)
{
    private readonly Dictionary<int, (string? Label, Point? Position, long Line)> described = [];
    private readonly List<(int U, int V, bool Directed, long Line)> links = [];
    private DeclaredIds? ids;
    private string section = "";
    private long matrixCell;

    public static Graph Read(Input input) => new Pajek(input).Read();

    private Graph Read()
    {
        input.Rewind();
        var rows = new Rows(input, ' ');
        while (rows.Next() is List<string> row)
        {
            if (row[0].StartsWith('*'))
                Begin(row);
            else if (ids is null || section is "*partition" or "*vector")
                continue;
            else if (section == "*vertices")
                Describe(row);
            else if (section == "*matrix")
                row.ForEach(AddCell);
            else
                AddLinks(row);
        }
        EndMatrix();
        if (ids is null)
            throw input.Error("the file ends without a *Vertices line");
        if (section == "*vertices" && described.Count > 0 && described.Count < ids.Count)
            throw input.Error($"the file ends after {described.Count} of {ids.Count} vertices: it is cut off");
        if (described.Count < ids.Count)
        {
            var builder = new GraphBuilder();
            links.ForEach(link => builder.AddEdge(link.U, link.V, link.Directed));
            return ids.Build(builder);
        }
        var graph = new NodeLinks(input);
        foreach ((int id, (string? label, Point? position, long line)) in described.OrderBy(entry => entry.Key))
            graph.AddNode(Text.Of(id), label, position, line);
        links.ForEach(link => graph.AddLink(Text.Of(link.U), Text.Of(link.V), link.Directed, link.Line));
        return graph.Build();
    }

    private void Begin(List<string> row)
    {
        EndMatrix();
        string keyword = row[0].ToLowerInvariant();
        // In a project file, partitions and vectors have a *Vertices line of their own.
        if (keyword == "*vertices" && section is "*partition" or "*vector")
            return;
        section = keyword;
        if (section == "*vertices" && ids is not null)
            throw input.Error("a second network starts here; save each in a file of its own");
        if (section == "*vertices")
            ids = new DeclaredIds(input, Number(row, 1, "the number of vertices"));
        else if (
            section is not ("*network" or "*edges" or "*arcs" or "*edgeslist" or "*arcslist" or "*matrix" or "*partition" or "*vector")
        )
            throw input.Expected("a section such as *Edges", row[0]);
        else if (ids is null && section != "*network")
            throw input.Expected("*Vertices", row[0]);
    }

    private void Describe(List<string> row)
    {
        int id = ids!.Check(Number(row, 0, "a vertex number"));
        (string?, Point?, long) description = (
            row.ElementAtOrDefault(1),
            NodeLinks.Position(row.ElementAtOrDefault(2), row.ElementAtOrDefault(3)),
            input.Line
        );
        if (!described.TryAdd(id, description))
            throw input.Error($"vertex {id} is already described on line {described[id].Line}");
    }

    private void AddLinks(List<string> row)
    {
        int u = ids!.Check(Number(row, 0, "a vertex number")),
            last = section.EndsWith("list", StringComparison.Ordinal) ? row.Count - 1 : 1;
        for (int i = 1; i <= last; i++)
            links.Add((u, ids.Check(Number(row, i, "a vertex number")), section[1] == 'a', input.Line));
    }

    private void AddCell(string cell)
    {
        if (matrixCell >= (long)ids!.Count * ids.Count || !Text.TryNumber(cell, out double value))
            throw input.Expected($"one of the {ids.Count} by {ids.Count} numbers of the matrix", cell);
        if (value != 0)
            links.Add(((int)(matrixCell / ids.Count) + 1, (int)(matrixCell % ids.Count) + 1, true, input.Line));
        matrixCell++;
    }

    private void EndMatrix()
    {
        if (section == "*matrix" && matrixCell < (long)ids!.Count * ids.Count)
            throw input.Error("the matrix is cut off");
        matrixCell = 0;
    }

    private long Number(List<string> row, int index, string what) =>
        index < row.Count && Text.TryInteger(row[index], out long value) && value >= 0
            ? value
            : throw input.Expected(what, row.ElementAtOrDefault(index) ?? "");
}
