using System.Globalization;
using RomanDomination.Runtime;

namespace RomanDomination.Tests;

/// <summary>Numbers, ids and headers, as people and programs write them in text.</summary>
public class CellTests : WithFolder
{
    private const string Roads = "From,To\na,b\nb,c\n";

    private readonly List<string> warnings = [];

    [Fact]
    public void A_number_in_any_culture_is_read_right_or_refused()
    {
        var rng = new Rng(3);
        (string Point, string Group)[] styles = [(".", ","), (",", "."), (",", " "), (",", "\u202F"), (".", "'"), (".", ""), (",", "")];
        int refused = 0;
        for (int trial = 0; trial < 400; trial++)
        {
            (string point, string group) = styles[rng.Next(styles.Length)];
            var format = new NumberFormatInfo { NumberDecimalSeparator = point, NumberGroupSeparator = group };
            int decimals = rng.Next(5);
            decimal[] values = [.. "abc".Select(_ => rng.Next((int)Math.Pow(10, 1 + rng.Next(8))) / (decimal)Math.Pow(10, decimals))];
            string table = "Town;N\n" + string.Concat("abc".Zip(values, (town, n) => $"{town};{n.ToString($"N{decimals}", format)}\n"));
            Assert.Equal(values, WithTable(table, point == "." ? DecimalMark.Point : DecimalMark.Comma).Column("N"));
            Exception thrown = Record.Exception(() => Assert.Equal(values, WithTable(table).Column("N")));
            if (thrown is null)
                continue;
            Assert.Contains("-DecimalMark", Assert.IsType<ArgumentException>(thrown).Message);
            refused++;
        }
        Assert.InRange(refused, 10, 150);
    }

    [Theory]
    [InlineData("Town;N\na;1.200\nb;0.5\nc;8\n", "1.200 0.5 8")]
    [InlineData("Town,N\na,1.250\nb,3.125\nc,7.000\n", "1.250 3.125 7.000")]
    [InlineData("Town,N,Lat\na,1.200,\"48,2\"\nb,5,1\nc,850,2\n", "1200 5 850")]
    [InlineData("Town\tN\na\t1.250e+03\nb\t2.000e+00\nc\t3.000e+00\n", "1250 2.000 3.000")]
    [InlineData("Town;N\na;1.200\nb;1.200.000\nc;850\n", "1200 1200000 850")]
    [InlineData("Town,N\na,\"$1,200.50\"\nb,\"$2,000\"\nc,3 €\n", "1200.50 2000 3")]
    [InlineData("Town;N;Lat;Lon\na;1.200;54,690;2,062\nb;5;1;1\nc;850;2;2\n", "1200 5 850")]
    [InlineData("Town,N\na,1.200\nb,6.500\nc,850\n", "line 2, 'a' has '1.200', in which the mark")]
    [InlineData("Town\tN\na\t5\nb\t6.512\nc\t8\n", "line 3, 'b' has '6.512', in which the mark")]
    [InlineData("Town;N;X;Y\na;1,200;1,5;2.5\nb;1;1;1\nc;1;1;1\n", "line 2, 'a' has '1,200', in which the mark")]
    [InlineData("Town,N\na,1\nb,#DIV/0!\nc,3\n", "line 3, 'b' has the error '#DIV/0!'")]
    [InlineData("Town,N\na,1\nb,1e30\nc,3\n", "over 28 digits")]
    [InlineData("Town,Census\nTown,N\na,1\nb,2\nc,3\n", "1 2 3")]
    [InlineData("Town,Census,\n,N,Rent\n,people,EUR\na,1,5\nb,2,5\nc,3,5\n", "1 2 3")]
    [InlineData("Town;N;Rent\nName;persons;EUR\na;1;5\nb;2;5\nc;3;5\n", "1 2 3")]
    [InlineData("Town,N\n-,[1000s]\na,1\nb,2\nc,3\n", "1 2 3")]
    [InlineData("Town,N,Rent\na,unknown,5\nb,2,5\nc,3,5\n", "line 2, 'a' has 'unknown'")]
    public void A_column_is_read_by_what_its_file_shows(string table, string expected)
    {
        Graph graph = WithTable(table);
        Assert.Contains(expected, Record.Exception(() => graph.Column("N"))?.Message ?? graph.Column("N").ToString());
        Assert.Equal(3, graph.Order);
        Assert.Empty(warnings);
    }

