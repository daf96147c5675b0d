using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using RomanDomination.Graphs;
using RomanDomination.Model;
using RomanDomination.Runtime;

namespace RomanDomination.Problems.Weak;

/// <summary>
/// The ways in which a lone legion can serve. Its <em>dependants</em>, the vertices with no other guard, must form a
/// clique, and it then <em>defends</em> the neighbours that are next to all of them. A <em>stance</em> is such a pair
/// of sets, each as large as the other allows. Whatever a valid labelling has a lone legion do, one of its stances does
/// too.
/// <para>
/// Cliques can be too many to list. Then a stance is listed for each first dependant, with the later ones not checked
/// against each other; and failing that, one stance that does everything. Those overrate the legion, so a bound stays a
/// bound.
/// </para>
/// </summary>
internal sealed class Stances
{
    /// <summary>The members that may be listed for each arc, and in all.</summary>
    private const int MembersPerArc = 64,
        MostMembers = 8_000_000;

    private readonly Instance instance;
    private readonly List<int> members = [];
    private readonly List<(int Start, int Dependants, int End)> spans = [];
    private readonly int[] first;

    // The neighbours that need serving, of the vertex at hand, and which of them lie in each one's closed
    // neighbourhood.
    private readonly List<int> needy = [];
    private readonly int[] placeOf;
    private readonly List<int> shared = [],
        firstShared = [];
    private readonly ulong[] masks = new ulong[SharedNeighbours.NarrowDegree];
    private long limit;

    [MethodImpl(Jit.Hot)]
    public Stances(Instance instance, RunClock clock)
    {
        (this.instance, first, placeOf) = (instance, new int[instance.Order + 1], new int[instance.Order]);
        long perArc = Math.Min(MembersPerArc, MostMembers / (2L * instance.Graph.Size + 1));
        for (int u = 0; u < instance.Order; u++)
        {
            int listed = members.Count;
            if (LabelSet.Has(instance.Allowed[u], 1))
                List(u, perArc * instance.Graph.Degree(u));
            clock.Poll(
                50
                    + 5L * (members.Count - listed)
                    + (long)instance.Graph.Degree(u) * Math.Min(instance.Graph.Degree(u), 1000)
            );
            first[u + 1] = spans.Count;
        }
    }

    public int Count => spans.Count;

    public long Size => members.Count;

    /// <summary>The vertex's stances are numbered from here up to the next vertex's first.</summary>
    public int First(int vertex) => first[vertex];

    /// <summary>The defended vertices, of which the first so many are the dependants.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> Defended(int stance, out int dependants)
    {
        (int start, dependants, int end) = spans[stance];
        return CollectionsMarshal.AsSpan(members)[start..end];
    }

    [MethodImpl(Jit.Hot)]
    private void List(int u, long room)
    {
        needy.Clear();
        foreach (int v in instance.Graph.Neighbours(u))
        {
            if (!instance.Served[v])
                needy.Add(v);
        }
        (int stances, int start) = (spans.Count, members.Count);
        limit = start + room;
        if (needy.Count > 1 && room >= 2 * needy.Count && FindShared(room - needy.Count))
        {
            if (needy.Count <= masks.Length && ListExactly(ulong.MaxValue >> -needy.Count, 0, from: 0))
                return;
            CollectionsMarshal.SetCount(spans, stances);
            CollectionsMarshal.SetCount(members, start);
            ListByFirstDependant();
            return;
        }
        members.AddRange(needy);
        spans.Add((start, needy.Count, members.Count));
    }

    /// <summary>False if there are more pairs than there is room for.</summary>
    [MethodImpl(Jit.Hot)]
    private bool FindShared(long room)
    {
        Graph graph = instance.Graph;
        shared.Clear();
        firstShared.Clear();
        for (int i = 0; i < needy.Count; i++)
            placeOf[needy[i]] = i + 1;
        for (int i = 0; i < needy.Count && shared.Count <= room; i++)
        {
            firstShared.Add(shared.Count);
            shared.Add(i);
            bool isHub = graph.Degree(needy[i]) > 8 * needy.Count;
            foreach (int v in isHub ? CollectionsMarshal.AsSpan(needy) : graph.Neighbours(needy[i]))
            {
                if (placeOf[v] > 0 && (!isHub || graph.Adjacent(v, needy[i])))
                    shared.Add(placeOf[v] - 1);
            }
            if (needy.Count > masks.Length)
                continue;
            masks[i] = 0;
            for (int k = firstShared[i]; k < shared.Count; k++)
                masks[i] |= 1UL << shared[k];
        }
        firstShared.Add(shared.Count);
        foreach (int v in needy)
            placeOf[v] = 0;
        return shared.Count <= room;
    }

    /// <summary>
    /// Lists the stance that defends the set, and those with further dependants from the given place on. A stance whose
    /// dependants gain an earlier place is reached from there too, and is left out here (Kuznetsov's close-by-one).
    /// False if the room ran out.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private bool ListExactly(ulong defended, ulong chosen, int from)
    {
        ulong dependants = defended;
        for (ulong rest = defended; rest != 0; rest &= rest - 1)
            dependants &= masks[BitOperations.TrailingZeroCount(rest)];
        if (from > 0 && (dependants & ~chosen & (1UL << from - 1) - 1) != 0)
            return true;
        int start = members.Count;
        foreach (ulong set in (ReadOnlySpan<ulong>)[dependants, defended & ~dependants])
        {
            for (ulong rest = set; rest != 0; rest &= rest - 1)
                members.Add(needy[BitOperations.TrailingZeroCount(rest)]);
        }
        spans.Add((start, BitOperations.PopCount(dependants), members.Count));
        for (int next = from; next < needy.Count && members.Count <= limit; next++)
        {
            if (((defended & ~dependants) >> next & 1) != 0)
                ListExactly(defended & masks[next], dependants, next + 1);
        }
        return members.Count <= limit;
    }

    /// <summary>
    /// The first dependant is the one with the fewest shared neighbours, which leaves the larger sets few dependants.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private void ListByFirstDependant()
    {
        long Rank(int i) => ((long)(firstShared[i + 1] - firstShared[i]) << 32) + i;
        spans.Add((members.Count, 0, members.Count + needy.Count));
        members.AddRange(needy);
        for (int i = 0; i < needy.Count; i++)
        {
            (int start, int dependants) = (members.Count, 0);
            for (int k = firstShared[i]; k < firstShared[i + 1]; k++)
            {
                members.Add(needy[shared[k]]);
                if (Rank(shared[k]) < Rank(i))
                    continue;
                members[^1] = members[start + dependants];
                members[start + dependants++] = needy[shared[k]];
            }
            spans.Add((start, dependants, members.Count));
        }
    }
}
