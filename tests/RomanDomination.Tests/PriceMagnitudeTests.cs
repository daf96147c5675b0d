using RomanDomination.Runtime;

namespace RomanDomination.Tests;

/// <summary>Nearly equal prices and demands of every size, where a solver's tolerances are wider than their differences.</summary>
public class PriceMagnitudeTests
{
    private const int Order = 9;

    /// <summary>The trials for each solver and magnitude. A longer search for faults sets more.</summary>
    private static readonly int Trials = int.Parse(Environment.GetEnvironmentVariable("ROMAN_PRICE_TRIALS") ?? "1", provider: null);

    public static TheoryData<Method, Solver?> Ways =>
        new()
        {
            { Method.MILP, Solver.SCIP },
            { Method.MILP, Solver.CBC },
            { Method.MILP, Solver.HiGHS },
            { Method.MILP, Solver.CpSat },
            { Method.MILP, null },
            { Method.Auto, null },
        };

    [Theory]
    [MemberData(nameof(Ways))]
    public void No_bound_passes_the_optimum_and_an_open_run_says_why(Method method, Solver? solver)
    {
        var rng = new Rng(22);
        foreach ((int i, Graph graph) in Samples.Random(13 * Trials, Order, Order, seed: 23).Index())
        {
            decimal size = (decimal)Math.Pow(10, 1 + i % 13);
            decimal[] Near(decimal middle) => [.. graph.Vertices.Select(_ => middle + rng.Next(middle > 0 ? 9 : 300))];
            (decimal[] prices, decimal[] demands) = (Near(size), Near(rng.Next(2) * size));
            decimal budget = prices.OrderBy(_ => rng.Next(99)).Take(2 + rng.Next(3)).Sum() - rng.Next(2);
            var options = new SolveOptions
            {
                Method = method,
                Solver = solver,
                Cost = graph.Vertices.Zip(prices).ToDictionary(),
                TimeLimit = TimeSpan.FromSeconds(60),
            };
            (decimal cheapest, decimal most) = Optima(graph, prices, demands, budget);
            Solution plan = RomanSolver.Solve(graph, options);
            Cover cover = RomanCover.Solve(graph, budget, options, graph.Vertices.Zip(demands).ToDictionary());
            Assert.InRange(cheapest, plan.CostBound, plan.Cost);
            Assert.InRange(most, cover.Covered, cover.UpperBound);
            bool mustProve = solver is null or Solver.CpSat || size < 1e6m;
            StopReason[] allowed = mustProve ? [StopReason.Proved] : [StopReason.Proved, StopReason.Tolerance];
            Assert.All([plan.StopReason, cover.StopReason], reason => Assert.Contains(reason, allowed));
        }
    }

    [Theory]
    [InlineData(1e24)]
    [InlineData(7e28)]
    public void Amounts_past_the_limit_are_refused(double each)
    {
        Graph path = GraphFamilies.Create(GraphFamily.Path, [4]);
        var amounts = path.Vertices.ToDictionary(name => name, _ => (decimal)each);
        Assert.All<Action>([() => RomanSolver.Solve(path, new() { Cost = amounts }), () => RomanCover.Solve(path, 2, null, amounts)], run =>
            Assert.Contains("the limit is 1e24", Assert.Throws<ArgumentException>(run).Message)
        );
    }

    private static (decimal Cheapest, decimal MostCovered) Optima(Graph graph, decimal[] prices, decimal[] demands, decimal budget)
    {
        (ulong[] around, decimal cheapest, decimal most) = (Exhaustive.Masks(graph), decimal.MaxValue, 0);
        foreach (byte[] labels in Exhaustive.Labellings(graph.Order))
        {
            ulong lost = Exhaustive.Violators(around, labels, Problem.Roman);
            decimal cost = labels.Zip(prices, (n, price) => n * price).Sum();
            cheapest = lost == 0 ? Math.Min(cheapest, cost) : cheapest;
            most = cost <= budget ? Math.Max(most, demands.Where((_, v) => (lost >> v & 1) == 0).Sum()) : most;
        }
        return (cheapest, most);
    }
}
