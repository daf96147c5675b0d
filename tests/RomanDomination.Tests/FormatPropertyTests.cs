using System.Text;
using RomanDomination.Runtime;

namespace RomanDomination.Tests;

public class FormatPropertyTests : WithFolder
{
    /// <summary>How often each file is mutated.</summary>
    public static readonly int Rounds = int.Parse(Environment.GetEnvironmentVariable("ROMAN_FUZZ_ROUNDS") ?? "100", provider: null);

    private static readonly string[] AwkwardNames =
    [
        "a b",
        "=SUM(A1)",
        "'=x",
        "-x",
        "<&>\"",
        "Ђорђе",
        "#1",
        "%",
        "x,y;z",
        "back\\",
        "007",
        "1.0",
        "7",
        "-3",
        "source",
        "target",
        "graph",
        " padded ",
        "{",
        "two\nlines",
        "--",
        "p",
        "c",
        "😀",
    ];

    [Theory]
    [InlineData(".col", false)]
    [InlineData(".gr", false)]
    [InlineData(".g6", false)]
    [InlineData(".gr.gz", false)]
    [InlineData(".edgelist", true)]
    [InlineData(".csv", true)]
    [InlineData(".graphml", true)]
    [InlineData(".gml", true)]
    [InlineData(".dot", true)]
    public void What_is_written_reads_back_the_same_or_warns(string extension, bool keepsNames)
    {
        var rng = new Rng(1);
        foreach (Graph plain in Samples.AllUpTo(4).Concat(Samples.Random(150, 2, 24, seed: 11)).Append(Samples.Of(GraphFamily.Grid, 9, 9)))
        {
            int[] shuffle = rng.Permutation(AwkwardNames.Length);
            string Rename(string name) => AwkwardNames[shuffle[int.Parse(name, provider: null) - 1]];
            Graph graph =
                plain.Order > AwkwardNames.Length || rng.Next(3) == 0
                    ? plain
                    : Graph.FromEdges(plain.Edges.Select(e => new Edge(Rename(e.Source), Rename(e.Target))), plain.Vertices.Select(Rename));
            string path = Path.Combine(Folder, "g" + extension);
            IReadOnlyList<string> losses = GraphFile.Write(graph, path);
            File.Move(path, path = Path.Combine(Folder, "unnamed"), overwrite: true);
            Graph read = GraphFile.Read(path, new() { Warn = warning => Assert.Contains("for a formula", warning) }).Single();

            static IEnumerable<string> Pairs(Graph g) =>
                g
                    .Edges.Select(e => string.Join('|', new[] { e.Source, e.Target }.Order(StringComparer.Ordinal)))
                    .Order(StringComparer.Ordinal);
            if (keepsNames)
                Assert.Equal(Pairs(graph), Pairs(read));
            else
                Assert.Equal(graph.EdgeEnds(), read.EdgeEnds());
            Assert.Equal(losses.Count == 0, graph.Vertices.ToHashSet().SetEquals(read.Vertices));
        }
    }

    [Fact]
    public void No_cell_of_a_csv_file_is_a_formula()
    {
        string path = Path.Combine(Folder, "g.csv");
        GraphFile.Write(Graph.FromEdges([new("=1+1", "@x"), new("+1", "-y")]), path);
        Assert.Equal("Source,Target\n\"'=1+1\",\"'@x\"\n\"'+1\",\"'-y\"\n", File.ReadAllText(path));
    }

    [Fact]
    public void A_mutated_file_gives_a_graph_or_a_format_error()
    {
        int graphs = 0,
            errors = 0;
        string[] splices =
        [
            "\n",
            " ",
            "\"",
            "0",
            "-1",
            "99999999999999999999",
            "2147483648",
            ",",
            ";",
            "[",
            "]",
            "{",
            "}",
            "<",
            "\\",
            "*",
            ":",
            "#",
            "%",
            "~",
            "\t",
            "e",
            "&a",
            "1e400",
            "٣",
            "(",
            ")",
            "'",
            "NA",
            "|",
            "->",
        ];
        GraphFormat[] formats = Enum.GetValues<GraphFormat>();
        var rng = new Rng(1);
        foreach (string text in ReadingTests.Files.Select(file => file.Text).Concat(HabitTests.Readable))
        {
            for (int round = 0; round < Rounds; round++)
            {
                List<byte> bytes = [.. Encoding.UTF8.GetBytes(text)];
                for (int edits = 1 + rng.Next(3); edits > 0 && bytes.Count > 0; edits--)
                {
                    (int at, int kind) = (rng.Next(bytes.Count), rng.Next(5));
                    if (kind == 0)
                        bytes[at] = (byte)rng.Next(256);
                    else if (kind <= 2)
                        bytes.InsertRange(at, Encoding.UTF8.GetBytes(splices[rng.Next(splices.Length)]));
                    else
                        bytes.RemoveRange(at, kind == 3 ? 1 : 1 + rng.Next(bytes.Count - at));
                }
                var options = new ReadOptions
                {
                    Format = round % 4 == 0 ? formats[rng.Next(formats.Length)] : GraphFormat.Auto,
                    Header = (HeaderRow)(round % 7 % 3),
                    Column = round % 11 == 0 ? ("3", "1") : null,
                    Warn = _ => { },
                };
                Exception thrown = Record.Exception(() => graphs += GraphFile.Read(Save("g", [.. bytes]), options).Count());
                Assert.True(thrown is null or GraphFormatException, $"{options}\n{Encoding.UTF8.GetString([.. bytes])}\n{thrown}");
                errors += thrown is null ? 0 : 1;
            }
        }
        Assert.True(graphs > Rounds && errors > Rounds);
    }
}
