using System.Runtime.CompilerServices;
using RomanDomination.Runtime;

namespace RomanDomination.MaxSat;

internal enum SatAnswer
{
    Satisfied,
    Refuted,
    Unknown,
}

/// <summary>
/// Conflict-driven clause learning under assumptions, as in MiniSat, for very many small questions about one large
/// formula. It decides only the variables that its conflicts have touched, which get their values in the
/// <see cref="BaseModel"/>, and those that mend that model. All assumptions share the first level.
/// </summary>
internal sealed class SatSolver
{
    /// <summary>
    /// Roughly what a given literal takes, with its watch, its occurrence and its share of a variable.
    /// </summary>
    public const int BytesPerLiteral = 150;

    /// <summary>
    /// A clause's tag: given clauses stay for good, and a learnt one has twice its glue, plus 1 if it was used.
    /// </summary>
    private const int Given = -1;

    /// <summary>Restarts come after so many conflicts, times the Luby sequence.</summary>
    private const int RestartUnit = 100;

    /// <summary>
    /// Learnt clauses are thinned past this number, which rises with the conflicts and the variables.
    /// </summary>
    private const int FirstLearnt = 6000;

    /// <summary>What a clause's glue counts more if it has not been used since the last thinning.</summary>
    private const int IdleGlue = 3;
    private const int ImpliedGlue = 2;

    /// <summary>Discarded variables are cleared out once they are this part of all.</summary>
    private const double DiscardShare = 1.0 / 16;

    /// <summary>What a step of the solver's own counts comes to on a <see cref="Meter"/>.</summary>
    private const double StepWork = 1.6;

    private readonly Propagator state = new();
    private readonly ActivityHeap heap = new();
    private readonly ConflictAnalysis analysis;
    private readonly HashSet<int> discarded = [];
    private readonly Stack<int> free = [];

    /// <summary>For each variable, the last question whose conflicts touched it.</summary>
    private long[] touched = [];
    private long question;
    private long conflicts;
    private int learntCount;
    private bool isContradictory;

    public SatSolver()
    {
        analysis = new(state);
        Model = new(state);
    }

    public BaseModel Model { get; }

    /// <summary>After a refutation, assumptions that cannot all hold. It is empty if the clauses cannot.</summary>
    public List<int> Core { get; private set; } = [];

    /// <summary>After a satisfied question, literals that make a model with the base model's others.</summary>
    public ReadOnlySpan<int> Departures => state.Trail[state.EndOf(0)..];

    /// <summary>Its work so far, as a <see cref="Meter"/> counts.</summary>
    public long Spent { get; private set; }

    public int Variables => state.Variables;

    public long Bytes => BytesPerLiteral * Model.Literals + 3L * sizeof(int) * state.Size;

    private bool IsCrowded => learntCount > FirstLearnt + 10 * Math.Sqrt(conflicts) + state.Variables / 4;

    public int NewVariable()
    {
        if (free.TryPop(out int variable))
        {
            Model.Set(2 * variable + 1);
            return variable;
        }
        variable = state.NewVariable();
        heap.MakeRoom(state.Variables);
        Model.AddVariable();
        if (touched.Length <= variable)
            Array.Resize(ref touched, 2 * state.Variables);
        return variable;
    }

    /// <summary>No variable may stand in it twice.</summary>
    public void Add(params int[] clause)
    {
        Model.Add(clause);
        Add(clause, Given);
    }

    /// <summary>For a clause that follows from the others. It may be forgotten.</summary>
    public void AddImplied(int[] clause) => Add(clause, tag: 2 * ImpliedGlue + 1);

    /// <summary>
    /// Gives up variables whose given clauses all hold once they are true. Whatever was learnt about the others then
    /// still follows. They are cleared out when enough have come together, and are used again.
    /// </summary>
    public void Discard(IEnumerable<int> variables)
    {
        discarded.UnionWith(variables);
        if (discarded.Count < DiscardShare * state.Variables)
            return;
        state.Backtrack(0);
        Model.Discard(discarded);
        bool[] isGone = new bool[state.Variables];
        foreach (int variable in discarded.Order())
        {
            isGone[variable] = true;
            if (state.ValueOf(2 * variable) == 0)
                free.Push(variable);
        }
        state.Keep(clause =>
        {
            foreach (int literal in state.LiteralsOf(clause))
            {
                if (isGone[literal >> 1])
                    return false;
            }
            return true;
        });
        learntCount = state.Clauses.Count(clause => state.TagOf(clause) != Given);
        discarded.Clear();
    }

    private void Add(int[] clause, int tag)
    {
        state.Backtrack(0);
        state.Work += 100 + 20 * clause.Length;
        if (Array.Exists(clause, literal => state.ValueOf(literal) > 0))
            return;
        int[] open = Array.FindAll(clause, literal => state.ValueOf(literal) == 0);
        if (open.Length > 1)
            state.Add(open, tag);
        if (open.Length == 1)
            state.Assign(open[0], Propagator.NoClause);
        isContradictory |= open.Length == 0 || state.Propagate() != Propagator.NoClause;
    }

