namespace RomanDomination.Problems.Weak;

/// <summary>
/// What the finished part of a dynamic programme has done for, or asked of, an unfinished vertex under the weak rule. A
/// <em>dependant</em> of a lone legion is an unguarded neighbour that may have no other guard. The members are in the order of
/// what the rest of the labelling can cost, the cheapest first.
/// </summary>
internal enum WeakRole
{
    /// <summary>Defended, and needs nothing more.</summary>
    Safe,

    /// <summary>Its one guard can defend it, provided that it gets a second guard and so is no dependant.</summary>
    NeedsGuard,

    /// <summary>Has guards, but none that can come.</summary>
    NeedsDefender,

    Untouched,

    /// <summary>Must have a legion, which has no duties yet.</summary>
    Idle,

    /// <summary>Must have a legion, which defends somebody.</summary>
    Defending,

    /// <summary>Must have a legion, which has a dependant.</summary>
    Tied,

    /// <summary>Must have two legions.</summary>
    Doubled,
}

internal static class WeakRoles
{
    /// <summary>The role from two finished parts that have no edge between them.</summary>
    public static WeakRole Join(WeakRole a, WeakRole b)
    {
        (WeakRole low, WeakRole high) = a < b ? (a, b) : (b, a);
        // A lone legion that moves into one part would abandon its dependant in the other.
        if (high == WeakRole.Tied && low >= WeakRole.Defending)
            return WeakRole.Doubled;
        if (high > WeakRole.Untouched)
            return high;
        return low == WeakRole.NeedsGuard && high != WeakRole.Untouched ? WeakRole.Safe : low;
    }

    public static int Legions(WeakRole role) =>
        role == WeakRole.Doubled ? 2
        : role > WeakRole.Untouched ? 1
        : 0;
}
