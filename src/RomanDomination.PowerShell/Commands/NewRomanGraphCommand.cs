using System.Management.Automation;

namespace RomanDomination.PowerShell;

[Cmdlet(VerbsCommon.New, "RomanGraph", DefaultParameterSetName = nameof(Edge))]
[OutputType(typeof(Graph))]
public sealed class NewRomanGraphCommand : RomanCmdlet
{
    private readonly List<Edge> edges = [];
    private readonly List<Graph> operands = [];

    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Family))]
    [OneChoice(typeof(GraphFamily))]
    public GraphFamily Family { get; set; }

    [Parameter(Position = 1, ParameterSetName = nameof(Family))]
    public int[]? Size { get; set; }

    [Parameter(ParameterSetName = nameof(Family))]
    [Number]
    public double? Probability { get; set; }

    [Parameter(ParameterSetName = nameof(Family))]
    public int? Seed { get; set; }

    [Parameter(ValueFromPipeline = true, ParameterSetName = nameof(Edge))]
    public object[]? Edge { get; set; }

    [Parameter(ParameterSetName = nameof(Edge))]
    public string[]? Vertex { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(Operation))]
    [OneChoice(typeof(GraphOperation))]
    public GraphOperation Operation { get; set; }

    [Parameter(ValueFromPipeline = true, ParameterSetName = nameof(Operation))]
    [SupportsWildcards]
    public object[]? Of { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Name { get; set; }

    private bool OfFamily => ParameterSetName == nameof(Family);

    private bool OfGraphs => MyInvocation.BoundParameters.ContainsKey(nameof(Operation));

    /// <summary>An operation on one graph is applied to each that comes down the pipeline.</summary>
    private bool Streams => OfGraphs && MyInvocation.ExpectingInput && GraphOperations.IsUnary(Operation);

    private protected override void Begin()
    {
        if (OfGraphs && Of is not null == MyInvocation.ExpectingInput)
            throw new ArgumentException("Give the graphs either as -Of or by pipeline.");
        if (!OfGraphs && !OfFamily && Edge is null && Vertex is null && !MyInvocation.ExpectingInput)
            throw new ArgumentException("Give a -Family, an -Operation, or the edges as -Edge or by pipeline.");
    }

    private protected override void Process()
    {
        if (!OfGraphs)
        {
            Terminating(() => edges.AddRange(EdgeArguments.From(Edge ?? [], MyInvocation.ExpectingInput, Warn)));
            return;
        }
        var source = new GraphSource(this, Attempt, new ReadOptions { Warn = Warn }, recurse: false);
        foreach (object? item in (Of ?? []).SelectMany(Values.Items))
            source.Each(item, literal: false, Streams ? graph => WriteObject(Apply([graph])) : operands.Add);
    }

    private protected override void End()
    {
        if (!Streams)
            Terminating(() => WriteObject(Make()));
    }

    /// <summary>A product without one of its factors would be a wrong graph.</summary>
    private protected override void Report(ErrorRecord error)
    {
        if (!Streams)
            ThrowTerminatingError(error);
        base.Report(error);
    }

    private Graph Make() =>
        OfGraphs ? Apply(operands)
        : OfFamily ? Await($"Making a {Family} graph", () => GraphFamilies.Create(Family, Size, Probability, Seed, Name))
        : Graph.FromEdges(edges, Vertex, Name ?? "graph");

    private Graph Apply(List<Graph> graphs) =>
        Await($"Making a {Operation} graph", () => GraphOperations.Apply(Operation, graphs, Name, Cancellation));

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