    [Theory]
    [InlineData("5", DecimalMark.Comma)]
    [InlineData("850", DecimalMark.Auto)]
    public void A_file_that_overrules_the_option_or_the_look_of_a_column_says_so(string other, DecimalMark given)
    {
        Assert.Equal(1.2m, WithTable($"Town;N;Rent\na;1.200;2.5\nb;6.500;1\nc;{other};1\n", given).Column("N")[0]);
        Assert.Contains("'1.200' was read as 1.2, since other cells", Assert.Single(warnings));
    }

    [Fact]
    public void Totals_below_edges_are_left_out()
    {
        Assert.Equal("a,b,c|a-b b-c", Samples.Describe(Read("From,To,Km\na,b,1.5\nb,c,2\nTotal,,3.5\n", new())));
        Assert.Contains("line 4: this row has the totals", Assert.Single(warnings));
    }

    [Fact]
    public void A_mark_far_down_a_long_file_counts_and_names_do_not()
    {
        string rows = string.Concat(Enumerable.Range(1, 3000).Select(v => $"{v}.1;{v + 1}.1;1.200\n"));
        Assert.Equal(1, Read($"From;To;Km\n{rows}1.1;3.1;2,5\n", new() { Length = "Km", Radius = 5 }).Size);
        Assert.Contains("line 2: ", Refusal($"From;To;Km\n{rows}", new() { Length = "Km", Radius = 5 }));
    }

    [Theory]
    [InlineData("From,To,T\na,b,0:10\nb,c,0:10:30\nc,d,0 days 00:05:00\n", "a-b c-d")]
    [InlineData("From,To,T\na,b,10\nb,c,inf\nc,d,∞\n", "a-b")]
    [InlineData("edges:\n- {from: a, to: b, T: .inf}\n- {from: b, to: c, T: 3}\n", "b-c")]
    [InlineData("[{\"from\": \"a\", \"to\": \"b\", \"T\": 1.200}, {\"from\": \"b\", \"to\": \"c\", \"T\": 850}]", "a-b")]
    [InlineData(",a,b,c\na,0:00,0:10,1:00\nb,0:10,0:00,0:11\nc,1:00,0:11,0:00\n", "a-b")]
    [InlineData(",a,b,c\na,0,9.5,\"1,200\"\nb,9.5,0,\"1,200.5\"\nc,\"1,200\",\"1,200.5\",0\n", "a-b")]
    public void A_length_may_be_a_time_or_infinite(string text, string edges) =>
        Assert.EndsWith("|" + edges, Samples.Describe(Read(text, new() { Length = text[0] == ',' ? null : "T", Radius = 10 })));

    [Theory]
    [InlineData("From,To\n4201.00,4201.10\n4201.1,4202.00\n", "4201.00,4201.10,4201.1,4202.00")]
    [InlineData("From,To\n4201.00,4202.00\n", "4201.00,4202.00")]
    [InlineData("From,To\n1.0,2\n2.00,123456789012.0\n", "1,2,123456789012")]
    [InlineData("From;To\n999;1.000\n1.000;1\n", "999,1.000,1")]
    [InlineData("From,To\n123456789012345678,123456789012345679\n", "123456789012345678,123456789012345679")]
    [InlineData("edges: [[!!str Null, 'null'], ['null', !!str ~]]", "Null,null,~")]
    public void An_id_stays_as_it_is_written(string text, string names) =>
        Assert.Equal(names, string.Join(',', Read(text, new()).Vertices));

