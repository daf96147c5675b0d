using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using RomanDomination.Runtime;

namespace RomanDomination.MaxSat;

/// <summary>
/// Clauses, and a partial assignment with all that it implies by unit propagation. The <em>literal</em> 2v says that
/// variable v is true, and 2v + 1 that it is false.
/// <para>
/// The invariant is that of two watched literals: a clause is listed under its
/// first two literals, and after propagation neither is false unless the clause is satisfied.
/// </para>
/// </summary>
internal sealed class Propagator
{
    public const int NoClause = 0;

    /// <summary>
    /// A clause is its place in the store. Its literals start there, and these two figures come before.
    /// </summary>
    private const int Header = 2;

    private readonly List<int> levelStarts = [];
    private int[] store = new int[1024];
    private int stored;
    private sbyte[] values = [];
    private Watch[][] watches = [];
    private int[] watchCounts = [];
    private (int Level, int Reason)[] causes = [];
    private int[] trail = [];
    private int assigned;
    private int propagated;

    public int Variables { get; private set; }

    /// <summary>The decisions that are in force.</summary>
    public int Level => levelStarts.Count;

    /// <summary>The true literals, in the order in which they became so.</summary>
    public ReadOnlySpan<int> Trail => trail.AsSpan(0, assigned);

    /// <summary>The words that all clauses take.</summary>
    public int Size => stored;

    /// <summary>Steps that the caller has not yet counted.</summary>
    public long Work { get; set; }

    public IEnumerable<int> Clauses
    {
        get
        {
            for (int clause = Header; clause < stored; clause += store[clause - 1] + Header)
                yield return clause;
        }
    }

    public int NewVariable()
    {
        if (Variables == trail.Length)
        {
            int room = 2 * Variables + 16;
            Array.Resize(ref trail, room);
            Array.Resize(ref causes, room);
            Array.Resize(ref values, 2 * room);
            Array.Resize(ref watches, 2 * room);
            Array.Resize(ref watchCounts, 2 * room);
        }
        watches[2 * Variables] = watches[2 * Variables + 1] = [];
        return Variables++;
    }

    /// <summary>1 if the literal is true, -1 if it is false, and otherwise 0.</summary>
    public int ValueOf(int literal) => values[literal];

    public int LevelOf(int literal) => causes[literal >> 1].Level;

    public int ReasonOf(int literal) => causes[literal >> 1].Reason;

    /// <summary>Where on the trail the level after this one starts.</summary>
    public int EndOf(int level) => level < Level ? levelStarts[level] : assigned;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<int> LiteralsOf(int clause) => store.AsSpan(clause, store[clause - 1]);

    /// <summary>A number that the owner keeps with the clause.</summary>
    public ref int TagOf(int clause) => ref store[clause - Header];

    /// <summary>Takes two literals or more, of which the first two are fit to be watched.</summary>
    public int Add(ReadOnlySpan<int> literals, int tag)
    {
        int clause = stored + Header;
        if ((stored = clause + literals.Length) > store.Length)
            Array.Resize(ref store, stored + stored / 2);
        literals.CopyTo(store.AsSpan(clause));
        store[clause - 1] = literals.Length;
        TagOf(clause) = tag;
        int mark = literals.Length == 2 ? -clause : clause;
        AddWatch(store[clause], new(mark, store[clause + 1]));
        AddWatch(store[clause + 1], new(mark, store[clause]));
        return clause;
    }

    /// <summary>
    /// Drops the clauses that are not wanted or are satisfied, and moves the rest up. No decision may be in force.
    /// </summary>
    public void Keep(Func<int, bool> isWanted)
    {
        int[] kept = [.. Clauses.Where(isWanted)];
        Work += 4L * stored;
        stored = 0;
        Array.Clear(watchCounts);
        foreach (int clause in kept)
        {
            Span<int> literals = LiteralsOf(clause);
            int open = 0;
            bool isSatisfied = false;
            foreach (int literal in literals)
            {
                isSatisfied |= values[literal] > 0;
                if (values[literal] == 0)
                    literals[open++] = literal;
            }
            if (!isSatisfied)
                Add(literals[..open], TagOf(clause));
        }
    }

    public void OpenLevel() => levelStarts.Add(assigned);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Assign(int literal, int reason)
    {
        values[literal] = 1;
        values[literal ^ 1] = -1;
        causes[literal >> 1] = (levelStarts.Count, reason);
        trail[assigned++] = literal;
    }

    [MethodImpl(Jit.Hot)]
    public void Backtrack(int level)
    {
        if (level >= Level)
            return;
        foreach (int literal in Trail[levelStarts[level]..])
            values[literal] = values[literal ^ 1] = 0;
        assigned = propagated = levelStarts[level];
        CollectionsMarshal.SetCount(levelStarts, level);
    }

    /// <summary>Returns a clause that has become false, if any does.</summary>
    [MethodImpl(Jit.Hot)]
    public int Propagate()
    {
        // These loops take most of the time, and every index in them is a literal or a clause of this store.
        ref sbyte value = ref MemoryMarshal.GetArrayDataReference(values);
        ref int words = ref MemoryMarshal.GetArrayDataReference(store);
        int conflict = NoClause;
        long work = 0;
        while (propagated < assigned && conflict == NoClause)
        {
            int falsified = trail[propagated++] ^ 1;
            Span<Watch> list = watches[falsified].AsSpan(0, watchCounts[falsified]);
            int kept = 0;
            work += 8 + list.Length;
            foreach (Watch watch in list)
            {
                list[kept++] = watch;
                int other = watch.Blocker;
                if (Unsafe.Add(ref value, other) > 0 || conflict != NoClause)
                    continue;
                if (watch.Clause > 0)
                {
                    ref int first = ref Unsafe.Add(ref words, watch.Clause);
                    list[kept - 1].Blocker = other = first ^ Unsafe.Add(ref first, 1) ^ falsified;
                    work += 4;
                    if (Unsafe.Add(ref value, other) > 0)
                        continue;
                    int length = Unsafe.Add(ref first, -1);
                    int next = 2;
                    while (next < length && Unsafe.Add(ref value, Unsafe.Add(ref first, next)) < 0)
                        next++;
                    work += 4 + next / 2;
                    if (next < length)
                    {
                        first = other;
                        AddWatch(Unsafe.Add(ref first, 1) = Unsafe.Add(ref first, next), list[--kept]);
                        Unsafe.Add(ref first, next) = falsified;
                        continue;
                    }
                }
                if (Unsafe.Add(ref value, other) < 0)
                    conflict = Math.Abs(watch.Clause);
                else
                    Assign(other, Math.Abs(watch.Clause));
            }
            watchCounts[falsified] = kept;
        }
        Work += work;
        return conflict;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddWatch(int literal, Watch watch)
    {
        int count = watchCounts[literal]++;
        if (count == watches[literal].Length)
            Array.Resize(ref watches[literal], 2 * count + 2);
        watches[literal][count] = watch;
    }

    /// <summary>
    /// The blocker is another literal of the clause; while it is true, the clause need not be read. A clause of two is
    /// negated here, and is never read.
    /// </summary>
    private record struct Watch(int Clause, int Blocker);
}
