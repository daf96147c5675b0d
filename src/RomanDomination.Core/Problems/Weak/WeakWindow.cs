using RomanDomination.Decomposition;
using RomanDomination.Model;
using RomanDomination.Runtime;
using RomanDomination.Windows;

namespace RomanDomination.Problems.Weak;

/// <summary>
/// A lone legion outside takes on no new dependant, so it can still defend whom it can now. The guards that an
/// unguarded vertex outside needs are put outside too.
/// </summary>
internal sealed class WeakWindow(Instance whole) : Window(whole)
{
    protected override void Shield(int vertex, RunClock clock)
    {
        if (Labels[vertex] != 0)
            return;
        WeakRole role = RoleOf(vertex, clock);
        foreach (int u in Graph.Neighbours(vertex))
        {
            if (role == WeakRole.Safe || !Has(u) || Labels[u] == 0)
                continue;
            role = WeakRoles.Join(role, Gift(u, vertex, clock));
            Shut(u);
        }
    }

    protected override (ulong Status, bool Served) FromOutside(int vertex, RunClock clock) =>
        RoleOf(vertex, clock) is var role and not WeakRole.Safe
            ? ((ulong)role, false)
            : ((ulong)WeakRole.Untouched, true);

    protected override BagRules RulesOn(Instance piece, int[] origin) => new WeakBagRules(piece);

    /// <summary>What the guards outside would do for the vertex, if it had no legion.</summary>
    private WeakRole RoleOf(int vertex, RunClock clock)
    {
        clock.Poll(10 + 3 * Graph.Degree(vertex));
        WeakRole role = Whole.Served[vertex] ? WeakRole.Safe : WeakRole.Untouched;
        foreach (int u in Graph.Neighbours(vertex))
        {
            if (role != WeakRole.Safe && !Has(u) && Labels[u] > 0)
                role = WeakRoles.Join(role, Gift(u, vertex, clock));
        }
        return role;
    }

    private WeakRole Gift(int guard, int vertex, RunClock clock)
    {
        if (Labels[guard] == 2 || DependsOn(vertex, guard, clock))
            return WeakRole.Safe;
        foreach (int w in Graph.Neighbours(guard))
        {
            if (DependsOn(w, guard, clock) && !Graph.Adjacent(w, vertex))
                return WeakRole.NeedsDefender;
        }
        return WeakRole.NeedsGuard;
    }

    private bool DependsOn(int vertex, int guard, RunClock clock)
    {
        clock.Poll(10);
        if (Labels[vertex] != 0 || Whole.Served[vertex])
            return false;
        clock.Poll(Graph.Degree(vertex));
        foreach (int u in Graph.Neighbours(vertex))
        {
            if (u != guard && Labels[u] > 0)
                return false;
        }
        return true;
    }
}
