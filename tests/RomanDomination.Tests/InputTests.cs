namespace RomanDomination.Tests;

/// <summary>A test over the files as people save them, whose folder ROMAN_INPUTS names.</summary>
public sealed class InputsFactAttribute : FactAttribute
{
    public InputsFactAttribute() => Skip = string.IsNullOrEmpty(Repository.Inputs) ? "ROMAN_INPUTS is not set." : null;
}

public class InputTests
{
    internal static string Degrees(Graph graph) =>
        string.Join(' ', Enumerable.Range(0, graph.Order).Select(graph.Degree).OrderDescending());

    [InputsFact]
    public void Every_file_gets_its_outcome() => Assert.All(Repository.Table(Path.Combine(Repository.Inputs, "expected.csv")), row =>
        {
            List<Graph> graphs = [];
            Exception thrown = Record.Exception(() =>
                graphs.AddRange(GraphFile.Read(Path.Combine(Repository.Inputs, row["file"]), new() { Warn = Assert.Fail }))
            );
            if (row["outcome"] == "refuse" || (row["outcome"] == "either" && thrown is not null))
            {
                string cause = Assert.IsType<GraphFormatException>(thrown).Cause;
                Assert.Matches(
                    row["outcome"] == "refuse" ? "looks like .*not like a graph" : @"(looks like|differ only) .*\. [A-Z]",
                    cause
                );
                return;
            }
            Assert.Null(thrown);
            Assert.Equal(
                (row.Number("graphs"), row.Number("vertices"), row.Number("edges"), row["degrees"]),
                (graphs.Count, graphs[0].Order, graphs[0].Size, Degrees(graphs[0]))
            );
        });
}
