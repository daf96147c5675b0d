using System.Runtime.CompilerServices;
using RomanDomination.Model;
using RomanDomination.Problems.Roman;
using RomanDomination.Runtime;

namespace RomanDomination.Problems.Weak;

/// <summary>A first weak Roman labelling.</summary>
internal static class WeakGreedy
{
    /// <summary>With fewer edges a vertex, a double domination never wins.</summary>
    private const long DoubleDominationDensity = 8;

    /// <summary>The lighter of a Roman labelling and a double domination.</summary>
    public static byte[] Of(Instance instance, Rng rng, RunClock clock)
    {
        byte[] roman = RomanGreedy.Of(instance, rng, clock);
        return
            instance.Graph.Size > DoubleDominationDensity * instance.Order
            && DoubleDomination(instance, clock) is var ones
            && instance.CostOf(ones) <= instance.CostOf(roman)
            ? ones
            : roman;
    }

    /// <summary>
    /// Lone legions, two beside each unguarded vertex. Nobody is then a dependant, so every legion is free to move.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public static byte[] DoubleDomination(Instance instance, RunClock clock)
    {
        Graph graph = instance.Graph;
        byte[] labels = new byte[graph.Order],
            lacks = Array.ConvertAll(instance.Served, served => (byte)(served ? 0 : 2));
        var waiting = new PriorityQueue<int, int>(
            Enumerable.Range(0, graph.Order).Select(v => (v, -2 * graph.Degree(v) - 2))
        );
        while (waiting.TryDequeue(out int v, out int expected))
        {
            clock.Poll(150);
            int gain = lacks[v];
            foreach (int u in graph.Neighbours(v))
                gain += lacks[u];
            if (gain == 0)
                continue;
            if (gain < -expected)
            {
                waiting.Enqueue(v, -gain);
                continue;
            }
            (labels[v], lacks[v]) = (1, 0);
            foreach (int u in graph.Neighbours(v))
                lacks[u] >>= 1;
        }
        return labels;
    }
}
