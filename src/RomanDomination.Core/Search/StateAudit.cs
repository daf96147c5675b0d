using System.Diagnostics;
using RomanDomination.Model;
using RomanDomination.Runtime;

namespace RomanDomination.Search;

/// <summary>Checks a state's incremental counters against a twin that is counted afresh.</summary>
internal static class StateAudit
{
    private const int StepsBetween = 64;

    private static long checks;

    /// <summary>How many recounts this process has made, by which a test knows an audited build.</summary>
    public static long Checks => Interlocked.Read(ref checks);

    /// <summary>The searches call this at every step. It is compiled in by <c>-p:Audit=true</c>.</summary>
    [Conditional("AUDIT")]
    public static void Sample(SearchState state, long step)
    {
        if (step % (StepsBetween + state.Graph.Order) == 1)
            Check(state);
    }

    /// <exception cref="UnreachableException">They differ.</exception>
    public static void Check(SearchState state)
    {
        Interlocked.Increment(ref checks);
        long work = state.Work;
        SearchState twin = state.NewTwin();
        twin.Load(state.Labels, RunClock.Unlimited);
        for (int condition = 0; condition < state.Importance.Length; condition++)
        {
            if (state.Importance[condition] != 1)
                twin.Stress(condition, state.Importance[condition] - 1);
            Require(state.Violated.Contains(condition) == twin.Violated.Contains(condition), $"condition {condition}");
        }
        Require(state.Cost == state.Instance.CostOf(state.Labels) && state.Shortfall == twin.Shortfall, "the totals");
        for (int v = 0; v < state.Labels.Length; v++)
        {
            foreach (int label in LabelSet.Of(state.Instance.Allowed[v] & ~LabelSet.Only(state.Labels[v])))
                Require(state.Delta(v, label) == twin.Delta(v, label), $"label {label} at vertex {v}");
        }
        // An audited run is the same run.
        state.Work = work;
    }

    private static void Require(bool agrees, string what)
    {
        if (!agrees)
            throw new UnreachableException($"A search state disagrees with a recount about {what}.");
    }
}
