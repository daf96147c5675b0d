#Requires -Version 7.6

# Reruns the dissertation's tables on every graph that we have, and sets ours beside the published. Run it again to resume.
[CmdletBinding()]
param([switch] $Full)
. "$PSScriptRoot/../Common.ps1"

Import-Module $Manifest
$plan = $Full ? @{ Name = 'full'; Seeds = '1..20'; Search = 7200; Auto = 7200; Model = 7200; ModelOrder = [int]::MaxValue }
    : @{ Name = 'quick'; Seeds = '1..5'; Search = 0.5; Auto = 3; Model = 2; ModelOrder = 50 }
$folder = "$Root/artifacts/reproduce/$($plan.Name)"
$null = [IO.Directory]::CreateDirectory("$folder/formulations")

$published = Import-Csv -LiteralPath "$Root/instances/published.csv"
$public = @($env:ROMAN_CORPUS ? (Import-Graph -LiteralPath "$env:ROMAN_CORPUS/dissertation") : @())
foreach ($row in $published) {
    $row.File = $row.File ? "$Root/instances/$($row.File)" : ($public | Where-Object { $_.Name -eq $row.Instance -and $_.Order -eq $row.Order -and $_.Size -eq $row.Size } | ForEach-Object Path)
}
$atHand = @($published | Where-Object File)

function New-Comparison([string] $Table, [psobject] $Row, [string] $Theirs, [Nullable[int]] $Ours, [bool] $Proved) {
    $verdict = if ($null -eq $Ours -or $Ours -gt [int] $Theirs) { 'Worse' } elseif ($Ours -lt [int] $Theirs) { 'Better' } else { 'Equal' }
    [pscustomobject] @{ Table = $Table; Problem = $Row.Problem; Instance = $Row.Instance; Published = $Theirs; Ours = $Ours; Verdict = $verdict; Proved = $Proved; Open = $Row.Proven -eq 'False' }
}

function Compare-Method([string] $Method, [string] $Column, [double] $Seconds, [string] $Seeds, [psobject[]] $Rows) {
    foreach ($group in $Rows | Where-Object $Column | Group-Object Problem) {
        $suite = "$folder/$Method-$($group.Name).yaml"
        @{ instances = @($group.Group.File); problems = $group.Name; seeds = $Seeds; runs = @{ method = $Method; timeLimit = $Seconds } } | ConvertTo-Json | Set-Content -LiteralPath $suite
        $ours = Invoke-RomanExperiment $suite "$folder/results" | Measure-RomanSolution | Group-Object Instance -AsHashTable
        foreach ($row in $group.Group) {
            $result = $ours[$row.Instance][0]
            New-Comparison $Method $row $row.$Column $result.Best ($result.Best -eq $result.LowerBound)
        }
    }
}

function Compare-Model([psobject] $Row) {
    $file = "$folder/formulations/$($Row.Problem)-$($Row.Instance).json"
    if (-not (Test-Path -LiteralPath $file)) {
        Compare-Formulation -LiteralPath $Row.File -Problem $Row.Problem -TimeLimit $plan.Model -ThrottleLimit ([Environment]::ProcessorCount) |
            ConvertTo-Json -EnumsAsStrings | Set-Content -LiteralPath "$file.part"
        Move-Item -LiteralPath "$file.part" $file
    }
    Get-Content -Raw -LiteralPath $file | ConvertFrom-Json | ForEach-Object { New-Comparison "$($_.Formulation) on SCIP" $Row $Row.Value $_.Weight ($_.Status -eq 'Optimal') }
}

$rows = @(
    Compare-Method VNS Vns $plan.Search $plan.Seeds $atHand
    Compare-Method VnsCai Cai $plan.Search $plan.Seeds $atHand
    Compare-Method BlockGraph Value $plan.Auto 1 @($atHand | Where-Object Instance -Like 'rantree*')
    Compare-Method Auto Value $plan.Auto 1 $atHand
    $atHand | Where-Object { [int] $_.Order -le $plan.ModelOrder } | ForEach-Object { Compare-Model $_ }
)
$missing = @($published | Where-Object { -not $_.File })
$rows + @($missing | ForEach-Object { [pscustomobject] @{ Problem = $_.Problem; Instance = $_.Instance; Published = $_.Value; Verdict = 'NotPublic' } }) | Export-Csv -LiteralPath "$folder/comparison.csv"
Export-RomanReport "$folder/results" "$folder/report.html"

@(
    "| Problem | Method | Rows | Better | Equal | Worse | Proved |`n|---|---|--:|--:|--:|--:|--:|"
    foreach ($group in $rows | Group-Object Problem, Table) {
        $counts = 'Better', 'Equal', 'Worse' | ForEach-Object { @($group.Group | Where-Object Verdict -EQ $_).Count }
        "| $($group.Values -join ' | ') | $($group.Count) | $($counts -join ' | ') | $(@($group.Group | Where-Object Proved).Count) |"
    }
    "`n| Open in print | Published | Auto | Proved |`n|---|--:|--:|---|"
    $rows | Where-Object { $_.Table -eq 'Auto' -and $_.Open } | ForEach-Object { "| $($_.Problem), $($_.Instance) | $($_.Published) | $($_.Ours) | $($_.Proved ? 'yes' : 'no') |" }
    "`n$($missing.Count) of the $($published.Count) rows cannot be rerun, because their graphs are not public$($public ? '' : ' or are in the corpus, which -Corpus names')."
) | Tee-Object -LiteralPath "$folder/summary.md"
"`nEvery row is in $folder/comparison.csv."
