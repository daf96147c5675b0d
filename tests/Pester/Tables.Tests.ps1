BeforeAll { . "$PSScriptRoot/Setup.ps1" }
AfterAll { Set-Location $Root }

Describe 'The tables' {
    BeforeAll {
        $graph = New-RomanGraph Cycle 5 -Name ('long-name-' * 9 + 'end')
        $solution = $graph | Invoke-RomanSolve -Problem RestrainedRoman -Method TreeDecomposition
        $rows = $graph, $solution, ($solution | Measure-RomanSolution), ($solution | Compare-RomanResult), ($graph | Get-RomanBound)[0],
        ($solution | Test-RomanLabelling -Detailed), ($graph | Compare-Formulation -Formulation RD2)
    }

    It 'keep every column and the whole name in <_> columns' -ForEach 80, 100, 120 {
        foreach ($row in $rows) {
            $text = ($row | Out-String -Width $_) -replace '\e\[[\d;]*m|\s'
            $text | Should -BeLike "*$($graph.Name)*"
            $text | Should -Not -BeLike '*…*'
            (Get-FormatData $row.PSTypeNames[0]).FormatViewDefinition[0].Control.Headers.Label | ForEach-Object { $text | Should -BeLike "*$($_ -replace ' ')*" }
        }
    }

    It 'have widths that leave room for the last column in a window of 80' {
        foreach ($view in (Get-FormatData RomanDomination.*).FormatViewDefinition) {
            $needed = $view.Control.Headers | ForEach-Object { 1 + [Math]::Max($_.Width, $_.Label.Length) } | Measure-Object -Sum
            $needed.Sum | Should -BeLessOrEqual 80 -Because $view.Name
            $view.Control.Headers[0].Width | Should -BeGreaterThan 0 -Because "$($view.Name) must stream"
        }
    }
}
