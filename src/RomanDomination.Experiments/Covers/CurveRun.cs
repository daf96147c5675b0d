using System.Security.Cryptography;
using System.Text;
using RomanDomination.Experiments.Results;
using RomanDomination.Runtime;

namespace RomanDomination.Experiments.Covers;

/// <summary>
/// What a suite asks of one graph with <c>budget</c>: covers for ascending budgets. It counts as one run, since each cover starts from
/// the last. For that reason too a stored cover is known by all the budgets up to its own, so a curve can be resumed, or extended upwards.
/// </summary>
internal sealed record CurveRun(decimal[] Budgets, IReadOnlyDictionary<string, decimal>? Demand)
{
    /// <summary>One for each budget. The last stands for the run.</summary>
    public string[] Keys(Graph graph, SolveOptions options)
    {
        string key = $"{RunRecord.Key(graph, options)} {RomanCover.Describe(options, Demand)}";
        return Array.ConvertAll(Budgets, budget =>
            key = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(Text.Invariant($"{key} {budget:G29}"))), 0, 16)
        );
    }
}
