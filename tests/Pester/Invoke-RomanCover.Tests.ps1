BeforeAll { . "$PSScriptRoot/Setup.ps1" }
AfterAll { Set-Location $Root }

Describe 'Invoke-RomanCover' {
    BeforeAll { $path = New-RomanGraph Path 7 }

    It 'gives the curve for a bare range, from the least budget up' {
        $covers = $path | Invoke-RomanCover -Budget 5..0
        $covers.Budget | Should -Be (0..5)
        $covers.Covered | Should -Be 0, 1, 3, 4, 6, 7
        $covers.Status | Should -Be (@('Optimal') * 6)
        $covers[4].Uncovered.Count | Should -Be 1
    }

    It 'sums prices and demands exactly, and loses nothing in CSV or JSON' {
        $cover = $path | Invoke-RomanCover -Budget 0.3 -Cost @{ 1 = 0.1; 7 = 0.2 } -Demand @{ 1 = 0.1; 2 = 0; 7 = 0.2 }
        $cover.Cost, $cover.Covered, $cover.UpperBound | Should -Be 0.3d, 0.3d, 0.3d
        $row = $cover | ConvertTo-Csv | ConvertFrom-Csv
        $row.Labelling, $row.Uncovered | Should -Be '1 0 0 0 0 0 1', '2 3 4 5 6'
        ($cover | ConvertTo-Json -WarningAction Stop | ConvertFrom-Json).Uncovered | Should -Be 2, 3, 4, 5, 6
        $cover | Out-String -Width 80 | Should -Not -BeLike '*…*'
    }

    It 'goes on after a budget that the fixed legions exceed' {
        Get-ErrorId { $path | Invoke-RomanCover -Budget 1, 2 -Fixed @{ 1 = 2 } } | Should -Be Infeasible
        ($path | Invoke-RomanCover -Budget 1, 2 -Fixed @{ 1 = 2 } -ErrorAction Ignore).Covered | Should -Be 2
    }

    It 'refuses <Arguments> before any work' -ForEach @(
        @{ Arguments = @{}; Message = '*Give a -Budget*' }
        @{ Arguments = @{ Budget = 'ten' }; Message = "*'ten'*" }
        @{ Arguments = @{ Budget = 1; Problem = 'StrongRoman' }; Message = '*has no cover*' }
        @{ Arguments = @{ Budget = 1; Solver = 'CBC' }; Message = '*cannot use Solver*' }
    ) {
        { $path | Invoke-RomanCover @Arguments } | Should -Throw $Message
    }
}

Describe 'Covers beyond the cmdlet' {
    BeforeAll {
        New-RomanGraph Path 7 -Name row | Export-RomanGraph row.gr
        Set-Content suite.yaml 'instances: [row.gr]', 'runs:', '  - { method: Auto }', '  - { budget: [1..2, 3.5], cost: { 2: 0.5 }, demand: { 7: 2.5 } }'
        $covers = Invoke-RomanExperiment suite.yaml results | Where-Object { $_ -is [RomanDomination.Cover] }
    }

    It 'are made by a suite, stored, and not made again' {
        $covers.Covered | Should -Be 3, 5.5, 7.5
        $expected = $covers | ConvertTo-Csv
        Import-RomanResult results | Select-Object -Skip 1 | ConvertTo-Csv | Should -Be $expected
        Invoke-RomanExperiment suite.yaml results | Select-Object -Skip 1 | ConvertTo-Csv | Should -Be $expected
    }

    It 'are counted again when they are read' {
        Copy-Item -Recurse results forged
        Get-ChildItem forged/covers | ForEach-Object { (Get-Content -Raw $_) -replace '"covered":5.5', '"covered":6' | Set-Content $_ }
        Get-ErrorId { Import-RomanResult forged } | Should -Be InvalidStoredRun
    }

    It 'come whole through Clixml' {
        $covers | Export-Clixml covers.xml
        $back = Import-Clixml covers.xml
        $back[0] | Should -BeOfType RomanDomination.Cover
        $back | ConvertTo-Csv | Should -Be ($covers | ConvertTo-Csv)
    }

    It 'make one curve in a report, from objects, CSV or a folder' {
        $covers | Export-Csv covers.csv
        foreach ($source in $covers, 'covers.csv', 'results') {
            Export-RomanReport $source curve.html
            Get-Content -Raw curve.html | Should -Match '(?s)Cover against spending.*<title>2 covers 5.5</title>.*<td>88.2</td>'
        }
    }

    It 'are not taken for runs' {
        Get-ErrorId { $covers[0] | Measure-RomanSolution } | Should -Be InvalidInput
        Get-Warning { Measure-RomanSolution results } | Should -BeLike '*covers*left out*'
    }
}
