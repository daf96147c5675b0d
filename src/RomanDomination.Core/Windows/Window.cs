using RomanDomination.Collections;
using RomanDomination.Decomposition;
using RomanDomination.Model;
using RomanDomination.Runtime;

namespace RomanDomination.Windows;

/// <summary>
/// Some vertices of a valid labelling, to be labelled anew while the others keep their labels. A problem narrows the
/// window until nothing outside depends on what is chosen inside. So any valid labelling of the window makes a valid
/// whole, and the present one is among them.
/// </summary>
internal abstract class Window(Instance whole)
{
    /// <summary>Prices are so many times finer inside, so that they can be nudged by a few such parts.</summary>
    private const int Fineness = 4096;
    private const int Nudge = 4;

    private readonly IndexedSet inside = new(whole.Order);
    private readonly IndexedSet rim = new(whole.Order);
    private readonly int[] allowed = new int[whole.Order];

    public Instance Whole { get; } = whole;

    /// <summary>The whole labelling. Its owner keeps it valid.</summary>
    public byte[] Labels { get; } = new byte[whole.Order];

    protected Graph Graph { get; } = whole.Graph;

    /// <summary>The rule on those of the vertices that can stay inside, and the vertex that each stands for.</summary>
    public (BagRules Rules, int[] Origin) Open(ReadOnlySpan<int> vertices, Rng rng, RunClock clock)
    {
        inside.Clear();
        rim.Clear();
        foreach (int v in vertices)
        {
            inside.Add(v);
            allowed[v] = Whole.Allowed[v] | LabelSet.Only(Labels[v]);
        }
        foreach (int v in vertices)
        {
            clock.Poll(20 + 5 * Graph.Degree(v));
            foreach (int u in Graph.Neighbours(v))
                rim.Include(u, !Has(u));
        }
        foreach (int u in rim.Items)
            Shield(u, clock);
        int[] origin = inside.Items.ToArray();
        ulong[] given = new ulong[origin.Length];
        bool[] served = new bool[origin.Length];
        for (int i = 0; i < origin.Length; i++)
            (given[i], served[i]) = FromOutside(origin[i], clock);
        Instance piece = Whole
            .Within(origin, clock)
            .With(Array.ConvertAll(origin, v => allowed[v]), served)
            .Priced(Array.ConvertAll(origin, v => PriceOf(v, rng)));
        return (new FramedRules(RulesOn(piece, origin), given), origin);
    }

    /// <summary>Narrows the window until the vertex, which is outside, is content whatever happens inside.</summary>
    protected abstract void Shield(int vertex, RunClock clock);

    /// <summary>The status that the outside gives a vertex inside, and whether that vertex is now served.</summary>
    protected abstract (ulong Status, bool Served) FromOutside(int vertex, RunClock clock);

    protected abstract BagRules RulesOn(Instance piece, int[] origin);

    protected bool Has(int vertex) => inside.Contains(vertex);

    /// <summary>The labels that the vertex may have afterwards.</summary>
    protected int LabelsOf(int vertex) => Has(vertex) ? allowed[vertex] : LabelSet.Only(Labels[vertex]);

    /// <summary>The set must hold the vertex's label.</summary>
    protected void Narrow(int vertex, int set) => allowed[vertex] &= set;

    /// <summary>Puts a vertex outside. With its label it must need nothing.</summary>
    protected void Shut(int vertex) => inside.Remove(vertex);

    /// <summary>Ties go against the present legions, and otherwise at random, so that the labelling drifts.</summary>
    private long PriceOf(int vertex, Rng rng) =>
        Fineness * Whole.Price(vertex) + (long)(Whole.MeanPrice * (rng.Next(Nudge) + (Labels[vertex] > 0 ? Nudge : 0)));
}
