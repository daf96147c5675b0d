using System.Runtime.InteropServices;
using RomanDomination.Runtime;

namespace RomanDomination.MaxSat;

/// <summary>
/// <em>Challenges</em> a variable that the base model pays for: can it be false, with no other soft variable newly
/// true? A yes is a cheaper model. A no is a core with just one paid member. Either way the gap narrows.
/// </summary>
internal sealed class Challenger(SatSolver solver, Objective objective, Rng rng)
{
    /// <summary>A challenge starts from the soft variables that this part of its allowance reaches.</summary>
    private const double Reach = 1.0 / 16;

    /// <summary>
    /// Shrinking a core may take so many times the work of finding it, and one try this part of that.
    /// </summary>
    private const double ShrinkShare = 4;
    private const double TryShare = 1.0 / 14;

    /// <summary>
    /// Past this it may take only half the work of finding, since few cores will rest on one so late.
    /// </summary>
    private const double AmpleShrinking = 5 * Meter.Millisecond;

    /// <summary>
    /// Spans are taken to be up to this part larger at random, so that a second look finds other cores.
    /// </summary>
    private const double Noise = 0.5;

    /// <summary>The work for each variable that is looked at or sorted.</summary>
    private const int VariableWork = 15;

    /// <summary>Cores in hand, by their spans.</summary>
    private readonly PriorityQueue<(int Paid, int[] Members), (double Span, int Paid)> found = new();

    /// <summary>The bound that would end the search. The core that reaches it need not be shrunk.</summary>
    public long Goal { get; set; }

    /// <summary>Set when the base model has become cheaper.</summary>
    public bool HasImproved { get; set; }

    /// <summary>
    /// Challenges each variable with so much work, and relaxes the cores, the narrowest first. A variable is challenged
    /// again if its core has lost a member to a narrower one, or has paid only a part of its weight.
    /// </summary>
    public List<Core> Challenge(ReadOnlySpan<int> paid, double allowance, bool shuffles, RunClock clock)
    {
        List<Core> made = [];
        foreach (int variable in paid)
            Challenge(variable, allowance, shuffles, clock);
        while (found.TryDequeue(out (int Paid, int[] Members) next, out _))
        {
            if (Array.TrueForAll(next.Members, objective.IsSoft))
                made.Add(objective.Relax(next.Members));
            Challenge(next.Paid, allowance, shuffles, clock);
        }
        return made;
    }

    private void Challenge(int paid, double allowance, bool shuffles, RunClock clock)
    {
        if (!objective.IsPaid(paid))
            return;
        solver.Report(clock);
        long began = solver.Spent;
        List<int> assumptions = [2 * paid + 1];
        foreach (int variable in solver.Model.Near(paid, Reach * allowance))
            Assume(variable, assumptions);
        // Each moves forward by up to half its way, so the near ones still come first.
        for (int i = 2; shuffles && i < assumptions.Count; i++)
        {
            int j = i - rng.Next(1 + i / 2);
            (assumptions[i], assumptions[j]) = (assumptions[j], assumptions[i]);
        }
        switch (Ask(assumptions, began + allowance, clock))
        {
            case SatAnswer.Satisfied:
                solver.Model.Adopt();
                HasImproved = true;
                break;
            case SatAnswer.Refuted:
                double work = solver.Spent - began;
                work = Math.Min(ShrinkShare * work, AmpleShrinking + work / 2);
                bool isLast = objective.Bound + solver.Core.Min(literal => objective.WeightOf(literal >> 1)) >= Goal;
                int[] members = Shrunk(paid, isLast ? 0 : work, clock);
                found.Enqueue((paid, members), (Blurred(members.Sum(objective.SpanOf), shuffles), paid));
                break;
        }
    }

    private void Assume(int variable, List<int> assumptions)
    {
        if (objective.IsSoft(variable) && !objective.IsPaid(variable))
            assumptions.Add(2 * variable + 1);
    }

    /// <summary>Asks again for as long as the answer makes further soft variables true.</summary>
    private SatAnswer Ask(List<int> assumptions, double end, RunClock clock)
    {
        while (true)
        {
            SatAnswer answer = solver.Solve(CollectionsMarshal.AsSpan(assumptions), end, clock);
            int before = assumptions.Count;
            foreach (int literal in answer == SatAnswer.Satisfied ? solver.Departures : [])
            {
                if ((literal & 1) == 0)
                    Assume(literal >> 1, assumptions);
            }
            if (assumptions.Count == before)
                return answer;
        }
    }

    /// <summary>Tries the solver's core without each member, the widest first.</summary>
    private int[] Shrunk(int paid, double work, RunClock clock)
    {
        int[] Ordered()
        {
            clock.Poll(VariableWork * (20 + 4L * solver.Core.Count));
            return [.. solver.Core.OrderByDescending(literal => Blurred(objective.SpanOf(literal >> 1), true))];
        }
        double end = solver.Spent + work;
        int[] core = Ordered();
        HashSet<int> tried = [2 * paid + 1];
        while (solver.Spent < end && Array.FindIndex(core, tried.Add) is int at and >= 0)
        {
            int[] rest = [.. core[..at], .. core[(at + 1)..]];
            if (solver.Solve(rest, Math.Min(end, solver.Spent + TryShare * work), clock) == SatAnswer.Refuted)
                core = Ordered();
        }
        return Array.ConvertAll(core, literal => literal >> 1);
    }

    private double Blurred(double span, bool blurs) => blurs ? span * (1 + Noise * rng.NextDouble()) : span;
}
