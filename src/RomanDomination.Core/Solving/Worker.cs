using RomanDomination.Model;
using RomanDomination.Runtime;

namespace RomanDomination.Solving;

/// <summary>
/// A search, a bound or a proof, as the <see cref="Schedule"/> sees it. It works in plain loops on its own copies of
/// the parts, telling the clock of its work and the copies of its results. The clock pauses it between turns, and the
/// copies may then improve. It shares nothing else that changes, and never reads the time.
/// </summary>
internal abstract class Worker(string name)
{
    public string Name { get; } = name;

    /// <summary>The work that it expects to need yet for the part at hand; null if it cannot say.</summary>
    public double? Forecast { get; protected set; }

    /// <summary>
    /// For a search whose gains come late, the legions that it expects to save for each unit of work; infinite while it
    /// cannot say.
    /// </summary>
    public double Promise { get; protected set; }

    public abstract bool HasWork { get; }

    /// <summary>Whether it has work now, or waits for some.</summary>
    public virtual bool MayHaveWork => HasWork;

    /// <summary>Its weight where the memory is shared, if it can need much.</summary>
    public int MemoryClaim { get; init; }

    /// <summary>The bytes that it may take. They grow as other workers finish.</summary>
    public long Memory { get; set; }

    /// <summary>Its copies of the parts that were open when it joined.</summary>
    protected Incumbent[] Parts { get; private set; } = [];

    /// <summary>The work of the whole run, up to this round.</summary>
    protected long Age { get; private set; }

    public virtual void Join(Incumbent[] parts) => Parts = Array.ConvertAll(parts, part => part.Copy());

    /// <summary>Works until the clock expires, or there is no more to do.</summary>
    public abstract void Run(RunClock clock);

    /// <summary>The legions by which its copies are cheaper than the parts, and their bounds higher.</summary>
    public (double Saved, double Raised) Lead(Incumbent[] parts)
    {
        (double saved, double raised) = (0, 0);
        foreach ((Incumbent part, Incumbent own) in parts.Zip(Parts))
        {
            saved += part.HasLabelling ? (part.Cost - own.Cost) / part.Scale.Unit : 0;
            raised += (own.LowerBound - part.LowerBound) / part.Scale.Unit;
        }
        return (saved, raised);
    }

    public void HandIn(Incumbent[] parts)
    {
        foreach ((Incumbent part, Incumbent own) in parts.Zip(Parts))
            part.Absorb(own);
    }

    public void CatchUp(Incumbent[] parts, long age)
    {
        Age = age;
        foreach ((Incumbent part, Incumbent own) in parts.Zip(Parts))
            own.Absorb(part);
    }
}
