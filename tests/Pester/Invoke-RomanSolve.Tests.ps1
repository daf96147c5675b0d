BeforeAll { . "$PSScriptRoot/Setup.ps1" }
AfterAll { Set-Location $Root }

Describe 'Invoke-RomanSolve' {
    It 'solves the generated instances to their expected values' {
        foreach ($row in Import-Csv "$Instances/expected.csv" | Where-Object { $_.Proven -eq 'True' -and [int] $_.Order -le 42 }) {
            $solution = Invoke-RomanSolve "$Instances/$($row.File)" -Problem $row.Problem -TimeLimit 300
            "$($solution.Instance) $($solution.Weight) $($solution.Status)" | Should -Be "$($row.Instance) $($row.Value) Optimal"
        }
    }

    It 'takes seeds in each form' {
        ($Empire | Invoke-RomanSolve -Seeds 1..3).Seed | Should -Be 1, 2, 3
        ($Empire | Invoke-RomanSolve -Seeds (2..3)).Seed | Should -Be 2, 3
        ($Empire | Invoke-RomanSolve -Seed 1..2, 9).Seed | Should -Be 1, 2, 9
        @($Empire | Invoke-RomanSolve -Method TreeDecomposition -Seeds 1..3).Count | Should -Be 1
    }

    It 'takes a time limit as seconds or a TimeSpan' {
        ($Empire | Invoke-RomanSolve -TimeLimit 0.5).Options | Should -Be 'TimeLimit=0.5'
        ($Empire | Invoke-RomanSolve -TimeLimit (New-TimeSpan -Minutes 2)).Options | Should -Be 'TimeLimit=120'
        { $Empire | Invoke-RomanSolve -TimeLimit -1 } | Should -Throw '*positive*'
    }

    It 'gives the same rows in the same order whatever the throttle limit' {
        $rows = foreach ($limit in 1, 5) {
            "$(Get-Item "$Instances/grids/grid12x12.gr", "$Instances/grids/grid03x09.gr" |
                Invoke-RomanSolve -Method VNS -Seeds 1..6 -MaxIterations 3 -TimeLimit 300 -ThrottleLimit $limit | ForEach-Object { "$($_.Instance) $($_.Seed) $($_.Labelling)" })"
        }
        $rows[0] | Should -Be $rows[1]
        $rows[0] | Should -BeLike 'grid12x12 1 *grid12x12 6 *grid03x09 1 *'
    }

    It 'goes on after a bad graph' {
        Get-ErrorId { $Empire, 'missing.gr', (New-RomanGraph Path 3) | Invoke-RomanSolve -Method BlockGraph -Problem WeakRoman } | Should -Be 'UnsupportedGraph', 'PathNotFound'
        ($Empire, (New-RomanGraph Path 3) | Invoke-RomanSolve -InitialLabelling 1, 1, 1 -ErrorAction SilentlyContinue).Weight | Should -Be 2
    }

    It 'ends before any work on impossible arguments' {
        { 'missing.gr' | Invoke-RomanSolve -Method Weighted -KMax 5 } | Should -Throw -ErrorId 'InvalidArgument,*'
        { $Empire | Invoke-RomanSolve -Method MILP -Formulation WRD2 } | Should -Throw '*WeakRoman, not of Roman*'
        { $Empire | Invoke-RomanSolve -Method VNS -AllOptimal } | Should -Throw '*needs a proof*'
        { Invoke-RomanSolve } | Should -Throw '*Give a graph*'
    }

    It 'loses nothing to CSV or JSON' {
        $solution = $Empire | Invoke-RomanSolve -Trace -Method TreeDecomposition -Problem RestrainedRoman
        ($solution | ConvertTo-Csv | ConvertFrom-Csv).Labelling | Should -Match '^[012]( [012]){7}$'
        $check = $Empire | Test-RomanLabelling @{} -Detailed
        Get-Warning { $solution, $solution, $Empire, $check | ConvertTo-Json } | Should -BeNullOrEmpty
        ($solution | ConvertTo-Json | ConvertFrom-Json).Labelling | Should -Be $solution.Labelling
    }

    It 'streams the optima and stops with the pipeline' {
        'Roman', 'WeakRoman', 'RestrainedRoman' | ForEach-Object { ($Empire | Invoke-RomanSolve -Problem $_ -AllOptimal).Count } | Should -Be 6, 36, 6
        (New-RomanGraph Path 200 | Invoke-RomanSolve -Problem WeakRoman -AllOptimal -TimeLimit 3000 | Select-Object -First 3).Weight | Should -Be 86, 86, 86
    }

    It 'shows the labelling of each optimum' {
        $Empire | Invoke-RomanSolve -AllOptimal | Out-String -Width 80 | Should -Match '0 0 2 0 2 0 0 0 +Spain Thrace'
    }

    It 'lets no native solver print' {
        Invoke-Fresh "'SCIP', 'CBC', 'HiGHS', 'CpSat' | ForEach-Object { (New-RomanGraph Grid 4, 4 | Invoke-RomanSolve -Method MILP -Solver `$_).LowerBound }" | Should -Be 8, 8, 8, 8
    }
}
