using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;
using System.Security.Cryptography;
using System.Text;
using RomanDomination.Graphs;
using RomanDomination.Runtime;

namespace RomanDomination;

/// <summary>An undirected edge, by the names of its ends.</summary>
public readonly record struct Edge(string Source, string Target)
{
    public override string ToString() => $"{Text.Word(Source)} -- {Text.Word(Target)}";
}

/// <summary>An immutable simple undirected graph.</summary>
public sealed class Graph
{
    private FlatList<string>? vertices;
    private FlatList<Edge>? edges;
    private string? hash;

    /// <summary>The neighbours of v are targets[offsets[v]..offsets[v + 1]], ascending. An index into targets is an arc.</summary>
    internal Graph(int[] offsets, int[] targets, VertexNames? names = null)
    {
        (Offsets, Targets) = (offsets, targets);
        Names = names ?? VertexNames.FromOne;
    }

    public string Name { get; internal init; } = "graph";

    /// <summary>The number of vertices.</summary>
    public int Order => Offsets.Length - 1;

    /// <summary>The number of edges.</summary>
    public int Size => Offsets[^1] / 2;

    /// <summary>The file that the graph came from, if any.</summary>
    public string? Path { get; internal init; }

    /// <summary>Names in vertex order: ascending where all are integers, otherwise by first appearance.</summary>
    public FlatList<string> Vertices => vertices ??= new([.. Enumerable.Range(0, Order).Select(NameOf)], " ", Text.Word);

    public FlatList<Edge> Edges => edges ??= new([.. EdgeEnds().Select(e => new Edge(Vertices[e.U], Vertices[e.V]))], "; ");

    /// <summary>Edges of the input that joined a vertex to itself.</summary>
    public int DroppedLoops { get; internal init; }

    /// <summary>Edges of the input that repeated another, in either direction.</summary>
    public int DroppedRepeats { get; internal init; }

    /// <summary>Edges that the input marked as directed.</summary>
    public int IgnoredDirections { get; internal init; }

    /// <summary>The columns of numbers in the vertex table; empty without one.</summary>
    public VertexColumns Columns { get; internal init; } = VertexColumns.None;

    internal int[] Offsets { get; }

    internal int[] Targets { get; }

    internal VertexNames Names { get; }

    /// <summary>A position for every vertex, with y growing downwards, where the source gave them.</summary>
    internal Point[]? Coordinates { get; init; }

    /// <summary>Whether <see cref="Coordinates"/> are degrees: x east, and y south, so that it is minus the latitude.</summary>
    internal bool IsGeographic { get; init; }

    /// <summary>The edges as the file had them, from its reader until a radius has been measured along them.</summary>
    internal Roads? Roads { get; init; }

    /// <summary>Identifies vertex names, their order and the edges, whatever file they came from. Stored results depend on it.</summary>
    internal string Hash => hash ??= ComputeHash();

    /// <summary>Builds a graph from named edges, and from vertices that need have none.</summary>
    public static Graph FromEdges(IEnumerable<Edge> edges, IEnumerable<string>? vertices = null, string name = "graph")
    {
        var builder = new GraphBuilder();
        foreach (string vertex in vertices ?? [])
            builder.Vertex(vertex);
        foreach (Edge edge in edges)
            builder.AddEdge(builder.Vertex(edge.Source), builder.Vertex(edge.Target));
        return builder.Build(name);
    }

    /// <summary>The numbers of a column by vertex name, as <see cref="SolveOptions.Cost"/> takes them.</summary>
    /// <exception cref="ArgumentException">There is no such column of numbers.</exception>
    public IReadOnlyDictionary<string, decimal> ByVertex(string column) =>
        Vertices.Zip(Column(column)).ToDictionary(StringComparer.Ordinal);

    public override string ToString() => Name;

