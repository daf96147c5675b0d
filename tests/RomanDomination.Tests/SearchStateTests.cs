using RomanDomination.Model;
using RomanDomination.Problems.Roman;
using RomanDomination.Problems.Weak;
using RomanDomination.Runtime;
using RomanDomination.Search;
using RomanDomination.Solving;

namespace RomanDomination.Tests;

/// <summary>Audits the incremental counters against the checker and against a recount.</summary>
public class SearchStateTests
{
    [Theory]
    [InlineData(Problem.Roman, false)]
    [InlineData(Problem.RestrainedRoman, false)]
    [InlineData(Problem.Domination, false)]
    [InlineData(Problem.WeakRoman, false)]
    [InlineData(Problem.WeakRoman, true)]
    public void Violations_deltas_and_staleness_follow_random_changes(Problem problem, bool dense)
    {
        Graph[] wide = [GraphFamilies.Create(GraphFamily.Random, [110], 0.7), Samples.Of(GraphFamily.CompleteBipartite, 3, 140)];
        foreach (Graph graph in Samples.Random(40, 2, 30, seed: 2).Concat(wide))
        {
            var whole = Instance.Of(graph, RomanRule.Of(problem));
            SearchState state =
                problem != Problem.WeakRoman ? new RomanState(whole, problem == Problem.RestrainedRoman)
                : dense ? new DenseWeakState(whole)
                : new WeakState(whole, RunClock.Unlimited);
            var rng = new Rng(graph.Size);
            long Penalty() => state.Violated.Items.ToArray().Sum(condition => state.Importance[condition]);
            long[] DropCosts() =>
                [.. state.Labels.Select((label, v) => label == 0 ? 0 : state.Delta(v, 0) * 1000 + (label == 2 ? state.Delta(v, 1) : 0))];
            for (int step = 0; step < 150; step++)
            {
                int v = rng.Next(graph.Order),
                    label = state.Cost * (1 + graph.Size / graph.Order) > 2 * graph.Order
                        ? 0
                        : Math.Min(whole.LabelCount - 1, 1 + rng.Next(5) / 4);
                if (label == 0)
                    v = Array.FindIndex(state.Labels, rng.Next(graph.Order), other => other > 0) is int guard and >= 0 ? guard : v;
                if (label == state.Labels[v])
                    continue;
                long[] before = DropCosts();
                state.Stale.Clear();
                state.Stress(rng.Next(state.Importance.Length), 1);
                long expected = Penalty() + state.Delta(v, label);
                Assert.True(state.LeastDelta(v, label) <= state.Delta(v, label));
                Assert.Equal(Math.Min(state.Delta(v, label), 3), Math.Min(state.DeltaUpTo(v, label, most: 2), 3));
                state.Set(v, label);

                Assert.Equal(expected, Penalty());
                Assert.Equal(
                    ProblemTable.Of(problem).Faults(graph, state.Labels).Select(fault => fault.Vertex),
                    state.Violated.Items.ToArray().Select(condition => condition / state.ConditionsPerVertex).Distinct().Order()
                );
                Assert.All(DropCosts().Index(), cost => Assert.True(cost.Item == before[cost.Index] || state.Stale.Contains(cost.Index)));
            }
        }
    }
}
