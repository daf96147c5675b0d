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

    It 'names a missing column' {
        { [pscustomobject] @{ Instance = 'g' } | Measure-RomanSolution -ErrorAction Stop } | Should -Throw '*there is no Problem*'
    }
}
