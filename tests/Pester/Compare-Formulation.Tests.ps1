BeforeAll { . "$PSScriptRoot/Setup.ps1" }
AfterAll { Set-Location $Root }

Describe 'Compare-Formulation' {
    It 'gives a row for each sound formulation and solver' {
        $rows = $Empire | Compare-Formulation -Problem WeakRoman -Solver SCIP, HiGHS -TimeLimit 300
        $rows.Formulation | Should -Be 'WRD1', 'WRD1', 'WRD2', 'WRD2', 'WRDCompact', 'WRDCompact'
        $rows | ForEach-Object { "$($_.Weight) $($_.Status) $($_.Valid)" } | Should -Be (, '3 Optimal True' * 6)
    }

    It 'summarises' {
        $summary = $Empire, (New-RomanGraph Petersen) | Compare-Formulation -Formulation RD1, RD2 -Summary -TimeLimit 300
        $summary.Proved + $summary.BestWeight | Should -Be 2, 2, 2, 2
        ($summary.Fastest | Measure-Object -Sum).Sum | Should -BeGreaterOrEqual 2
    }

    It 'warns that CP-SAT changes a model with continuous variables' {
        Get-Warning { $Empire | Compare-Formulation -Formulation RD1, RD1Relaxed -Solver CpSat } | Should -BeLike '*RD1Relaxed*integer*'
    }
}
