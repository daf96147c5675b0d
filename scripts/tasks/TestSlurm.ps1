#Requires -Version 7.6

# Starts a one-node Slurm on loopback, submits a suite from PowerShell and from bash, requeues a task in mid-run, and checks that each
# run is stored once. It needs munge, slurmctld, slurmd and slurm-client, and root. With slurmdbd and mariadb-server it also names its
# cluster, as on a federated site.
[CmdletBinding()]
param()
. "$PSScriptRoot/../Common.ps1"

function Wait-Until([string] $What, [scriptblock] $Condition) {
    $deadline = [datetime]::UtcNow.AddMinutes(3)
    while (-not (& $Condition)) {
        if ([datetime]::UtcNow -gt $deadline -or ($daemons | Where-Object HasExited)) { throw "Gave up waiting for $What. The logs are in $folder." }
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

function Assert-Same([string] $What, [string] $Expected, [string] $Actual) {
    if ($Actual -cnotmatch "^$Expected$") { throw "$What should match '$Expected', but is '$Actual'. See $folder." }
}

# sbatch takes --clusters only where a database knows the clusters.
function Start-Accounting {
    $data, $port, $accountingPort = "--datadir=$folder/database", (Get-FreePort), (Get-FreePort)
    Add-Content $env:SLURM_CONF ('Type=accounting_storage/slurmdbd', 'Host=127.0.0.1', "Port=$accountingPort", "Pass=$folder/munge.socket" -replace '^', 'AccountingStorage')
    $null = Invoke-Program 'mariadb-install-db', '--no-defaults', $data, '--auth-root-authentication-method=normal', '--skip-test-db'
    Start-Daemon mariadbd '--no-defaults', $data, '--user=root', '--bind-address=127.0.0.1', "--port=$port", "--socket=$folder/database.socket"
    Wait-Until 'the database' { Test-Path "$folder/database.socket" }
    Set-Content "$folder/slurmdbd.conf" @"
AuthInfo=socket=$folder/munge.socket
DbdHost=localhost
DbdAddr=127.0.0.1
DbdPort=$accountingPort
CommunicationParameters=NoInAddrAny
PidFile=$folder/slurmdbd.pid
StorageType=accounting_storage/mysql
StorageHost=127.0.0.1
StoragePort=$port
StorageUser=root
"@
    [IO.File]::SetUnixFileMode("$folder/slurmdbd.conf", 'UserRead, UserWrite')
    Start-Daemon slurmdbd '-D'
    Wait-Until 'slurmdbd' { Select-String 'slurmdbd version .* started' "$folder/slurmdbd.log" -Quiet }
}

$folder = New-TemporaryFolder
$federated = @('slurmdbd', 'mariadbd' | Where-Object { Get-Command $_, "/usr/sbin/$_" -ErrorAction Ignore }).Count -eq 2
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
MaxArraySize=4
NodeName=$node NodeAddr=127.0.0.1 CPUs=2
PartitionName=test Nodes=$node Default=YES State=UP
"@
Set-Content "$folder/suite.yaml" "{ instances: ['$Root/instances/nets/Net-30-20.gr'], problems: WeakRoman, seeds: 1..24, runs: [{ method: Weighted, timeLimit: 0.5 }] }"

$daemons = @()
try {
    $daemons += Start-Daemon munged '--foreground', '--force', "--key-file=$folder/munge.key", "--socket=$folder/munge.socket", "--pid-file=$folder/munge.pid", "--seed-file=$folder/munge.seed"
    Wait-Until 'munge' { Test-Path "$folder/munge.socket" }
    if ($federated) { Start-Accounting | ForEach-Object { $daemons += $_ } }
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

    # Five shards are too many for one array here. All that bash sees of the script is the ids.
    Set-Content "$folder/small.yaml" "{ instances: ['$Root/instances/samples/roads.csv'], seeds: 1..10, runs: { method: Auto } }"
    $cluster = $federated ? '--clusters=romantest' : ''
    if ($federated) { Assert-Same "sbatch's own answer" '\d+;romantest' (sbatch --parsable $cluster --output=/dev/null --wrap=true) }
    $submit = "$($Pwsh.ForEach({ "'$_'" })) -NoProfile '$Root/scripts/Submit-SlurmSuite.ps1' '$folder/small.yaml' '$folder/small out'"
    $jobs = Invoke-Program 'bash', '-c', "$submit -SbatchArgument --time=12:00:00 '--comment=two words' --hold $cluster -Shards 5"
    Assert-Same 'The output' '\d+ \d+' "$jobs"
    Assert-Same 'The queue' '(\[1-[23]\] 12:00:00 two words ?){2}' "$((squeue --noheader --jobs ($jobs -join ',') '--format=%i %l %k') -replace '^\d+_')"
    Invoke-Program 'scontrol', 'release', ($jobs -join ',')
    Wait-Until 'the arrays' { -not (squeue --noheader) }
    Assert-Same 'The seeds' "$(1..10)" "$((Import-RomanResult "$folder/small out").Seed)"
    "Slurm: 5 shards from bash in two arrays, with their options$($federated ? ', on a named cluster' : '. Without slurmdbd and MariaDB, no cluster was named')."
}
finally {
    [array]::Reverse($daemons)
    $daemons | Stop-Process -ErrorAction Ignore
}
Remove-Item $folder -Recurse -Force
