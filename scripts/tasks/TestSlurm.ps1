# Starts a one-node Slurm on loopback, submits a suite, requeues a task in mid-run, and checks that each run is stored once.
# It needs munge, slurmctld, slurmd and slurm-client, and root.
[CmdletBinding()]
param()
. "$PSScriptRoot/../Common.ps1"

function Wait-Until([string] $What, [scriptblock] $Condition) {
    $deadline = [datetime]::UtcNow.AddMinutes(3)
    while (-not (& $Condition)) {
        if ([datetime]::UtcNow -gt $deadline) { throw "Gave up waiting for $What. The logs are in $folder." }
        Start-Sleep -Milliseconds 200
    }
}

function Start-Daemon([string] $Name, [string[]] $Arguments) {
    Start-Process (Get-Command $Name, "/usr/sbin/$Name" -ErrorAction Ignore)[0].Source $Arguments -PassThru -RedirectStandardOutput "$folder/$Name.out" -RedirectStandardError "$folder/$Name.log"
}

function Get-FreePort {
    $listener = [Net.Sockets.TcpListener]::new([ipaddress]::Loopback, 0)
    $listener.Start()
    try { $listener.LocalEndpoint.Port } finally { $listener.Dispose() }
}

$folder = New-TemporaryFolder
$node = [Environment]::MachineName
$null = New-Item -ItemType Directory "$folder/state", "$folder/spool"
[IO.File]::WriteAllBytes("$folder/munge.key", [Security.Cryptography.RandomNumberGenerator]::GetBytes(128))
Set-Content ($env:SLURM_CONF = "$folder/slurm.conf") @"
ClusterName=romantest
SlurmctldHost=$node(127.0.0.1)
SlurmctldPort=$(Get-FreePort)
SlurmdPort=$(Get-FreePort)
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=$([Environment]::UserName)
SlurmdUser=$([Environment]::UserName)
AuthInfo=socket=$folder/munge.socket,cred_expire=5
StateSaveLocation=$folder/state
SlurmdSpoolDir=$folder/spool
SlurmctldPidFile=$folder/slurmctld.pid
SlurmdPidFile=$folder/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SlurmdParameters=config_overrides
ReturnToService=2
NodeName=$node NodeAddr=127.0.0.1 CPUs=2
PartitionName=test Nodes=$node Default=YES State=UP
"@
Set-Content "$folder/suite.yaml" "{ instances: ['$Root/instances/nets/Net-30-20.gr'], problems: WeakRoman, seeds: 1..24, runs: [{ method: Weighted, timeLimit: 0.5 }] }"

$daemons = @()
try {
    $daemons += Start-Daemon munged '--foreground', '--force', "--key-file=$folder/munge.key", "--socket=$folder/munge.socket", "--pid-file=$folder/munge.pid", "--seed-file=$folder/munge.seed"
    Wait-Until 'munge' { Test-Path "$folder/munge.socket" }
    $daemons += Start-Daemon slurmctld '-D'
    $daemons += Start-Daemon slurmd '-D'
    Wait-Until 'the node' { (sinfo --noheader --format=%T 2>$null) -eq 'idle' }

    $job = & "$Root/scripts/Submit-SlurmSuite.ps1" -Suite "$folder/suite.yaml" -OutputPath "$folder/out" -Shards 3
    Wait-Until 'the first runs' { @(Get-Content "$folder/out/runs/*" -ErrorAction Ignore).Count -ge 4 }
    Invoke-Program 'scontrol', 'requeue', "${job}_1"
    Wait-Until 'the job' { -not (squeue --noheader --jobs $job) }

    Import-Module $Manifest
    $seeds = (Import-RomanResult "$folder/out").Seed
    $lines, $files = @(Get-Content "$folder/out/runs/*").Count, @(Get-ChildItem "$folder/out/runs").Count
    if ("$seeds" -ne "$(1..24)" -or $lines -ne 24 -or $files -ne 4) { throw "Expected seeds 1 to 24 once each from 4 processes, but found $lines lines in $files files, with seeds $seeds. See $folder." }
    'Slurm: 24 runs in 3 shards, one of them requeued, each stored once.'
}
finally {
    [array]::Reverse($daemons)
    $daemons | Stop-Process -ErrorAction Ignore
}
Remove-Item $folder -Recurse -Force
