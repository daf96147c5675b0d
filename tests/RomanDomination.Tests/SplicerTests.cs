using RomanDomination.Collections;
using RomanDomination.Graphs;
using RomanDomination.Model;
using RomanDomination.Problems;
using RomanDomination.Runtime;
using RomanDomination.Search;
using RomanDomination.Solving;

namespace RomanDomination.Tests;

public class SplicerTests
{
    private static readonly RunClock Clock = RunClock.Unlimited;

    [Fact]
    public void Of_four_patches_the_cheaper_and_the_tie_are_taken_and_the_invalid_and_the_heavier_left()
    {
        static byte[] Labels(string digits) => [.. digits.Where(char.IsDigit).Select(digit => (byte)(digit - '0'))];
        byte[] start = Labels("111 020 11 020 111 020 020");
        byte[] other = Labels("020 020 20 020 101 020 120");
        ProblemDefinition roman = ProblemTable.Of(Problem.Roman);
        var best = new Incumbent(Instance.Of(GraphFamilies.Create(GraphFamily.Path, [20]), roman.Rule), start);

        IndexedSet differing = Splice(new Splicer(best, () => roman.NewState(best.Instance, Clock)), other);

        Assert.Equal(Labels("020 020 20 020 111 020 020"), best.Labels.ToArray());
        Assert.Equal(15, best.Cost);
        Assert.Equal([12, 17], differing.Items.ToArray().Order());
    }

    [Theory]
    [InlineData(Problem.Roman)]
    [InlineData(Problem.RestrainedRoman)]
    [InlineData(Problem.WeakRoman)]
    [InlineData(Problem.SecureDomination)]
    [InlineData(Problem.TripleRoman)]
    [InlineData(Problem.SignedRoman)]
    [InlineData(Problem.StrongRoman)]
    public void Whatever_it_is_shown_the_best_stays_valid_and_never_costs_more(Problem problem)
    {
        ProblemDefinition definition = ProblemTable.Of(
            problem == Problem.StrongRoman ? RomanRule.Strong(2) : RomanRule.Of(problem)
        );
        var instance = Instance.Of(GraphFamilies.Create(GraphFamily.Grid, [3, 30]), definition.Rule);
        var best = new Incumbent(instance, instance.GreatestLabels());
        var splicer = new Splicer(best, () => definition.NewState(instance, Clock));
        var rng = new Rng(5);
        long first = best.Cost;
        for (int trial = 0; trial < 200; trial++)
        {
            byte[] other = [.. best.Labels];
            for (int change = 0; change < 8; change++)
                other[rng.Next(other.Length)] = (byte)rng.Next(instance.LabelCount);
            long before = best.Cost;
            Splice(splicer, other);
            Assert.Empty(definition.Faults(instance.Graph, [.. best.Labels]));
            Assert.Equal(instance.CostOf(best.Labels), best.Cost);
            Assert.True(best.Cost <= before);
        }
        Assert.True(best.Cost < 0.6 * first);
    }

    [Fact]
    public void A_search_keeps_its_own_gains_when_a_cheaper_labelling_comes_from_elsewhere()
    {
        ProblemDefinition roman = ProblemTable.Of(Problem.Roman);
        var instance = Instance.Of(GraphFamilies.Create(GraphFamily.Path, [900]), roman.Rule);
        byte[] other = [.. Enumerable.Repeat((byte)1, 900)];
        var best = new Incumbent(instance, other);
        SearchState state = roman.NewState(instance, Clock);
        var search = new WeightedSearch(state, best, new Rng(1));
        search.VaryWith(new Splicer(best, () => roman.NewState(instance, Clock)));
        search.CatchUp(Clock);
        while (best.Cost > 890 || !best.Labels.SequenceEqual(state.Labels))
            Assert.Equal(1, search.Advance(1, new Standing(instance, instance.Ceiling), Clock));
        long saved = 900 - best.Cost;

        // The other labelling saves legions only far from what the search has changed.
        for (int v = 10; v < 890; v += 3)
        {
            if (!best.Labels[(v - 10)..(v + 10)].ContainsAnyExcept((byte)1))
                (other[v - 1], other[v], other[v + 1]) = (0, 2, 0);
        }
        best.Offer(other);
        Assert.Equal(other, best.Labels.ToArray());
        search.CatchUp(Clock);

        Assert.Equal(instance.CostOf(other) - saved, best.Cost);
        Assert.Empty(roman.Faults(instance.Graph, [.. best.Labels]));
    }

    private static IndexedSet Splice(Splicer splicer, byte[] labels)
    {
        var differing = new IndexedSet(labels.Length);
        for (int v = 0; v < labels.Length; v++)
            differing.Add(v);
        splicer.CatchUp(Clock);
        splicer.Splice(labels, differing);
        return differing;
    }
}
