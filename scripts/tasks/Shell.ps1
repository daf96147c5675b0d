#Requires -Version 7.6

# Opens a PowerShell with the module imported.
[CmdletBinding()]
param()
. "$PSScriptRoot/../Common.ps1"

$start = "Import-Module '$($Manifest.Replace("'", "''"))'; 'RomanDomination is loaded. Try: New-RomanGraph Empire | Invoke-RomanSolve, or Get-Help about_RomanDomination'"
$arguments = @($Pwsh | Select-Object -Skip 1) + '-NoLogo', '-NoExit', '-Command', $start
& $Pwsh[0] @arguments
