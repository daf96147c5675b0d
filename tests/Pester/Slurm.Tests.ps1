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

    It 'submits nothing for the suite <Suite>' -ForEach @{ Suite = '{ instances: [none.gr], runs: { method: Auto } }'; Says = '*none.gr*' }, @{ Suite = '{ sedes: 1 }'; Says = '*sedes*' } {
        Set-Content bad.yaml $Suite
        { & $submit bad.yaml out 2 } | Should -Throw $Says
        'asked' | Should -Not -Exist
    }
}
