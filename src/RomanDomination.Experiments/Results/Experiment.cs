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
