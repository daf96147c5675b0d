using System.Management.Automation;
using RomanDomination.Experiments.Results;

namespace RomanDomination.PowerShell;

[Cmdlet(VerbsData.Import, "RomanResult", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(Solution))]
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
        foreach (StoredRun run in Await($"Reading {folder}", () => ResultStore.ReadAll(folder, Warn, Cancellation)))
            Attempt(run.File, () => WriteObject(Experiment.Checked(run)));
    }
}
