using System.Text;

namespace RomanDomination.Tests;

public class ReadingTests : WithFolder
{
    private const string Numbered = "1,2,3,4,5|1-2 1-3 2-3 3-4",
        FromZero = "0,1,2,3,4|0-1 0-2 1-2 2-3",
        Listed = "1,2,3,4|1-2 1-3 2-3 3-4",
        Named = "Niš,Novi Sad,Ужице|Niš-Novi Sad Novi Sad-Ужице";

    /// <summary>Files as other tools write them. None has a telling extension, so each is recognised by its content.</summary>
    public static readonly (string Text, string Graph)[] Files =
    [
        ("c a comment\np edge 5 4\ne 1 2\ne 1 3\ne 2 3\ne 3 4\n", Numbered),
        ("A title\nP COL 5 8\nn 1 7\nE 1 2\nE 1 3\nE 2 3\nE 3 4\nE 2 1\nE 3 1\nE 3 2\nE 4 3\n", Numbered),
        ("p sp 5 4\na 1 2 0,5\na 1 3 2\na 2 3 2\na 3 4 1e3\n", Numbered),
        ("p ds 5 4\n0 1\n0 2\n1 2\n2 3\n", FromZero),
        ("%%MatrixMarket matrix coordinate real symmetric\n% c\n5 5 5\n2 1 1.5\n3 1 0\n3 2 -1D+2\n4 3 1\n5 5 1\n", Numbered),
        ("%%MatrixMarket matrix array integer symmetric\n3 3\n0\n1\n0\n0\n2\n0\n", "1,2,3|1-2 2-3"),
        ("% METIS\n5 4\n2 3\n1 3\n1 2 4\n3\n\n", Numbered),
        ("4 4 011\n7 2 1 3 1\n7 1 1 3 1\n7 1 1 2 1 4 9\n7 3 9\n", Listed),
        ("1 2\n1 3\n2 3\n3 4\n", Listed),
        ("1 2\n2 3\n3 4\n", "1,2,3,4|1-2 2-3 3-4"),
        ("5 4\n1 2\n1 3\n2 3\n3 4\n", Numbered),
        ("5 2\n1 2\n2 3\n3 4\n4 5\n", "1,2,3,4,5|1-2 2-3 2-5 3-4 4-5"),
        ("5 2\n1 2\n2 1\n3 4\n4 3\n", "1,2,3,4,5|1-2 3-4"),
        ("5\n1 2\n1 3\n2 3\n3 4\n", Numbered),
        ("10 700\n700 -3\n", "-3,10,700|-3-700 10-700"),
        ("# Nodes: 5 Edges: 4\n# FromNodeId\tToNodeId\n0\t1\n0\t2\n1\t2\n2\t3\n", FromZero),
        ("% sym weighted\n% 4 5 5\n1 2\t0.5\n1 3\t1\n2 3\t2\n3 4\t1\n", Numbered),
        ("% bip unweighted\n1 1\n2 1\n", "L1,R1,L2|L1-R1 R1-L2"),
        ("1 2 0,5\n1 3 1,5\n2 3 2\n3 4 7,25\n", Listed),
        ("1 2 5\n2 3 1\n3 1 4\n", "1,2,3|1-2 1-3 2-3"),
        ("1 2 {'weight': 3, 'kind': 'road'}\n1 3 {}\n2 3 {}\n3 4 {}\n", Listed),
        ("1.000000e+00 2.000000e+00\n1.0 3.0\n2 3\n3 4\n", Listed),
        ("u;v\n1E+00;2\n1,0;3\n2;3\n3;4\n", Listed),
        ("Niš,Novi\u00A0Sad\nNovi Sad,Ужице\n", Named),
        ("(1, 2)\n(1, 3)\n(2, 3)\n(3, 4)\n", Listed),
        ("Road network\n\nfrom to\n1 2\n1 3\n2 3\n3 4 # a bridge\n", Listed),
        ("a -- b\nb -- c\n", "a,b,c|a-b b-c"),
        ("Niš \"Novi Sad\" 3\n\"Novi Sad\" Ужице 4\n", Named),
        ("Niš,Novi Sad\nNovi Sad,Ужице\n", Named),
        ("Niš\tNovi Sad\nNovi Sad\tУжице\n", Named),
        ("Roads of 2026;;\n;;\nOd;Do;Km\nNiš;Novi Sad;1,5\n;;\nNovi Sad;Ужице;2,5\n", Named),
        ("sep=;\nId;Type;TARGET;Source\n1;x;Novi Sad;Niš\n2;x;Ужице;Novi Sad\n", Named),
        (",source,target\n0,1,2\n1,1,3\n2,2,3\n3,3,4\n", Listed),
        ("\"u\",\"v\"\n\"1\",\"2\"\n\"1\",\"3\"\n\"2\",\"3\"\n\"3\",\"4\"\n", Listed),
        ("node1,node2\n#tag,\"a,\"\"b\"\"\"\n", "#tag,a,\"b\"|#tag-a,\"b\""),
        ("0 1 1 0 0\n1 0 1 0 0\n1 1 0 1 0\n0 0 1 0 0\n0 0 0 0 0\n", Numbered),
        ("5\n01100\n10100\n11010\n00100\n00000\n", Numbered),
        ("0;2,5;1;0\n2,5;0;3;0\n1;3;0;7\n0;0;7;0\n", Listed),
        (",Niš,Novi Sad,Ужице\nNiš,0,1,0\nNovi Sad,1,0,1\nУжице,0,1,0\n", Named),
        (",0,1,2\n0,0,1,0\n1,1,0,1\n2,0,1,0\n", "0,1,2|0-1 1-2"),
        ("a,b,c\n0,1,0\n1,0,1\n0,1,0\n", "a,b,c|a-b b-c"),
        ("1: 2 3\n2: 3\n3: 4\n4:\n5:\n", Numbered),
        ("1: 2, 3\n2: 1, 3\n3: 1, 2, 4\n4: 3\n5:\n", Numbered),
        ("# NetworkX\n0 1 2\n1 2\n2 3\n3\n4\n", FromZero),
        ("1 2 4\n2 1 3\n3 2 4\n4 3 1\n", "1,2,3,4|1-2 1-4 2-3 3-4"),
        ("Dx?\n", FromZero),
        (":Fa@x^\n", "0,1,2,3,4,5,6|0-1 0-2 1-2 5-6"),
        (
            "Creator \"x\"\ngraph [\n node [ id 7 label \"Ni&#353;\" ]\n node [ id 8 label \"Novi Sad\" ]\n edge [ source 7 target 8 ]\n NODE [ ID 9 LABEL \"Ужице\" ]\n edge [ source 9 target 8 ] ]",
            Named
        ),
        (
            "<?xml version=\"1.0\"?>\n<graphml><graph><node id=\"Niš\"/><node id=\"Novi Sad\"><data key=\"d\">x</data></node><node id=\"Ужице\"/>\n<edge source=\"Niš\" target=\"Novi Sad\"/><edge source=\"Ужице\" target=\"Novi Sad\"/></graph></graphml>",
            Named
        ),
        ("*Vertices 5\n*Arcslist\n1 2 3\n*EDGES\n2 3 1.5 c Blue\n3 4\n", Numbered),
        ("*Vertices 3\n1 \"Niš\"\n2 \"Novi Sad\"\n3 Ужице\n*Matrix\n0 1 0\n0 0 1\n0 0 0\n", Named),
        ("/* c */ strict Digraph g { rankdir=LR; node [a=<<b>x</b>>]\n1 -> {2 3} [w=1]; 2:n->3->4 // c\nsubgraph s { 5 } }", Numbered),
        (
            "graph: { title: \"t\"\nnode: { title: \"a\" } node: { title: \"b\" }\nedge: { sourcename: \"a\" targetname: \"b\" } }",
            "a,b|a-b"
        ),
        ("vertices: [1, 2, 3, 4, 5]\nedges:\n  - [1, 2]\n  - { source: 1, target: 3 }\n  - [2, 3]\n  - [3, 4]\n", Numbered),
        (
            "{\"nodes\": [{\"name\": \"Niš\"}, {\"name\": \"Novi Sad\"}, {\"name\": \"Ужице\"}],\n\"links\": [{\"source\": 0, \"target\": 1}, {\"source\": 1, \"target\": 2}]}",
            Named
        ),
    ];

