using RomanDomination.Decomposition;
using RomanDomination.Hosting;

namespace RomanDomination.Solving;

/// <summary>
/// The portfolio's parameters. Work is in table rows as <see cref="EliminationOrder"/> estimates them, a share is of the time that is
/// left, and legions are costs over the mean price.
/// </summary>
internal sealed record AutoSettings
{
    public static AutoSettings Default { get; } = new();

    /// <summary>The search before the cheap proofs, and the one before the bound and the dear proofs.</summary>
    public SearchSpell FirstSearch { get; init; } = new(StepsPerVertex: 8, MostSteps: 10_000, Share: 0.1);

    public SearchSpell SecondSearch { get; init; } = new(StepsPerVertex: 100, MostSteps: 100_000, Share: 0.1);

    /// <summary>A decomposition is nearly free up to this work, and so much more for each vertex.</summary>
    public double CheapWork { get; init; } = 2e6;

    public double CheapWorkPerVertex { get; init; } = 100;

    /// <summary>A cheap decomposition is looked for up to this order, and beyond it only with so few edges a vertex.</summary>
    public int CheapOrder { get; init; } = 20_000;

    public double TreeLikeDensity { get; init; } = 1.1;

    public int BoundIterations { get; init; } = 1500;

    public ShareByCores BoundShare { get; init; } = new(Beside: 0.25, Alone: 1.0 / 16);

    /// <summary>The time for dear proofs is divided as if at most this many parts were left.</summary>
    public int MostSharers { get; init; } = 4;

    public double WorkPerSecond { get; init; } = 1e7;

    /// <summary>Pruning by the bound is strong only up to a gap of so many legions; beyond it, it divides the work by this much.</summary>
    public int NarrowGap { get; init; } = 6;

    public double WideGapPruning { get; init; } = 20;

    /// <summary>A decomposition is likely to finish if it would with this much less pruning than the best.</summary>
    public double LikelyMargin { get; init; } = 50;

    public double OrderShare { get; init; } = 1.0 / 12;

    /// <summary>The work of joins can be overrated this many times, so a decomposition is also tried if it needs few bytes for its time.</summary>
    public double JoinDoubt { get; init; } = 100;
    public double BytesPerSecond { get; init; } = 2e8;

    /// <summary>Branching is tried up to so many legions or vertices, unless a decomposition has less work than this.</summary>
    public int BranchLegions { get; init; } = 24;

    public int BranchOrder { get; init; } = 80;

    public double EasyWork { get; init; } = 4e7;

    /// <summary>Branching's share beside a decomposition that is likely to finish, one that is not, and none.</summary>
    public (double Likely, double Unlikely, double None) BranchShare { get; init; } = (0.1, 0.4, 0.8);

    /// <summary>Branching goes on while it is forecast to need at most this many times its time.</summary>
    public double BranchOptimism { get; init; } = 20;

    public (double Likely, double Unlikely) DecompositionShare { get; init; } = (0.9, 0.4);

    /// <summary>Beyond this many non-zeros a MILP solver seldom gets past its root in the time that a user waits.</summary>
    public double MilpNonZeros { get; init; } = 400_000;

    /// <summary>Nor does it with more than so many vertices for each second; and far fewer are worth the searches' only core.</summary>
    public double MilpOrderPerSecond { get; init; } = 1500;
    public double MilpOrderPerSecondAlone { get; init; } = 250;

    public ShareByCores MilpShare { get; init; } = new(Beside: 0.85, Alone: 0.4);

    /// <summary>An easier problem's share, on a part of at most so many vertices for each second.</summary>
    public double EasierShare { get; init; } = 0.85;
    public double EasierOrderPerSecond { get; init; } = 300;

    /// <summary>A solver is not started for fewer seconds than these, and stops so much early to hand in its answer.</summary>
    public double MilpLeastSeconds { get; init; } = 1;

    public double MilpHandInSeconds { get; init; } = 0.3;

    /// <summary>The search counts as improving until the run is this many times as old as its best labelling.</summary>
    public double Patience { get; init; } = 1.5;

    /// <summary>On one core, the most of a proof's time that an improving search takes first, and the seconds between looks at it.</summary>
    public double ImprovingShare { get; init; } = 0.75;

    public double SliceSeconds { get; init; } = 0.02;

    public TurnSettings Turns { get; init; } = new();

    /// <summary>A proof's share when the run has a second core at work beside it, and when not.</summary>
    internal readonly record struct ShareByCores(double Beside, double Alone)
    {
        public double When(Sideline? beside) => beside is null ? Alone : Beside;
    }

    /// <summary>The turns of <see cref="SearchSchedule"/>.</summary>
    internal sealed record TurnSettings
    {
        /// <summary>The first annealing has this share, but at most so many seconds, and at least enough for a few dozen sweeps.</summary>
        public double FirstShare { get; init; } = 0.04;
        public double FirstSeconds { get; init; } = 0.4;
        public double SecondsPerVertex { get; init; } = 3e-6;

        /// <summary>Each annealing is this many times as long as the last. One that leads takes all that is left if no longer one could follow.</summary>
        public double Growth { get; init; } = 5;

        /// <summary>The weighting search's share after an annealing that leads, and the most for an annealing that trails.</summary>
        public double PolishShare { get; init; } = 0.03;
        public double TrailingShare { get; init; } = 0.15;

        /// <summary>From this many open vertices, annealing leads if it comes within this fraction of the best cost.</summary>
        public int LargeOrder { get; init; } = 4000;
        public double NearMiss { get; init; } = 0.004;

        public double LeastSeconds { get; init; } = 0.01;
    }

    internal readonly record struct SearchSpell(int StepsPerVertex, int MostSteps, double Share);
}
