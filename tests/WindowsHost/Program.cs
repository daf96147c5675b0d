// Takes as much of pwsh's command line as the module and its tests use: -Command TEXT, or -File SCRIPT with positional arguments.
using System.Management.Automation;

Environment.SetEnvironmentVariable("PSExecutionPolicyPreference", "Bypass");
string[] words = [.. args.SkipWhile(word => word is not ("-Command" or "-File"))];
using var shell = PowerShell.Create();
if (words[0] == "-Command")
    shell.AddScript(words[1]);
else
    shell.AddCommand(words[1]).AddParameters(words[2..]);

using var lines = new StreamWriter(Console.OpenStandardOutput()) { AutoFlush = true };
using var output = new PSDataCollection<PSObject>();
output.DataAdded += (_, added) => lines.Write($"{output[added.Index]}\n");
shell.Streams.Error.DataAdded += (_, added) => Console.Error.WriteLine(shell.Streams.Error[added.Index]);
try
{
    shell.Invoke(null, output);
    return shell.Runspace.SessionStateProxy.GetVariable("LASTEXITCODE") as int? ?? 0;
}
catch (RuntimeException e)
{
    Console.Error.WriteLine($"{e.Message}\n{e.ErrorRecord.ScriptStackTrace}");
    return 1;
}
