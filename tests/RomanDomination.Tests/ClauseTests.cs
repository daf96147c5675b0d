using RomanDomination.Milp;
using RomanDomination.Model;
using RomanDomination.Problems;
using RomanDomination.Runtime;
using RomanDomination.Solving;

namespace RomanDomination.Tests;

public class ClauseTests
{
    private static readonly RunClock Clock = RunClock.Unlimited;

    public static TheoryData<Problem> Problems => [.. Wording.Named];

    [Theory]
    [MemberData(nameof(Problems))]
    public void The_clauses_of_a_named_problem_hold_for_just_its_valid_labellings(Problem problem)
    {
        var wording = Wording.Of(problem);
        foreach ((int i, Graph graph) in Samples.Random(15, 2, wording.Labels.Length > 3 ? 5 : 6, seed: 70).Index())
            AssertSameLabellings(wording, graph, i);
    }

    [Fact]
    public void So_do_those_of_a_random_rule()
    {
        foreach ((int i, Graph graph) in Samples.Random(200, 2, 5, seed: 71).Index())
            AssertSameLabellings(Wording.Random(i), graph, i);
    }

    /// <summary>Reads the clauses back from a file, and fixes the variables as docs/cmdlets.md describes them.</summary>
    private static void AssertSameLabellings(Wording wording, Graph graph, int seed)
    {
        SolveOptions options = Samples.WithTerms(new() { Rule = wording.Rule }, graph, seed);
        Instance instance = new Question(graph, options).Instance;
        var file = new StringWriter();
        ModelFiles.WriteWcnf(file, ProblemTable.Of(wording.Rule).Clauses.Build(instance, Clock), "", offset: 0);
        string[][] lines = [.. file.ToString().Split('\n').Skip(1).SkipLast(1).Select(line => line.Split(' '))];
        static int Number(string text) => int.Parse(text, provider: null);
        int[][] hard = [.. lines.Where(line => line[0] == "h").Select(line => line[1..^1].Select(Number).ToArray())];
        foreach ((int[] labels, bool isValid) in wording.All(graph))
        {
            byte[] ranks = Array.ConvertAll(labels, label => (byte)Array.IndexOf(wording.Labels, label));
            HashSet<int> literals =
            [
                .. from rank in Enumerable.Range(1, wording.Labels.Length - 1)
                from v in Enumerable.Range(0, graph.Order)
                select ((rank - 1) * graph.Order + v + 1) * (ranks[v] >= rank ? 1 : -1),
            ];
            string context = $"{wording} on {Samples.Describe(graph)}, case {seed}: {string.Join(' ', labels)}";
            Assert.True(CanHold(hard, literals) == (isValid && instance.Allows(ranks)), context);
            Assert.Equal(
                instance.CostOf(ranks),
                lines.Where(line => line[0] != "h" && !literals.Contains(Number(line[1]))).Sum(line => Number(line[0]))
            );
        }
    }

    /// <summary>Tries each open literal of the unmet clause that has the fewest.</summary>
    private static bool CanHold(int[][] clauses, HashSet<int> literals)
    {
        int[][] unmet =
        [
            .. from clause in clauses
            where !clause.Any(literals.Contains)
            select Array.FindAll(clause, literal => !literals.Contains(-literal)),
        ];
        return unmet.Length == 0 || unmet.MinBy(clause => clause.Length).Any(literal => CanHold(unmet, [literal]));
    }
}
