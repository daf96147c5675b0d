using System.Text.RegularExpressions;
using RomanDomination.Runtime;

namespace RomanDomination.Formats;

/// <summary>Formats that are recognised but not read. Several would pass for an edge list, so each is refused by name, with a way out.</summary>
internal static class ForeignFormats
{
    private const string Number = @"[-+]?\d[\d.eE+-]*",
        AsPace = "Keep only the two ends of each edge, a pair a line, under a line 'p ds VERTICES EDGES'";

    private static readonly (string Kind, string? Extension, string Signature, string Remedy)[] Texts =
    [
        ("a UCINET DL file", ".dl", @"\Adl(\s*$|[\s,]+(n|nr|nm|format)\s*(=|\d))", "Export it from UCINET or Gephi as Pajek or GraphML"),
        ("a GUESS GDF file", ".gdf", @"\Anodedef>", "Export it from Gephi as GEXF or GraphML"),
        ("a Mermaid diagram", null, @"\A(graph|flowchart) (TD|TB|BT|LR|RL);?$", "Keep only its links, such as 'a --> b', one a line"),
        ("a gSpan graph database", null, @"\At (# )?\d+.*\nv \d+ ", AsPace),
        ("an AMPL data file", null, @"^(set|param) \w+\s*:=", AsPace),
        ("a LEDA graph", null, @"^LEDA\.GRAPH", "Save it as GML or GraphML"),
        ("a SteinLib STP file", null, @"\A33D32945\b|^SECTION\s+(Graph|Comment)\s*$", AsPace),
        ("a TNTP road network", ".tntp", @"^<NUMBER OF \w+>|\A~\s+init", AsPace),
        (
            "a TSPLIB file",
            null,
            @"^DIMENSION\s*:\s*\d+\s*\n(.*\n)*?(EDGE_\w+|\w+_SECTION)\b",
            "If it lists edges, keep only those, a pair a line, under a line 'p ds VERTICES EDGES'"
        ),
        (
            "a Harwell-Boeing or Rutherford-Boeing matrix",
            null,
            @"^[RCPIQ][SUHZR][AE](\s+\d+){3,4}\s*\n\(",
            "Get it in Matrix Market form (.mtx), which the same collections offer"
        ),
        ("igraph's printed summary of a graph", null, @"\AIGRAPH\s", "Save the graph with write_graphml, or write_graph in R"),
        (
            "a printed SciPy sparse matrix, which may leave out entries and isolated vertices",
            null,
            $@"\A<.*sparse (matrix|array)|\A\((np\.\w+\()?\d+\)?, (np\.\w+\()?\d+\)?\)\s+({Number}|True)$",
            "Save it in Matrix Market form with scipy.io.mmwrite"
        ),
        (
            "an LGL file, with the neighbours of each vertex below '# vertex'",
            ".lgl",
            $@"\A(# \S+\n(\S+\n)+){{2}}|\A(# \S+\n(\S+ {Number}\n)*)?(# [^\d\s]\S*\n([^\d\s]\S* {Number}\n)+){{2}}",
            "Save the graph with write_graphml or write_ncol"
        ),
    ];

    /// <summary>Interpreted and made once, as nearly every pattern fails at its first character.</summary>
    private static readonly Regex[] Signatures =
    [
        .. Texts.Select(format => new Regex(format.Signature, RegexOptions.IgnoreCase | RegexOptions.Multiline)),
    ];

    public static string? OfText(Opening start)
    {
        foreach (((string kind, string? extension, _, string remedy), Regex signature) in Texts.Zip(Signatures))
        {
            if (start.Extension.Is(extension ?? "/") || signature.IsMatch(start.Text) || signature.IsMatch(start.WithComments + "\n"))
                return $"this looks like {kind}, and that is not read. {remedy}";
        }
        return null;
    }

    public static string? OfBinary(ReadOnlySpan<byte> head) =>
        head switch
        {
            [(byte)'7', (byte)'z', 0xBC, 0xAF, ..] => "this is a 7-Zip archive, which is not read. Unpack it first",
            [(byte)'R', (byte)'a', (byte)'r', (byte)'!', 0x1A, ..] => "this is a RAR archive, which is not read. Unpack it first",
            [0x28, 0xB5, 0x2F, 0xFD, ..] => "this is packed with Zstandard, which is not read. Unpack it first",
            [0x93, (byte)'N', (byte)'U', (byte)'M', ..] => "this is a binary NumPy array, which is not read. Save it with numpy.savetxt",
            [(byte)'%', (byte)'P', (byte)'D', (byte)'F', (byte)'-', ..] => "this is a PDF document, not a graph",
            _ => null,
        };
}
