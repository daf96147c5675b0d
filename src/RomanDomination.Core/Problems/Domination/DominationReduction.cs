using RomanDomination.Model;
using RomanDomination.Reducing;
using RomanDomination.Runtime;

namespace RomanDomination.Problems.Domination;

/// <summary>The reductions of set cover and a <see cref="Folding"/>, in turns.</summary>
internal sealed class DominationReduction(Instance instance) : Reduction(instance)
{
    /// <summary>A sweep is worth a copy of the graph if its folds are this part of the vertices.</summary>
    private const double LeastShare = 1.0 / 512;
    private const int MostSweeps = 8;

    /// <summary>The last first. Each has the settled labels, where the rest came from, and its folds.</summary>
    private readonly Stack<(byte[] Labels, int[] Origin, List<Fold> Folds)> stages = [];

    public override List<Part> Run(RunClock clock)
    {
        for (Instance current = Whole; ;)
        {
            var dominance = new SetCoverReduction(current);
            Part rest = dominance.Remainder(clock);
            Folding? folding = stages.Count < MostSweeps ? new(rest.Instance, clock) : null;
            if (folding is null || folding.Folds.Count <= LeastShare * rest.Origin.Length)
            {
                stages.Push((dominance.Labels, rest.Origin, []));
                Labels = new byte[rest.Origin.Length];
                return new Reduction(rest.Instance).Run(clock);
            }
            stages.Push((dominance.Labels, rest.Origin, folding.Folds));
            current = folding.Result();
        }
    }

    public override byte[] Lift(byte[] labels)
    {
        foreach ((byte[] settled, int[] origin, List<Fold> folds) in stages)
        {
            byte[] inner = [.. labels];
            folds.ForEach(fold => fold.Undo(inner));
            labels = [.. settled];
            for (int v = 0; v < origin.Length; v++)
                labels[origin[v]] = inner[v];
        }
        return labels;
    }
}

/// <summary>
/// The witnesses of a needy vertex are its candidates, one of which serves it; if there is only one, that is
/// forced. When those quick rules are done, so is a candidate that has no <see cref="Confinement"/>.
/// </summary>
internal sealed class SetCoverReduction(Instance instance) : DominanceReduction(instance)
{
    private Confinement? confinement;

    /// <summary>A vertex may count as served only because no legion goes to one that was dismissed.</summary>
    protected override bool BindsLabels => true;

    protected override void ApplyRules(RunClock clock)
    {
        base.ApplyRules(clock);
        confinement = new Confinement(Graph, Allowed, Served, Candidates, clock);
        ExamineAll(clock);
    }

    protected override bool Matters(int u, int v) => IsCandidate(u) && !Served[v] || IsCandidate(v) && !Served[u];

    protected override bool IsWitness(int v) => IsCandidate(v);

    protected override byte Forced(int v, List<int> needyAround)
    {
        int fewest = int.MaxValue;
        foreach (int w in needyAround)
            fewest = Math.Min(fewest, Candidates[w]);
        return (byte)(fewest == 1 || (fewest == 2 && confinement?.IsUnconfined(v) == true) ? 1 : 0);
    }
}
