BeforeAll { . "$PSScriptRoot/Setup.ps1" }
AfterAll { Set-Location $Root }

Describe 'Get-RomanDeployment' {
    BeforeAll { $path = New-RomanGraph -Edge ('Old Town', 'Mill'), ('Mill', 'Quay') }

    It 'gives flat rows that CSV and JSON keep' {
        $rows = $path | Invoke-RomanSolve | Get-RomanDeployment
        $rows | ConvertTo-Csv -UseQuotes AsNeeded | Should -Be 'Vertex,Legions,DefendedBy,Defends', 'Old Town,0,Mill,', 'Mill,2,,"""Old Town"" Quay"', 'Quay,0,Mill,'
        Get-Warning { $rows | ConvertTo-Json } | Should -BeNullOrEmpty
        ($rows | ConvertTo-Json | ConvertFrom-Json)[1].Defends | Should -Be 'Old Town', 'Quay'
    }

    It 'takes a labelling and a rule, and says what is not covered' {
        $rows = $path | Get-RomanDeployment '1 0 0' -Problem WeakRoman
        $rows.Covered | Should -Be $true, $true, $false
        $rows[1].DefendedBy | Should -Be 'Old Town'
        $rows[2] | Out-String | Should -BeLike '*(not covered)*'
    }

    It 'refuses a graph without legions, and goes on' {
        Get-ErrorId { $path, $Empire | Get-RomanDeployment } | Should -Be 'InvalidInput', 'InvalidInput'
    }
}
