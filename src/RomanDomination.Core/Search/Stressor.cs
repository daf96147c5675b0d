using System.Runtime.CompilerServices;
using RomanDomination.Runtime;

namespace RomanDomination.Search;

/// <summary>
/// Sets the importances of a <see cref="WeightedSearch"/>. A condition's importance is a <em>floor</em>, which all have
/// alike, plus the <em>stress</em> that it has had while violated. Stress drives the search out of a local optimum. The
/// floor keeps the penalty near to the true count of violations, so raising it cools the search.
/// </summary>
internal sealed class Stressor
{
    /// <summary>
    /// A head start for the floor, and a cap on the conditions stressed in a step, keep the first steps from running
    /// wild.
    /// </summary>
    private const int HeadStart = 7;
    private const int StressedPerStep = 4;

    /// <summary>
    /// From this mean degree a swap disturbs so many conditions that stress which told at once would undo the greedy
    /// start. The head start is then the square of the degree, up to a limit.
    /// </summary>
    private const int HighDegree = 24;
    private const int MostHeadStart = 3000;

    /// <summary>Importances are scaled down at this much stress a vertex. Sooner was measured to harm.</summary>
    private const long Memory = 100_000;

    /// <summary>
    /// A <em>levelling</em> raises the floor by so many times the new stress of a mean vertex, and forgives this part
    /// of each condition's stress.
    /// </summary>
    private const double FloorPerStress = 3;
    private const double Forgiven = 0.1;

    /// <summary>With no more violations than this the search is cold enough, and its stress raises no floor.</summary>
    private const int FewViolations = 8;

    /// <summary>The next levelling is due when the stress has grown by this part, and by so much a vertex.</summary>
    private const double LevellingGrowth = 0.1;
    private const int LeastLevellingStress = 4;
    private const int LevellingWork = 5;

    private readonly SearchState state;
    private readonly int order;

    /// <summary>The stress that outweighs the head start as soon as a stress of 1 does at a low degree.</summary>
    private readonly int hastyStress;
    private int floor;

    /// <summary>The stress of all conditions together: now, and when the next levelling is due.</summary>
    private long stress;
    private long levelAt;

    /// <summary>The stress that will raise the floor at that levelling.</summary>
    private long heat;

    public Stressor(SearchState state, double meanDegree)
    {
        (this.state, order) = (state, state.Labels.Length);
        int headStart = meanDegree < HighDegree ? HeadStart : (int)Math.Min(meanDegree * meanDegree, MostHeadStart);
        hastyStress = headStart / HeadStart;
        floor = 1 + headStart;
        for (int condition = 0; condition < state.Importance.Length; condition++)
            state.Stress(condition, headStart);
    }

    /// <summary>Makes some of the violated conditions more important.</summary>
    [MethodImpl(Jit.Hot)]
    public void Press(Temper temper, Rng rng)
    {
        int violated = state.Violated.Count;
        int amount = temper.IsHasty ? hastyStress : 1;
        for (int i = 0; i < violated && i < StressedPerStep; i++, stress += amount)
            state.Stress(state.Violated[violated > StressedPerStep ? rng.Next(violated) : i], amount);
        heat += violated > FewViolations ? amount * StressedPerStep : 0;
        if (stress > Math.Min(Memory * order, int.MaxValue / 2))
            Reset(importance => 1 + (int)(importance * 3L / 10));
        else if (temper.Levels && stress > levelAt)
            Level();
    }

    /// <summary>Forgets all stress.</summary>
    public void Begin(Temper temper) => Reset(_ => temper.FreshImportance * hastyStress);

    [MethodImpl(Jit.Hot)]
    private void Reset(Func<int, int> next)
    {
        (floor, stress, heat, levelAt) = (next(floor), 0, 0, 0);
        for (int condition = 0; condition < state.Importance.Length; condition++)
        {
            if (next(state.Importance[condition]) - state.Importance[condition] is int change and not 0)
                state.Stress(condition, change);
        }
    }

    [MethodImpl(Jit.Hot)]
    private void Level()
    {
        int rise = (int)(FloorPerStress * heat / order);
        heat = 0;
        levelAt = stress + (long)Math.Max((double)LeastLevellingStress * order, LevellingGrowth * stress);
        if (rise == 0)
            return;
        for (int condition = 0; condition < state.Importance.Length; condition++)
            state.Stress(condition, rise - (int)(Forgiven * (state.Importance[condition] - floor)));
        floor += rise;
        state.Work += LevellingWork * state.Importance.Length;
    }
}
