using System.Runtime.CompilerServices;
using RomanDomination.Graphs;
using RomanDomination.Model;
using RomanDomination.Runtime;
using static RomanDomination.Problems.Weak.WeakRole;

namespace RomanDomination.Problems.Weak;

/// <summary>
/// The weak Roman number of a block graph in linear time; docs/algorithms.md has the derivation. A vertex keeps the
/// least cost of all that hangs from it for each <see cref="WeakRole"/>. A block is a clique, so its guards do the same
/// for every member: its state is that <em>supply</em>, and the neediest role among its unguarded members, which the
/// supply must make safe.
/// </summary>
internal static class WeakBlockGraph
{
    private const int Roles = 8,
        BlockStates = 16,
        Impossible = int.MaxValue / 4;

    /// <summary>No guards and no unguarded members.</summary>
    private const int EmptyBlock = 4 * (int)Untouched + (int)Safe;

    private static readonly Step[] MemberSteps = [.. AddMember()],
        HeadSteps = [.. AddBlock()];

    [MethodImpl(Jit.Hot)]
    public static byte[] Solve(Instance instance, Blocks blocks, RunClock clock)
    {
        int n = instance.Order,
            count = blocks.Heads.Count;
        int[] costs = new int[Roles * n];
        Array.Fill(costs, Impossible);
        for (int v = 0; v < n; v++)
            costs[Roles * v + (int)(instance.Served[v] ? Safe : Untouched)] = 0;
        ushort[] memberChoices = new ushort[BlockStates * n],
            headChoices = new ushort[Roles * count];
        Span<int> block = stackalloc int[BlockStates];
        for (int b = 0; b < count; b++)
        {
            clock.Poll();
            block.Fill(Impossible);
            block[EmptyBlock] = 0;
            foreach (int v in blocks.Members[b])
                Fold(
                    block,
                    costs.AsSpan(Roles * v, Roles),
                    MemberSteps,
                    memberChoices.AsSpan(BlockStates * v, BlockStates)
                );
            Fold(costs.AsSpan(Roles * blocks.Heads[b], Roles), block, HeadSteps, headChoices.AsSpan(Roles * b, Roles));
        }

        byte[] labels = new byte[n],
            roles = new byte[n];
        foreach (int root in blocks.Roots)
        {
            static int LabelAtRoot(int role) => role == (int)Safe ? 0 : Math.Max(1, WeakRoles.Legions((WeakRole)role));
            roles[root] = (byte)
                Enumerable.Range(0, Roles).MinBy(role => costs[Roles * root + role] + LabelAtRoot(role));
            labels[root] = (byte)LabelAtRoot(roles[root]);
        }
        for (int b = count - 1; b >= 0; b--)
        {
            Step step = HeadSteps[headChoices[Roles * b + roles[blocks.Heads[b]]]];
            roles[blocks.Heads[b]] = step.From;
            ReadOnlySpan<int> members = blocks.Members[b];
            for (int i = members.Length - 1, state = step.With; i >= 0; i--, state = step.From)
            {
                step = MemberSteps[memberChoices[BlockStates * members[i] + state]];
                (roles[members[i]], labels[members[i]]) = (step.With, step.Legions);
            }
        }
        return labels;
    }

    /// <summary>A min-plus product in place, which notes the step behind each result.</summary>
    [MethodImpl(Jit.Hot)]
    private static void Fold(Span<int> costs, ReadOnlySpan<int> with, Step[] steps, Span<ushort> choices)
    {
        Span<int> next = stackalloc int[BlockStates];
        next.Fill(Impossible);
        int perState = steps.Length / costs.Length;
        for (int from = 0; from < costs.Length; from++)
        {
            if (costs[from] == Impossible)
                continue;
            for (int i = from * perState; i < (from + 1) * perState; i++)
            {
                Step step = steps[i];
                int cost = costs[from] + with[step.With] + step.Legions;
                if (cost < next[step.To])
                    (next[step.To], choices[step.To]) = (cost, (ushort)i);
            }
        }
        next[..costs.Length].CopyTo(costs);
    }

    /// <summary>
    /// A member takes its label. This is its last block, so an idle legion can take all of it as dependants.
    /// </summary>
    private static IEnumerable<Step> AddMember() =>
        from block in Enumerable.Range(0, BlockStates)
        from role in Enum.GetValues<WeakRole>()
        from label in Enumerable.Range(0, 3)
        where label >= WeakRoles.Legions(role)
        let gives = label == 0 ? Untouched
        : label == 2 || role <= Idle ? Safe
        : role == Defending ? NeedsGuard
        : NeedsDefender
        let neediest = label == 0 ? Math.Max(block % 4, (int)role) : block % 4
        select new Step(
            (byte)block,
            (byte)role,
            (byte)(4 * (int)WeakRoles.Join((WeakRole)(block / 4), gives) + neediest),
            (byte)label
        );

    /// <summary>
    /// The head receives the supply, unless a member is still unsafe: then it must have a legion, with the least duty
    /// that serves.
    /// </summary>
    private static IEnumerable<Step> AddBlock() =>
        from role in Enum.GetValues<WeakRole>()
        from block in Enumerable.Range(0, BlockStates)
        let supply = (WeakRole)(block / 4)
        let asked = WeakRoles.Join((WeakRole)(block % 4), supply) switch
        {
            Safe => supply,
            NeedsGuard => Idle,
            NeedsDefender => Defending,
            _ => Tied,
        }
        select new Step((byte)role, (byte)block, (byte)WeakRoles.Join(role, asked), 0);

    /// <summary>Lists of steps are sorted by <paramref name="From"/>, with equally many for each.</summary>
    private readonly record struct Step(byte From, byte With, byte To, byte Legions);
}