    [Theory]
    [InlineData("From,To\n1.23457E+17,5\n", "line 2: the id '1.23457E+17' was saved as a number")]
    [InlineData("From;To\na;b\n#NV;b\n", "line 3: expected a name, but found the error '#NV'")]
    [InlineData("a b\n#REF! b\nb c\n", "line 2: expected a name, but found the error")]
    [InlineData("a: b #N/A\nb: a\n", "the error '#N/A'")]
    [InlineData(",a,b,c\na,0,#N/A,1\nb,1,0,0\nc,1,0,0\n", "line 2: expected a number, but found the error")]
    [InlineData("From,To,Km\na,b,1\nb,c,2\nTotal,all,3\n", "line 4: this looks like a row of totals")]
    [InlineData("{\"links\": [\n{\"source\": 1, \"target\": 2,\n\"target\": 3}]}", "line 3: the key 'target' appears twice")]
    [InlineData("graph [ edge [ source 1 target 2\ntarget 3 ] ]", "line 2: expected only one value")]
    [InlineData("{\"edges\": [[1, 2]], \"Links\": [[2, 3]]}", "are two lists of edges")]
    [InlineData("edges: [[1, 2], [1, .inf]]", "expected a name, but found '.inf'")]
    [InlineData("edges: [[a, b], [b, Null]]", "this edge has no target")]
    [InlineData("0 1 1\n1 0 0\n1 0 0\n\n0 1 1\n1 0 1\n1 1 0\n\n0 1 0\n1 0 1\n", "cut off")]
    public void What_is_no_value_is_refused(string text, string cause) => Assert.Contains(cause, Refusal(text, new()));

    [Theory]
    [InlineData("Town,N\na,10\nb,20\nc,30\nTotal,60\n", true)]
    [InlineData("Town,N,Lat,Lon\na,1,1,1\nb,2,2,2\nc,3,3,3\n,6,,\n", true)]
    [InlineData("Town,N\na,10\nb,20\nc,30\nThe island,60\n", false)]
    [InlineData("Town,N\nGrand total,61\na,10\nb,20\nc,30\n", false)]
    public void A_row_of_totals_is_no_town(string table, bool isSure)
    {
        Exception thrown = Record.Exception(() => Assert.Equal(3, WithTable(table).Order));
        Assert.Contains("totals", isSure ? Assert.Single(warnings) : Assert.IsType<GraphFormatException>(thrown).Message);
        Assert.Equal(isSure, thrown is null);
    }

    [Fact]
    public void A_town_that_only_resembles_totals_stays()
    {
        Assert.Equal(3, WithTable("Town,N\na,20\nb,30\nc,50\n").Order);
        Assert.Equal(4, WithTable("Town,N,X,Y\na,10,0,1\nb,20,0,2\nc,30,0,3\nTotal Cove,60,5,5\n").Order);
    }

    [Fact]
    public void Names_match_across_files_and_options_whatever_their_normalisation()
    {
        Graph graph = Read("From,To\nNis\u030C,7.00\n", new() { VertexTable = Save("t.csv", "Town,N\n7,1\nNi\u0161,2\n") });
        Solution plan = RomanSolver.Solve(graph, new() { Fixed = new Dictionary<string, int> { ["Nis\u030C"] = 2 } });
        Assert.Equal("0 2", plan.Labelling.ToString());
    }

    [Fact]
    public void Many_matrices_stream_from_one_file()
    {
        Graph[] graphs = [.. Samples.Random(500, 3, 9, seed: 5)];
        static string Row(Graph graph, int u) =>
            string.Join(' ', Enumerable.Range(0, graph.Order).Select(v => graph.Neighbours(u).Contains(v) ? 1 : 0)) + "\n";
        string text = string.Join('\n', graphs.Select(graph => string.Concat(Enumerable.Range(0, graph.Order).Select(u => Row(graph, u)))));
        Assert.Equal(graphs.Select(Samples.Describe), GraphFile.Read(Save("g", text)).Select(Samples.Describe));
    }

    private Graph WithTable(string table, DecimalMark mark = default) =>
        Read(Roads, new() { VertexTable = Save("t.csv", table), DecimalMark = mark });

    private Graph Read(string text, ReadOptions options) => GraphFile.Read(Save("g", text), options with { Warn = warnings.Add }).Single();

    private string Refusal(string text, ReadOptions options) =>
        Assert.Throws<GraphFormatException>(() => GraphFile.Read(Save("g", text), options).ToList()).Message;
}
