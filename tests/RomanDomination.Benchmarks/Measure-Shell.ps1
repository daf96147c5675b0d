# The figures that only a real shell shows: start-up, seeds in parallel, and reading a large result folder.
. "$PSScriptRoot/../../scripts/Common.ps1"

function Get-Median([scriptblock] $Work) { (1..7 | ForEach-Object { (Measure-Command $Work).TotalSeconds } | Sort-Object)[3] }

$solve = "Import-Module '$Manifest'; `$null = New-RomanGraph -Family Empire | Invoke-RomanSolve"
$bare = Get-Median { Invoke-Program ($Pwsh + '-NoProfile', '-Command', '$null') }
$loaded = Get-Median { Invoke-Program ($Pwsh + '-NoProfile', '-Command', $solve) }

Import-Module $Manifest
# Both seeds reach the optimum at once here, and so do equal work.
$graph = Import-Graph "$Root/instances/grids/grid10x10.gr"
$serial, $parallel = foreach ($threads in 1, 2) {
    Get-Median { $graph | Invoke-RomanSolve -Method VNS -Seeds 1, 2 -MaxIterations 5000 -TimeLimit 600 -ThrottleLimit $threads }
}

$folder = New-TemporaryFolder
try {
    Set-Content "$folder/suite.yaml" "{ instances: ['$Root/instances/grids/grid10x10.gr'], runs: [{ method: Weighted, maxIterations: 100 }] }"
    $null = Invoke-RomanExperiment "$folder/suite.yaml" "$folder/out"
    $line = Get-Content "$folder/out/runs/*"
    [IO.File]::WriteAllLines("$folder/out/runs/copies.jsonl", [string[]] (2..100000).ForEach({ $line.Replace('"seed":1,', "`"seed`":$_,") }))
    $import = (Measure-Command { $runs = Import-RomanResult "$folder/out" }).TotalSeconds
}
finally { Remove-Item $folder -Recurse }

"`n## shell`n`n| Measure | Result |`n|---|---|"
'| Import-Module and the Empire graph, beyond a bare start | {0:0.00} s |' -f ($loaded - $bare)
'| Two seeds on two cores against one after the other | {0:0.00} times |' -f ($serial / $parallel)
'| Import-RomanResult, {0:N0} runs, each checked | {1:0.0} s |' -f $runs.Count, $import
