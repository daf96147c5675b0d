namespace RomanDomination.Experiments.Results;

/// <summary>
/// A graph is known by its hash before its name: a spreadsheet makes 7 of the name 007, and people rename files and
/// delete columns. This gives the runs of one graph one name and one hash again.
/// </summary>
internal static class Identities
{
    /// <summary>For runs that are pooled. Copies of a graph that each had the same run are kept apart.</summary>
    public static List<RunRow> Within(IEnumerable<RunRow> runs)
    {
        List<RunRow> all = [.. runs];
        all = WithHashes(all, all);
        Dictionary<(string, string), string> names = [];
        foreach (RunRow[] graph in all.Where(run => run.GraphHash != "").GroupBy(run => run.GraphHash, (_, own) => own.ToArray()))
        {
            if (graph.All(run => run.Instance == graph[0].Instance))
                continue;
            bool areCopies = graph
                .GroupBy(run => (run.Question.Topic, run.Question.Terms, run.Variant, run.Seed))
                .Any(same => same.DistinctBy(run => run.Instance).Count() > 1);
            // A spreadsheet only ever shortens a name or makes it a date.
            string name = graph.MaxBy(run => (!run.IsFromColumns, run.Instance.Length))!.Instance;
            foreach (RunRow run in graph.Where(run => run.IsFromColumns && !areCopies))
                names[(run.Instance, run.GraphHash)] = name;
        }
        return Renamed(all, names);
    }

    /// <summary>For runs that are compared. A name that only the baseline has for a graph becomes one that only the others have.</summary>
    public static (List<RunRow> Baseline, List<RunRow> Current) Across(IEnumerable<RunRow> baseline, IEnumerable<RunRow> current)
    {
        (List<RunRow> before, List<RunRow> after) = (Within(baseline), Within(current));
        (before, after) = (WithHashes(before, after), WithHashes(after, before));
        ILookup<string, string> now = after.ToLookup(run => run.GraphHash, run => run.Instance);
        Dictionary<(string, string), string> names = [];
        foreach (var old in before.Where(run => run.GraphHash != "").GroupBy(run => run.GraphHash, run => run.Instance))
        {
            foreach ((string lost, string found) in old.Except(now[old.Key]).Zip(now[old.Key].Except(old)))
                names[(lost, old.Key)] = found;
        }
        return (Renamed(before, names), after);
    }

    /// <summary>A run without a hash has that of the only graph with its name, and its order and size if it has them.</summary>
    private static List<RunRow> WithHashes(List<RunRow> runs, List<RunRow> others)
    {
        ILookup<string, RunRow> named = others
            .Where(run => run.GraphHash != "")
            .DistinctBy(run => (run.Instance, run.GraphHash))
            .ToLookup(run => run.Instance);
        static bool Fits(RunRow run, RunRow other) => (run.Order ?? other.Order) == other.Order && (run.Size ?? other.Size) == other.Size;
        return runs.ConvertAll(run =>
            run is { GraphHash: "", IsFromColumns: true } && named[run.Instance].Where(other => Fits(run, other)).ToArray() is [var only]
                ? run with { GraphHash = only.GraphHash }
                : run
        );
    }

    private static List<RunRow> Renamed(List<RunRow> runs, Dictionary<(string Instance, string Hash), string> names) =>
        runs.ConvertAll(run => names.TryGetValue((run.Instance, run.GraphHash), out string? name) ? run with { Instance = name } : run);
}
