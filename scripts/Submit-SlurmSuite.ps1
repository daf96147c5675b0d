#Requires -Version 7.6

<#
.SYNOPSIS
Submits a suite as a Slurm job array, a task to a shard, and prints the job's id and nothing else.
.DESCRIPTION
The nodes must see this PowerShell, the module, the suite and the output folder at the same paths. A task that is requeued
or submitted again resumes. The logs go to the folder 'slurm' in the output folder. If there are more shards than the site
allows in one array, there are several arrays, and a line for each id.

-SbatchArgument passes options to sbatch. From another shell, give them in their long form, as one word or as several.
Among them, --cpus-per-task is taken as -CpusPerTask. The script sets --array and --wrap itself; to run at most four
shards at a time, give --array=%4.
.EXAMPLE
./Submit-SlurmSuite.ps1 study.yaml results -Shards 16 -SbatchArgument '--partition=long', '--time=12:00:00'
.EXAMPLE
job=$(pwsh Submit-SlurmSuite.ps1 study.yaml results -Shards 16 -SbatchArgument --partition=long --time=12:00:00)
#>
[CmdletBinding()]
param(
    [Parameter(Mandatory, Position = 0)] [string] $Suite,
    [Parameter(Mandatory, Position = 1)] [string] $OutputPath,
    [Parameter(Mandatory, Position = 2)] [ValidateRange(1, 100000)] [int] $Shards,
    [Parameter(Position = 3)] [ValidateRange(1, 4096)] [int] $CpusPerTask = 1
)

# On its own command line, pwsh takes --time=12:00:00 for a parameter with a value, and refuses that after -SbatchArgument before any
# script runs. So there the parameter is left undeclared, another takes what is left over, and the words are read as they were typed.
dynamicparam {
    $typed = @(if (-not $MyInvocation.Line) { [Environment]::GetCommandLineArgs() })
    $sbatchAt = [array]::FindIndex([string[]] $typed, [Predicate[string]] { $args[0] -match '^-Sb\w*(:|$)' })
    $name, $attribute = 'SbatchArgument', [Parameter] @{ Position = 4 }
    if ($sbatchAt -ge 0) { $name, $attribute = 'LeftOver', [Parameter] @{ ValueFromRemainingArguments = $true } }
    $parameters = [Management.Automation.RuntimeDefinedParameterDictionary]::new()
    $parameters.Add($name, [Management.Automation.RuntimeDefinedParameter]::new($name, [string[]], [Attribute[]] $attribute))
    $parameters
}

