#Requires -Version 7.6

# Compiles everything into bin/, generates the instances, and makes the help.
[CmdletBinding()]
param()
. "$PSScriptRoot/../Common.ps1"

Invoke-Program 'dotnet', 'msbuild', "$Root/RomanDomination.slnx", '-restore', '-maxCpuCount', '-nologo', '-verbosity:quiet', '-terminalLogger:off', '-nodeReuse:false' | Out-Host

$help = "$Root/en-US/RomanDomination.PowerShell.dll-Help.xml"
$sources = Get-Item -LiteralPath "$Root/docs/cmdlets.md", "$Root/bin/RomanDomination.PowerShell.dll", "$Root/scripts/Write-Help.ps1"
if ($sources | Where-Object LastWriteTimeUtc -GT ([IO.File]::GetLastWriteTimeUtc($help))) { Invoke-Isolated "$Root/scripts/Write-Help.ps1" }
