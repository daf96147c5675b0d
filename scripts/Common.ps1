#Requires -Version 7.6

# What the scripts share. Dot-source it.
Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'

$Root = Split-Path $PSScriptRoot
$Manifest = Join-Path $Root 'RomanDomination.psd1'

# The command that starts this same PowerShell. As a .NET tool it may have no executable of its own.
$Pwsh = @([Environment]::ProcessPath)
if ([IO.Path]::GetFileNameWithoutExtension($Pwsh[0]) -eq 'dotnet') { $Pwsh += Join-Path $PSHOME 'pwsh.dll' }

function Invoke-Program([string[]] $Command) {
    $rest = @($Command | Select-Object -Skip 1)
    & $Command[0] @rest
    if ($LASTEXITCODE -ne 0) { throw "'$($Command -join ' ')' ended with code $LASTEXITCODE." }
}

# Runs a script in a fresh PowerShell, so that this one never holds the module's files.
function Invoke-Isolated([string] $Script, [string[]] $Arguments = @()) {
    Invoke-Program ($Pwsh + '-NoProfile', '-NonInteractive', '-File', $Script + $Arguments)
}

function New-TemporaryFolder {
    [IO.Directory]::CreateTempSubdirectory('roman-').FullName
}
