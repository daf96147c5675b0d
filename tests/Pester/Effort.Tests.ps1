BeforeAll { . "$PSScriptRoot/Setup.ps1" }
AfterAll { Set-Location $Root }

Describe '-Effort' {
    BeforeAll { $net = Import-Graph "$Instances/nets/Net-20-20.gr" }

    It 'gives the same rows but for the times, whatever the cores' {
        $rows = foreach ($cores in 1, 2) {
            $net | Invoke-RomanSolve -Problem WeakRoman -Effort 0.2 -Seeds 1..2 -ThrottleLimit $cores |
                Select-Object -ExcludeProperty Seconds, SecondsToBest | ConvertTo-Csv | Out-String
        }
        $rows[0] | Should -BeExactly $rows[1]
        $rows[0] | Should -BeLike '*"IterationLimit"*"Effort=0.2"*'
    }

    It 'keeps a time limit that is given' {
        $run = $net | Invoke-RomanSolve -Problem WeakRoman -TimeLimit 0.1 -Effort 1e6
        "$($run.StopReason) $($run.Options)" | Should -Be 'TimeLimit TimeLimit=0.1 Effort=1000000'
    }

    It 'limits each budget of a cover' {
        $covers = $net | Invoke-RomanCover -Problem WeakRoman -Budget 30, 50 -Effort 0.02 -ThrottleLimit 1
        $covers | ForEach-Object { "$($_.StopReason) $($_.Options)" } | Should -Be (, 'IterationLimit Effort=0.02' * 2)
    }

    It 'is refused where it cannot be used' {
        { $net | Invoke-RomanSolve -Effort 1 -Method VNS } | Should -Throw '*VNS method cannot use Effort; it is for Auto*'
        { $net | Invoke-RomanSolve -Effort 0 } | Should -Throw '*Effort must be a number above zero*'
        { $net | Invoke-RomanSolve -Effort 1 -AllOptimal } | Should -Throw '*AllOptimal cannot use*Effort*'
        { $net | Invoke-RomanCover -Budget 3 -Effort 1 -Method MILP } | Should -Throw '*cannot use Effort*'
    }

    It 'ends -Verbose with a line for each worker' {
        $lines = $net | Invoke-RomanSolve -Problem WeakRoman -Effort 0.2 -Verbose 4>&1 | Where-Object { $_ -is [Management.Automation.VerboseRecord] }
        $lines[-1].Message | Should -Match '^Net-20-20, seed 1: \w+: [\d.]+% of the work \(effort [\d.]+\), weight \S+, bound \S+$'
        @($lines.Message -match '(Weighted|Annealing|LagrangianBound): ').Count | Should -Be 3
    }

    It 'lets a night be judged from one seed' {
        Set-Content suite.yaml "instances: ['$Instances/nets/Net-20-20.gr']`nproblems: WeakRoman`neffort: 0.05`nruns: [{ method: Auto }]"
        Invoke-RomanExperiment suite.yaml first | Export-Csv first.csv
        (Invoke-RomanExperiment suite.yaml second | Compare-RomanResult -Baseline first).Verdict | Should -Be 'Same'
        $lighter = Import-Csv first.csv | Select-Object -ExcludeProperty Labelling, Cost, Trace
        $lighter.Weight = [int] $lighter.Weight - 1
        $row = Compare-RomanResult $lighter second
        "$($row.Verdict): $($row.Reason)" | Should -BeLike 'Worse: *1 of 1 seeds changed at the same effort*'
    }
}

Describe '-TimeLimit' {
    It 'ends tables whose needs take long to meet' {
        $tight = New-RomanRule -Name Tight -Labels 0..2 -Needs @{ 0 = 'sum >= 10 and count(1, 2) <= 4'; 1 = 'sum >= 1' }
        { New-RomanGraph Complete 22 | Get-RomanFormula -Rule $tight -TimeLimit 0.2 -ErrorAction Stop } | Should -Throw '*the time ran out*'
        (New-RomanGraph Circulant (@(240) + (1..9)) | Invoke-RomanSolve -Problem TotalDomination -Method TreeDecomposition -TimeLimit 0.2).Weight |
            Should -BeGreaterThan 0
    }
}
