using RomanDomination.Runtime;

namespace RomanDomination.MaxSat;

/// <summary>
/// Finds soft variables of which every two are a clause, as in a vertex cover. Taken pair by pair they would leave a
/// counting argument that clause learning is very slow to find, so they are relaxed whole, before any core.
/// </summary>
internal sealed class CliqueCover(Objective objective)
{
    private readonly Dictionary<int, HashSet<int>> partners = [];

    public void Note(int[] clause)
    {
        if (clause is not [int a, int b] || ((a | b) & 1) != 0 || !objective.IsSoft(a / 2) || !objective.IsSoft(b / 2))
            return;
        foreach ((int variable, int other) in (ReadOnlySpan<(int, int)>)[(a / 2, b / 2), (b / 2, a / 2)])
            (partners[variable] = partners.GetValueOrDefault(variable) ?? []).Add(other);
    }

    /// <summary>
    /// Greedily: the variables with few partners first, and with them the partners that have most in common.
    /// </summary>
    public void Relax(RunClock clock)
    {
        foreach (int first in partners.Keys.OrderBy(v => (partners[v].Count, v)).Where(objective.IsSoft))
        {
            int[] open = [.. partners[first].Where(objective.IsSoft).Order()];
            int InCommon(int variable)
            {
                clock.Poll(10L * open.Length);
                return open.Count(partners[variable].Contains);
            }
            List<int> clique = [first];
            foreach (int variable in open.OrderByDescending(InCommon))
            {
                if (clique.TrueForAll(partners[variable].Contains))
                    clique.Add(variable);
            }
            if (clique.Count > 2)
                objective.RelaxClique([.. clique]);
        }
        // Any other pair is left to the search, which can take a poor choice back.
        int? OnlyPartner(int variable) =>
            partners[variable].Where(objective.IsSoft).ToArray() is [int only] ? only : null;
        foreach (int first in partners.Keys.Order().Where(objective.IsSoft))
        {
            if (OnlyPartner(first) is int second && OnlyPartner(second) == first)
                objective.RelaxClique([first, second]);
        }
    }
}
