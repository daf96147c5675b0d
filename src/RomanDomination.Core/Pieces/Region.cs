using RomanDomination.Decomposition;
using RomanDomination.Model;
using RomanDomination.Runtime;

namespace RomanDomination.Pieces;

/// <summary>Some vertices of an instance that may become a piece. It keeps the best order that it has found.</summary>
internal sealed class Region(Instance whole, Func<Instance, BagRules> newRules, int[] vertices)
{
    /// <summary>Least degree, the sweeps and least fill.</summary>
    private const int AllAttempts = 3;

    private double work = double.PositiveInfinity;
    private int[]? order;
    private int attempts;

    public int[] Vertices { get; } = vertices;

    /// <summary>
    /// The vertices in an order of elimination with about so many rows for each, if one is found. More orders are tried
    /// only if the first is within the factor <paramref name="nearEnough"/>.
    /// </summary>
    public int[]? OrderWithin(double rows, double nearEnough, RunClock clock)
    {
        double most = (rows + EliminationOrder.VertexRows) * Vertices.Length;
        if (attempts == 0)
            Search(1, clock);
        if (attempts == 1 && work < nearEnough * most)
            Search(AllAttempts, clock);
        return Vertices.Length == 1 || work <= most ? order : null;
    }

    private void Search(int count, RunClock clock)
    {
        BagRules rules = newRules(whole.Within(Vertices, clock));
        if (OrderHeuristics.Attempts(rules, OrderHeuristics.Hopeless, clock).Take(count).LastOrDefault() is { } best)
            (work, order) = (best.Work, Array.ConvertAll(best.Vertices, v => Vertices[v]));
        attempts = count;
    }
}
