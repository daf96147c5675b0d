#Requires -Version 7.6

# Makes docs/formulas.md. Each family grows until one of its formulas has taken more than the given seconds of processor time.
[CmdletBinding()]
param([double] $Seconds = 5)
. "$PSScriptRoot/Common.ps1"
Import-Module $Manifest -Verbose:$false

$families = @(
    @{ Name = 'grid'; Layer = 'Path'; Least = 1; Operation = 'Cartesian' }
    @{ Name = 'cylinder'; Layer = 'Cycle'; Least = 3; Operation = 'Cartesian' }
    @{ Name = 'king'; Layer = 'Path'; Least = 2; Operation = 'Strong' }
)
$rows = foreach ($problem in 'WeakRoman', 'RestrainedRoman') {
    foreach ($family in $families) {
        for ($k, $spent = $family.Least, 0; $spent -le $Seconds; $k++) {
            $before = [Environment]::CpuUsage.TotalTime
            $formula = New-RomanGraph $family.Layer $k | Get-RomanFormula -Problem $problem -Operation $family.Operation -TimeLimit (1000 * $Seconds) -Verbose:$false
            $spent = ([Environment]::CpuUsage.TotalTime - $before).TotalSeconds
            Write-Verbose ('{0} {1} {2}: {3:0.0} s' -f $problem, $family.Name, $k, $spent)
            "| $problem | $($family.Name) | $k | $($formula.Start) | $($formula.Period) | $($formula.Increase) | $($formula.Formula) |"
        }
    }
}

[IO.File]::WriteAllText("$Root/docs/formulas.md", @"
# Formulas

The weak and the restrained Roman numbers of strips k wide and n long, [proved](exploring.md#formulas) for every n. A grid is the
Cartesian product of the paths on k and n vertices, a cylinder that of the cycle on k and the path on n, and a king's strip the strong
product of the two paths. From Start on, the number at n + Period is that at n plus Increase. An exception is relative to all that
stands before it.

After a build, ``./scripts/Write-Formulas.ps1 -Seconds $Seconds`` makes this page. Each family ends with its first formula that took longer than
that; more seconds reach wider strips.

| Problem | Strip | k | Start | Period | Increase | Formula |
|---|---|---|---|---|---|---|
$($rows -join "`n")

"@)
