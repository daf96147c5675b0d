using RomanDomination.Branching;
using RomanDomination.Collections;
using RomanDomination.Model;
using RomanDomination.Problems;
using RomanDomination.Problems.Local;
using RomanDomination.Runtime;
using RomanDomination.Solving;

namespace RomanDomination.Tests;

public class DenseBranchingTests
{
    private static readonly RunClock Clock = RunClock.Unlimited;

    [Theory]
    [InlineData(1)]
    [InlineData(70)]
    [InlineData(256)]
    [InlineData(700)]
    public void Counters_by_bits_agree_with_plain_counts(int order)
    {
        var rng = new Rng(order);
        var matrix = new BitMatrix(order, order);
        ulong[] RandomSet(int tenths)
        {
            ulong[] set = new ulong[matrix.Width];
            foreach (int v in Enumerable.Range(0, order).Where(_ => rng.Next(10) < tenths))
                Bits.Add(set, v);
            return set;
        }
        int[] all = [.. Enumerable.Range(0, order)];
        Array.ForEach(all, row => RandomSet(8).CopyTo(matrix[row]));
        var counters = new BitCounters(matrix);
        foreach (int tenths in new[] { 10, 0, 7, 1, 4 })
        {
            (ulong[] rows, ulong[] bonus, ulong[] among) = (RandomSet(tenths), RandomSet(5), RandomSet(9));
            int[] counts = Array.ConvertAll(all, column =>
                all.Count(row => Bits.Has(rows, row) && Bits.Has(matrix[row], column))
                + (Bits.Has(bonus, column) ? 1 : 0)
            );
            counters.Count(rows, bonus);
            ulong[] result = new ulong[matrix.Width];
            foreach (int least in counts.Take(20).Concat([-1, 0, order + 2, 5000]))
            {
                int[] expected = Array.FindAll(all, v => Bits.Has(among, v) && counts[v] >= least);
                Assert.Equal(expected.Length > 0, counters.AtLeast(least, among, result));
                Assert.Equal(expected, Array.FindAll(all, v => Bits.Has(result, v)));
            }
            int[] largest = [.. all.Where(v => Bits.Has(among, v)).Select(v => counts[v]).OrderDescending().Take(9)];
            for (int wanted = 1; wanted <= largest.Length; wanted++)
                Assert.Equal((largest[..wanted].Sum(), largest[wanted - 1]), counters.Largest(wanted, among));
        }
    }

    /// <summary>The larger graphs need more than one vector for a set, and have more than a few leaders.</summary>
    [Theory]
    [InlineData(Problem.Domination, 45, 0.2)]
    [InlineData(Problem.Domination, 90, 0.45)]
    [InlineData(Problem.Domination, 270, 0.7)]
    [InlineData(Problem.Roman, 32, 0.25)]
    [InlineData(Problem.Roman, 60, 0.55)]
    [InlineData(Problem.Roman, 270, 0.85)]
    [InlineData(Problem.RestrainedRoman, 24, 0.25)]
    [InlineData(Problem.RestrainedRoman, 60, 0.55)]
    public void Picking_finds_the_optimum_that_branching_on_the_rule_does(Problem problem, int order, double density)
    {
        ProblemDefinition definition = ProblemTable.Of(problem);
        for (int seed = 0; seed < 6; seed++)
        {
            Graph graph = GraphFamilies.Create(
                seed % 2 == 0 ? GraphFamily.Random : GraphFamily.UnitDisk,
                [order],
                density,
                seed
            );
            var instance = Instance.Of(graph, definition.Rule);
            var picking = new BranchAndBound(instance, definition.NewBrancher, cores: 1);
            int optimum = Enumerable.Range(0, order).First(budget => picking.Find(budget, Clock) is not null);
            byte[] labels = picking.Find(optimum, Clock);
            Assert.True(instance.CostOf(labels) == optimum && !definition.Faults(graph, labels).Any());
            var plain = new BranchAndBound(instance, new LocalProblem(definition.Rule).NewBrancher);
            Assert.Null(plain.Find(optimum - 1, Clock));
        }
    }
}
