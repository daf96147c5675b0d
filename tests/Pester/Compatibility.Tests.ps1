BeforeAll { . "$PSScriptRoot/Setup.ps1" }
AfterAll { Set-Location $Root }

Describe 'What was released' {
    It 'is still the public surface' {
        Compare-Object (Get-Content "$Root/tests/fixtures/surface.txt") @(& "$PSScriptRoot/Get-Surface.ps1") | ForEach-Object { "$($_.SideIndicator) $($_.InputObject)" } | Should -BeNullOrEmpty
    }

    It 'opens whole in format 1, and resumes without a new run' {
        Copy-Item -Recurse "$Root/tests/fixtures/format-1/*" .
        $stored, $exported = (Import-RomanResult results), (Import-Csv runs.csv)
        $stored | Select-Object $exported[0].PSObject.Properties.Name | ConvertTo-Csv | Should -Be (Get-Content runs.csv)
        $stored[0].Labelling.Guarded | Should -Be 'Old Town', 'Lighthouse', 'School', 'Quarry', 'Campsite'
        (Invoke-RomanExperiment suite.yaml results).Count | Should -Be $stored.Count
        @(Get-ChildItem results/runs).Count | Should -Be 1
        (Compare-RomanResult runs.csv results).Verdict | Sort-Object -Unique | Should -Be 'Same'
    }
}
