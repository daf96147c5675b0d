# With stand-ins for sbatch and scontrol. The TestSlurm task has the real ones.
BeforeAll { . "$PSScriptRoot/Setup.ps1" }
AfterAll { Set-Location $Root }

Describe 'Submit-SlurmSuite.ps1' -Skip:$IsWindows {
    BeforeAll {
        $submit, $path = "$Root/scripts/Submit-SlurmSuite.ps1", $env:PATH
        Set-Content suite.yaml "{ instances: ['$Instances/samples/roads.csv'], runs: { method: Auto } }"
        Set-Content sbatch "#!/bin/sh`nprintf '%s\n' `"`$@`" >> '$TestDrive/asked'; echo '7;east'"
        Set-Content scontrol "#!/bin/sh`necho 'MaxArraySize            = 4'"
        chmod +x sbatch scontrol
        $env:PATH = "${TestDrive}:$path"
    }
    BeforeEach { Remove-Item asked -ErrorAction Ignore }
    AfterAll { $env:PATH = $path }

    It 'splits the shards into arrays that fit, and passes options on untouched' {
        & $submit suite.yaml out 7 2 '--comment=a, --b', '-p', 'long' | Should -Be 7, 7, 7
        (Get-Content asked) -like '--array*' | Should -Be '--array=1-3', '--array=1-3', '--array=1-1'
        (Get-Content asked) -like '--wrap*' -replace '.*_ID' | Should -Be ' + 0))/7" 2', ' + 3))/7" 2', ' + 6))/7" 2'
        (Get-Content asked)[7..9] | Should -Be '--comment=a, --b', '-p', 'long'
    }

    It 'prints only the id to another shell, and takes <Words>' -ForEach @(
        @{ Words = '-SbatchArgument', '--time=12:00:00', '--partition=a,b', '-Shards', '2' }
        @{ Words = '-Shards', '2', '-SbatchArgument', '--time=12:00:00,--partition=a,b' }
    ) {
        Invoke-Program ($Pwsh + '-NoProfile', '-File', $submit, 'suite.yaml', 'out' + $Words) | Should -Be 7
        (Get-Content asked)[2, 7, 8] | Should -Be '--array=1-2', '--time=12:00:00', '--partition=a,b'
    }

    It 'gives the shard the cores of <_>' -ForEach '--cpus-per-task=8', '--cpus-per-task 8', '--cpus-per-t=8', '-c 8', '-c8' {
        $null = & $submit suite.yaml out 2 -SbatchArgument (-split $_ + '--array=%1')
        (Get-Content asked) -match '^-(-cpus|c|-array)' | Should -Be '--array=1-2%1', '--cpus-per-task=8'
        (Get-Content asked)[-1] | Should -BeLike '*/2" 8'
    }

    It 'refuses <_>, which would change the shards' -ForEach '--array=1', '-a 2-3', '--arr=1-9%2', '--wrap=true', '-c 4' {
        { & $submit suite.yaml out 2 -CpusPerTask 2 -SbatchArgument (-split $_) } | Should -Throw
        'asked' | Should -Not -Exist
    }

    It 'submits nothing for the suite <Suite>' -ForEach @{ Suite = '{ instances: [none.gr], runs: { method: Auto } }'; Says = '*none.gr*' }, @{ Suite = '{ sedes: 1 }'; Says = '*sedes*' } {
        Set-Content bad.yaml $Suite
        { & $submit bad.yaml out 2 } | Should -Throw $Says
        'asked' | Should -Not -Exist
    }
}
