using RomanDomination.Hosting;
using RomanDomination.Model;
using RomanDomination.Runtime;

namespace RomanDomination.Solving;

/// <summary>
/// Shares a run among <see cref="Worker"/>s. It goes in rounds, each a fixed part of the work so far, which is the
/// run's <em>age</em>. In a round every worker advances on its own copy of the parts, and afterwards the copies are
/// merged in the order of the table. Nothing here reads the time, and cores only decide which turns of a round overlap.
/// So a run is the same on any machine, and a long one is a short one continued.
/// <para>
/// A worker's claim on a round is its weight in the table, times a factor for what it has gained of late, times one for
/// how soon it expects to finish. Both are bounded, so a wrong guess costs at most a constant factor.
/// </para>
/// <para>The form follows the subsolvers of OR-Tools' CP-SAT, in its sat/subsolver.h.</para>
/// </summary>
internal sealed class Schedule(Standing standing, RunReporter reporter, int cores, RunClock clock)
{
    /// <summary>The rounds in which the age grows by a factor e; and limits, for merging and for progress.</summary>
    private const double RoundsToGrow = 24;
    private const long LeastRound = Meter.Millisecond;
    private const long LeastRoundPerVertex = 25;
    private const long MostRound = 200 * Meter.Millisecond;

    /// <summary>A shorter turn is saved up, since waking a thread is work too.</summary>
    private const long LeastTurn = 250 * Meter.Microsecond;

    /// <summary>The factor for a worker that has all the recent gains. They fade with this power of the age.</summary>
    private const double MostForGains = 4;
    private const double Fading = 2;

    /// <summary>A forecast's factor is 1 where the work left is so many times the age. It has these limits.</summary>
    public const double Horizon = 32;
    private const double LeastForForecast = 1.0 / 16;
    private const double MostForForecast = 8;

    /// <summary>The bytes for all workers together.</summary>
    public long Memory { get; init; }

    /// <summary>Runs until the standing is satisfied or no worker can do more. The clock's expiry throws.</summary>
    public void Run(params (Worker Worker, double Weight)[] table)
    {
        Incumbent[] parts = [.. standing.Parts.Where(part => !part.IsSettled)];
        Seat[] seats = Array.ConvertAll(table, entry => new Seat(entry.Worker, entry.Weight));
        long least = LeastRound + LeastRoundPerVertex * parts.Sum(part => (long)part.Instance.Order);
        Array.ForEach(seats, seat => seat.Worker.Join(parts));
        try
        {
            while (!standing.Satisfied && Array.FindAll(seats, seat => seat.Wake(clock)) is [_, ..] busy)
            {
                clock.ThrowIfExpired();
                double round = Math.Max(least, Math.Min(clock.Work / RoundsToGrow, MostRound));
                Share(round, busy);
                ShareMemory(seats);
                Seat[] playing = Array.FindAll(busy, seat => seat.Due >= LeastTurn);
                Strand.Advance(Array.ConvertAll(playing, seat => (seat.Strand!, (long)seat.Due)), cores);
                Merge(parts, playing, seats);
            }
        }
        finally
        {
            Array.ForEach(seats, seat => seat.Strand?.Dispose());
        }
    }

    private void Share(double round, Seat[] busy)
    {
        // With one legion more, old gains count for nothing once everyone has long stood still.
        double gains = 1 + busy.Sum(seat => seat.Gain);
        double[] claims = Array.ConvertAll(busy, seat =>
            seat.Weight
            * (1 + (MostForGains - 1) * seat.Gain / gains)
            * Math.Clamp(Horizon * clock.Work / (seat.Worker.Forecast + 1) ?? 1, LeastForForecast, MostForForecast)
        );
        foreach ((Seat seat, double claim) in busy.Zip(claims))
            seat.Due += round * claim / claims.Sum();
    }

    /// <summary>A claim lapses only for good, so no worker's memory ever shrinks under it.</summary>
    private void ShareMemory(Seat[] seats)
    {
        Worker[] claimants =
        [
            .. from seat in seats
            where seat.Worker.MemoryClaim > 0 && (seat.Strand is not null || seat.Worker.MayHaveWork)
            select seat.Worker,
        ];
        foreach (Worker worker in claimants)
            worker.Memory = Memory / claimants.Sum(other => other.MemoryClaim) * worker.MemoryClaim;
    }

    private void Merge(Incumbent[] parts, Seat[] played, Seat[] seats)
    {
        long work = 0;
        foreach (Seat seat in played)
        {
            long spent = seat.EndTurn();
            reporter.Credit(seat.Worker.Name, () => seat.Gain += seat.Worker.HandIn(parts), spent);
            work += spent;
        }
        double left = Math.Pow((clock.Work + 1.0) / (clock.Work + 1.0 + work), Fading);
        foreach (Seat seat in seats)
        {
            seat.Gain *= left;
            seat.Worker.CatchUp(parts, clock.Work + work);
        }
        clock.Count(work);
        standing.Changed?.Invoke();
    }

    private sealed class Seat(Worker worker, double weight)
    {
        private long counted;

        public Worker Worker { get; } = worker;

        public double Weight { get; } = weight;

        public Strand? Strand { get; private set; }

        /// <summary>The work that it is owed; negative after a step that was longer than its turn.</summary>
        public double Due { get; set; }

        /// <summary>The legions by which it has narrowed the gap of late.</summary>
        public double Gain { get; set; }

        /// <summary>Whether it has work. One that had run out of work starts again once a part suits it.</summary>
        public bool Wake(RunClock clock) =>
            (Strand ??= Worker.HasWork ? new Strand(Worker.Run, clock) : null) is not null;

        /// <summary>Returns the work of the turn.</summary>
        public long EndTurn()
        {
            long spent = Strand!.Work - counted;
            (counted, Due) = (Strand.Work, Due - spent);
            if (Strand.IsDone)
            {
                Strand.Dispose();
                (Strand, counted, Due) = (null, 0, Math.Min(0, Due));
            }
            return spent;
        }
    }
}
