using System.Management.Automation;

namespace RomanDomination.PowerShell;

[Cmdlet(VerbsCommon.New, "RomanGraph", DefaultParameterSetName = nameof(Edge))]
[OutputType(typeof(Graph))]
public sealed class NewRomanGraphCommand : RomanCmdlet
{
    private readonly List<Edge> edges = [];

    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Family))]
    [OneChoice(typeof(GraphFamily))]
    public GraphFamily Family { get; set; }

    [Parameter(Position = 1, ParameterSetName = nameof(Family))]
    public int[]? Size { get; set; }

    [Parameter(ParameterSetName = nameof(Family))]
    public double? Probability { get; set; }

    [Parameter(ParameterSetName = nameof(Family))]
    public int? Seed { get; set; }

    [Parameter(ValueFromPipeline = true, ParameterSetName = nameof(Edge))]
    public object[]? Edge { get; set; }

    [Parameter(ParameterSetName = nameof(Edge))]
    public string[]? Vertex { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Name { get; set; }

    private bool OfFamily => ParameterSetName == nameof(Family);

    private protected override void Begin()
    {
        if (!OfFamily && Edge is null && Vertex is null && !MyInvocation.ExpectingInput)
            throw new ArgumentException("Give a -Family, or the edges as -Edge or by pipeline.");
    }

    private protected override void Process() =>
        Terminating(() => edges.AddRange(EdgeArguments.From(Edge ?? [], MyInvocation.ExpectingInput, Warn)));

    private protected override void End() =>
        Terminating(() =>
            WriteObject(
                OfFamily
                    ? Await($"Making a {Family} graph", () => GraphFamilies.Create(Family, Size, Probability, Seed, Name))
                    : Graph.FromEdges(edges, Vertex, Name ?? "graph")
            )
        );

    /// <summary>A graph without one of its edges would be a wrong graph, so there is no going on.</summary>
    private void Terminating(Action work)
    {
        try
        {
            work();
        }
        catch (Exception e) when (e is ArgumentException or InvalidDataException)
        {
            ThrowTerminatingError(Errors.InvalidArgument(e.Message));
        }
    }
}