    [Fact]
    public void Each_file_gives_its_graph_however_it_was_saved()
    {
        Func<string, byte[]>[] savers =
        [
            Encoding.UTF8.GetBytes,
            text => [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(text.Replace("\n", "\r\n"))],
            text => Encoding.UTF8.GetBytes("\n" + text.Replace("\n", " \r")),
            text => [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(text)],
            Encoding.BigEndianUnicode.GetBytes,
            text => [.. Gzip(text[..2]), .. Gzip(text[2..].TrimEnd('\n'))],
        ];
        Assert.All(Files, file =>
            Assert.All(savers, save => Assert.Equal(file.Graph, Samples.Describe(GraphFile.Read(Save("g", save(file.Text))).Single())))
        );
    }

    [Theory]
    [InlineData("p edge 3 3\ne 1 2\ne 2 3\n", 3, "cut off")]
    [InlineData("p edge 3 2\ne 1 2\ne 2 4\n", 3, "outside the declared range")]
    [InlineData("p ds 3 2\n0 1\n2 3\n", 2, "outside the declared range")]
    [InlineData("p ds 3 2\n1 2\n2 x\n", 3, "expected a second vertex number")]
    [InlineData("p ds 2000000000 1\n1 2\n", 1, "the limit is 100,000,000")]
    [InlineData("%%MatrixMarket matrix coordinate pattern general\n3 4 1\n1 2\n", 2, "square")]
    [InlineData("1 2\n2 3\n3\n", 3, "only '3'")]
    [InlineData("1 2\n2 x\n3 4\n", 2, "-TextIds")]
    [InlineData("1 2\n1 3 x\n3 4\n", 2, "found 'x'")]
    [InlineData("4 6\n1 2\n1 3\n", 3, "-Header")]
    [InlineData("4 2\n1 2\n2 7\n", 1, "-Header Absent")]
    [InlineData("Grad,Selo\na,b\nb,c\n", 1, "-Header Present")]
    [InlineData("Instance,Order,Size,Problem,Weight\ng,4,3,Roman,3\n", 1, "no columns such as Source")]
    [InlineData("1 2 3\n2 4\n", 2, "-Format AdjacencyList")]
    [InlineData("New York Boston\nBoston Salem\n", 1, "quote names")]
    [InlineData("# Nodes: 4 Edges: 3\n1 2\n", 2, "cut off")]
    [InlineData("0 1 1 0\n1 0 1 0\n1 1 0 1\n", 3, "cut off")]
    [InlineData("6 7\n2 3 4 5 6\n1 3\n1 2 4\n", 4, "cut off")]
    [InlineData("0,x,1,0\n1,0,1,0\n1,1,0,1\n0,0,1,0\n", 1, "expected a number")]
    [InlineData("From,To,Km\na,b,1\nTotal,,1\n", 3, "only 'Total'")]
    [InlineData("a title\n5 6\n2 3 4 5\n1 3\n1 2 4\n1 3 5\n1 4\n", 3, "-Format")]
    [InlineData("3 3\na b\nb c\n", 3, "cut off")]
    [InlineData("Dx?\nDx\n", 2, "need 2 characters")]
    [InlineData("graph [ node [ id 1 ]\nedge [ source 1 target 2 ] ]", 2, "not a declared node")]
    [InlineData("graph [ node [ id 1 ]\n", 1, "cut off")]
    [InlineData("graph {\na -- b\nb -- ", 3, "cut off")]
    [InlineData("<!DOCTYPE graphml [<!ENTITY e \"a\">]>\n<graphml><graph><node id=\"&e;\"/></graph></graphml>", 2, "undeclared entity")]
    [InlineData("{\"edges\": [[1, 2],\n[2", 2, "not well formed")]
    [InlineData("\u0089PNG\r\n\u001a\n\0\0\0\rIHDR\0\0", 3, "binary")]
    [InlineData("", 1, "no graph")]
    public void A_bad_file_is_refused_with_its_line_and_cause(string text, int line, string cause)
    {
        var error = Assert.Throws<GraphFormatException>(() => GraphFile.Read(Save("g", text)).ToList());
        Assert.StartsWith($"{Path.Combine(Folder, "g")}, line {line}: ", error.Message);
        Assert.Contains(cause, error.Message);
    }

