#Requires -Version 7.6

# Makes the module's package in artifacts/, with the solvers of the given platforms, and the core's in artifacts/library.
[CmdletBinding()]
param([string[]] $Runtime)
. "$PSScriptRoot/../Common.ps1"
. "$PSScriptRoot/../Bundle.ps1"

$stage = "$Root/artifacts/stage/RomanDomination"
if (Test-Path -LiteralPath $stage) { Remove-Item -LiteralPath $stage -Recurse }
Copy-Module $stage $Runtime

Get-ChildItem -LiteralPath "$Root/artifacts" -Filter 'RomanDomination.*.nupkg' | Remove-Item
Compress-PSResource -Path $stage -DestinationPath "$Root/artifacts"
Invoke-Program 'dotnet', 'pack', "$Root/src/RomanDomination.Core", '--no-build', '--nologo', '--verbosity', 'quiet', '--output', "$Root/artifacts/library" | Out-Host

Get-ChildItem -LiteralPath "$Root/artifacts", "$Root/artifacts/library" -Filter *.nupkg | ForEach-Object { '{0} ({1:0.0} MB)' -f $_.FullName, ($_.Length / 1MB) }
