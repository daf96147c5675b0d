using RomanDomination.Model;
using RomanDomination.Runtime;
using RomanDomination.Solving;

namespace RomanDomination.Tests;

/// <summary>The schedule alone, with workers that only count.</summary>
public class ScheduleTests
{
    private const long Step = 10 * Meter.Microsecond;

    [Fact]
    public void Work_is_shared_by_the_weights()
    {
        Scripted light = new(),
            heavy = new();
        Share(Meter.Second, (light, 1), (heavy, 3));
        Assert.InRange((double)heavy.Spent / light.Spent, 2.9, 3.1);
        Assert.InRange(light.Spent + heavy.Spent, Meter.Second, 1.1 * Meter.Second);
    }

    [Fact]
    public void No_forecast_starves_a_worker_or_its_rival()
    {
        Scripted plain = new(),
            hopeless = new(forecast: 1e300),
            boastful = new(forecast: 0);
        Share(Meter.Second, (plain, 1), (hopeless, 1), (boastful, 1));
        Assert.InRange((double)plain.Spent / hopeless.Spent, 10, 20);
        Assert.InRange((double)boastful.Spent / plain.Spent, 6, 10);
    }

    [Fact]
    public void A_worker_that_gains_gets_more_and_the_others_see_its_gains()
    {
        long seen = 0;
        var gaining = new Scripted((part, spent) => part.Prove(spent / (10 * Meter.Millisecond), "Gaining"));
        var idle = new Scripted((part, _) => seen = part.LowerBound);
        Standing standing = Share(Meter.Second, (gaining, 1), (idle, 1));
        Assert.InRange((double)gaining.Spent / idle.Spent, 2, 4);
        Assert.InRange(seen, standing.LowerBound - 5, standing.LowerBound);
        Assert.Equal(gaining.Spent / (10 * Meter.Millisecond), standing.LowerBound, 1.0);
    }

    [Fact]
    public void A_search_that_saves_legions_gets_more_however_fast_the_bound_rises()
    {
        var saving = new Scripted((part, spent) => part.Offer(part.Labels, 200 - spent / (10 * Meter.Millisecond)));
        var raising = new Scripted((part, spent) => part.Prove(spent / (2 * Meter.Millisecond), "Raising"));
        var idle = new Scripted();
        Share(Meter.Second / 2, (saving, 1), (raising, 1), (idle, 1));
        Assert.InRange((double)saving.Spent / idle.Spent, 6, 17);
        Assert.InRange((double)raising.Spent / idle.Spent, 2, 4);
    }

    [Fact]
    public void A_promise_counts_as_a_gain_and_an_unknown_one_as_the_best_of_the_others()
    {
        Scripted plain = new(),
            promising = new(promise: 1),
            unknown = new(promise: double.PositiveInfinity);
        Share(Meter.Second, (plain, 1), (promising, 1), (unknown, 1));
        Assert.InRange((double)promising.Spent / plain.Spent, 8, 10);
        Assert.InRange((double)unknown.Spent / promising.Spent, 0.9, 1.1);
    }

    [Fact]
    public void Parts_that_wait_for_each_other_cost_only_a_small_factor()
    {
        const long Needed = 300 * Meter.Millisecond;
        var prover = new Scripted((part, spent) => part.Prove(spent >= Needed ? part.Cost : 0, "Slow"));
        Standing standing = Share(100 * Meter.Second, parts: 3, (prover, 1));
        Assert.True(standing.Satisfied);
        Assert.InRange(prover.Spent, 3 * Needed, 3 * 3 * Needed);
    }

    [Fact]
    public void The_memory_of_a_worker_that_gives_up_goes_to_the_others_and_that_of_one_that_waits_does_not()
    {
        List<long> shares = [];
        Scripted steady = null;
        steady = new((_, _) => shares.Add(steady.Memory)) { MemoryClaim = 1 };
        Share(Meter.Second / 10, (steady, 1), (new Leaver(null) { MemoryClaim = 6 }, 1), (new Leaver(() => false) { MemoryClaim = 1 }, 1));
        Assert.Equal([100, 400], shares.Distinct());
    }

    [Fact]
    public void A_fault_in_a_worker_ends_the_run_and_every_other_worker()
    {
        Scripted faulty = new((_, spent) => Assert.True(spent < Meter.Millisecond, "broken")),
            other = new();
        Assert.Contains("broken", Assert.ThrowsAny<Exception>(() => Share(Meter.Second, (faulty, 1), (other, 1))).Message);
        Assert.True(other.Spent > 0 && !other.IsAtWork);
    }

    private static Standing Share(long work, params (Worker, double)[] table) => Share(work, 1, table);

    private static Standing Share(long work, int parts, params (Worker, double)[] table)
    {
        static Instance Path(int order) => Instance.Of(Samples.Of(GraphFamily.Path, order), RomanRule.Of(Problem.Roman));
        Instance whole = Path(200 * parts),
            piece = Path(200);
        var standing = new Standing(whole, whole.Ceiling);
        Incumbent[] incumbents = [.. Enumerable.Range(0, parts).Select(_ => new Incumbent(piece, [.. Enumerable.Repeat((byte)1, 200)]))];
        standing.Adopt(incumbents, new int[parts][], new byte[whole.Order]);
        RunClock clock = RunClock.Unlimited.For(work);
        try
        {
            new Schedule(standing, new RunReporter(standing, "weight", cost => cost, null, clock), 2, clock) { Memory = 800 }.Run(table);
        }
        catch (TimeoutException)
        {
            Assert.True(clock.Work >= work);
        }
        return standing;
    }

    private sealed class Leaver(Func<bool> until) : PartWorker("Leaver")
    {
        protected override void Work(Incumbent part, RunClock clock) => Leave(part, until);
    }

    /// <summary>After each step it acts on the part, given its work since it took that up.</summary>
    private sealed class Scripted(Action<Incumbent, long> act = null, double? forecast = null, double promise = 0) : PartWorker("Scripted")
    {
        public long Spent { get; private set; }

        public bool IsAtWork { get; private set; }

        protected override void Work(Incumbent part, RunClock clock)
        {
            (Forecast, Promise, IsAtWork) = (forecast, promise, true);
            try
            {
                for (long here = Step; ; here += Step)
                {
                    Spent += Step;
                    act?.Invoke(part, here);
                    clock.Spend(Step);
                }
            }
            finally
            {
                IsAtWork = false;
            }
        }
    }
}
