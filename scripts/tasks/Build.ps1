# Compiles everything into bin/, generates the instances, and makes the help.
[CmdletBinding()]
param()
. "$PSScriptRoot/../Common.ps1"

Invoke-Program 'dotnet', 'build', "$Root/RomanDomination.slnx", '--nologo', '--verbosity', 'quiet', '--disable-build-servers', '-consoleLoggerParameters:NoSummary' | Out-Host

$help = "$Root/en-US/RomanDomination.PowerShell.dll-Help.xml"
$sources = Get-Item -LiteralPath "$Root/docs/cmdlets.md", "$Root/bin/RomanDomination.PowerShell.dll", "$Root/scripts/Write-Help.ps1"
if ($sources | Where-Object LastWriteTimeUtc -GT ([IO.File]::GetLastWriteTimeUtc($help))) { Invoke-Isolated "$Root/scripts/Write-Help.ps1" }
