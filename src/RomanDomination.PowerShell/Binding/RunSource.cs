using System.Management.Automation;
using RomanDomination.Experiments.Results;

namespace RomanDomination.PowerShell;

/// <summary>
/// Turns an argument into runs: a Solution, the error of a run without one, a row of Compare-Formulation or of
/// Import-Csv, a CSV file or a result folder.
/// </summary>
internal static class RunSource
{
    public static IEnumerable<RunRow> Rows(RomanCmdlet owner, object? item) =>
        Values.Unwrap(item) switch
        {
            Solution solution => [RunRow.From(solution)],
            ErrorRecord error =>
            [
                Outcome.RunOf(error.Exception) ?? throw new ArgumentException($"This error is not the outcome of a run: {error}"),
            ],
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
            .Select(stored => stored.Checked())
            .TakeWhile(_ => !owner.Cancellation.IsCancellationRequested);

    /// <summary>A file of Export-Csv, perhaps saved again by a spreadsheet: in a code page, with semicolons, or as a workbook.</summary>
    private static List<RunRow> FromCsv(RomanCmdlet owner, string path)
    {
        Formats.Source source = Formats.Table.Only(path, new ReadOptions(), owner.Cancellation);
        System.Text.Encoding? guess = Formats.Decoding.GuessCodePage(source);
        if (guess is not null)
            owner.WriteWarning($"{path} is not UTF-8, and was read as {guess.WebName}. If names look wrong, save it as CSV UTF-8.");
        using var input = new Formats.Input(source, new ReadOptions { Encoding = guess, Header = HeaderRow.Present }, owner.Cancellation);
        var table = new Formats.Table(input);
        List<RunRow> runs = [];
        foreach (Formats.Row row in table.Body)
        {
            try
            {
                runs.Add(RunRow.From(column => table.Head.IndexOf(column) is int at and >= 0 ? row[at] : null));
            }
            catch (ArgumentException e)
            {
                throw new ArgumentException($"{path}, line {row.Line}: {e.Message}");
            }
        }
        return runs;
    }
}
