using System.Text;

namespace RomanDomination;

public enum GraphFormat
{
    /// <summary>By content first and extension second when reading; by extension when writing.</summary>
    Auto,
    Dimacs,
    Pace,
    EdgeList,
    Csv,
    Tsv,
    AdjacencyMatrix,
    AdjacencyList,
    MatrixMarket,
    Metis,
    Graph6,
    Sparse6,
    Gml,
    GraphML,
    Pajek,
    Dot,
    Gdl,
    Yaml,
    Json,
}

/// <summary>Whether the first row of an edge list is column names or counts, rather than an edge.</summary>
public enum HeaderRow
{
    Auto,
    Present,
    Absent,
}

/// <summary>Settles what a file leaves ambiguous. The defaults suit every file that is not.</summary>
public sealed record ReadOptions
{
    public GraphFormat Format { get; init; }

    /// <summary>For a file with no byte-order mark that is not UTF-8.</summary>
    public Encoding? Encoding { get; init; }

    public HeaderRow Header { get; init; }

    /// <summary>Separates the fields of a list or matrix; a space stands for any white space.</summary>
    public char? Delimiter { get; init; }

    /// <summary>Accepts a few words among integer ids, which otherwise count as stray tokens.</summary>
    public bool TextIds { get; init; }

    /// <summary>Told of each guess that could have gone the other way.</summary>
    public Action<string>? Warn { get; init; }
}

/// <summary>A file is not what it should be. The message names the file, the line and the cause.</summary>
public sealed class GraphFormatException : FormatException
{
    internal GraphFormatException(string path, long line, string cause)
        : base($"{path}, line {line}: {cause.TrimEnd('.')}.") => (Path, Line) = (path, line);

    public string Path { get; }

    public long Line { get; }
}
