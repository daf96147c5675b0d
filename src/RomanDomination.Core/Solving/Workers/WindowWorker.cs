using RomanDomination.Model;
using RomanDomination.Runtime;
using RomanDomination.Search;
using RomanDomination.Windows;

namespace RomanDomination.Solving;

/// <summary>
/// Makes passes of windows. Workers that <paramref name="start"/> at different parts of the way through the vertices
/// stay far apart, and so keep each other's gains.
/// </summary>
internal sealed class WindowWorker(Run run, double start) : PartWorker(WindowSearch.Name, run.Announce)
{
    /// <summary>With more edges a vertex than this, the outside would leave a narrow window no choice.</summary>
    private const double MostEdges = 8;

    /// <summary>
    /// It waits until the run has done this work for each vertex, since a poor labelling pins its borders.
    /// </summary>
    private const long AgePerVertex = 4 * Meter.Microsecond;

    /// <summary>
    /// Its share falls once it has gained nothing for this part of the run, or where its windows are more open than
    /// this: on meshes and random graphs they gain no faster than small moves do.
    /// </summary>
    private const double Patience = 0.01;
    private const double RoadOpenness = 0.08;

    private readonly Rng rng = new(((long)(start * int.MaxValue) << 32) + run.Options.Seed);
    private readonly Dictionary<Incumbent, WindowSearch> searches = [];
    private long gainedAt;

    protected override bool WorksInSpells => true;

    protected override bool Suits(Incumbent part) =>
        run.Definition.Supports(Method.TreeDecomposition)
        && part.Instance.Graph.Size <= MostEdges * part.Instance.Order;

    protected override void Work(Incumbent part, RunClock clock)
    {
        if (MustWait(part, until: () => part.HasLabelling && Age >= AgePerVertex * part.Instance.Order))
            return;
        if (!searches.TryGetValue(part, out WindowSearch? search))
        {
            Splicer splicer = run.Definition.NewSplicer(part, clock);
            Window window = run.Definition.NewWindow(part.Instance);
            searches[part] = search = new(part, window, run.Definition.NewRelaxation, splicer, rng);
        }
        void Foresee()
        {
            gainedAt = Math.Max(gainedAt, search.GainedAt);
            double idleness = (clock.Work - gainedAt) / (Patience * Age);
            double doubt = Math.Max(idleness, Math.Pow(search.Openness / RoadOpenness, 2));
            Forecast = doubt > 1 ? doubt * Schedule.Horizon * Age : null;
        }
        search.Pass(start, Memory, clock.Watched(Foresee));
    }

    protected override void Forget(Incumbent part) => searches.Remove(part);
}
