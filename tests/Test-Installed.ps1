# Uses an installed copy of the module as its users would, in a new folder with spaces and accents in its name. It needs nothing of the
# checkout. The TestPackage and TestWindows tasks run it.
param($Modules, $Work)
$ErrorActionPreference = 'Stop'
$env:PSModulePath = $Modules + [IO.Path]::PathSeparator + $env:PSModulePath
$here = (New-Item -ItemType Directory "$Work/Đurđevo brdo é").FullName
Set-Location -LiteralPath $here

function Assert-Same($What, $Expected, $Actual) {
    if ("$Actual" -cne "$Expected") { throw "${What}: expected '$Expected', but got '$Actual'." }
    "ok: $What"
}

$grid = New-RomanGraph Grid 5, 5
$module = (Get-Module RomanDomination).ModuleBase
Assert-Same 'the module loads by itself from where it was installed' $true $module.StartsWith((Convert-Path -LiteralPath $Modules))
Assert-Same 'help' $true ((Get-Help Invoke-RomanSolve).examples.example.Count -gt 0)
Assert-Same 'notices' $true ((Get-Content -Raw -LiteralPath "$module/THIRD-PARTY-NOTICES.md") -match '## SCIP')

$grid | Export-RomanGraph 'mreža 5.gr'
Get-ChildItem *.gr | Invoke-RomanSolve -Method VNS -Seeds 1..3 -Target 14 | Export-Csv 'pokušaji.csv'
Assert-Same 'a search, from files to statistics' 'mreža 5 14' (Import-Csv 'pokušaji.csv' | Measure-RomanSolution | ForEach-Object { $_.Instance, $_.Best })
foreach ($solver in 'SCIP', 'CpSat', 'CBC', 'HiGHS') {
    Assert-Same $solver '14 Optimal MILP' ($grid | Invoke-RomanSolve -Method MILP -Solver $solver -TimeLimit 300 | ForEach-Object { $_.Weight, $_.Status, $_.ProvedBy })
}
New-RomanGraph -Edge ('a', 'b'), ('b', 'c'), ('c', 'a'), ('c', 'č') | Invoke-RomanSolve | Export-RomanPicture 'slika č.svg'
Assert-Same 'a picture with a computed layout' svg ([xml] (Get-Content -Raw 'slika č.svg')).DocumentElement.Name

# The first writer is killed in mid-run. Two more then finish its experiment side by side.
New-RomanGraph King 20, 20 | Export-RomanGraph 'kralj ž.gr'
Set-Content 'niz š.yaml' "{ instances: ['kralj ž.gr'], problems: WeakRoman, seeds: 1..24, runs: { method: Weighted, timeLimit: 0.4 } }"
. "$module/scripts/Common.ps1"
function Start-Writer {
    $program, $arguments = $Pwsh + '-NoProfile', '-File', "$module/scripts/Invoke-Shard.ps1", "$here/niz š.yaml", "$here/ishodi ć", '1/1'
    [Diagnostics.Process]::Start($program, [string[]] $arguments)
}
function Get-Stored { if (Test-Path 'ishodi ć/runs/*') { Import-RomanResult 'ishodi ć' -WarningAction Ignore } }

$first = Start-Writer
while (@(Get-Stored).Count -lt 2 -and -not $first.WaitForExit(200)) { }
$first.Kill()
$first.WaitForExit()
$before = @(Get-Stored)
Assert-Same 'a killed experiment keeps its runs' $true ($before.Count -in 2..23)
$writers = (Start-Writer), (Start-Writer)
$writers.WaitForExit()
Assert-Same 'two writers end well' '0 0' $writers.ExitCode
$after = @(Get-Stored)
Assert-Same 'it resumed, without making a stored run again' $before.Seconds ($after | Where-Object Seed -In $before.Seed).Seconds
Assert-Same 'each run is stored once' "$(1..24) in 24 lines" "$($after.Seed) in $(@(Get-Content 'ishodi ć/runs/*').Count) lines"
Assert-Same 'both writers made some' 3 @(Get-ChildItem 'ishodi ć/runs').Count

1, 2 | ForEach-Object { Export-RomanReport 'ishodi ć' 'izveštaj.html' }
Assert-Same 'a report replaces an older one' $true (Get-Content -Raw 'izveštaj.html').Contains('kralj ')