    /// <summary>Tells the clock of the work since the last report.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Report(RunClock clock)
    {
        long work = (long)(StepWork * (state.Work + 10));
        state.Work = 0;
        Spent += work;
        clock.Poll(work);
    }

    /// <summary>The answer is unknown once <see cref="Spent"/> has passed the end. The clock's expiry throws.</summary>
    [MethodImpl(Jit.Hot)]
    public SatAnswer Solve(ReadOnlySpan<int> assumptions, double end, RunClock clock)
    {
        state.Backtrack(0);
        Model.Rewind();
        heap.Clear();
        question++;
        int restarts = 0;
        int assumed = 0;
        long restartAt = conflicts + RestartUnit;
        while (!isContradictory)
        {
            Report(clock);
            if (state.Propagate() is int conflict and not Propagator.NoClause)
            {
                isContradictory = state.Level == 0;
                if (state.Level <= 1)
                    return Refute(analysis.Roots(state.LiteralsOf(conflict)));
                Learn(conflict);
            }
            else if (Spent > end)
                return SatAnswer.Unknown;
            else if (state.Level == 0)
            {
                if (IsCrowded)
                    Forget();
                state.OpenLevel();
                assumed = 0;
            }
            else if (assumed < assumptions.Length)
            {
                // A few at a time, so that a core comes from the first assumptions if it can.
                int step = Math.Min(assumptions.Length - assumed, 1 + assumed / 4);
                if (Assume(assumptions.Slice(assumed, step)) is int refuted)
                    return Refute([.. analysis.Roots([refuted]), refuted]);
                assumed += step;
            }
            else if (conflicts >= restartAt)
            {
                restartAt = conflicts + RestartUnit * Luby(++restarts);
                Backtrack(IsCrowded ? 0 : 1);
            }
            else if (!Decide())
                return SatAnswer.Satisfied;
        }
        return Refute([]);
    }

    /// <summary>1, 1, 2, 1, 1, 2, 4, and so on, from index 0.</summary>
    private static long Luby(int index)
    {
        int place = index + 1;
        while (!int.IsPow2(place + 1))
            place -= (1 << int.Log2(place)) - 1;
        return (place + 1) / 2;
    }

    private SatAnswer Refute(List<int> core)
    {
        Core = core;
        return SatAnswer.Refuted;
    }

    /// <summary>Returns an assumption that is false already, if there is one.</summary>
    [MethodImpl(Jit.Hot)]
    private int? Assume(ReadOnlySpan<int> assumptions)
    {
        foreach (int literal in assumptions)
        {
            if (state.ValueOf(literal) < 0)
                return literal;
            if (state.ValueOf(literal) == 0)
                state.Assign(literal, Propagator.NoClause);
        }
        return null;
    }

    [MethodImpl(Jit.Hot)]
    private bool Decide()
    {
        int choice = -1;
        while (choice < 0 && heap.Count > 0)
        {
            state.Work += 20;
            int variable = heap.TakeMost();
            if (state.ValueOf(2 * variable) == 0)
                choice = Model.LiteralOf(variable);
        }
        foreach (int literal in choice < 0 ? Model.FalseClause() ?? [] : [])
        {
            if (state.ValueOf(literal) == 0 && (choice < 0 || heap[literal >> 1] > heap[choice >> 1]))
                choice = literal;
        }
        if (choice < 0)
            return false;
        state.OpenLevel();
        state.Assign(choice, Propagator.NoClause);
        return true;
    }

    [MethodImpl(Jit.Hot)]
    private void Learn(int conflict)
    {
        conflicts++;
        ReadOnlySpan<int> clause = analysis.Learn(conflict);
        foreach (int variable in analysis.Involved)
        {
            heap.Bump(variable);
            touched[variable] = question;
        }
        heap.Age();
        foreach (int used in analysis.Resolved)
            state.TagOf(used) |= 1;
        Backtrack(clause.Length == 1 ? 0 : state.LevelOf(clause[1]));
        learntCount++;
        state.Assign(clause[0], clause.Length == 1 ? Propagator.NoClause : state.Add(clause, 2 * analysis.Glue + 1));
    }

    [MethodImpl(Jit.Hot)]
    private void Backtrack(int level)
    {
        foreach (int literal in state.Trail[state.EndOf(level)..])
        {
            if (touched[literal >> 1] == question)
                heap.Add(literal >> 1);
        }
        state.Backtrack(level);
        Model.Rewind();
    }

    /// <summary>
    /// Keeps the better half of the learnt clauses: by glue, where use since the last time counts too.
    /// </summary>
    private void Forget()
    {
        int Rank(int tag) => (tag >> 1) + ((tag & 1) == 0 ? IdleGlue : 0);
        int[] learnt = [.. state.Clauses.Where(clause => state.TagOf(clause) != Given)];
        HashSet<int> worse =
        [
            .. learnt.OrderBy(clause => ((long)Rank(state.TagOf(clause)) << 32) - clause).Skip(learnt.Length / 2),
        ];
        foreach (int clause in learnt)
            state.TagOf(clause) &= ~1;
        state.Keep(clause => !worse.Contains(clause));
        learntCount = learnt.Length / 2;
        state.Work += 100L * learnt.Length;
    }
}
