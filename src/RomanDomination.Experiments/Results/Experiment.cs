using RomanDomination.Covering;
using RomanDomination.Experiments.Covers;
using RomanDomination.Solving;

namespace RomanDomination.Experiments.Results;

/// <summary>The folder could not take a result. Going on would only waste runs.</summary>
internal sealed class StorageException(Exception cause)
    : Exception($"A result could not be stored: {cause.Message} The finished runs are safe, and the same command resumes.", cause);

/// <summary>Makes each run at most once for a folder, whichever threads and processes share it.</summary>
internal sealed class Experiment(ResultStore store, CancellationToken cancellation)
{
    /// <summary>The stored run if there is one, and otherwise a new one. Null if another process is on it and we are not to wait.</summary>
    /// <remarks>A run without a labelling is stored too, and throws its <see cref="Outcome"/> each time.</remarks>
    public Solution? Obtain(Graph graph, SolveOptions options, bool wait, RunObserver? observer)
    {
        string key = RunRecord.Key(graph, options);
        Storing(() => store.SaveGraph(graph));
        while (true)
        {
            if (store.Find(key) is StoredRun stored)
                return stored.ToSolution();
            IDisposable? claim = null;
            Storing(() => claim = store.TryClaim(key));
            using (claim)
            {
                if (claim is not null)
                    return Make(key, graph, options, observer);
            }
            if (!wait)
                return null;
            Task.Delay(50, cancellation).GetAwaiter().GetResult();
        }
    }

    /// <summary>The same for a curve: for each budget its <see cref="Cover"/>, stored or new, or the exception that says why it has none.</summary>
    public List<object>? Obtain(Graph graph, SolveOptions options, CurveRun run, bool wait, RunObserver? observer)
    {
        (var curve, string[] keys) = (new CoverCurve(graph, options, run.Demand), run.Keys(graph, options));
        Storing(() => store.SaveGraph(graph));
        while (true)
        {
            IDisposable? claim = null;
            Storing(() => claim = store.TryClaim(keys[^1]));
            using (claim)
            {
                if (claim is not null)
                    return [.. keys.Zip(run.Budgets, (key, budget) => Make(key, curve, budget, observer))];
            }
            if (!wait)
                return null;
            Task.Delay(50, cancellation).GetAwaiter().GetResult();
        }
    }

    private object Make(string key, CoverCurve curve, decimal budget, RunObserver? observer)
    {
        try
        {
            Cover? stored = store.Covers.Find(key);
            Cover cover = stored ?? curve.Next(budget, observer, cancellation);
            if (stored is null)
                Storing(() => store.Covers.Save(key, cover));
            curve.ResumeFrom(cover);
            return cover;
        }
        catch (Exception e) when (e is InfeasibleException or InvalidDataException)
        {
            return e;
        }
    }

    private static void Storing(Action write)
    {
        try
        {
            write();
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new StorageException(e);
        }
    }

    private Solution Make(string key, Graph graph, SolveOptions options, RunObserver? observer)
    {
        // Whoever held the claim before us may have finished the run.
        Storing(() => store.Refresh(cancellation));
        if (store.Find(key) is StoredRun stored)
            return stored.ToSolution();
        try
        {
            Solution solution = Outcome.Solve(graph, options, observer, cancellation);
            Storing(() => store.Append(RunRow.From(solution)));
            return solution;
        }
        catch (Exception e) when (Outcome.RunOf(e) is RunRow run)
        {
            Storing(() => store.Append(run));
            throw;
        }
    }
}