end {
    . "$PSScriptRoot/Common.ps1"

    function Get-TypedOption {
        $own = '^-(Su|Sh|Ou|Cp)\w*(:|$)'
        $unknown = @($parameters.LeftOver.Value)[0]
        if ($unknown -notlike '-Sb*') { throw "There is no parameter for '$unknown'." }
        $words = @($typed[$sbatchAt] -replace '^-\w+:?') + @($typed | Select-Object -Skip ($sbatchAt + 1))
        $words.Where({ $_ -match $own }, 'Until') -split '[,\s]+(?=--)' -replace ',$' -ne ''
    }

    # MaxArraySize is one more than the highest index, and ours start at 1. Where scontrol does not tell, sbatch is the judge.
    function Get-ArrayLimit([string[]] $Options) {
        if (-not (Get-Command scontrol -ErrorAction Ignore)) { return $Shards }
        $clusters = [regex]::Match(" $Options", ' (?:--clusters?[= ]|-M ?)(\S+)').Groups[1].Value -split ',' -notmatch '^(all)?$'
        $config = if ($clusters) { $clusters | ForEach-Object { scontrol "--clusters=$_" show config } } else { scontrol show config }
        $limits = switch -Regex ($config) {
            '^MaxArraySize\s*= (\d+)' { [int] $Matches[1] - 1 }
            '^SchedulerParameters.*\bmax_array_tasks=(\d+)' { [int] $Matches[1] }
        }
        [int] (@($limits) + $Shards | Measure-Object -Minimum).Minimum
    }

    # Takes an option out of the list in any of sbatch's spellings, which include every unambiguous start of its name.
    function Split-Option([string[]] $Options, [string] $Name, [int] $Shortest, [string] $Letter) {
        $starts = $Shortest..$Name.Length | ForEach-Object { $Name.Substring(0, $_) }
        $form = "^(?:--(?:$($starts -join '|'))(?:=|\s+|$)$(if ($Letter) { "|-$Letter\s*" }))(.*)$"
        $value, $rest = $null, @()
        for ($i = 0; $i -lt @($Options).Count; $i++) {
            if ($Options[$i] -cnotmatch $form) { $rest += $Options[$i] }
            elseif ($Matches[1]) { $value = $Matches[1] }
            else { $value = "$($Options | Select-Object -Index (++$i))" }
        }
        @{ Value = $value; Rest = $rest }
    }

    $Suite = Convert-Path -LiteralPath $Suite
    $OutputPath = $ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath($OutputPath)
    $options = @(if ($sbatchAt -ge 0) { Get-TypedOption } else { $parameters.SbatchArgument.Value | Where-Object { $_ } })

    $cpus = Split-Option $options 'cpus-per-task' 10 'c'
    $array = Split-Option $cpus.Rest 'array' 2 'a'
    $options = @($array.Rest)
    if ($null -ne $cpus.Value) {
        if ($cpus.Value -notmatch '^[1-9]\d{0,3}$') { throw "--cpus-per-task needs a number of cores, not '$($cpus.Value)'." }
        if ($PSBoundParameters.ContainsKey('CpusPerTask') -and $CpusPerTask -ne $cpus.Value) {
            throw "-CpusPerTask is $CpusPerTask, but --cpus-per-task is $($cpus.Value). Give one of them."
        }
        $CpusPerTask = $cpus.Value
    }
    if ($null -ne $array.Value -and $array.Value -notmatch "^(1-$Shards)?(%[1-9]\d*)?$") {
        throw "--array=$($array.Value) would not run the shards 1 to $Shards. Leave it out, or give only a limit, such as --array=%4."
    }
    if ($null -ne (Split-Option $options 'wrap' 2 '').Value) { throw '--wrap would replace the command that runs the shards. Leave it out.' }
    $atOnce = "$($array.Value)" -replace '^[^%]*'

    # A mistake in the suite should show now, not in every task. The rehearsal has no host, so its "What if" goes nowhere.
    $rehearsal = [powershell]::Create().AddScript('Import-Module $args[0]; Invoke-RomanExperiment $args[1] $args[2] -WhatIf')
    try { $null = $rehearsal.AddArgument($Manifest).AddArgument($Suite).AddArgument($OutputPath).Invoke() }
    catch { throw $_.Exception.InnerException.Message }
    $rehearsal.Streams.Warning | ForEach-Object { [Console]::Error.WriteLine("WARNING: $_") }
    if ($rehearsal.Streams.Error.Count) { throw $rehearsal.Streams.Error[0] }

    $limit = Get-ArrayLimit $options
    if ($limit -lt 1) { throw 'This Slurm allows no job arrays. Submit Invoke-Shard.ps1 once for each shard instead.' }
    $null = [IO.Directory]::CreateDirectory("$OutputPath/slurm")
    $command = $Pwsh + '-NoProfile', '-NonInteractive', '-File', "$PSScriptRoot/Invoke-Shard.ps1", $Suite, $OutputPath | ForEach-Object { "'$($_.Replace("'", "'\''"))'" }
    for ($done = 0; $done -lt $Shards; $done += $limit) {
        $answer = Invoke-Program (@(
                'sbatch', '--parsable', '--job-name=roman', "--array=1-$([Math]::Min($limit, $Shards - $done))$atOnce", "--cpus-per-task=$CpusPerTask"
                '--requeue', '--open-mode=append', "--output=$($OutputPath.Replace('%', '%%'))/slurm/%A-%a.log"
            ) + $options + "--wrap=exec $command `"`$((SLURM_ARRAY_TASK_ID + $done))/$Shards`" $CpusPerTask")
        # A site with several clusters answers "id;cluster".
        $answer | ForEach-Object { $_ -replace ';.*' }
    }
}
