using RomanDomination.MaxSat;
using RomanDomination.Model;
using RomanDomination.Problems;
using RomanDomination.Reducing;
using RomanDomination.Runtime;
using RomanDomination.Solving;

namespace RomanDomination.Tests;

public class MaxSatTests
{
    private static readonly RunClock Clock = RunClock.Unlimited;

    public static TheoryData<Problem> Problems => [.. Wording.Named];

    /// <summary>One solver answers many questions, so that it uses what it has learnt, and the models it has adopted.</summary>
    [Fact]
    public void The_solver_answers_as_trying_every_assignment_does()
    {
        const int Variables = 11;
        (int satisfied, int refuted) = (0, 0);
        for (int seed = 0; seed < 60; seed++)
        {
            var rng = new Rng(seed);
            int[] Literals(int count) => [.. rng.Permutation(Variables).Take(count).Select(v => 2 * v + rng.Next(2))];
            int[][] clauses = [.. Enumerable.Range(0, 30).Select(i => Literals(i < 2 ? 1 + rng.Next(2) : 3))];
            static bool Holds(int model, int literal) => (model >> (literal >> 1) & 1) != (literal & 1);
            int[] models =
            [
                .. Enumerable.Range(0, 1 << Variables).Where(m => clauses.All(c => c.Any(l => Holds(m, l)))),
            ];
            bool CanHold(IEnumerable<int> literals) =>
                models.Any(model => literals.All(literal => Holds(model, literal)));
            SatSolver solver = SolverOf(Variables, clauses);
            for (int question = 0; question < 25; question++)
            {
                int[] assumptions = Literals(question == 0 ? 0 : rng.Next(6));
                SatAnswer answer = solver.Solve(assumptions, double.PositiveInfinity, Clock);
                Assert.Equal(CanHold(assumptions) ? SatAnswer.Satisfied : SatAnswer.Refuted, answer);
                if (answer == SatAnswer.Refuted)
                {
                    Assert.Subset(assumptions.ToHashSet(), solver.Core.ToHashSet());
                    Assert.False(CanHold(solver.Core));
                    refuted++;
                    continue;
                }
                solver.Model.Adopt();
                Assert.All(clauses, clause => Assert.Contains(clause, solver.Model.Holds));
                Assert.All(assumptions, literal => Assert.True(solver.Model.Holds(literal)));
                satisfied++;
            }
        }
        Assert.True(satisfied > 300 && refuted > 300, $"{satisfied} and {refuted}");
    }

    /// <summary>Nine pigeons take so many conflicts that the solver restarts, and forgets clauses.</summary>
    [Fact]
    public void Pigeons_fit_their_holes_only_if_one_stays_out()
    {
        const int Holes = 8;
        int[] pigeons = [.. Enumerable.Range(0, Holes + 1)];
        static int In(int pigeon, int hole) => 2 * (pigeon * (Holes + 1) + hole);
        SatSolver solver = SolverOf(
            pigeons.Length * (Holes + 1),
            [
                .. pigeons.Select(pigeon => Enumerable.Range(0, Holes + 1).Select(hole => In(pigeon, hole)).ToArray()),
                .. from hole in Enumerable.Range(0, Holes)
                from a in pigeons
                from b in pigeons[..a]
                select new[] { In(a, hole) + 1, In(b, hole) + 1 },
            ]
        );
        int[] noneOut = Array.ConvertAll(pigeons, pigeon => In(pigeon, Holes) + 1);
        Assert.Equal(SatAnswer.Satisfied, solver.Solve(noneOut.AsSpan(1), double.PositiveInfinity, Clock));
        solver.Model.Adopt();
        Assert.Equal(SatAnswer.Unknown, solver.Solve(noneOut, solver.Spent + Meter.Millisecond, Clock));
        Assert.Equal(SatAnswer.Refuted, solver.Solve(noneOut, double.PositiveInfinity, Clock));
        Assert.Equal(noneOut, solver.Core.Order());
    }

    /// <summary>The parts have served vertices and barred labels, and the terms bring prices and fixed vertices.</summary>
    [Theory]
    [MemberData(nameof(Problems))]
    public void Cores_prove_what_the_tables_do(Problem problem)
    {
        ProblemDefinition definition = ProblemTable.Of(problem);
        int most = definition.Rule.Labels.Count > 3 ? 14 : 24;
        foreach ((int i, Graph graph) in Samples.Random(40, 8, most, seed: 72).Where(g => g.Size < 2 * g.Order).Index())
        {
            Instance whole = new Question(graph, Samples.WithTerms(new() { Problem = problem }, graph, i)).Instance;
            foreach (Part part in definition.Reduce(whole).Run(Clock))
            {
                Incumbent best = Engines.FindCores(definition, part.Instance, i);
                long optimum = Engines.Optimum(definition, part.Instance);
                Assert.Equal((optimum, optimum), (best.LowerBound, best.Cost));
            }
        }
    }

    /// <summary>A triangle on each edge makes domination a vertex cover, whose cliques are relaxed whole.</summary>
    [Fact]
    public void Cliques_of_a_vertex_cover_keep_its_optimum()
    {
        ProblemDefinition definition = ProblemTable.Of(Problem.Domination);
        foreach ((int i, Graph core) in Samples.Random(30, 4, 9, seed: 73).Index())
        {
            Graph graph = Samples.Parse(
                string.Join(
                    ' ',
                    core.EdgeEnds().Select(e => $"{e.U}-{e.V} {e.U}-{e.U}x{e.V} {e.V}-{e.U}x{e.V}").Append("z")
                )
            );
            SolveOptions options = Samples.WithTerms(new() { Problem = Problem.Domination }, graph, 6 * i + i % 2);
            options = options with { Forbidden = [.. graph.Vertices.Where(name => name.Contains('x'))] };
            Instance instance = new Question(graph, options).Instance;
            Incumbent best = Engines.FindCores(definition, instance, i);
            Assert.Equal(Engines.Optimum(definition, instance), best.LowerBound);
            Assert.Equal(best.Cost, best.LowerBound);
        }
    }

    [Theory]
    [InlineData(1 << 30, true)]
    [InlineData(1 << 20, false)]
    public void Auto_takes_the_clauses_only_within_the_memory_limit(long bytes, bool isTaken)
    {
        List<string> log = [];
        Graph graph = GraphFamilies.Create(GraphFamily.RandomRegular, [600, 3], null, 1);
        SolveOptions options = new() { Effort = 0.1, MemoryLimit = bytes };
        RomanSolver.Solve(graph, options, new RunObserver { Log = log.Add }, default);
        Assert.Equal(isTaken, log.Exists(line => line.EndsWith("clauses: MaxSAT", StringComparison.Ordinal)));
    }

    private static SatSolver SolverOf(int variables, int[][] clauses)
    {
        var solver = new SatSolver();
        while (solver.Variables < variables)
            solver.NewVariable();
        Array.ForEach(clauses, solver.Add);
        solver.Model.Reset([]);
        return solver;
    }
}
