BeforeAll { . "$PSScriptRoot/Setup.ps1" }
AfterAll { Set-Location $Root }

Describe 'A suite with rules, prices and restrictions' {
    BeforeEach {
        Set-Location (New-Item -ItemType Directory "$TestDrive/$(New-Guid)")
        New-RomanGraph Cycle 4 | Export-RomanGraph ring.gr
        function Set-Suite { Set-Content suite.yaml (@('instances: ring.gr') + $args) }
    }

    It 'knows a run by its rule, attacks, prices and restrictions' {
        Set-Suite 'problems: [Roman, StrongRoman]' 'attacks: 2..3' 'rules: { name: Mine, labels: 0..1, needs: { 0: sum >= 1 } }' `
            'runs:' '  - {}' '  - { problems: Mine, method: [Auto, BranchAndBound], cost: { 1: 0.25 }, fixed: { 2: 1 }, forbidden: 3 }'
        $runs = Invoke-RomanExperiment suite.yaml out
        $runs.ForEach({ "$($_.Rule ?? $_.Problem)$($_.Attacks) $([double] $_.Cost) $($_.FormatVersion)" }) |
            Should -Be 'Roman 3 1', 'StrongRoman2 4 2', 'StrongRoman3 4 2', 'Mine 2 2', 'Mine 1.25 2', 'Mine 1.25 2'
        Import-RomanResult out | ConvertTo-Csv | Sort-Object | Should -Be ($runs | ConvertTo-Csv | Sort-Object)
        $counts = foreach ($change in ('x', 'x'), ('0.25', '0.250'), ('0.25', '0.5'), ('2: 1', '4: 1'), ('sum >= 1', 'sum >= 2'), ('2..3', '1..3')) {
            (Get-Content suite.yaml).Replace($change[0], $change[1]) | Set-Content suite.yaml
            $null = Invoke-RomanExperiment suite.yaml out -ErrorAction SilentlyContinue
            @(Get-Content out/runs/*).Count
        }
        $counts | Should -Be 6, 6, 8, 10, 13, 14
    }

    It 'starts from an initial labelling' {
        Set-Suite 'runs: [{ method: Weighted, maxIterations: 0, initialLabelling: 1 2 0 0, problems: DoubleRoman }, { initialLabelling: { 1: 2, 3: 1 } }]'
        "$((Invoke-RomanExperiment suite.yaml out)[0].Labelling)" | Should -Be '2 0 1 0'
    }

    It 'names the line of <Message>' -ForEach @(
        @{ Lines = 'runs: {}', 'rules:', '  - name: R', '    labels: [0, 1]', '    needs:', '      1: sum >= 0', '      0: sum > 1'; Message = 'line 8:*character 5' }
        @{ Lines = 'runs: {}', 'problems: Mine'; Message = 'line 3:*but found ?Mine?' }
        @{ Lines = 'runs: {}', 'rules: { name: Italian, labels: 0..2, needs: "0: sum >= 1" }'; Message = 'line 3:*name of a problem' }
        @{ Lines = 'runs: {}', 'attacks: 3'; Message = 'line 3:*StrongRoman' }
        @{ Lines = 'runs: {}', 'cost:', '  1: 2', '  2: -1'; Message = 'line 5:*not negative' }
        @{ Lines = 'cost: Rent', 'runs: { method: VNS }'; Message = 'line 3:*cannot use Cost' }
    ) {
        Set-Suite @Lines
        { Invoke-RomanExperiment suite.yaml out } | Should -Throw "*$Message*" -ErrorId 'InvalidSuite,*'
    }

    It 'loses only the runs whose prices a graph lacks, and says so once' {
        Set-Suite 'seeds: 1..3' 'runs: [{ cost: Rent }, {}]'
        (Invoke-RomanExperiment suite.yaml out -ErrorAction SilentlyContinue -ErrorVariable failures).Count | Should -Be 3
        @($failures -like '*no column*Rent*').Count, $failures.Count | Should -Be 1, 1
    }

    It 'stores the runs without a labelling, repeats none, and passes the night with them' {
        Set-Suite 'rules: { name: Perfect, labels: [0, 1], needs: "0: count(1) = 1; 1: count(1) = 0" }' 'problems: SignedRoman' `
            'runs: [{ method: BranchAndBound }, { method: Weighted, maxIterations: 20 }]'
        1..2 | ForEach-Object { Get-ErrorId { Invoke-RomanExperiment suite.yaml out } | Should -Be 'Infeasible', 'NoLabellingFound' }
        @(Get-Content out/runs/*).Count | Should -Be 4
        & "$Root/scripts/Invoke-Shard.ps1" suite.yaml out 1/1 2>$null | Should -Be 'Shard 1/1: 4 runs are stored, and 0 failed.'
        & "$Root/scripts/Invoke-Nightly.ps1" suite.yaml tonight -Baseline out 2>$null | Should -Contain '4 runs, 0 regressions, 0 errors.'
        $LASTEXITCODE | Should -Be 0
        Get-Content -Raw tonight/report.html | Should -BeLike '*4 Same*SignedRoman*<svg*The rule: labels 0 1*ring has no labelling*'
    }
}
