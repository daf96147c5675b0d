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
