using static RomanDomination.Tests.Packed;

namespace RomanDomination.Tests;

/// <summary>What a sheet's cells are beyond their text. <see cref="Workbook"/> has the notation.</summary>
public class SheetTests : WithFolder
{
    private readonly List<string> warnings = [];

    [Theory]
    [InlineData("From,To\n1236@00000,20500\n4201.1@0.00,4201.11@0.00", "01236,20500,4201.10,4201.11|01236-20500 4201.10-4201.11")]
    [InlineData("From,To\n1@0.00,2\n2@0.00,1234@#;##0", "1,2,1234|1-2 2-1234")]
    [InlineData("From,To\n123456789012345678,123456789012345679", "123456789012345678,123456789012345679|123456789012345678-123456789012345679")]
    [InlineData("From,To,Note\na,b,=\nb,c,=", "a,b,c|a-b b-c")]
    [InlineData("Roads,,,#A1:C1\nFrom,To,Km\na,b,1,#A3:A4\n,c,2", "a,b,c|a-b a-c")]
    [InlineData("Road,,Length,#A1:B1\nFrom,To,Km\na,b,1\nb,c,2", "a,b,c|a-b b-c")]
    [InlineData("From,To,Cost,,#A1:A2,#B1:B2,#C1:D1\n,,Km,Toll\na,b,1,2\nb,c,2,3", "a,b,c|a-b b-c")]
    [InlineData("From,To,Length,#A1:A2,#B1:B2\n,,km\na,b,1\nb,c,2", "a,b,c|a-b b-c")]
    [InlineData(",a,b,c\na,0,0.4@0,0\nb,0.4@0,0,1\nc,0,1,0", "a,b,c|a-b b-c")]
    public void A_cell_is_what_the_sheet_shows(string rows, string graph)
    {
        Assert.Equal(graph, Samples.Describe(Read(rows, new())));
        Assert.Empty(warnings);
    }

    [Theory]
    [InlineData("0.006944444444444444@h:mm", "0.0076@h:mm")]
    [InlineData("0.006944444444444444@[h]:mm:ss", "1.5@[h]:mm:ss")]
    [InlineData("0.001@mm:ss", "1.001@h:mm")]
    [InlineData("1.234", "10.004@0.00")]
    [InlineData("10.000000000000002", "1200@#;##0")]
    public void A_length_is_the_number_or_the_minutes_that_it_holds(string within, string beyond) =>
        Assert.Equal("a,b,c|a-b", Samples.Describe(Read($"From,To,T\na,b,{within}\nb,c,{beyond}", new() { Length = "T", Radius = 10 })));

    [Theory]
    [InlineData("From,To,T\na,b,1\nb,c,=", "line 3: expected a length or a time, but found a formula that was never computed")]
    [InlineData("From,To,T\na,b,=0\nb,c,=0", "line 2: expected a length or a time, but found a formula that was never computed")]
    [InlineData("From,To,T\na,b,0.01@h:mm\nb,c,0.01", "line 3: '0.01' stands among both times")]
    [InlineData("From,To,T\na,b,46000@yyyy-mm-dd", "line 2: expected a length or a time, but found '2025-12-09'")]
    [InlineData("From,To,T\na,1.234567890123457e+17,1", "line 2: the id '123456789012346000' was saved as a number")]
    public void A_cell_that_has_lost_its_value_is_refused(string rows, string cause) =>
        Assert.Contains(cause, Assert.Throws<GraphFormatException>(() => Read(rows, new() { Length = "T", Radius = 10 })).Message);

    [Fact]
    public void An_id_that_the_sheet_has_rounded_is_warned_of()
    {
        Assert.Equal(["5", "123456789012345000"], Read("From,To\n1.23456789012345E+17,5", new()).Vertices);
        Assert.Contains("line 2: a spreadsheet keeps 15 digits", Assert.Single(warnings));
    }

    [Fact]
    public void A_sheet_may_have_several_matrices() =>
        Assert.Equal([2, 3], GraphFile.Read(Save("g", Workbook(("S", "0,1,0\n1,0,1\n0,1,0\n\n0,1,1\n1,0,1\n1,1,0")))).Select(g => g.Size));

    private Graph Read(string rows, ReadOptions options) =>
        GraphFile.Read(Save("g.xlsx", Workbook(("Sheet", rows))), options with { Warn = warnings.Add }).Single();
}