    /// <summary>The numbers of a column, in vertex order.</summary>
    /// <exception cref="ArgumentException">There is no such column of numbers; the message lists those there are.</exception>
    internal FlatList<decimal> Column(string name)
    {
        if (Columns.TryGetValue(name, out FlatList<decimal>? numbers))
            return numbers;
        if (Columns.All.FirstOrDefault(column => column.Name.Is(name)) is VertexColumn texts)
        {
            string fault = texts.Fault is null ? "" : $": {texts.Fault}";
            throw new ArgumentException($"The column {Text.Cite(name)} of {Name} is not all numbers{fault}.");
        }
        throw new ArgumentException(
            $"{Name} has no column {Text.Cite(name)}. "
                + (
                    Columns.Count == 0
                        ? "It has no vertex table with columns of numbers."
                        : $"Its columns of numbers are {Text.Cite(Columns.Keys)}."
                )
        );
    }

    internal string NameOf(int vertex) => Names[vertex];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal ReadOnlySpan<int> Neighbours(int vertex) => new(Targets, Offsets[vertex], Degree(vertex));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal ClosedNeighbourhood ClosedNeighbours(int vertex) => new(vertex, Neighbours(vertex));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal int Degree(int vertex) => Offsets[vertex + 1] - Offsets[vertex];

    /// <summary>Hints that one vertex's offset will be read soon, and another's neighbours sooner.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal unsafe void Prefetch(int soon, int sooner)
    {
        if (!Sse.IsSupported)
            return;
        Sse.Prefetch0(Unsafe.AsPointer(ref Offsets[soon]));
        Sse.Prefetch0(Unsafe.AsPointer(ref MemoryMarshal.GetReference(Neighbours(sooner))));
    }

    internal bool Adjacent(int u, int v) => (Degree(u) <= Degree(v) ? Neighbours(u).BinarySearch(v) : Neighbours(v).BinarySearch(u)) >= 0;

    internal int MaxDegree()
    {
        int most = 0;
        for (int v = 0; v < Order; v++)
            most = Math.Max(most, Degree(v));
        return most;
    }

    /// <summary>Each edge once, the lower end first.</summary>
    internal IEnumerable<(int U, int V)> EdgeEnds()
    {
        for (int u = 0; u < Order; u++)
        {
            for (int arc = Offsets[u]; arc < Offsets[u + 1]; arc++)
            {
                if (u < Targets[arc])
                    yield return (u, Targets[arc]);
            }
        }
    }

    internal Graph Renamed(string name) => Copy(name, DroppedRepeats);

    internal Graph WithColumns(params VertexColumn[] columns) => Copy(Name, DroppedRepeats, new(columns));

    /// <summary>For formats that list an edge at both its ends, where the second listing is no repeat.</summary>
    internal Graph ListedAtBothEnds() => Copy(Name, Math.Max(0, DroppedRepeats - Size));

    /// <summary>These vertices with the edges of another graph of the same order.</summary>
    internal Graph WithEdges(Graph other) => Copy(Name, DroppedRepeats, edges: other);

    private Graph Copy(string name, int repeats, VertexColumns? columns = null, Graph? edges = null) =>
        new((edges ?? this).Offsets, (edges ?? this).Targets, Names)
        {
            Name = name,
            Path = Path,
            Coordinates = Coordinates,
            IsGeographic = IsGeographic,
            Roads = edges is null ? Roads : null,
            Columns = columns ?? Columns,
            DroppedLoops = DroppedLoops,
            DroppedRepeats = repeats,
            IgnoredDirections = IgnoredDirections,
        };

    private string ComputeHash()
    {
        using var sha = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        sha.AppendData(MemoryMarshal.AsBytes(Offsets.AsSpan()));
        sha.AppendData(MemoryMarshal.AsBytes(Targets.AsSpan(0, Offsets[^1])));
        var names = new StringBuilder();
        for (int v = 0; v < Order; v++)
            names.Append(NameOf(v)).Append('\0');
        sha.AppendData(Encoding.UTF8.GetBytes(names.ToString()));
        return Convert.ToHexStringLower(sha.GetHashAndReset().AsSpan(0, 16));
    }
}
