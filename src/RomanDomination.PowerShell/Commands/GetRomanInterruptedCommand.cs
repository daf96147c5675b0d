using System.Management.Automation;

namespace RomanDomination.PowerShell;

[Cmdlet(VerbsCommon.Get, "RomanInterrupted")]
[OutputType(typeof(Solution), typeof(Cover))]
public sealed class GetRomanInterruptedCommand : RomanCmdlet
{
    private protected override void End()
    {
        foreach (RunWatch runs in RunWatch.Interrupted)
        {
            WaitUntil(() => !runs.IsBusy, () => ("Waiting for the stopped runs to hand in their labellings", -1));
            WriteObject(runs.Held.Select(Views.Of), enumerateCollection: true);
            WriteObject(runs.HeldCovers, enumerateCollection: true);
        }
    }
}
