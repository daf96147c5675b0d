BeforeAll { . "$PSScriptRoot/Setup.ps1" }
AfterAll { Set-Location $Root }

Describe "The solvers' worker" -Skip:$IsWindows {
    It 'starts whether TMPDIR is <Kind>' -ForEach @{ Kind = 'long'; Made = $true }, @{ Kind = 'missing'; Made = $false } {
        $folder = Join-Path $TestDrive ($Kind * 30)
        if ($Made) { $null = New-Item -ItemType Directory $folder }
        Invoke-Fresh "`$env:TMPDIR = '$folder'; (New-RomanGraph Grid 4, 4 | Invoke-RomanSolve -Method MILP).ProvedBy" | Should -Be 'MILP'
    }

    It "counts CBC's limit by the clock, so that it answers although it was kept from the processor" {
        Invoke-Fresh '$null = New-RomanGraph Empire | Compare-Formulation -Formulation RD2 -Solver CBC
            $worker = (Get-Process | Where-Object { $_.Parent.Id -eq $PID }).Id
            $pause = Start-Process sh "-c `"sleep 0.5; kill -STOP $worker; sleep 1.5; kill -CONT $worker`"" -PassThru
            "$((New-RomanGraph Grid 9, 9 | Compare-Formulation -Formulation WRDCompact -Solver CBC -TimeLimit 5).Status)"' | Should -Be 'Feasible'
    }
}

Describe 'A worker that fails' {
    BeforeAll {
        $harms = @{
            'is for another platform' = { Rename-Item $worker ($IsWindows ? 'osx-x64' : 'win-x64') }
            'lacks its libraries'     = {}
            crashes                   = { Remove-Item "$worker/RomanDomination.Core.dll" }
            # Nobody writes to the pipe that takes the place of its settings.
            hangs                     = { if (-not $IsWindows) { Get-Item "$worker/*.json" | ForEach-Object { Remove-Item $_; mkfifo $_ } } }
        }
        # Only MILP might prove this graph.
        Set-Content try.ps1 {
            Import-Module "$args/RomanDomination.psd1"
            $graph = New-RomanGraph Random 400 -Probability 0.015
            # On a busy machine, a short run ends before the solver's process has started or failed.
            foreach ($seconds in 2.5, 5, 10, 20) {
                $log, $auto = @($graph | Invoke-RomanSolve -TimeLimit $seconds -Verbose 4>&1).Where({ $_ -is [Management.Automation.VerboseRecord] }, 'Split')
                if ("$log" -match ($args -like '*hangs' ? 'MILP' : 'do not load|ended unexpectedly') -or $args -like '*platform') { break }
            }
            $milp = $graph | Invoke-RomanSolve -Method MILP -TimeLimit ($args -like '*hangs' ? 0.5 : 60) -ErrorAction SilentlyContinue -ErrorVariable failure
            @{ Log = "$log"; Auto = "$($auto | Test-RomanLabelling) $($auto.StopReason)"; Milp = "$($milp.Method)$($failure.FullyQualifiedErrorId) $failure" } | ConvertTo-Json
        }
        $built = Get-ChildItem "$Root/bin/solver" -Directory
        $trials = foreach ($fault in $harms.Keys) {
            $worker = New-Item -ItemType Directory "$fault/bin/solver/$($built.Name)"
            Copy-Item $Manifest $fault
            Get-ChildItem "$Root/bin" -File | Copy-Item -Destination "$fault/bin"
            Copy-Item "$built/RomanDomination.*", "$built/Google.*" $worker
            & $harms[$fault]
            $program, $arguments = $Pwsh + '-NoProfile', '-File', "$TestDrive/try.ps1", "$TestDrive/$fault"
            Start-ThreadJob -Name $fault { & $using:program $using:arguments }
        }
    }

    It 'costs Auto nothing when it <Fault>, and MILP says why' -ForEach @(
        @{ Fault = 'is for another platform'; Says = 'SolverUnavailable,*but not for*Package -Runtime*'; Log = '*' }
        @{ Fault = 'lacks its libraries'; Says = 'SolverUnavailable,*do not load*'; Log = '*do not load*' }
        @{ Fault = 'crashes'; Says = 'IOFailed,*ended unexpectedly*RomanDomination.Core*'; Log = '*ended unexpectedly*' }
        @{ Fault = 'hangs'; Says = 'MILP '; Log = '*MILP*' } | Where-Object { -not $IsWindows }
    ) {
        $outcome = $trials | Where-Object Name -EQ $Fault | Receive-Job -Wait | ConvertFrom-Json
        $outcome.Auto | Should -Be 'True TimeLimit'
        $outcome.Milp | Should -BeLike $Says
        $outcome.Log | Should -BeLike $Log
    }

    AfterAll { $trials | Wait-Job | Remove-Job }
}