    [Fact]
    public void Options_settle_what_is_ambiguous()
    {
        string Read(string text, ReadOptions options) => Samples.Describe(GraphFile.Read(Save("g", text), options).Single());
        Assert.Equal("a,b,c|a-b b-c", Read("Grad,Selo\na,b\nb,c\n", new() { Header = HeaderRow.Present }));
        Assert.Equal("1,2,3|1-2 1-3 2-3", Read("3 2\n1 2\n1 3\n", new() { Header = HeaderRow.Absent }));
        Assert.Equal("1,2,x,3|1-2 2-x 2-3", Read("1 2\n2 x\n2 3\n", new() { TextIds = true }));
        Assert.Equal("1,2,3,4|1-2 1-3 2-4", Read("1 2 3\n2 4\n", new() { Format = GraphFormat.AdjacencyList }));
        List<string> warnings = [];
        Assert.Equal("1,2,3|1-2 1-3", Read("3 2\n1 2\n1 3\n", new() { Warn = warnings.Add }));
        Assert.Contains("-Header Absent", Assert.Single(warnings));
    }

    [Theory]
    [InlineData("6 5\n1 6\n2 6\n", "cut off")]
    [InlineData("3 2\n1 2\n3 7\n", "out of range")]
    public void A_first_row_that_may_be_counts_is_never_an_edge_in_silence(string text, string doubt)
    {
        List<string> warnings = [];
        Assert.Equal(3, GraphFile.Read(Save("g", text), new() { Warn = warnings.Add }).Single().Size);
        Assert.Contains(doubt, Assert.Single(warnings));
    }

