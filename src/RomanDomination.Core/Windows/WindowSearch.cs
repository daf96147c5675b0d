using System.Numerics;
using System.Runtime.InteropServices;
using RomanDomination.Bounds;
using RomanDomination.Collections;
using RomanDomination.Decomposition;
using RomanDomination.Model;
using RomanDomination.Runtime;
using RomanDomination.Search;

namespace RomanDomination.Windows;

/// <summary>
/// Labels one <see cref="Window"/> after another anew, by the tables. A <em>pass</em> grows windows until each
/// vertex has been in one, and the next pass mends what their borders have hidden.
/// <para>
/// A table keeps only its most promising rows. So a window is solved exactly where it is narrow, and nearly where it is
/// not, and the <see cref="Splicer"/> takes those patches of the result that cost no more. The windows are as large as
/// they can be with most tables well below that limit.
/// </para>
/// </summary>
internal sealed class WindowSearch(
    Incumbent best,
    Window window,
    Func<Instance, RunClock, Relaxation> relax,
    Splicer splicer,
    Rng rng
)
{
    public const string Name = "Windows";

    /// <summary>
    /// The passes have the levels 0, 1, 0, 2, 0, 1, 0, 3 and so on. With each level the tables may have twice the rows,
    /// and the windows two more in width.
    /// </summary>
    private const int LeastRows = 64;
    private const int LeastWidth = 7;
    private const int MostLevel = 7;

    /// <summary>Windows grow while they are narrower than that, and their mean table is less full than this.</summary>
    private const double Fullness = 0.7;
    private const double Growth = 1.3;
    private const double Shrinkage = 0.8;
    private const int LeastSize = 8;
    private const int FirstSize = 100;
    private const int MostSize = 8000;

    /// <summary>
    /// A result may cost this much more than the window does, since some of its patches may still gain.
    /// </summary>
    private const double Slack = 0.02;

    /// <summary>
    /// A pass begins up to this part of the way later, so that its windows are not those of the last.
    /// </summary>
    private const double Jitter = 0.1;

    private readonly Graph graph = best.Instance.Graph;
    private readonly byte[] labels = window.Labels;
    private readonly bool[] passed = new bool[best.Instance.Order];
    private readonly List<int> ball = [];

    /// <summary>The last window, and all those since the incumbent last came from elsewhere.</summary>
    private readonly IndexedSet fresh = new(best.Instance.Order);
    private readonly IndexedSet recent = new(best.Instance.Order);

    /// <summary>The vertices of a window, for each level that has had a pass.</summary>
    private readonly List<double> sizes = [FirstSize];
    private long version = -1;
    private int passes;
    private long arcs;
    private long arcsInside;

    /// <summary>The work on its clock when a window last gained.</summary>
    public long GainedAt { get; private set; }

    /// <summary>The part of the edges of its windows that have led outside. It is small on roads.</summary>
    public double Openness => 1 - (arcsInside + 1.0) / (arcs + 1);

    /// <summary>Begins near that part of the way through the vertices. The incumbent must have a labelling.</summary>
    public void Pass(double start, long memory, RunClock clock)
    {
        int level = Math.Min(BitOperations.TrailingZeroCount(++passes), MostLevel);
        if (level == sizes.Count)
            sizes.Add(Math.Min(2 * sizes[^1], MostSize));
        Array.Clear(passed);
        Exchange(clock);
        int first = (int)((start + Jitter * rng.NextDouble()) * graph.Order);
        for (int i = 0; i < graph.Order; i++)
        {
            int seed = (first + i) % graph.Order;
            while (!passed[seed])
                Step(seed, level, memory, clock);
        }
    }

    private void Step(int seed, int level, long memory, RunClock clock)
    {
        double size = sizes[level];
        Grow(seed, size, clock);
        if (ball.Count < LeastSize / 2)
            return;
        if (Relabel(level, memory, clock) is bool hasRoom)
        {
            if (ball.Count >= size)
                sizes[level] = Math.Clamp(size * (hasRoom ? Growth : Shrinkage), LeastSize, MostSize);
            Exchange(clock);
        }
        else if (size > LeastSize)
        {
            sizes[level] = Math.Max(LeastSize, Math.Min(size, ball.Count) / 2);
            ball.ForEach(v => passed[v] = false);
        }
    }

    /// <summary>
    /// Takes the nearest vertices that this pass has not had, and the leaves and paths that go on from them.
    /// </summary>
    private void Grow(int seed, double size, RunClock clock)
    {
        ball.Clear();
        ball.Add(seed);
        passed[seed] = true;
        for (int head = 0; head < ball.Count; head++)
        {
            clock.Poll(20 + 3 * graph.Degree(ball[head]));
            foreach (int u in graph.Neighbours(ball[head]))
            {
                if (passed[u] || ball.Count >= (graph.Degree(u) > 2 ? size : 2 * size))
                    continue;
                passed[u] = true;
                ball.Add(u);
            }
        }
    }

    /// <summary>Whether the window had room to grow; null if it was too wide to solve.</summary>
    private bool? Relabel(int level, long memory, RunClock clock)
    {
        (BagRules rules, int[] origin) = window.Open(CollectionsMarshal.AsSpan(ball), rng, clock);
        if (origin.Length == 0)
            return true;
        if (OrderHeuristics.Attempts(rules, double.PositiveInfinity, clock).FirstOrDefault() is not { } order)
            return null;
        Instance piece = rules.Instance;
        arcs += origin.Sum(graph.Degree);
        arcsInside += 2 * piece.Graph.Size;
        long cost = piece.CostOf(Array.ConvertAll(origin, v => labels[v]));
        long limit = cost + (long)(Math.Floor(Slack * cost / piece.MeanPrice) * piece.MeanPrice);
        var tables = new TreeDecomposition(rules, order, relax(piece, clock), memory) { MostRows = LeastRows << level };
        try
        {
            foreach ((int v, byte label) in origin.Zip(tables.Solve(() => limit, clock) ?? []))
            {
                labels[v] = label;
                fresh.Add(v);
                recent.Add(v);
            }
        }
        catch (InsufficientMemoryException)
        {
            return null;
        }
        return tables.Rows < Fullness * tables.MostRows * ball.Count && order.Width < LeastWidth + 2 * level;
    }

    /// <summary>
    /// Hands in the last window, and takes on the incumbent. If that has come from elsewhere meanwhile, it lacks the
    /// recent windows too.
    /// </summary>
    private void Exchange(RunClock clock)
    {
        splicer.CatchUp(clock);
        long before = best.Cost;
        if (version == best.Version)
        {
            splicer.Splice(labels, fresh);
            foreach (int v in fresh.Items)
                labels[v] = best.Labels[v];
        }
        else
        {
            splicer.Splice(labels, recent);
            best.Labels.CopyTo(labels);
            recent.Clear();
        }
        fresh.Clear();
        version = best.Version;
        GainedAt = best.Cost < before ? clock.Work : GainedAt;
    }
}
