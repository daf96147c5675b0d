<#
.SYNOPSIS
Submits a suite as a Slurm job array, a task to a shard, and prints the job's id.
.DESCRIPTION
The nodes must see this PowerShell, the module, the suite and the output folder at the same paths. A task that is requeued
or submitted again resumes. The logs go to the folder 'slurm' in the output folder.
.EXAMPLE
./Submit-SlurmSuite.ps1 study.yaml results -Shards 16 -SbatchArgument '--partition=long', '--time=12:00:00'
#>
[CmdletBinding()]
param(
    [Parameter(Mandatory)] [string] $Suite,
    [Parameter(Mandatory)] [string] $OutputPath,
    [Parameter(Mandatory)] [ValidateRange(1, 100000)] [int] $Shards,
    [ValidateRange(1, 4096)] [int] $CpusPerTask = 1,
    [string[]] $SbatchArgument = @()
)
. "$PSScriptRoot/Common.ps1"

$Suite = Convert-Path -LiteralPath $Suite
$OutputPath = $ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath($OutputPath)

# A mistake in the suite should show now, not in every task.
Import-Module $Manifest
Invoke-RomanExperiment $Suite $OutputPath -WhatIf
$null = [IO.Directory]::CreateDirectory("$OutputPath/slurm")

$command = $Pwsh + '-NoProfile', '-NonInteractive', '-File', "$PSScriptRoot/Invoke-Shard.ps1", $Suite, $OutputPath | ForEach-Object { "'$($_.Replace("'", "'\''"))'" }
Invoke-Program (@(
        'sbatch', '--parsable', '--job-name=roman', "--array=1-$Shards", "--cpus-per-task=$CpusPerTask", '--requeue', '--open-mode=append'
        "--output=$($OutputPath.Replace('%', '%%'))/slurm/%A-%a.log"
    ) + $SbatchArgument + "--wrap=exec $command `"`$SLURM_ARRAY_TASK_ID/$Shards`" $CpusPerTask")