    [Fact]
    public void A_cut_off_gzip_file_is_never_a_shorter_graph()
    {
        byte[] whole = Gzip(string.Concat(Enumerable.Range(1, 40).Select(v => $"{v} {v + 1}\n")));
        for (int length = 2; length < whole.Length; length++)
            Assert.Throws<GraphFormatException>(() => GraphFile.Read(Save("g.gz", whole[..length])).ToList());
    }

    [Theory]
    [InlineData("graph [ ", "a [ ")]
    [InlineData("graph ", "{ ")]
    [InlineData("<graphml><graph>", "<node id='a'><graph>")]
    [InlineData("edges: ", "[")]
    [InlineData("{\"edges\": ", "[")]
    public void Deep_nesting_is_refused(string start, string level) =>
        Assert.Contains(
            "64",
            Assert
                .Throws<GraphFormatException>(() =>
                    GraphFile.Read(Save("g", start + string.Concat(Enumerable.Repeat(level, 20_000)))).ToList()
                )
                .Message[Folder.Length..]
        );

    [Fact]
    public void Many_graphs_stream_from_one_file()
    {
        string path = Save("all.g6", ">>graph6<<A_\nBw\n!\n");
        Assert.Equal([("all#1", 1), ("all#2", 3)], GraphFile.Read(path).Take(2).Select(graph => (graph.Name, graph.Size)));
        Assert.Equal(3, Assert.Throws<GraphFormatException>(() => GraphFile.Read(path).ToList()).Line);
    }

    private static byte[] Gzip(string text) => Packed.Gzip(Packed.Bytes(text));
}
