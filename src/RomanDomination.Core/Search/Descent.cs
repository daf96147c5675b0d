using System.Runtime.CompilerServices;
using RomanDomination.Model;
using RomanDomination.Runtime;

namespace RomanDomination.Search;

/// <summary>
/// A first labelling from a problem's state alone. Greedily, it makes the move that lowers the penalty most for its
/// cost, while there is one. Under a rule that is not monotone some conditions may be left; those are made more
/// important, round by round, until some move pays (the breakout method). Whether any labelling exists can be a hard
/// question, so this may fail.
/// </summary>
internal static class Descent
{
    private const int Rounds = 100;
    private const int QueueWork = 100;

    /// <summary>Goes on from the state's labelling, and says whether it reached a valid one.</summary>
    public static bool Run(SearchState state, Rng rng, RunClock clock)
    {
        Greedily(state, rng, clock);
        var repairs = new MoveSet(state.Graph.Order);
        for (int round = 1; round <= Rounds && state.Violated.Count > 0; round++)
        {
            int[] conditions = state.Violated.Items.ToArray();
            rng.Shuffle<int>(conditions);
            foreach (int condition in conditions)
            {
                clock.Spend(QueueWork + state.TakeWork());
                if (state.Violated.Contains(condition) && !Repair(state, condition, repairs, rng))
                    state.Stress(condition, 1 + rng.Next(round));
            }
        }
        return state.Violated.Count == 0;
    }

    /// <summary>Takes from a valid labelling the legions that cost nothing and are not needed.</summary>
    public static void DropFreeLegions(SearchState state)
    {
        for (int v = 0; v < state.Labels.Length; v++)
        {
            foreach (int label in LabelSet.Of(state.Instance.Price(v) > 0 ? 0 : state.Instance.Allowed[v]))
            {
                int old = state.Labels[v];
                if (label >= old || state.Delta(v, label) > 0)
                    continue;
                // A state that finds its conditions as they are violated knows only afterwards.
                state.Set(v, label);
                if (state.Violated.Count > 0)
                    state.Set(v, old);
            }
        }
    }

    /// <summary>
    /// Vertices wait under the rate that they last had, and are looked at again when they come to the top.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private static void Greedily(SearchState state, Rng rng, RunClock clock)
    {
        var waiting = new PriorityQueue<int, double>();
        void Enqueue(int v, double rate)
        {
            clock.Poll(QueueWork + state.TakeWork());
            if (rate > 0)
                waiting.Enqueue(v, -rate);
        }
        foreach (int v in rng.Permutation(state.Labels.Length))
            Enqueue(v, BestMove(state, v).Rate);
        while (state.Violated.Count > 0 && waiting.TryDequeue(out int v, out double expected))
        {
            (int label, double rate) = BestMove(state, v);
            if (rate >= -expected)
            {
                state.Set(v, label);
                rate = BestMove(state, v).Rate;
            }
            Enqueue(v, rate);
        }
    }

    [MethodImpl(Jit.Hot)]
    private static (int Label, double Rate) BestMove(SearchState state, int v)
    {
        (int Label, double Rate) best = (0, 0);
        foreach (int label in LabelSet.Of(state.Instance.Allowed[v] & ~LabelSet.Only(state.Labels[v])))
        {
            if (state.Rate(v, label) is var rate && rate >= best.Rate)
                best = (label, rate);
        }
        return best;
    }

    private static bool Repair(SearchState state, int condition, MoveSet repairs, Rng rng)
    {
        repairs.Clear();
        state.AddRepairs(condition, repairs);
        (Move best, double most) = (Move.None, 0);
        for (int i = 0, first = rng.Next(repairs.Count); i < repairs.Count && i < state.Breadth; i++)
        {
            Move move = repairs[(first + i) % repairs.Count];
            if (state.Rate(move.Vertex, move.Label) is var rate && rate > most)
                (best, most) = (move, rate);
        }
        if (best.Exists)
            state.Set(best.Vertex, best.Label);
        return best.Exists;
    }
}
