# Dot-sourced by each test file: imports the built module, and moves to the test's own folder.
. "$PSScriptRoot/../../scripts/Common.ps1"
Set-StrictMode -Off
Import-Module $Manifest
Set-Location $TestDrive
$Instances = Join-Path $Root 'instances'
$Empire = New-RomanGraph Empire

# The ids of the non-terminating errors of a script block, without the cmdlet's name.
function Get-ErrorId($Block) {
    $ErrorActionPreference = 'Continue'
    & $Block 2>&1 | Where-Object { $_ -is [Management.Automation.ErrorRecord] } | ForEach-Object { $_.FullyQualifiedErrorId.Split(',')[0] }
}

function Get-Warning($Block) { & $Block 3>&1 | Where-Object { $_ -is [Management.Automation.WarningRecord] } | ForEach-Object Message }

function Invoke-Fresh($Command) { Invoke-Program ($Pwsh + '-NoProfile', '-Command', "Import-Module '$Manifest'; $Command") 2>&1 }
