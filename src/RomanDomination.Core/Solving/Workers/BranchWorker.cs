using RomanDomination.Branching;
using RomanDomination.Model;
using RomanDomination.Runtime;

namespace RomanDomination.Solving;

/// <summary>Branches where there are few legions or vertices. A restart loses only the budget at hand.</summary>
internal sealed class BranchWorker(Run run) : PartWorker(BranchAndBound.Name, run.Announce)
{
    private const int FewLegions = 24;
    private const int FewVertices = 80;
    private const int VeryFewLegions = 8;
    private const int ManyEdges = 10;

    /// <summary>
    /// Whether the tree is so shallow, and the model so dense, that a MILP solver would only take its time.
    /// </summary>
    public static bool IsShallow(Run run, Incumbent part) =>
        part is { HasLabelling: true, Legions: <= VeryFewLegions, Instance.Prices: null }
        && part.Instance.Graph.Size >= ManyEdges * part.Instance.Order
        && run.Definition.Supports(Method.BranchAndBound);

    public static bool IsSmall(Incumbent part) =>
        part.Cost <= FewLegions * part.Instance.MeanPrice || part.Instance.Order <= FewVertices;

    protected override bool Suits(Incumbent part) =>
        IsSmall(part) && run.Definition.Supports(Method.BranchAndBound) && Provers.CanBranch(part);

    protected override void Work(Incumbent part, RunClock clock)
    {
        Announce(part, "few legions or few vertices: BranchAndBound");
        Provers.Branch(run, part, clock, left => Forecast = left);
    }
}
