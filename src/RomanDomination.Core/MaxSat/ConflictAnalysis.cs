using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using RomanDomination.Runtime;

namespace RomanDomination.MaxSat;

/// <summary>
/// Resolves a false clause with the reasons of its literals. Whatever comes of that follows from the clauses, so it
/// holds under any assumptions.
/// </summary>
internal sealed class ConflictAnalysis(Propagator state)
{
    private const int MostDepth = 200;

    private readonly List<int> learnt = [];
    private readonly List<int> marked = [];
    private readonly List<int> resolved = [];
    private Mark[] marks = [];

    /// <summary>For each level, the last conflict whose clause had it.</summary>
    private long[] levelStamps = [];
    private long stamp;
    private int involved;

    private enum Mark : byte
    {
        None,
        Implied,
        Needed,
    }

    /// <summary>The variables of the last conflict.</summary>
    public ReadOnlySpan<int> Involved => CollectionsMarshal.AsSpan(marked)[..involved];

    /// <summary>The clauses that the last conflict came of.</summary>
    public ReadOnlySpan<int> Resolved => CollectionsMarshal.AsSpan(resolved);

    /// <summary>How many levels the last clause has. The fewer, the more use it will be.</summary>
    public int Glue { get; private set; }

    /// <summary>
    /// The clause of the first unique implication point, without the literals that its others imply. Its first literal
    /// is the only one of the last level, and its second is of the highest level among the rest.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public ReadOnlySpan<int> Learn(int conflict)
    {
        Begin();
        learnt.Add(0);
        ReadOnlySpan<int> trail = state.Trail;
        int last = trail.Length;
        for (int open = 0, clause = conflict; ; clause = state.ReasonOf(trail[last]))
        {
            resolved.Add(clause);
            Span<int> literals = state.LiteralsOf(clause);
            state.Work += 20 + 2 * literals.Length;
            foreach (int literal in literals)
            {
                if (!Visit(literal))
                    continue;
                if (state.LevelOf(literal) == state.Level)
                    open++;
                else
                    learnt.Add(literal);
            }
            while (marks[trail[--last] >> 1] == Mark.None) { }
            if (--open == 0)
                break;
        }
        learnt[0] = trail[last] ^ 1;
        involved = marked.Count;
        return Shortened(CollectionsMarshal.AsSpan(learnt));
    }

    /// <summary>The decisions and assumptions that make these literals false.</summary>
    [MethodImpl(Jit.Hot)]
    public List<int> Roots(ReadOnlySpan<int> falsified)
    {
        Begin();
        List<int> roots = [];
        foreach (int literal in falsified)
            Visit(literal);
        for (int i = 0; i < marked.Count; i++)
        {
            int holding = 2 * marked[i] + (state.ValueOf(2 * marked[i]) > 0 ? 0 : 1);
            if (state.ReasonOf(holding) == Propagator.NoClause)
            {
                roots.Add(holding);
                continue;
            }
            state.Work += 20;
            foreach (int literal in state.LiteralsOf(state.ReasonOf(holding)))
                Visit(literal);
        }
        return roots;
    }

    private void Begin()
    {
        foreach (int variable in CollectionsMarshal.AsSpan(marked))
            marks[variable] = Mark.None;
        if (marks.Length < state.Variables)
        {
            marks = new Mark[2 * state.Variables];
            levelStamps = new long[marks.Length + 2];
        }
        marked.Clear();
        learnt.Clear();
        resolved.Clear();
    }

    /// <summary>False if the literal has been met before, or is false whatever is decided.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Visit(int literal)
    {
        if (marks[literal >> 1] != Mark.None || state.LevelOf(literal) == 0)
            return false;
        marks[literal >> 1] = Mark.Implied;
        marked.Add(literal >> 1);
        return true;
    }

    [MethodImpl(Jit.Hot)]
    private Span<int> Shortened(Span<int> clause)
    {
        stamp++;
        Glue = 0;
        foreach (int literal in clause)
        {
            Glue += levelStamps[state.LevelOf(literal)] == stamp ? 0 : 1;
            levelStamps[state.LevelOf(literal)] = stamp;
        }
        int kept = 1;
        foreach (int literal in clause[1..])
        {
            if (IsImplied(literal, 0))
                continue;
            clause[kept] = literal;
            if (state.LevelOf(literal) > state.LevelOf(clause[1]))
                (clause[1], clause[kept]) = (literal, clause[1]);
            kept++;
        }
        return clause[..kept];
    }

    /// <summary>Whether the literal's reason leads back to the clause alone.</summary>
    [MethodImpl(Jit.Hot)]
    private bool IsImplied(int literal, int depth)
    {
        int reason = state.ReasonOf(literal);
        state.Work += 8;
        if (reason == Propagator.NoClause || depth > MostDepth || levelStamps[state.LevelOf(literal)] != stamp)
            return false;
        foreach (int other in state.LiteralsOf(reason))
        {
            int variable = other >> 1;
            if (variable == literal >> 1 || marks[variable] == Mark.Implied || state.LevelOf(other) == 0)
                continue;
            if (marks[variable] == Mark.Needed)
                return false;
            bool isImplied = IsImplied(other, depth + 1);
            marks[variable] = isImplied ? Mark.Implied : Mark.Needed;
            marked.Add(variable);
            if (!isImplied)
                return false;
        }
        return true;
    }
}
