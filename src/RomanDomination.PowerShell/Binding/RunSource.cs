using System.Management.Automation;
using RomanDomination.Experiments.Results;

namespace RomanDomination.PowerShell;

/// <summary>Turns an argument into runs: a Solution, a row of Compare-Formulation or of Import-Csv, a CSV file or a result folder.</summary>
internal static class RunSource
{
    public static IEnumerable<RunRow> Rows(RomanCmdlet owner, object? item) =>
        Values.Unwrap(item) switch
        {
            Solution solution => [RunRow.From(solution)],
            string or FileSystemInfo or PathInfo => Paths
                .Existing(owner.SessionState, item)
                .SelectMany(path => Directory.Exists(path) ? Stored(owner, path) : FromCsv(owner, path)),
            _ =>
            [
                RunRow.From(column =>
                    Values.Field(item, column) is object value && (column != "Trace" || Values.Unwrap(value) is string)
                        ? Values.TextOf(value)
                        : null
                ),
            ],
        };

    /// <summary>The same, with an error in place of each stored run that fails the checker.</summary>
    public static IEnumerable<RunRow> ValidRows(RomanCmdlet owner, object? item)
    {
        foreach (RunRow run in Rows(owner, item))
        {
            if (run.Fault is null)
                yield return run;
            else
                owner.WriteError(
                    Errors.For(new InvalidDataException($"A stored labelling of {run.Instance} is wrong: {run.Fault}."), item)
                );
        }
    }

    private static IEnumerable<RunRow> Stored(RomanCmdlet owner, string folder) =>
        ResultStore
            .ReadAll(folder, owner.WriteWarning, owner.Cancellation)
            .Select(RunRow.From)
            .TakeWhile(_ => !owner.Cancellation.IsCancellationRequested);

    private static List<RunRow> FromCsv(RomanCmdlet owner, string path)
    {
        using var input = new Formats.Input(path, new ReadOptions(), owner.Cancellation);
        var rows = new Formats.Rows(input, new Formats.TableSample(input).Delimiter);
        input.Rewind();
        List<string> columns = [.. rows.Next() ?? []];
        List<RunRow> runs = [];
        while (rows.Next() is List<string> cells)
        {
            try
            {
                runs.Add(RunRow.From(column => cells.ElementAtOrDefault(columns.IndexOf(column))));
            }
            catch (ArgumentException e)
            {
                throw new ArgumentException($"{path}, line {input.Line}: {e.Message}");
            }
        }
        return runs;
    }
}
