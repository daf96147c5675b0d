namespace RomanDomination.Experiments.Results;

/// <summary>
/// Runs that an effort ended repeat exactly, so where both sides have the same seeds and options, any difference comes
/// from the code. If it goes one way, that is a verdict. If it goes both ways, a changed search has drawn other luck.
/// </summary>
internal readonly record struct Replay(int Worse, int Better, int Seeds)
{
    /// <summary>
    /// Null unless every current run repeats a baseline run. Against several nights, it must differ from them all.
    /// </summary>
    public static Replay? Of(RunRow[] baseline, RunRow[] current)
    {
        ILookup<(int?, string), RunRow> before = baseline.Where(Repeats).ToLookup(run => (run.Seed, run.Options));
        if (!current.All(run => Repeats(run) && before.Contains((run.Seed, run.Options))))
            return null;
        int Seeds(Func<int, bool> isOnSide) =>
            current
                .Where(run => before[(run.Seed, run.Options)].All(old => isOnSide(Rank(run).CompareTo(Rank(old)))))
                .DistinctBy(run => run.Seed)
                .Count();
        return new Replay(Seeds(sign => sign > 0), Seeds(sign => sign < 0), Seeds(_ => true));
    }

    public Verdict? Verdict =>
        (Worse, Better) switch
        {
            ( > 0, 0) => RomanDomination.Verdict.Worse,
            (0, > 0) => RomanDomination.Verdict.Better,
            _ => null,
        };

    /// <summary>What the difference may be, for the end of a reason; empty if there is none.</summary>
    public string Cause =>
        Worse + Better == 0 ? ""
        : Verdict is null ? $"{Changed} both ways, so a change to a search has reshuffled luck"
        : $"{Changed}, which is no chance: a real {(Worse > 0 ? "loss" : "gain")}, or a changed search's other luck";

    private string Changed => $"{Worse + Better} of {Seeds} seeds changed at the same effort";

    private static bool Repeats(RunRow run) =>
        run.Seed is not null
        && OptionWords.Has(run.Options, nameof(SolveOptions.Effort) + "=")
        && run.StopReason is not (StopReason.TimeLimit or StopReason.Interrupted);

    /// <summary>
    /// Lower is better: first the value, which a run without a labelling has none of, and then the proof.
    /// </summary>
    private static (decimal, bool) Rank(RunRow run) => (run.Value ?? decimal.MaxValue, !run.IsProved);
}
