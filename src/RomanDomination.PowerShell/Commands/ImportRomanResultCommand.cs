using System.Management.Automation;
using RomanDomination.Experiments.Results;

namespace RomanDomination.PowerShell;

[Cmdlet(VerbsData.Import, "RomanResult", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(Solution), typeof(Cover))]
public sealed class ImportRomanResultCommand : RomanCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public object[] Path { get; set; } = [];

    [Parameter(Mandatory = true, ParameterSetName = nameof(LiteralPath))]
    public string[] LiteralPath { get; set; } = [];

    private protected override void Process()
    {
        foreach (object item in Path.Concat(LiteralPath))
        {
            Attempt(item, () =>
                Array.ForEach(Paths.Existing(SessionState, item, literal: Path.Length == 0), folder =>
                    Attempt(folder, () => Import(folder))
                )
            );
        }
    }

    private void Import(string folder)
    {
        List<StoredRun> runs = Await($"Reading {folder}", () => ResultStore.ReadAll(folder, Warn, Cancellation));
        foreach (StoredRun stored in runs.Where(stored => stored.Run.Solution is not null))
            Attempt(stored.File, () => WriteObject(Views.Of(stored.ToSolution())));
        WriteObject(Await($"Reading {folder}", () => RunSource.StoredCovers(this, folder)), enumerateCollection: true);
        if (runs.FindAll(stored => stored.Run.Solution is null) is [StoredRun first, ..] unsolved)
        {
            int infeasible = unsolved.Count(stored => stored.Run.IsInfeasible);
            WriteWarning(
                $"'{folder}' also has {unsolved.Count} run(s) without a Solution: {infeasible} {Outcome.Infeasible} and "
                    + $"{unsolved.Count - infeasible} {Outcome.NoLabellingFound}. The first: {first.Run.Failure}"
            );
        }
    }
}
