using System.Text.RegularExpressions;

namespace RomanDomination.Tests;

/// <summary>One graph as tools and people save it: a triangle 1, 2, 3 with the tail 3, 4, 5, 6, and an edge from 2 to 5.</summary>
public class HabitTests : WithFolder
{
    private const string Degrees = "3 3 3 2 2 1";

    private static readonly (int U, int V)[] Edges = [(1, 2), (1, 3), (2, 3), (2, 5), (3, 4), (4, 5), (5, 6)];
    private static readonly int[] Vertices = [1, 2, 3, 4, 5, 6];

    public static readonly string[] Readable =
    [
        Rows(",0,1,2\n", "{i},{u},{v},{w}"),
        Rows("Roads,,\n,,\n,0,1\n", "{i},{u},{v}"),
        Rows("level_0,index,mast,peer\n", "{i},{i},{u},{v}"),
        Rows("V1 V2\n", "{I} {u} {v}"),
        Rows("     [,1] [,2]\n", "[{I},] {u} {v}"),
        Rows("# A tibble: 7 × 2\n   from    to\n  <int> <int>\n", "{I} {u} {v}"),
        Rows("| From | To |\n|---|---|\n", "| {a} | {b} |"),
        Rows("km,mast,peer\n", "{w},{u},{v}"),
        Rows("n=6 m=7\n", "{u} {v}"),
        Rows("", "{u}-{v}"),
        Rows("", "Old {a} -> Old {b}"),
        Rows("node(1).\n", "edge({u},{v})."),
        Rows("", "{{u}, {v}}"),
        Rows("", "{\"from\": \"{a}\", \"to\": \"{b}\"}"),
        Rows("[", "({u}, {v}, None),") + "]",
        Rows("E = [", "{u} {v};") + "];",
        Rows("{\"n\": 6, \"m\": 7, \"edges\": [", "[{u}, {v}],") + "]}",
        Rows("<gexf><graph><edges>\n", "<edge source='{u}' target='{v}'/>") + "</edges></graph></gexf>",
        Rows("Graph 1, order 6.\n6 7\n", "{u} {v}"),
        Rows("1 a\n2 b\n3 c\n4 d\n5 e\n6 f\n#\n", "{u} {v}"),
        Lists((v, list) => $"{v}: {string.Join(' ', list)} -1"),
        Lists((v, list) => $"Vertex {v}: {string.Join(' ', list.Select(u => $"{u}({u * v})"))}"),
        Lists((v, list) => $"{v} {string.Join(' ', list.Select(u => $"{u} {u * v}"))}"),
        Lists((v, list) => $"{v},{string.Join(',', list.Select(u => $"{u}").Concat(["NA", "NA"]).Take(3))}"),
        "6\n" + Lists((_, list) => $"{list.Length} {string.Join(' ', list)}"),
        "0 6 parishes ID\n" + Lists((v, list) => $"{v} {list.Length}\n{string.Join(' ', list)}"),
        "Id;Neighbours\n" + Lists((v, list) => $"{v};{string.Join(", ", list)}"),
        "{" + Lists((v, list) => $"{v}: [{string.Join(", ", list)}],") + "}",
        "[" + Lists((v, list) => $"{{'id': {v}, 'neighbors': [{string.Join(", ", list)}]}},") + "]",
        "[" + Lists((_, list) => $"[{Bits(list, " ")}]") + "]",
        "A = [" + Lists((_, list) => Bits(list, " ")) + "];",
        "1.0,2.0,3.0,4.0,5.0,6.0\n" + Lists((_, list) => Bits(list, ",")),
        ",ASH,BATH,CORK,DOVER,ELY,FROME\n" + string.Join('\n', Lists((v, list) => $"{Name(v)},{Bits(list, ",")}").Split('\n').Reverse()),
        Rows("```csv\nFrom,To\n", "{a},{b}") + "```\n",
        "1,2,3,4,5,6\n" + Lists((_, list) => Bits(list, ",")),
        "| |1|2|3|4|5|6|\n|-|-|-|-|-|-|-|\n" + Lists((v, list) => $"|{v}|{Bits(list, "|")}|"),
    ];

    private static readonly (string Text, string Advice)[] Ambiguous =
    [
        (Rows("", "{i},{u},{v}"), "-Column 2, 3"),
        (Rows("road,mast,peer\n", "10{I},{u},{v}"), "-Column mast, peer"),
        (Rows("year,mast,peer\n", "2024,{u},{v}"), "-Column mast, peer"),
        (Rows("", "{u},{a},{v},{b}"), "-Column 2, 4"),
        (Rows("[", "('{a}', 'road', '{b}'),") + "]", "-Column 1, 3"),
        (Rows("[", "[{i}, {u}, {v}],") + "]", "-Column 2, 3"),
        (Rows("Grad,Selo\n", "{a},{b}"), "-Header Present"),
    ];

