using RomanDomination.Milp;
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
            if (method == Method.MILP && solver is null && size > 1e6m && plan.ProvedBy == nameof(Method.MILP))
                Assert.Equal(Solver.CpSat, plan.Solver);
            bool mustProve = solver is null or Solver.CpSat || size < 1e6m;
            StopReason[] allowed = mustProve ? [StopReason.Proved] : [StopReason.Proved, StopReason.Tolerance];
            Assert.All([plan.StopReason, cover.StopReason], reason => Assert.Contains(reason, allowed));
        }
    }

    /// <summary>With the budget in one row, CBC calls 612 and 251 optimal.</summary>
    [Theory]
    [InlineData("GIQ`?G", 1, new[] { 3, 3, 3, 0, 1, 1, 1, 3 }, new[] { 162, 166, 160, 90, 196, 153, 86, 88 }, 819)]
    [InlineData("H??aDA?", 0, new[] { 2, 3, 1, 3, 0, 3, 0, 1, 1 }, new[] { 17, 125, 22, 60, 127, 99, 69, 104, 130 }, 321)]
    public void Prices_a_unit_apart_are_told_apart(string code, int spare, int[] extras, int[] demands, int most)
    {
        Graph graph = Formats.Graph6.Decode(Packed.Bytes(code), null, default).Build("g");
        Dictionary<string, decimal> ByName(int[] values, decimal plus) => graph.Vertices.Zip(values.Select(n => n + plus)).ToDictionary();
        var options = new SolveOptions { Problem = Problem.Domination, Method = Method.MILP, Solver = Solver.CBC, Cost = ByName(extras, 1e7m) };
        Cover cover = RomanCover.Solve(graph, 2e7m + spare, options, ByName(demands, 0));
        Assert.Equal((most, SolutionStatus.Optimal), (cover.Covered, cover.Status));
    }

    [Fact]
    public void The_rows_of_digits_admit_just_what_the_budget_does()
    {
        var rng = new Rng(4);
        for (int trial = 0; trial < 200; trial++)
        {
            long[] prices = [.. Enumerable.Range(0, 6).Select(_ => (long)(rng.NextBits() >> 16 + trial % 40 + rng.Next(3) * 4))];
            long limit = Math.Max(prices.Max(), prices.Take(1 + rng.Next(6)).Sum() - rng.Next(2));
            var model = new LinearModel(RunClock.Unlimited);
            Variables chosen = model.Add("x", prices.Length, Domain.Binary, cost: 0);
            Knapsack.WriteExactly(model, [.. prices.Select((price, i) => (chosen[i], price))], limit);
            Assert.All(model.Terms, term => Assert.InRange(term.Coefficient, -32_768, 32_768));
            for (int set = 0; set < 1 << prices.Length; set++)
                Assert.Equal(prices.Where((_, i) => (set >> i & 1) == 1).Sum() <= limit, Admits(model, set));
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

    /// <summary>Gives each row in turn the least carry that meets it.</summary>
    private static bool Admits(LinearModel model, long point)
    {
        foreach ((int row, Row limit) in model.Rows.Index())
        {
            Variables carry = model.Groups.ElementAtOrDefault(row + 1);
            bool Meets(long values) => model.TermsOf(row).ToArray().Sum(term => (values >> term.Variable & 1) * term.Coefficient) <= limit.Limit;
            if (Enumerable.Range(0, 1 << carry.Count).Select(value => point | (long)value << carry.First).Where(Meets).ToArray() is not [long least, ..])
                return false;
            point = least;
        }
        return true;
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
