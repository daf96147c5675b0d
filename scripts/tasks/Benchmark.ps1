#Requires -Version 7.6

# Prints the tables of docs/benchmarks.md. Run nothing else meanwhile.
[CmdletBinding()]
param([string[]] $Only, [string] $Peer)
. "$PSScriptRoot/../Common.ps1"

$usual = 'shell', 'vns', 'weighted', 'scale', 'formulations', 'proofs', 'exploring'
$sections = $Only ? @($Only -split ',') : $usual + @($Peer ? 'peer' : @())
foreach ($section in $sections) {
    if ($section -notin $usual + 'peer', 'records') { throw "There is no section '$section'. The sections are $($usual -join ', '), peer and records." }
    if ($section -eq 'peer' -and -not $Peer) { throw 'The peer section needs -Peer, the path of a set-cover solver.' }
}
if ($Peer) { $env:ROMAN_PEER = Convert-Path -LiteralPath $Peer }
if (-not $env:ROMAN_CORPUS) { Write-Warning 'Without -Corpus, the rows on public graphs are left out.' }

foreach ($section in $sections) {
    if ($section -eq 'shell') { Invoke-Isolated "$Root/tests/RomanDomination.Benchmarks/Measure-Shell.ps1" }
    elseif ($section -eq 'exploring') { Invoke-Isolated "$Root/tests/RomanDomination.Benchmarks/Measure-Exploring.ps1" }
    else { Invoke-Program 'dotnet', "$Root/artifacts/bin/RomanDomination.Benchmarks/any/RomanDomination.Benchmarks.dll", $section }
}
