#Requires -Version 7.6

<#
.SYNOPSIS
Runs one shard of a suite, and exits with 1 if any run failed. Running it again resumes.
A run that ends as Infeasible or NoLabellingFound is stored, and has not failed.
#>
[CmdletBinding()]
param(
    [Parameter(Mandatory)] [string] $Suite,
    [Parameter(Mandatory)] [string] $OutputPath,
    [Parameter(Mandatory)] [string] $Shard,
    [int] $ThrottleLimit = 1
)
. "$PSScriptRoot/Common.ps1"

Import-Module $Manifest
$runs = Invoke-RomanExperiment $Suite $OutputPath -Shard $Shard -ThrottleLimit $ThrottleLimit -ErrorAction Continue -ErrorVariable failures | Measure-Object
$outcomes, $failures = @($failures).Where({ $_.FullyQualifiedErrorId -match '^(Infeasible|NoLabellingFound),' }, 'Split')
"Shard ${Shard}: $($runs.Count + $outcomes.Count) runs are stored, and $($failures.Count) failed."
exit ($failures.Count -gt 0 ? 1 : 0)
