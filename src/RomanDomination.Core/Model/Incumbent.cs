using RomanDomination.Search;

namespace RomanDomination.Model;

/// <summary>The best valid labelling of a subproblem so far, and the best proved lower bound.</summary>
internal sealed class Incumbent(Instance problem, byte[] labels)
{
    public Instance Problem { get; } = problem;

    public byte[] Labels { get; } = labels;

    public int Weight { get; private set; } = WeightOf(labels);

    public int LowerBound { get; private set; }

    /// <summary>What gave the lower bound.</summary>
    public string? Prover { get; private set; }

    public bool IsOptimal => LowerBound >= Weight;

    /// <summary>Told of each fall in the weight and each rise in the bound.</summary>
    public Action<int, int>? Changed { get; set; }

    /// <summary>Counts the labellings that came through <see cref="Offer"/>, so that a search can tell its own from others'.</summary>
    public int Replacements { get; private set; }

    public static int WeightOf(ReadOnlySpan<byte> labels) => labels.Count((byte)1) + 2 * labels.Count((byte)2);

    /// <summary>Takes a valid labelling if it is lighter.</summary>
    public void Offer(byte[] valid)
    {
        int weight = WeightOf(valid);
        if (weight >= Weight)
            return;
        valid.CopyTo(Labels, 0);
        Replacements++;
        Lighten(weight);
    }

    /// <summary>Takes the labelling of a valid state that is no heavier, given the only vertices where the two can differ.</summary>
    public void Follow(SearchState state, ReadOnlySpan<int> differing)
    {
        foreach (int v in differing)
            Labels[v] = state.Labels[v];
        if (state.Weight < Weight)
            Lighten(state.Weight);
    }

    public void Prove(int bound, string prover)
    {
        if (bound <= LowerBound)
            return;
        int rise = bound - LowerBound;
        (LowerBound, Prover) = (bound, prover);
        Changed?.Invoke(0, rise);
    }

    private void Lighten(int weight)
    {
        int fall = Weight - weight;
        Weight = weight;
        Changed?.Invoke(fall, 0);
    }
}
