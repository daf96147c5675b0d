BeforeAll { . "$PSScriptRoot/Setup.ps1" }
AfterAll { Set-Location $Root }

Describe 'The public surface' {
    BeforeAll {
        . "$PSScriptRoot/Surface.ps1"
        $pinned, $surface = (Get-Content $SurfaceFile), (Get-Surface)
    }

    It 'honours every pinned line' {
        Get-BrokenPin $pinned $surface | Should -BeNullOrEmpty
    }

    It 'is pinned in full' {
        Get-Unpinned $pinned $surface | Should -BeNullOrEmpty -Because 'tests/Update-Surface.ps1 pins what is new'
        $pinned -like 'Invoke-Nightly.ps1 -*' -and $pinned -like 'Invoke-Shard.ps1 -*' | Should -BeTrue
    }

    It 'takes <Now> for <Pin>: <Kept>' -ForEach @(
        @{ Pin = 'E A=0 B=1'; Now = 'E A=0', 'E B=1', 'E C=2'; Kept = $true }
        @{ Pin = 'E A=0 B=1'; Now = 'E A=0', 'E C=1', 'E B=2'; Kept = $false }
        @{ Pin = 'E A=0'; Now = 'E a=0'; Kept = $false }
        @{ Pin = 'Get-X -P [N.T] at 0'; Now = 'Get-X -P [N.T[]] at 0'; Kept = $true }
        @{ Pin = 'Get-X -P [N.T] at 0'; Now = 'Get-X -P [N.T[]] at 1'; Kept = $false }
        @{ Pin = 'Get-X -P [N.T]'; Now = 'Get-X -P [string[]]'; Kept = $false }
        @{ Pin = 'Get-X -P [N.T[]]'; Now = 'Get-X -P [N.T]'; Kept = $false }
        @{ Pin = 'N.C: Int32 P'; Now = 'N.C: Int32[] P'; Kept = $false }
    ) {
        -not (Get-BrokenPin $Pin $Now) | Should -Be $Kept
    }
}

Describe 'What was released' {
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
