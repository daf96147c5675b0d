BeforeAll { . "$PSScriptRoot/Setup.ps1" }
AfterAll { Set-Location $Root }

Describe 'Measure-RomanSolution' {
    It 'gives the statistics of the dissertation, from a file of any culture' {
        $row = "Instance;Problem;Method;Weight;SecondsToBest;Seconds`ng;Roman;VNS;10;0,5;1`ng;Roman;VNS;12;0,1;3,5`ng;Roman;VNS;10;0,25;2`ng;Roman;VNS;12;1;1" |
            ConvertFrom-Csv -Delimiter ';' | Measure-RomanSolution
        $row.Runs, $row.Best, $row.Mean, $row.Hits, $row.Err, $row.Sigma, $row.SecondsToBest, $row.MaxSeconds | Should -Be 4, 10, 11, 2, 0.1, 0.1, 0.25, 3.5
    }

    It 'keeps apart different graphs of one name' {
        (3, 6 | ForEach-Object { New-RomanGraph Path $_ -Name same } | Invoke-RomanSolve -Seeds 1, 2 | Measure-RomanSolution).Best | Should -Be 2, 4
    }

    It 'keeps apart other options, and shows the difference' {
        $rows = 2, 3 | ForEach-Object { $Empire | Invoke-RomanSolve -Method VNS -KMax $_ -MaxIterations 1 -Seeds 1, 2 } | Measure-RomanSolution
        $rows.Runs + $rows.Variant | Should -Be 2, 2, 'VNS KMax=2', 'VNS KMax=3'
        $rows | Format-Table | Out-String -Width 80 | Should -BeLike '*KMax=2*KMax=3*'
    }

    It 'keeps apart formulations and solvers, also after a trip through CSV' {
        $models = New-RomanGraph Star 4 | Compare-Formulation -Formulation WRDBVV, WRD1, WRD2 -Solver SCIP, HiGHS -WarningAction Ignore
        $models | Export-Csv models.csv
        $direct = $models | Measure-RomanSolution -WarningAction Ignore
        $direct.Variant | Should -Be 'MILP WRD1 SCIP', 'MILP WRD1 HiGHS', 'MILP WRD2 SCIP', 'MILP WRD2 HiGHS'
        Import-Csv models.csv | Measure-RomanSolution -WarningAction Ignore | ConvertTo-Csv | Should -Be ($direct | ConvertTo-Csv)
        Get-Warning { Measure-RomanSolution models.csv } | Should -BeLike '*MILP WRDBVV*no labelling*'
        $models | Export-RomanReport direct.md
        Export-RomanReport models.csv stored.md
        Get-Content -Raw stored.md | Should -BeExactly (Get-Content -Raw direct.md)
        (Compare-RomanResult models.csv $models).Verdict | Should -Be (@('Same') * 6)
    }

    It 'names a missing column' {
        { [pscustomobject] @{ Instance = 'g' } | Measure-RomanSolution -ErrorAction Stop } | Should -Throw '*there is no Problem*'
    }
}
