BeforeAll { . "$PSScriptRoot/Setup.ps1" }
AfterAll { Set-Location $Root }

Describe 'Get-RomanBound' {
    It 'gives the best bound of each kind first, with its source' {
        $rows = New-RomanGraph Cycle 9 | Get-RomanBound
        'Lower', 'Upper', 'Exact' | ForEach-Object { ($rows | Where-Object Kind -EQ $_)[0].Value } | Should -Be 6, 6, 6
        $rows[-1].Reason | Should -BeLike 'cycle*Theorem 2.9*'
    }
}
