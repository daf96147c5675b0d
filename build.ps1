#Requires -Version 7.6

<#
.SYNOPSIS
Builds, tests, tries, measures and packages RomanDomination. Each task is a script in scripts/tasks.
.EXAMPLE
dotnet dnx PowerShell -y -- ./build.ps1 Solve my-graph.gr -Problem WeakRoman
#>
[CmdletBinding(PositionalBinding = $false)]
param(
    [Parameter(Position = 0)]
    [ValidateSet('Build', 'Test', 'Solve', 'Shell', 'Benchmark', 'Reproduce', 'Package', 'TestPackage', 'TestSlurm', 'TestWindows')]
    [string] $Task = 'Build',

    # Solve: the graph files or folders.
    [Parameter(Position = 1, ValueFromRemainingArguments)]
    [string[]] $Path,

    # Solve: as for Invoke-RomanSolve.
    [string[]] $Problem,
    [string[]] $Method,
    [string[]] $Seeds,
    [string] $TimeLimit,

    # Benchmark: the sections to run, separated by commas.
    [string[]] $Only,

    # Benchmark: a solver to run beside ours; for the pace section, also a folder of them.
    [string] $Peer,

    # Test, Benchmark, Reproduce: the folder of public graphs. The default is $env:ROMAN_CORPUS.
    [string] $Corpus,

    # Reproduce: the dissertation's own seeds and time limits, which take days.
    [switch] $Full,

    # Package, TestPackage: the platforms whose solvers are packed, such as win-x64, or 'all'. The default is this machine's.
    [string[]] $Runtime,

    # Benchmark: the folder of published values for the other rules, and that of graphs for the pace section.
    [string] $Variants,
    [string] $Graphs
)
. "$PSScriptRoot/scripts/Common.ps1"

$script = Get-Command "$PSScriptRoot/scripts/tasks/$Task.ps1"
$arguments = @{}
foreach ($name in $PSBoundParameters.Keys | Where-Object { $_ -notin @('Task', 'Corpus') + [Management.Automation.Cmdlet]::CommonParameters }) {
    if (-not $script.Parameters.ContainsKey($name)) { throw "The $Task task cannot use -$name." }
    $arguments[$name] = $PSBoundParameters[$name]
}
if ($Corpus) { $env:ROMAN_CORPUS = Convert-Path -LiteralPath $Corpus }

if ($Task -ne 'Build') { & "$PSScriptRoot/scripts/tasks/Build.ps1" }
$global:LASTEXITCODE = 0
& $script @arguments
exit $LASTEXITCODE
