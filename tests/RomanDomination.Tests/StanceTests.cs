using RomanDomination.Milp;
using RomanDomination.Model;
using RomanDomination.Problems;
using RomanDomination.Problems.Weak;
using RomanDomination.Reducing;
using RomanDomination.Runtime;
using RomanDomination.Solving;

namespace RomanDomination.Tests;

/// <summary>The weak rule's bound and model rest on the stances, so a missing one could give a false proof.</summary>
public class StanceTests
{
    private static readonly RunClock Clock = RunClock.Unlimited;
    private static readonly ProblemDefinition Weak = ProblemTable.Of(Problem.WeakRoman);

    /// <summary>The denser graphs have too many cliques to list, the hubs too many neighbours, and the last too many triangles.</summary>
    [Fact]
    public void Every_clique_of_dependants_is_served_by_some_stance()
    {
        (int Order, double Density)[] dense = [(30, 0.5), (40, 0.8), (400, 0.2), (150, 0.9)];
        var rng = new Rng(1);
        foreach (
            Graph graph in Samples
                .Random(60, 2, 14, 1)
                .Concat(dense.Select(d => GraphFamilies.Create(GraphFamily.Random, [d.Order], d.Density)))
        )
        {
            var stances = new Stances(Instance.Of(graph, Weak.Rule), Clock);
            for (int trial = 0; trial < 200; trial++)
            {
                int u = rng.Next(graph.Order);
                List<int> clique = [],
                    defended = [.. graph.Neighbours(u)];
                while (defended.Count > 0 && rng.Next(4) > 0)
                {
                    int next = defended[rng.Next(defended.Count)];
                    clique.Add(next);
                    defended.RemoveAll(v => v != next && !graph.Adjacent(v, next));
                }
                Assert.Contains(Enumerable.Range(stances.First(u), stances.First(u + 1) - stances.First(u)), stance =>
                    stances.Defended(stance, out int dependants).ToArray() is var served
                    && !defended.Except(served).Any()
                    && !clique.Except(served[..dependants]).Any()
                );
            }
        }
    }

    [Fact]
    public void A_king_has_nine_stances_and_the_bound_on_his_board_is_within_a_tenth()
    {
        var instance = Instance.Of(Samples.Of(GraphFamily.King, 30, 20), Weak.Rule);
        var stances = new Stances(instance, Clock);
        int inner = Enumerable.Range(0, instance.Order).First(v => instance.Graph.Degree(v) == 8);
        Assert.Equal(9, stances.First(inner + 1) - stances.First(inner));
        Assert.InRange(Weak.NewRelaxation(instance, Clock).Improve(1000, instance.Ceiling, Clock), 102, 113);
    }

    [Fact]
    public void The_model_on_the_reduced_parts_has_the_optimum_of_exhaustive_search()
    {
        foreach (Graph graph in Samples.Random(60, 6, 10, seed: 3))
        {
            Reduction reduction = Weak.Reduce(Instance.Of(graph, Weak.Rule));
            long Optimum(Part part) =>
                SolverProcess.Solve(new StanceModel().Build(part.Instance, Clock), Solver.HiGHS, [], Clock).WholeBound;
            Assert.Equal(
                Exhaustive.Optimum(graph, Problem.WeakRoman),
                reduction.Run(Clock).Sum(Optimum) + reduction.Labels.Sum(label => label)
            );
        }
    }
}
