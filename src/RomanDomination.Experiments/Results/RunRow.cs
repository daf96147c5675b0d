using RomanDomination.Runtime;

namespace RomanDomination.Experiments.Results;

/// <summary>What statistics, comparisons and reports need of a run, whether it is a Solution, a stored run or a row of a CSV file.</summary>
internal sealed record RunRow(string Instance, Problem Problem, Method Method, int Weight, double SecondsToBest, double Seconds)
{
    public int Order { get; init; }

    public int Size { get; init; }

    public int LowerBound { get; init; }

    public StopReason StopReason { get; init; }

    public string Options { get; init; } = "";

    public string GraphHash { get; init; } = "";

    public IReadOnlyList<TracePoint> Trace { get; init; } = [];

    public Solution? Solution { get; init; }

    /// <summary>Why a stored labelling fails the checker.</summary>
    public string? Fault { get; init; }

    public bool IsProved => Weight == LowerBound;

    public static RunRow From(Solution s) =>
        new(s.Instance, s.Problem, s.Method, s.Weight, s.SecondsToBest, s.Seconds)
        {
            Order = s.Order,
            Size = s.Size,
            LowerBound = s.LowerBound,
            StopReason = s.StopReason,
            Options = s.Options,
            GraphHash = s.GraphHash,
            Trace = s.Trace,
            Solution = s,
        };

    public static RunRow From(StoredRun run) => From(run.Solution) with { Fault = run.Fault() };

    /// <summary>From the text of each column. Export-Csv writes numbers in the user's culture, so a decimal comma is accepted.</summary>
    /// <exception cref="ArgumentException">A needed column is missing, or a value is not of its type.</exception>
    public static RunRow From(Func<string, string?> column)
    {
        string Required(string name) =>
            column(name) is { Length: > 0 } text
                ? text
                : throw new ArgumentException(
                    $"Expected a Solution, or its row from Import-Csv, but there is no {name}. If the file has semicolons, give Import-Csv its -Delimiter."
                );
        ArgumentException Wrong(string name) => new($"{Text.Cite(column(name)!)} is not a {name}, in the row of {column("Instance")}.");
        double Number(string name) => Text.TryNumber(Required(name), out double value) && value >= 0 ? value : throw Wrong(name);
        int Integer(string name) => Number(name) is var value && value == (int)value ? (int)value : throw Wrong(name);
        int Optional(string name) => string.IsNullOrEmpty(column(name)) ? 0 : Integer(name);
        T Name<T>(string name)
            where T : struct, Enum =>
            Text.TryName(Required(name), out T value) || (Enum.TryParse(Required(name), out value) && Enum.IsDefined(value))
                ? value
                : throw Wrong(name);

        if (Optional("FormatVersion") > RomanDomination.Solution.CurrentFormat)
            throw new ArgumentException($"This row is in format {column("FormatVersion")}, from a later version. Update the module.");
        return new(
            Required("Instance"),
            Name<Problem>("Problem"),
            Name<Method>("Method"),
            Integer("Weight"),
            Number("SecondsToBest"),
            Number("Seconds")
        )
        {
            Order = Optional("Order"),
            Size = Optional("Size"),
            LowerBound = Optional("LowerBound"),
            StopReason = string.IsNullOrEmpty(column("StopReason")) ? StopReason.TimeLimit : Name<StopReason>("StopReason"),
            Options = column("Options") ?? "",
            GraphHash = column("GraphHash") ?? "",
            Trace = ParseTrace(column("Trace") ?? ""),
        };
    }

    public static TracePoint[] ParseTrace(string text) =>
        [
            .. text.Split(' ', StringSplitOptions.RemoveEmptyEntries)
                .Select(point =>
                    point.Split(':') is [string time, string weight]
                    && Text.TryNumber(time, out double seconds)
                    && Text.TryInteger(weight, out long value)
                        ? new TracePoint(seconds, (int)value)
                        : throw new ArgumentException($"{Text.Cite(point)} is not a point of a Trace.")
                ),
        ];
}
