using RomanDomination.Branching;
using RomanDomination.Model;
using RomanDomination.Runtime;

namespace RomanDomination.Solving;

/// <summary>Branches where there are few legions or vertices. A restart loses only the budget at hand.</summary>
internal sealed class BranchWorker(Run run) : PartWorker(BranchAndBound.Name, run.Announce)
{
    private const int FewLegions = 24;
    private const int FewVertices = 80;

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
