using RomanDomination.Model;
using RomanDomination.Runtime;

namespace RomanDomination.Solving;

/// <summary>
/// A worker that takes one part at a time. It goes round those that suit it, the smallest first. While others wait, a
/// part has only an allowance of work, and if that is not enough it starts again on the next time round, with twice as
/// much.
/// </summary>
internal abstract class PartWorker(string name, Action<Incumbent, string>? log = null) : Worker(name)
{
    private const long FirstAllowance = 20 * Meter.Millisecond;

    private readonly Dictionary<Incumbent, Func<bool>?> leftUntil = [];
    private double allowance = FirstAllowance;

    public sealed override bool HasWork => Parts.Any(IsReady);

    public sealed override bool MayHaveWork => Parts.Any(part => !IsOver(part) && Suits(part));

    /// <summary>Whether <see cref="Work"/> does a spell of its own choosing, and so needs no allowance.</summary>
    protected virtual bool WorksInSpells => false;

    public sealed override void Run(RunClock clock)
    {
        for (; HasWork; allowance *= 2)
        {
            foreach (Incumbent part in Parts.OrderBy(part => part.Instance.Order).Where(IsReady))
            {
                double end = WorksInSpells ? double.PositiveInfinity : clock.Work + allowance;
                bool OthersWait() => Parts.Any(other => other != part && IsReady(other));
                try
                {
                    Work(part, clock.Unless(() => part.IsSettled || (clock.Work > end && OthersWait())));
                }
                catch (TimeoutException) when (!clock.Expired()) { }
                Forecast = null;
                if (part.IsSettled)
                    Forget(part);
                clock.Spend(Meter.Microsecond);
            }
            foreach (Incumbent part in Parts.Where(part => part.IsSettled))
                Forget(part);
        }
    }

    /// <summary>For a worker with a claim on the memory, this must never turn from false to true.</summary>
    protected virtual bool Suits(Incumbent part) => true;

    /// <summary>Works until the clock expires, as it does once the part is settled; or returns for now.</summary>
    protected abstract void Work(Incumbent part, RunClock clock);

    /// <summary>Gives the part up, for good or until the test holds.</summary>
    protected void Leave(Incumbent part, Func<bool>? until = null)
    {
        leftUntil[part] = until;
        if (until is null)
            Forget(part);
    }

    /// <summary>Whether the test fails as yet. If so, the part is left until it holds.</summary>
    protected bool MustWait(Incumbent part, Func<bool> until)
    {
        if (until())
            return false;
        Leave(part, until);
        return true;
    }

    /// <summary>Lets go of what it has kept for a part that is settled, or given up for good.</summary>
    protected virtual void Forget(Incumbent part) { }

    protected void Announce(Incumbent part, string choice) => log?.Invoke(part, choice);

    private bool IsOver(Incumbent part) =>
        part.IsSettled || (leftUntil.TryGetValue(part, out Func<bool>? until) && until is null);

    private bool IsReady(Incumbent part) =>
        !IsOver(part) && (leftUntil.GetValueOrDefault(part)?.Invoke() ?? true) && Suits(part);
}
