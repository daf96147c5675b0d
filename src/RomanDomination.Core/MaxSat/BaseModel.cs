using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using RomanDomination.Runtime;

namespace RomanDomination.MaxSat;

/// <summary>
/// A value for every variable, under which all the given clauses hold. It completes a partial assignment: only a clause
/// that has lost one of its true literals can then be false. So a search may stop as soon as those are mended, and its
/// work depends on how far it strays, not on the size of the formula.
/// </summary>
internal sealed class BaseModel(Propagator state)
{
    private readonly List<int[]> clauses = [];
    private readonly List<List<int[]>?> occurrences = [];

    private readonly List<int> near = [];
    private readonly List<bool> isNear = [];

    /// <summary>For each variable, the literal that holds.</summary>
    private readonly List<int> literals = [];

    /// <summary>The clauses that <see cref="Reset"/> has left false.</summary>
    private List<int[]> broken = [];

    /// <summary>How far along the broken clauses and the trail all is mended.</summary>
    private int mended;

    /// <summary>In all its clauses.</summary>
    public long Literals { get; private set; }

    public bool Holds(int literal) => literals[literal >> 1] == literal;

    public int LiteralOf(int variable) => literals[variable];

    /// <summary>A new variable is false.</summary>
    public void AddVariable()
    {
        literals.Add(2 * literals.Count + 1);
        occurrences.AddRange(null, null);
        isNear.Add(false);
    }

    /// <summary>The caller sees to it that the clause holds, or resets the model.</summary>
    public void Add(int[] clause)
    {
        clauses.Add(clause);
        Literals += clause.Length;
        foreach (int literal in clause)
            (occurrences[literal] ??= []).Add(clause);
    }

    /// <summary>Drops the clauses that have one of the variables.</summary>
    public void Discard(HashSet<int> variables)
    {
        HashSet<int[]> gone =
        [
            .. variables.SelectMany(v => (occurrences[2 * v] ?? []).Concat(occurrences[2 * v + 1] ?? [])),
        ];
        foreach (int literal in gone.SelectMany(clause => clause).Distinct())
            occurrences[literal]!.RemoveAll(gone.Contains);
        clauses.RemoveAll(gone.Contains);
        Literals -= gone.Sum(clause => clause.Length);
        state.Work += 15L * clauses.Count + 200L * gone.Count;
    }

    public void Set(int literal) => literals[literal >> 1] = literal;

    /// <summary>Makes every variable false but for these. It is no model until the next <see cref="Adopt"/>.</summary>
    public void Reset(ReadOnlySpan<int> holding)
    {
        for (int variable = 0; variable < literals.Count; variable++)
            Set(2 * variable + 1);
        foreach (int literal in holding)
            Set(literal);
        broken = clauses.FindAll(clause => !Array.Exists(clause, Holds));
        state.Work += 10L * clauses.Count;
    }

    /// <summary>Takes on the assignment, which leaves no clause false.</summary>
    public void Adopt()
    {
        foreach (int literal in state.Trail[(broken is [] ? state.EndOf(0) : 0)..])
            Set(literal);
        broken = [];
    }

    /// <summary>
    /// Variables by their distance from one, through shared clauses, until so many literals have been read.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public ReadOnlySpan<int> Near(int centre, double most)
    {
        foreach (int variable in near)
            isNear[variable] = false;
        near.Clear();
        near.Add(centre);
        isNear[centre] = true;
        long read = 0;
        for (int side = 0; side < 2 * near.Count && read < most; side++)
        {
            foreach (int[] clause in CollectionsMarshal.AsSpan(occurrences[2 * near[side >> 1] + (side & 1)]))
            {
                read += clause.Length;
                foreach (int literal in clause)
                {
                    if (!isNear[literal >> 1])
                        near.Add(literal >> 1);
                    isNear[literal >> 1] = true;
                }
            }
        }
        state.Work += 3 * read;
        return CollectionsMarshal.AsSpan(near);
    }

    /// <summary>To be called whenever the assignment loses a literal.</summary>
    public void Rewind() => mended = 0;

    /// <summary>A clause that is false under the completed assignment, or null.</summary>
    [MethodImpl(Jit.Hot)]
    public int[]? FalseClause()
    {
        for (; mended < broken.Count; mended++)
        {
            if (IsFalse(broken[mended]))
                return broken[mended];
        }
        // What holds without decisions holds in any model.
        ReadOnlySpan<int> trail = state.Trail[(broken is [] ? state.EndOf(0) : 0)..];
        foreach (int literal in trail[(mended - broken.Count)..])
        {
            state.Work += 2;
            foreach (int[] clause in CollectionsMarshal.AsSpan(Holds(literal) ? null : occurrences[literal ^ 1]))
            {
                if (IsFalse(clause))
                    return clause;
            }
            mended++;
        }
        return null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsFalse(int[] clause)
    {
        state.Work += 4 + clause.Length;
        foreach (int literal in clause)
        {
            if (state.ValueOf(literal) is var value && (value > 0 || (value == 0 && Holds(literal))))
                return false;
        }
        return true;
    }
}
