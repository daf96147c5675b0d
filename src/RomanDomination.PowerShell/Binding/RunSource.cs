using System.Management.Automation;
using System.Text.RegularExpressions;
using RomanDomination.Experiments.Covers;
using RomanDomination.Experiments.Results;

namespace RomanDomination.PowerShell;

/// <summary>
/// Turns an argument into runs: a Solution, the error of a run without one, a row of Compare-Formulation or of
/// Import-Csv, a CSV file or a result folder. Covers are not runs: they go to a caller that has a list for them, and are otherwise refused.
/// </summary>
internal static partial class RunSource
{
    public static IEnumerable<RunRow> Rows(RomanCmdlet owner, object? item, List<CoverRow>? covers = null) =>
        Values.Unwrap(item) switch
        {
            Solution solution => [RunRow.From(solution)],
            Cover cover => Divert(CoverRow.From(cover), covers),
            ErrorRecord error =>
            [
                Outcome.RunOf(error.Exception) ?? throw new ArgumentException($"This error is not the outcome of a run: {error}"),
            ],
            string or FileSystemInfo or PathInfo => Paths
                .Existing(owner.SessionState, item)
                .SelectMany(path => Directory.Exists(path) ? Stored(owner, path, covers) : FromCsv(owner, path, covers)),
            _ => FromColumns(owner, covers, Values.Columns(item)),
        };

    /// <summary>The same, with an error in place of each stored run that fails the checker.</summary>
    public static IEnumerable<RunRow> ValidRows(RomanCmdlet owner, object? item, List<CoverRow>? covers = null)
    {
        foreach (RunRow run in Rows(owner, item, covers))
        {
            if (run.Fault is null)
                yield return run;
            else
                owner.WriteError(
                    Errors.For(new InvalidDataException($"A stored labelling of {run.Instance} is wrong: {run.Fault}."), item)
                );
        }
    }

    /// <summary>The folder's covers, with an error in place of each that fails the checker. Any thread may call.</summary>
    public static List<Cover> StoredCovers(RomanCmdlet owner, string folder) =>
        new CoverStore(folder, _ => { }).ReadAll(e => owner.Post(() => owner.WriteError(Errors.For(e, folder))), owner.Cancellation);

    private static RunRow[] FromColumns(RomanCmdlet owner, List<CoverRow>? covers, Cells cells, string place = "")
    {
        if (cells.IsHeader || cells.IsTotals)
            return [];
        cells.RefuseSpill();
        if (CoverRow.From(cells) is CoverRow cover)
            return Divert(cover, covers);
        if (!cells.IsStrippedCover)
            return [RunRow.From(cells)];
        owner.WriteWarning(
            $"{place}This row of {cells.String("Instance")} has no LowerBound, so it is a cover that was exported after a Solution. "
                + "It is left out. Export covers to a file of their own."
        );
        return [];
    }

    private static RunRow[] Divert(CoverRow cover, List<CoverRow>? covers)
    {
        (covers ?? throw new ArgumentException("Covers cannot be measured or compared as runs. Export-RomanReport takes them.")).Add(cover);
        return [];
    }

    private static IEnumerable<RunRow> Stored(RomanCmdlet owner, string folder, List<CoverRow>? covers)
    {
        covers?.AddRange(StoredCovers(owner, folder).Select(CoverRow.From));
        if (covers is null && new CoverStore(folder, _ => { }).Files.Any())
            owner.WriteWarning($"The covers in '{folder}' are left out: they cannot be measured or compared as runs.");
        return ResultStore
            .ReadAll(folder, owner.WriteWarning, owner.Cancellation)
            .Select(stored => stored.Checked())
            .TakeWhile(_ => !owner.Cancellation.IsCancellationRequested);
    }

    /// <summary>The one in the header. The rows may mislead, since a labelling is a long run of numbers between spaces.</summary>
    private static char? DelimiterOf(Formats.Source source, ReadOptions options)
    {
        const int MostLinesAbove = 10;
        using var input = new Formats.Input(source, options, CancellationToken.None);
        input.Rewind();
        while (input.Line < MostLinesAbove && input.NextText() is string line)
        {
            if (AfterInstance().Match(line) is { Success: true } header)
                return header.Value[^1];
        }
        return null;
    }

    [GeneratedRegex("\\bInstance\"?[,;|\t]")]
    private static partial Regex AfterInstance();

    /// <summary>A file of Export-Csv, perhaps saved again by a spreadsheet: in a code page, with semicolons, or as a workbook.</summary>
    private static List<RunRow> FromCsv(RomanCmdlet owner, string path, List<CoverRow>? covers)
    {
        Formats.Source source = Formats.Table.Only(path, new ReadOptions(), owner.Cancellation);
        System.Text.Encoding? guess = Formats.Decoding.GuessCodePage(source);
        if (guess is not null)
            owner.WriteWarning($"{path} is not UTF-8, and was read as {guess.WebName}. If names look wrong, save it as CSV UTF-8.");
        var options = new ReadOptions { Encoding = guess, Header = HeaderRow.Present };
        using var input = new Formats.Input(source, options with { Delimiter = DelimiterOf(source, options) }, owner.Cancellation);
        var table = new Formats.Table(input);
        string[] names = table.Head.Names;
        if (table.Head.Data.Count == 0)
            owner.WriteWarning($"{path} has no runs.");
        DecimalMark mark = table.NumbersBeside(table.Head.IndexOf(nameof(Solution.Instance))).Mark;
        List<RunRow> runs = [];
        foreach (Formats.Row row in table.Body)
        {
            // Files that were joined end to end may each have their own columns.
            if (row.Cells.Contains(nameof(Solution.Instance)) && row.Cells.Contains(nameof(Solution.Problem)))
                names = row.Cells;
            string place = $"{path}, line {row.Line}: ";
            var cells = new Cells(name => Formats.TableHead.IndexOf(names, name) is int at and >= 0 ? row.At(at) : null, mark);
            try
            {
                runs.AddRange(FromColumns(owner, covers, cells, place));
            }
            catch (ArgumentException e)
            {
                throw new ArgumentException(place + e.Message);
            }
        }
        return runs;
    }
}
