# Makes the module's package in artifacts/, with this platform's native solvers, and the core's in artifacts/library.
[CmdletBinding()]
param()
. "$PSScriptRoot/../Common.ps1"

$stage = "$Root/artifacts/stage/RomanDomination"
if (Test-Path -LiteralPath $stage) { Remove-Item -LiteralPath $stage -Recurse }
$null = [IO.Directory]::CreateDirectory("$stage/scripts")
Copy-Item -Recurse -Destination $stage -LiteralPath ('RomanDomination.psd1', 'README.md', 'LICENSE', 'bin', 'en-US', 'docs' | ForEach-Object { "$Root/$_" })
Copy-Item -Destination "$stage/scripts" -LiteralPath ('Common', 'Invoke-Nightly', 'Invoke-Shard', 'Submit-SlurmSuite' | ForEach-Object { "$Root/scripts/$_.ps1" })

Get-ChildItem -LiteralPath "$Root/artifacts" -Filter 'RomanDomination.*.nupkg' | Remove-Item
Compress-PSResource -Path $stage -DestinationPath "$Root/artifacts"
Invoke-Program 'dotnet', 'pack', "$Root/src/RomanDomination.Core", '--no-build', '--nologo', '--verbosity', 'quiet', '--output', "$Root/artifacts/library" | Out-Host

Get-ChildItem -LiteralPath "$Root/artifacts", "$Root/artifacts/library" -Filter *.nupkg | ForEach-Object { '{0} ({1:0.0} MB)' -f $_.FullName, ($_.Length / 1MB) }
