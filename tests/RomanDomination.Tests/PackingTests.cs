using RomanDomination.Runtime;
using static RomanDomination.Tests.Packed;

namespace RomanDomination.Tests;

public class PackingTests : WithFolder
{
    private const string Path4 = "1,2,3,4|1-2 2-3 3-4";

    private static readonly byte[] PathText = Bytes("1 2\n2 3\n3 4\n");

    private static readonly byte[][] Paths =
    [
        PathBzip2,
        PathTarXz,
        Zip(("in/path.txt", PathText), ("README.md", Bytes("Roads")), ("__MACOSX/._path.txt", [0, 5])),
        Gzip(Tar(("in/path.txt", PathText))),
        Gzip(Tar(("inner.zip", Zip(("path.gr.bz2", PathBzip2))))),
        Workbook(("Roads", "Roads of 2026\n\n,From,To\n,1,2\n,2,3\n,3,4"), ("Empty", "")),
        Zip(("book.xlsx", Workbook(("Matrix", ",1,2,3,4\n1,,x\n2,x,,x\n3,,x,,x\n4,,,x")))),
    ];

    [Fact]
    public void Each_packing_gives_its_graph() => Assert.All(Paths, bytes => Assert.Equal(Path4, Samples.Describe(Read(bytes).Single())));

    [Fact]
    public void Damaged_packing_gives_the_same_graph_or_a_format_error()
    {
        var rng = new Rng(1);
        int errors = 0;
        foreach (byte[] whole in Paths)
        {
            for (int round = 0; round < FormatPropertyTests.Rounds; round++)
            {
                byte[] bytes = round % 3 == 0 ? whole[..(8 + rng.Next(whole.Length - 8))] : [.. whole];
                bytes[^(1 + rng.Next(bytes.Length - 7))] ^= (byte)(round % 3 == 0 ? 0 : 1 << rng.Next(8));
                List<Graph> graphs = [];
                Exception thrown = Record.Exception(() => graphs.AddRange(Read(bytes)));
                Assert.True(thrown is null or GraphFormatException, $"{Convert.ToBase64String(bytes)}\n{thrown}");
                Assert.All(graphs, graph => Assert.Equal(Path4, Samples.Describe(graph)));
                errors += thrown is null ? 0 : 1;
            }
        }
        Assert.True(errors > FormatPropertyTests.Rounds);
    }

    [Fact]
    public void Joined_streams_are_read_whole_or_refused()
    {
        byte[] gzip = Gzip(PathText);
        foreach (byte[] one in (byte[][])[gzip, PathBzip2])
        {
            byte[] two = [.. one, .. one];
            for (int length = one.Length + 1; length < two.Length; length++)
                Assert.Throws<GraphFormatException>(() => Read(two[..length]).ToList());
            Assert.Contains("damaged", Assert.Throws<GraphFormatException>(() => Read([.. one, 7, .. one]).ToList()).Message);
            Assert.All([1, 5, 512, 20_000], zeros => Assert.Equal(Path4, Samples.Describe(Read([.. one, .. new byte[zeros]]).Single())));
        }
        Assert.Equal(3, Read([.. gzip, .. gzip, .. new byte[512]]).Single().DroppedRepeats);
        Assert.All([4, 20_000], zeros => Assert.Throws<GraphFormatException>(() => Read([.. gzip, .. new byte[zeros], .. gzip]).ToList()));
    }

    [Fact]
    public void An_archive_streams_its_graphs_and_names_the_member_that_fails()
    {
        List<string> names = [];
        IEnumerable<Graph> graphs = Read(Gzip(Tar(("a.txt", PathText), ("bad.txt", Bytes("1 2\n3\n")), ("c.g6", Bytes("A_\nBw\n")))));
        var error = Assert.Throws<GraphFormatException>(() =>
        {
            foreach (Graph graph in graphs)
                names.Add(graph.Name);
        });
        Assert.Equal(["a", "c#1", "c#2"], names);
        Assert.Contains("g/bad.txt, line 2", error.Message);
    }

    [Fact]
    public void A_sheet_is_chosen_by_name_or_number()
    {
        byte[] book = Workbook(("Rail", "From,To\na,b"), ("Roads", "From,To\n1,2\n2,3\n3,4"));
        Assert.Contains("'Rail', 'Roads'. Name one with -Sheet", Assert.Throws<GraphFormatException>(() => Read(book).ToList()).Message);
        Assert.All(["roads", "2"], sheet => Assert.Equal(Path4, Samples.Describe(Read(book, new() { Sheet = sheet }).Single())));
        Assert.Contains("no sheet 'Air'", Assert.Throws<GraphFormatException>(() => Read(book, new() { Sheet = "Air" }).ToList()).Message);
        Assert.Contains(
            "not a workbook",
            Assert.Throws<GraphFormatException>(() => Read(PathText, new() { Sheet = "1" }).ToList()).Message
        );
    }

    [Fact]
    public void A_packed_file_that_only_repeats_itself_is_refused_and_shows_progress()
    {
        byte[] megabyte = Gzip(Bytes(string.Concat(Enumerable.Repeat("1 2".PadRight(63) + "\n", 1 << 14))));
        List<double> shares = [];
        IEnumerable<Graph> graphs = Read([.. Enumerable.Repeat(megabyte, 200).SelectMany(bytes => bytes)], new() { Progress = shares.Add });
        Assert.Contains("repeats the same few lines", Assert.Throws<GraphFormatException>(() => graphs.ToList()).Message);
        Assert.InRange(shares[^1], 0.1, 0.5);
    }

    private IEnumerable<Graph> Read(byte[] bytes, ReadOptions options = null) => GraphFile.Read(Save("g", bytes), options);
}
