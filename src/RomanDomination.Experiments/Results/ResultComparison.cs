using RomanDomination.Experiments.Results;

namespace RomanDomination;

public enum Verdict
{
    Same,
    Better,
    Worse,

    /// <summary>Only in the baseline.</summary>
    Missing,

    /// <summary>Only in the current results.</summary>
    New,

    /// <summary>The results differ, and the runs are too few to tell that from luck.</summary>
    Inconclusive,
}

/// <summary>The runs of one instance, problem and method, over all their seeds, against a baseline.</summary>
public sealed class ResultComparison
{
    internal ResultComparison(Topic topic) => Topic = topic;

    public string Instance { get; internal init; } = "";

    public Problem Problem => Topic.Problem;

    public Method Method { get; internal init; }

    public Verdict Verdict { get; internal init; }

    /// <summary>The weight of the best run, which with prices is the cheapest.</summary>
    public int? BaselineWeight { get; internal init; }

    public int? CurrentWeight { get; internal init; }

    /// <summary>The median time of a run.</summary>
    public double? BaselineSeconds { get; internal init; }

    public double? CurrentSeconds { get; internal init; }

    public string Options { get; internal init; } = "";

    public string Reason { get; internal init; } = "";

    /// <summary>The method, and the options that tell this row from the method's other rows.</summary>
    public string Variant { get; internal init; } = "";

    /// <summary>The name of the rule, where the problem is <see cref="Problem.Custom"/>.</summary>
    public string? Rule => Topic.Rule;

    /// <summary>How many vertices are attacked at once, where the problem is <see cref="Problem.StrongRoman"/>.</summary>
    public int? Attacks => Topic.Attacks;

    /// <summary>The least cost; without prices, the least weight.</summary>
    public decimal? BaselineCost { get; internal init; }

    public decimal? CurrentCost { get; internal init; }

    internal Topic Topic { get; }
}
