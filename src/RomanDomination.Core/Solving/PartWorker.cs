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

    private readonly Dictionary<Incumbent, Func<bool>> leftUntil = [];
    private double allowance = FirstAllowance;

    public sealed override bool HasWork => Parts.Any(IsReady);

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
                clock.Spend(Meter.Microsecond);
            }
        }
    }

    protected virtual bool Suits(Incumbent part) => true;

    /// <summary>Works until the clock expires, as it does once the part is settled; or returns for now.</summary>
    protected abstract void Work(Incumbent part, RunClock clock);

    /// <summary>Gives the part up, for good or until the test holds.</summary>
    protected void Leave(Incumbent part, Func<bool>? until = null) => leftUntil[part] = until ?? (() => false);

    protected void Announce(Incumbent part, string choice) => log?.Invoke(part, choice);

    private bool IsReady(Incumbent part) =>
        !part.IsSettled && (leftUntil.GetValueOrDefault(part)?.Invoke() ?? true) && Suits(part);
}
