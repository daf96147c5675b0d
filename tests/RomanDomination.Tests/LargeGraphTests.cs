using RomanDomination.Solving;

namespace RomanDomination.Tests;

/// <summary>The paths that only large graphs and hubs take. Limits are in steps, so nothing here depends on the machine's speed.</summary>
public class LargeGraphTests
{
    private static readonly TimeSpan Ample = TimeSpan.FromMinutes(5);

    [Fact]
    public void The_early_greedy_labelling_never_replaces_a_lighter_one()
    {
        Graph star = Samples.Of(GraphFamily.Star, Run.LargeSize + 2);
        Solution solution = RomanSolver.Solve(
            star,
            new()
            {
                Problem = Problem.RestrainedRoman,
                TimeLimit = Ample,
                Trace = true,
            }
        );
        Assert.Equal((star.Order, StopReason.Proved), (solution.Weight, solution.StopReason));
        Assert.All(solution.Trace, point => Assert.Equal(star.Order, point.Weight));
    }

    [Fact]
    public void A_large_graph_has_a_greedy_labelling_before_it_is_reduced()
    {
        Graph grid = Samples.Of(GraphFamily.Grid, 320, 320);
        List<string> log = [];
        RunObserver observer = new() { Log = log.Add };
        RomanSolver.Solve(
            grid,
            new()
            {
                Method = Method.Weighted,
                MaxIterations = 1,
                TimeLimit = Ample,
            },
            observer,
            default
        );
        Assert.StartsWith("weight ", log[0], StringComparison.Ordinal);
        Assert.StartsWith("reductions ", log[1], StringComparison.Ordinal);
    }

    [Fact]
    public void The_vns_starts_far_below_all_ones_on_a_large_graph()
    {
        Graph grid = Samples.Of(GraphFamily.Grid, 100, 100);
        Solution solution = RomanSolver.Solve(
            grid,
            new()
            {
                Method = Method.VNS,
                MaxIterations = 1,
                TimeLimit = Ample,
                Trace = true,
            }
        );
        Assert.InRange(solution.Trace[1].Weight, solution.LowerBound, 0.6 * grid.Order);
    }

    [Fact]
    public void The_weak_vns_solves_two_hubs()
    {
        Graph hubs = Samples.Of(GraphFamily.CompleteBipartite, 2, 20_000);
        Assert.Equal(
            2,
            RomanSolver
                .Solve(
                    hubs,
                    new()
                    {
                        Problem = Problem.WeakRoman,
                        Method = Method.VNS,
                        MaxIterations = 20,
                        Target = 2,
                        TimeLimit = Ample,
                    }
                )
                .Weight
        );
    }
}
