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

    /// <summary>What all the factors gain together, at most: for saving legions, and for raising the bound.</summary>
    private const double MostForSaving = 16;
    private const double MostForRaising = 3;

    /// <summary>Gains and the work behind them fade with this power of the age.</summary>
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
        // A yield is the legions that a worker would save in the whole age. One that is unknown counts as the best. The
        // sums have a little added, so that old gains count for nothing once everyone has long stood still.
        double best = clock.Work * busy.Select(seat => seat.Rate).Where(double.IsFinite).DefaultIfEmpty().Max();
        double Yield(Seat seat) => Math.Min(best, seat.Rate * (clock.Work + 1));
        double yields = MostForSaving + busy.Sum(Yield);
        double raised = 1 + busy.Sum(seat => seat.Raised);
        double[] claims = Array.ConvertAll(busy, seat =>
            seat.Weight
            * (1 + MostForSaving * Yield(seat) / yields + MostForRaising * seat.Raised / raised)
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
        long[] spent = Array.ConvertAll(played, seat => seat.EndTurn(parts));
        foreach ((Seat seat, long turn) in played.Zip(spent))
            reporter.Credit(seat.Worker.Name, () => seat.Worker.HandIn(parts), turn);
        long work = spent.Sum();
        double left = Math.Pow((clock.Work + 1.0) / (clock.Work + 1.0 + work), Fading);
        foreach (Seat seat in seats)
        {
            seat.Fade(left);
            seat.Worker.CatchUp(parts, clock.Work + work);
        }
        clock.Count(work);
        standing.Changed?.Invoke();
    }

    private sealed class Seat(Worker worker, double weight)
    {
        private long counted;
        private double recentWork;
        private double saved;

        public Worker Worker { get; } = worker;

        public double Weight { get; } = weight;

        public Strand? Strand { get; private set; }

        /// <summary>The work that it is owed; negative after a step that was longer than its turn.</summary>
        public double Due { get; set; }

        /// <summary>The legions by which it has raised bounds of late.</summary>
        public double Raised { get; private set; }

        /// <summary>The legions that it has lately saved for each unit of work, or expects to.</summary>
        public double Rate => Math.Max(Worker.Promise, saved / (recentWork + 1));

        public void Fade(double left) => (recentWork, saved, Raised) = (left * recentWork, left * saved, left * Raised);

        /// <summary>Whether it has work. One that had run out of work starts again once a part suits it.</summary>
        public bool Wake(RunClock clock) =>
            (Strand ??= Worker.HasWork ? new Strand(Worker.Run, clock) : null) is not null;

        /// <summary>Returns the work of the turn. The parts must still be as they were before the round.</summary>
        public long EndTurn(Incumbent[] parts)
        {
            long spent = Strand!.Work - counted;
            (counted, Due) = (Strand.Work, Due - spent);
            (double cheaper, double higher) = Worker.Lead(parts);
            (recentWork, saved, Raised) = (recentWork + spent, saved + cheaper, Raised + higher);
            if (Strand.IsDone)
            {
                Strand.Dispose();
                (Strand, counted, Due) = (null, 0, Math.Min(0, Due));
            }
            return spent;
        }
    }
}
