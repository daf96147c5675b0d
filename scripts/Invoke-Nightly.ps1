<#
.SYNOPSIS
Runs a suite, compares it with a baseline, and writes junit.xml and report.html into the output folder.
.DESCRIPTION
Exits with 1 if a result is worse or missing, or a run failed. Without -Baseline, the catalogue's known values are the baseline.
Give each night a new output folder: runs that a folder already has are not made again.
.EXAMPLE
./Invoke-Nightly.ps1 nightly.yaml results/2026-12-20 -Baseline results/accepted
#>
[CmdletBinding()]
param(
    [Parameter(Mandatory)] [Alias('Path')] [string] $Suite,
    [Parameter(Mandatory)] [string] $OutputPath,
    [string] $Baseline,
    [int] $ThrottleLimit = [Environment]::ProcessorCount
)
. "$PSScriptRoot/Common.ps1"

Import-Module $Manifest
$OutputPath = $ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath($OutputPath)
$against = $Baseline ? @{ Baseline = Get-Item -LiteralPath $Baseline } : @{}
$runs = @(Invoke-RomanExperiment $Suite $OutputPath -ThrottleLimit $ThrottleLimit -ErrorAction Continue -ErrorVariable failures)
$rows = @($runs | Compare-RomanResult @against)
$regressions = @($rows | Where-Object Verdict -In Worse, Missing)

function Add-Element([Xml.XmlNode] $Parent, [string] $Name, [Collections.IDictionary] $Attributes) {
    $element = $Parent.AppendChild($junit.CreateElement($Name))
    foreach ($key in $Attributes.Keys) { $element.SetAttribute($key, ("$($Attributes[$key])" -replace '\p{Cc}', ' ')) }
    $element
}

$junit = [xml] '<?xml version="1.0" encoding="utf-8"?><testsuites />'
$tests = Add-Element $junit.DocumentElement testsuite ([ordered] @{ name = Split-Path $Suite -LeafBase; tests = $rows.Count + $failures.Count; failures = $regressions.Count; errors = $failures.Count })
foreach ($row in $rows) {
    $case = Add-Element $tests testcase ([ordered] @{ classname = "$($row.Problem).$($row.Method)"; name = "$($row.Instance) ($($row.Options))"; time = $row.CurrentSeconds ?? 0 })
    if ($row.Verdict -in 'Worse', 'Missing') { $null = Add-Element $case failure ([ordered] @{ type = $row.Verdict; message = $row.Reason }) }
}
foreach ($failure in $failures) {
    $null = Add-Element (Add-Element $tests testcase ([ordered] @{ classname = 'Errors'; name = $failure.TargetObject })) error @{ message = $failure }
}
$junit.Save("$OutputPath/junit.part")
[IO.File]::Move("$OutputPath/junit.part", "$OutputPath/junit.xml", $true)
if ($runs) { $runs | Export-RomanReport -Path "$OutputPath/report.html" }

$rows | Where-Object Verdict -In Better, Worse, Missing | Format-Table | Out-String -Stream -Width 100
"$($runs.Count) runs, $($regressions.Count) regressions, $($failures.Count) errors."
exit ($regressions.Count + $failures.Count -gt 0 ? 1 : 0)
