using RomanDomination.Experiments.Results;

namespace RomanDomination;

/// <summary>The dissertation's statistics over the seeds of one instance, problem and method.</summary>
public sealed class RunStatistics
{
    internal RunStatistics(IReadOnlyList<RunRow> runs)
    {
        (Instance, Problem, Method, Runs) = (runs[0].Instance, runs[0].Problem, runs[0].Method, runs.Count);
        (Best, Mean, LowerBound) = (runs.Min(run => run.Weight), runs.Average(run => run.Weight), runs.Max(run => run.LowerBound));
        double[] errors = [.. runs.Select(run => Best == 0 ? 0 : (double)(run.Weight - Best) / Best)];
        Err = errors.Average();
        Sigma = Math.Sqrt(errors.Average(error => (error - Err) * (error - Err)));
        Hits = runs.Count(run => run.Weight == Best);
        (SecondsToBest, MaxSeconds) = (runs.Where(run => run.Weight == Best).Min(run => run.SecondsToBest), runs.Max(run => run.Seconds));
    }

    public string Instance { get; }

    public Problem Problem { get; }

    public Method Method { get; }

    public int Runs { get; }

    /// <summary>The least weight: the tables' <c>sol</c>.</summary>
    public int Best { get; }

    public double Mean { get; }

    /// <summary>The runs that reached <see cref="Best"/>.</summary>
    public int Hits { get; }

    /// <summary>The mean of (weight - best) / best.</summary>
    public double Err { get; }

    /// <summary>The population standard deviation of those errors.</summary>
    public double Sigma { get; }

    /// <summary>The least time at which a run reached the best: the tables' <c>t</c>.</summary>
    public double SecondsToBest { get; }

    /// <summary>The longest run: the tables' <c>t_tot</c>.</summary>
    public double MaxSeconds { get; }

    /// <summary>The best bound that any of the runs proved.</summary>
    public int LowerBound { get; }

    /// <summary>Different graphs of one name stay apart.</summary>
    internal static IEnumerable<RunStatistics> Of(IEnumerable<RunRow> runs) =>
        runs.GroupBy(run => (run.Instance, run.GraphHash, run.Problem, run.Method)).Select(group => new RunStatistics([.. group]));
}