    private static readonly (string Text, string Kind)[] Refused =
    [
        ("Town,Lat,Lon\nBath,51.4,-2.4\nEly,52.4,0.3\n", "places and their coordinates"),
        ("node,demand\n1,3\n2,1\n3,4\n4,1\n5,2\n", "things and their properties"),
        ("tract,depot_1,depot_2,depot_3\n31,9,5,15\n32,6,17,8\n", "rectangular matrix"),
        ("1 1 2 3\n2 3 3 4\n", "edge index"),
        ("Bath,\nEly,\n", "list of names"),
        (Rows("", "G.add_edge({u}, {v})"), "program text"),
        (Rows("dl n=6 format=edgelist1\ndata:\n", "{u} {v}"), "UCINET"),
        (Rows("nodedef>name\nedgedef>node1,node2\n", "{u},{v}"), "GDF"),
        (Lists((v, list) => $"{v}: {Bits(list, " ")}"), "numbered rows"),
        (",a,b,c,d,e,f,Total\n" + Lists((v, list) => $"{(char)('a' + v - 1)},{Bits(list, ",")},{list.Length}"), "totals"),
        (Rows("{\"n\": 6, \"m\": 8, \"edges\": [", "[{u}, {v}],") + "]}", "declares 8 edges"),
        (Rows("LinkID,MastA,MastB\n", "{I},{u},{v}") + "Total,18,28\n", "row of totals"),
        (
            ",Ash,Bath,Cork,Dover,Ely,From\n" + string.Join('\n', Lists((v, list) => $"{Name(v)},{Bits(list, ",")}").Split('\n').Reverse()),
            "looks like a matrix"
        ),
        (Rows("7 6\n", "{u} {v}"), "numbers of edges and vertices"),
        ("<graphml><graph>\n<locator href='rest.graphml'/></graph></graphml>", "line 2: this GraphML locator"),
        ("edges:\n  - [a, b]\n  - [b, c]\n\t- [c, d]\n", "line 4: the YAML is not well formed: this line is indented with a tab"),
    ];

    [Fact]
    public void Each_habit_gives_the_graph_without_a_warning() =>
        Assert.All(Readable, text => Assert.Equal(Degrees, InputTests.Degrees(Read(text, new() { Warn = Assert.Fail }))));

    [Fact]
    public void Following_the_advice_gives_the_graph() => Assert.All(Ambiguous, file =>
        {
            string message = Assert.Throws<GraphFormatException>(() => Read(file.Text)).Message;
            Assert.StartsWith(file.Advice, message[message.IndexOf(" -", StringComparison.Ordinal)..].TrimStart());
            string[] words = Regex.Split(file.Advice, ",? ");
            ReadOptions options = words is [_, string a, string b]
                ? new() { Column = (a, b) }
                : new() { Header = Enum.Parse<HeaderRow>(words[1]) };
            Assert.Equal(Degrees, InputTests.Degrees(Read(file.Text, options)));
        });

    [Fact]
    public void What_is_no_graph_is_refused_by_its_kind() =>
        Assert.All(Refused, file => Assert.Contains(file.Kind, Assert.Throws<GraphFormatException>(() => Read(file.Text)).Message));

    [Theory]
    [InlineData("From,To\nBath,Ely\nbath,York\nELY,York\n", "'Bath' and 'bath' differ only in case, and are two vertices. There are 2")]
    [InlineData("From,To\nNew York,Ely\nNew  York,Ely\n", "differ only in spacing")]
    [InlineData("From,To\nNi\u0161,Ely\nNis\u030C,Ely\n", "differ only in Unicode normalisation")]
    [InlineData("From,To\n01236,20500\n1236,30600\n", "'01236' and '1236' differ only in zeros")]
    [InlineData("1 2 4\n1 3 0\n2 3 0\n3 4 1\n", "line 2: this edge has weight 0")]
    [InlineData("From,To,Linked\na,b,TRUE\nb,c,FALSE\n", "line 3: this edge has weight 0")]
    [InlineData("a b\nb c\n#tag a\nc a\n", "line 3: this line was dropped as a comment")]
    [InlineData("From,To\n=1+1,a\n@b,a\n", "'=1+1' of a vertex for a formula")]
    [InlineData("1 2\n1 3\n2 3\n0 0\n", "line 4: this row was taken for the mark that closes")]
    [InlineData("From,To\na,b\nb,c\n\nSurvey,2024\n", "line 5: this row was taken for an edge, but it stands apart")]
    public void A_slip_is_warned_of_once(string text, string warning)
    {
        List<string> warnings = [];
        Read(text, new() { Warn = warnings.Add });
        Assert.Contains(warning, Assert.Single(warnings));
    }

    [Fact]
    public void Pajek_keeps_the_labels_that_there_are() =>
        Assert.Equal("Bath,2,Ely|Bath-2 2-Ely", Samples.Describe(Read("*Vertices 3\n1 \"Bath\"\n3 \"Ely\"\n*Edges\n1 2\n2 3\n")));

    /// <summary>A row for each edge: its ends as numbers u and v or names a and b, a weight w, and the row's number i or I from 0 or 1.</summary>
    private static string Rows(string head, string row) =>
        head + string.Concat(Edges.Select((edge, i) => Regex.Replace(row, @"\{(\w)\}", field => field.Groups[1].Value switch
                        {
                            "u" => $"{edge.U}",
                            "v" => $"{edge.V}",
                            "a" => Name(edge.U),
                            "b" => Name(edge.V),
                            "w" => $"{7 * edge.U + 5 * edge.V}",
                            "i" => $"{i}",
                            _ => $"{i + 1}",
                        }) + "\n"));

    private static string Name(int vertex) => ((string[])["Ash", "Bath", "Cork", "Dover", "Ely", "Frome"])[vertex - 1];

    private static string Lists(Func<int, int[], string> row) =>
        string.Concat(Vertices.Select(v => row(v, [.. Vertices.Where(u => Edges.Contains((u, v)) || Edges.Contains((v, u)))]) + "\n"));

    private static string Bits(int[] list, string delimiter) => string.Join(delimiter, Vertices.Select(v => list.Contains(v) ? 1 : 0));

    private Graph Read(string text, ReadOptions options = null) => GraphFile.Read(Save("g", text), options).Single();
}
