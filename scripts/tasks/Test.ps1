#Requires -Version 7.6

# The linters, the xunit tests, the audited build and the Pester tests. The build has already run the analysers, with warnings as errors.
[CmdletBinding()]
param()
. "$PSScriptRoot/../Common.ps1"

$results = "$Root/artifacts/test-results"
if (Test-Path -LiteralPath $results) { Remove-Item -LiteralPath $results -Recurse }
$null = [IO.Directory]::CreateDirectory($results)
$count = @{ Passed = 0; Failed = 0 }

# A stage that fails without a failed test, by crashing for one, still counts as a failure.
function Invoke-Stage([string] $Name, [scriptblock] $Run, [scriptblock] $Tally = { 1, 0 }) {
    Write-Host "== $Name"
    $passed, $failed, $clean = 0, 0, $true
    try { & $Run | Out-Host } catch { $clean = $false; Write-Host $_ }
    try { $passed, $failed = & $Tally } catch { $clean = $false; Write-Host $_ }
    $count.Passed += $passed
    $count.Failed += [Math]::Max($failed, $clean ? 0 : 1)
}

Invoke-Stage 'dotnet format' { Invoke-Program 'dotnet', 'format', "$Root/RomanDomination.slnx", '--verify-no-changes', '--no-restore' } { 0, 0 }

Invoke-Stage 'Scripts' {
    $scripts = @(Get-ChildItem -LiteralPath $Root -File) + @(Get-ChildItem -LiteralPath "$Root/scripts", "$Root/tests" -File -Recurse) | Where-Object Extension -In '.ps1', '.psd1'
    $needed = [version] (Import-PowerShellDataFile -LiteralPath $Manifest).PowerShellVersion
    $faults = foreach ($file in $scripts) {
        $errors = $null
        $tree = [Management.Automation.Language.Parser]::ParseFile($file.FullName, [ref] $null, [ref] $errors)
        $errors | ForEach-Object { "$($file.FullName):$($_.Extent.StartLineNumber): $($_.Message)" }
        if ($file.FullName.StartsWith((Join-Path $Root 'tests'))) { continue }
        if ($file.Extension -eq '.ps1' -and $tree.ScriptRequirements?.RequiredPSVersion -ne $needed) { "$($file.FullName):1: it lacks #Requires -Version $needed" }
        $tree.FindAll({ $args[0] -is [Management.Automation.Language.ParameterAst] -and $args[0].StaticType -eq [object] }, $true) |
            ForEach-Object { "$($file.FullName):$($_.Extent.StartLineNumber): $($_.Name) has no type" }
    }
    if ($faults) { throw $faults -join "`n" }
} { 0, 0 }

Invoke-Stage 'xunit' {
    Invoke-Program 'dotnet', 'test', "$Root/tests/RomanDomination.Tests", '--no-build', '--nologo', '--logger', 'trx;LogFileName=xunit.trx', '--results-directory', $results
} {
    $counters = ([xml](Get-Content -Raw -LiteralPath "$results/xunit.trx")).TestRun.ResultSummary.Counters
    [int] $counters.passed, [int] $counters.failed
}

Invoke-Stage 'Audited build' {
    $audit = "$Root/artifacts/audit"
    Invoke-Program 'dotnet', 'build', "$Root/src/RomanDomination.Core", '--nologo', '--verbosity', 'quiet', '--disable-build-servers',
    '-p:Audit=true', '-p:RunAnalyzers=false', "-p:ArtifactsPath=$audit", "-p:ModuleBinaries=$audit/module/"
    Invoke-Isolated "$Root/tests/Test-Audit.ps1" "$audit/bin/RomanDomination.Core/any/RomanDomination.Core.dll"
}

Invoke-Stage 'Pester' { Invoke-Isolated "$Root/tests/Invoke-PesterSuite.ps1" "$results/pester.json" } {
    $summary = Get-Content -Raw -LiteralPath "$results/pester.json" | ConvertFrom-Json
    $summary.Passed, $summary.Failed
}

"$($count.Passed) passed, $($count.Failed) failed"
if ($count.Failed -gt 0) { exit 1 }
