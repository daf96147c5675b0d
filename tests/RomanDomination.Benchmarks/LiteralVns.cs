using System.Diagnostics;
using RomanDomination.Runtime;

namespace RomanDomination.Benchmarks;

/// <summary>The baseline: the dissertation's VNS as printed, which tries every move and recounts the whole graph after each.</summary>
internal sealed class LiteralVns(Graph graph, Problem problem, int seed)
{
    private const int KMax = 20;

    private readonly Rng rng = new(seed);
    private readonly int[] guardsAround = new int[graph.Order];
    private byte[] labels = new byte[graph.Order];

    public byte[] Best { get; private set; } = [];

    /// <summary>Runs whole rounds for at least the given time, and returns the rounds a second.</summary>
    public double Run(double seconds)
    {
        while (Violations() > 0)
            labels[Draw(label => label < 2)]++;
        DropRedundant();
        var watch = Stopwatch.StartNew();
        int rounds = 0;
        for (int k = 1; watch.Elapsed.TotalSeconds < seconds; rounds++)
        {
            labels = [.. Best];
            for (int i = 0; i < k; i++)
            {
                labels[Draw(label => label > 0)]--;
                labels[Draw(label => label < 2)]++;
            }
            do labels[Draw(label => label > 0)]--;
            while (Violations() == 0);
            bool repaired = Repair();
            if (repaired)
                DropRedundant();
            k = repaired ? 1 : k % KMax + 1;
        }
        return rounds / watch.Elapsed.TotalSeconds;
    }

    private int Draw(Func<byte, bool> fits)
    {
        while (true)
        {
            if (rng.Next(labels.Length) is int v && fits(labels[v]))
                return v;
        }
    }

    private void DropRedundant()
    {
        for (int v = 0; v < labels.Length; v++)
        {
            while (labels[v] > 0)
            {
                labels[v]--;
                if (Violations() == 0)
                    continue;
                labels[v]++;
                break;
            }
        }
        Best = [.. labels];
    }

    private bool Repair()
    {
        for (int patience = KMax, current = Violations(); current > 0;)
        {
            (int from, int to, int legions, int after) = BestMove(1);
            if (after > current || (after == current && (patience == 0 || rng.NextDouble() >= 0.5)))
                (from, to, legions, after) = BestMove(2);
            if (after > current || (after == current && patience-- == 0))
                return false;
            (labels[from], labels[to], current) = ((byte)(labels[from] - legions), (byte)(labels[to] + legions), after);
        }
        return true;
    }

    private (int From, int To, int Legions, int Violations) BestMove(int legions)
    {
        (int, int, int, int Violations) best = (0, 0, 0, int.MaxValue);
        for (int from = 0, ties = 0; from < labels.Length; from++)
        {
            for (int to = 0; to < labels.Length && labels[from] >= legions; to++)
            {
                if (to == from || labels[to] + legions > 2)
                    continue;
                (labels[from], labels[to]) = ((byte)(labels[from] - legions), (byte)(labels[to] + legions));
                int count = Violations();
                (labels[from], labels[to]) = ((byte)(labels[from] + legions), (byte)(labels[to] - legions));
                if (count < best.Violations)
                    ties = 0;
                if (count <= best.Violations && rng.Next(++ties) == 0)
                    best = (from, to, legions, count);
                if (count == 0)
                    return best;
            }
        }
        return best;
    }

    private int Violations()
    {
        for (int v = 0; problem == Problem.WeakRoman && v < labels.Length; v++)
        {
            guardsAround[v] = Math.Sign(labels[v]);
            foreach (int u in graph.Neighbours(v))
                guardsAround[v] += Math.Sign(labels[u]);
        }
        int count = 0;
        for (int v = 0; v < labels.Length; v++)
            count += labels[v] > 0 || IsDefended(v) ? 0 : 1;
        return count;
    }

    private bool IsDefended(int v)
    {
        foreach (int u in graph.Neighbours(v))
        {
            if (labels[u] == 2 || (labels[u] == 1 && problem == Problem.WeakRoman && CanLeave(u, v)))
                return true;
        }
        return false;
    }

    private bool CanLeave(int from, int to)
    {
        foreach (int w in graph.Neighbours(from))
        {
            if (guardsAround[w] == 1 && w != to && !graph.Adjacent(w, to))
                return false;
        }
        return true;
    }
}
