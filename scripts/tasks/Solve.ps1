#Requires -Version 7.6

# Solves the given files, or the bundled samples, and prints the table.
[CmdletBinding()]
param([string[]] $Path, [string[]] $Problem, [string[]] $Method, [string[]] $Seeds, [string] $TimeLimit)
. "$PSScriptRoot/../Common.ps1"

Import-Module $Manifest
$options = [hashtable] $PSBoundParameters
if (-not $Path) { $options.Path = 'samples/roads.csv', 'classic', 'grids/grid10x10.gr', 'nets/Net-20-20.gr', 'trees/tree-1000-s1.gr' | ForEach-Object { "$Root/instances/$_" } }
Invoke-RomanSolve @options -ErrorAction Continue -ErrorVariable failures | Format-Table | Out-String -Stream -Width 100
if ($failures) { exit 1 }
