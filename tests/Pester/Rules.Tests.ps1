BeforeAll { . "$PSScriptRoot/Setup.ps1" }
AfterAll { Set-Location $Root }

Describe 'A rule' {
    BeforeAll {
        $mine = New-RomanRule -Name Mine -Labels 0..3 -Needs @{ 0 = 'count(2) + 2*count(3) >= 2'; 1 = 'count(2, 3) >= 1' }
        $path = New-RomanGraph Path 4
    }

    It 'is listed for every problem, as docs/rules.md has it' {
        $rules, $page = (Get-RomanRule), (Get-Content -Raw "$Root/docs/rules.md")
        $rules.Name | Should -Be ([RomanDomination.Problem].GetEnumNames() -ne 'Custom')
        foreach ($rule in $rules | Where-Object Definition -Match '[<>]?= -?\d') { $page.Contains("| ``$rule`` | $($rule.Labels -join ' ') | ``$($rule.Definition)`` |") | Should -BeTrue -Because $rule }
        (Get-RomanRule total*).Name | Should -Be 'TotalRoman', 'TotalDomination'
        { Get-RomanRule Romen } | Should -Throw '*Romen*Italian*'
        Get-Warning { $rules | ConvertTo-Json } | Should -BeNullOrEmpty
    }

    It 'works as docs/rules.md shows' {
        $check = & ([scriptblock]::Create([regex]::Match((Get-Content -Raw "$Root/docs/rules.md"), '(?s)```powershell(.*?)```').Groups[1].Value))
        $check.Valid, $check.Rule | Should -Be $true, 'Mine'
    }

    It 'is the same however it is typed' {
        New-RomanRule Mine 3, 2, 1, 0 '1: count(3,2)>=1; 0: count(2)+2*count(3)>=2' | Should -Be $mine
        (New-RomanRule S -Labels -1, 1, 2 -Needs @{ -1 = 'count(2) >= 1', 'sum >= 2'; '1, 2' = 'sum >= 0' }).Definition | Should -Be '-1: count(2) >= 1 and sum >= 2; 1, 2: sum >= 0'
    }

    It 'refuses <Message>' -ForEach @(
        @{ Labels = 0, 1.5; Needs = @{}; Message = "'1.5' is not a whole number" }
        @{ Labels = '0..99999999999'; Needs = @{}; Message = 'between -20 and 20' }
        @{ Labels = 0, 1; Needs = @{ 0 = $null }; Message = 'not null' }
        @{ Labels = 0, 1; Needs = @{ 0 = 'count(1) > 0' }; Message = 'label 0, at character 10' }
    ) {
        { New-RomanRule Bad $Labels $Needs } | Should -Throw "*$Message*" -ErrorId 'InvalidArgument,*'
    }

    It 'goes wherever a problem does' {
        $own, $named = $path | Invoke-RomanSolve -Rule $mine, DoubleRoman
        $own.Problem, $own.Rule, $own.Weight, $named.Problem, $named.Rule, $named.Weight | Should -Be 'Custom', 'Mine', 5, 'DoubleRoman', $null, 5
        ($own | Test-RomanLabelling), ($path | Test-RomanLabelling '0 3 0 1' -Rule $mine) | Should -Be $true, $false
        ($path | Get-RomanBound -Rule $mine | Where-Object Kind -EQ Lower).Value | Should -BeIn 1, 2, 3, 4, 5
        ($path | Invoke-RomanSolve -Rule $mine -AllOptimal).ForEach({ "$($_.Labelling)" }) | Sort-Object | Should -Be '0 3 0 2', '1 2 0 2', '2 0 2 1', '2 0 3 0'
        $model = $path | Compare-Formulation -Rule $mine
        $model.Formulation, $model.Weight, $model.Rule | Should -Be 'Local', 5, 'Mine'
        $path | Export-RomanModel mine.lp -Rule $mine
        Get-Content -Raw mine.lp | Should -BeLike '*Local on*'
        $own | Out-String | Should -BeLike '*(Mine, Auto)*'
        foreach ($command in Get-Command -Module RomanDomination -CommandType Cmdlet | Where-Object { $_.Parameters.ContainsKey('Problem') }) {
            $command.Parameters.Keys | Should -Contain 'Rule' -Because $command.Name
            $command.Parameters.Keys | Should -Contain 'Attacks' -Because $command.Name
        }
    }

    It 'is never guessed' {
        { $path | Invoke-RomanSolve -Rule $mine -Problem Roman } | Should -Throw '*not both*'
        { $path | Get-RomanBound -Rule $mine -Problem Roman } | Should -Throw '*not both*'
        { $path | Get-RomanBound -Rule $mine, Roman } | Should -Throw '*one rule, not a list*'
        { $path | Invoke-RomanSolve -Problem Custom } | Should -Throw '*give a Rule*'
        { $path | Invoke-RomanSolve -Rule $null } | Should -Throw '*null*'
        { $path | Invoke-RomanSolve -Rule Mine } | Should -Throw "*'Mine' is not a rule*"
        { $path | Export-RomanModel x.lp -Problem WeakRoman -Formulation Local } | Should -Throw '*the local rules, not of WeakRoman*'
        { $path | Test-RomanLabelling '0 2 2 1' -Problem SignedRoman } | Should -Throw '*not -1, 1 or 2*'
    }

    It 'comes through Clixml and through a CSV row' {
        ($mine, (Get-RomanRule WeakRoman) | ConvertTo-CliXml | ConvertFrom-CliXml) | Should -Be $mine, (Get-RomanRule WeakRoman)
        $row = $path | Invoke-RomanSolve -Rule $mine | ConvertTo-Csv | ConvertFrom-Csv
        $check = $path | Test-RomanLabelling $row.Labelling -Rule $row -Detailed
        $check.Valid, $check.Rule | Should -Be $true, 'Mine'
    }

    It 'comes through a job, and so does a Solution with its prices' {
        $plan = $path | Invoke-RomanSolve -Problem SignedRoman -Cost @{ 1 = 0.5 } -Fixed @{ 4 = 2 } -Trace
        $solved, $back = Start-Job {
            $rule, $graph = $using:mine, $using:path
            Import-Module $using:Manifest
            $graph | Invoke-RomanSolve -Rule $rule
            $using:plan | Where-Object { $_ | Test-RomanLabelling }
        } | Receive-Job -Wait -AutoRemoveJob
        $solved.Rule, $solved.Weight, ($solved | Test-RomanLabelling) | Should -Be 'Mine', 5, $true
        ($back | Measure-RomanSolution).BestCost | Should -Be $plan.Cost
        $plan | ConvertTo-CliXml | ConvertFrom-CliXml | ConvertTo-Json | Should -Be ($plan | ConvertTo-Json)
    }

    It 'takes its attacks wherever it goes' {
        $star = New-RomanGraph Star 6
        $plans = $star | Invoke-RomanSolve -Problem StrongRoman -Attacks 1..3
        $plans.Attacks + $plans.Weight | Should -Be 1, 2, 3, 2, 3, 4
        $plans[2] | Out-String | Should -BeLike '*StrongRoman k=3*'
        $plans | Test-RomanLabelling -Problem StrongRoman | Should -Be $true, $true, $true
        $plans[1] | Test-RomanLabelling -Problem StrongRoman -Attacks 3 | Should -BeFalse
        ($star | Get-RomanBound -Rule ($plans[2] | ConvertTo-Csv | ConvertFrom-Csv))[0].Attacks | Should -Be 3
        { $star | Invoke-RomanSolve -Attacks 3 } | Should -Throw '*not for Roman*'
        { $star | Get-RomanBound -Problem StrongRoman -Attacks 9 } | Should -Throw '*from 1 to 8*'
    }

    It 'gives an error in place of a Solution where there is no labelling, and the batch goes on' {
        $solved = (New-RomanGraph Path 1), $path | Invoke-RomanSolve -Problem TotalRoman -ErrorAction SilentlyContinue -ErrorVariable failures
        $solved.Weight, $failures[0].FullyQualifiedErrorId.Split(',')[0] | Should -Be 4, 'Infeasible'
        $perfect = New-RomanRule Perfect 0, 1 '0: count(1) = 1; 1: count(1) = 0'
        Get-ErrorId { New-RomanGraph Cycle 4 | Invoke-RomanSolve -Rule $perfect -Method Weighted -MaxIterations 50 } | Should -Be 'NoLabellingFound'
    }
}

Describe 'Prices and restrictions' {
    BeforeAll { $path = New-RomanGraph Path 3 }

    It 'are honoured, and summed exactly' {
        $plan = $path | Invoke-RomanSolve -Cost @{ 1 = 0.1; 2 = 5; 3 = 0.1 + 0.2 }
        "$($plan.Labelling)", $plan.Cost, $plan.CostBound, $plan.Status | Should -Be '2 0 1', 0.5d, 0.5d, 'Optimal'
        $plan | Out-String -Width 80 | Should -Match 'Cost\W.*CostBound'
        "$(($path | Invoke-RomanSolve -Fixed @{ 1 = 2 } -Forbidden 2).Labelling)" | Should -Be '2 0 1'
    }

    It 'end the command if they are impossible on any graph' {
        { 'missing.gr' | Invoke-RomanSolve -Cost @{ a = -1 } } | Should -Throw '*negative*'
        { 'missing.gr' | Invoke-RomanSolve -Cost @{ a = '1,000' } } | Should -Throw '*not a number*'
        { 'missing.gr' | Invoke-RomanSolve -Cost 3 } | Should -Throw '*name of a column*'
        { 'missing.gr' | Invoke-RomanSolve -Cost Rent -Method VNS } | Should -Throw '*cannot use Cost*'
        { 'missing.gr' | Invoke-RomanSolve -Fixed @{ a = 3 } } | Should -Throw '*0, 1 and 2*'
        { 'missing.gr' | Invoke-RomanSolve -Fixed @{ a = 1.5 } } | Should -Throw "*'1.5'*"
    }

    It 'cost one graph its result if they do not fit it' {
        Get-ErrorId { $path | Invoke-RomanSolve -Cost Rent; $path | Invoke-RomanSolve -Forbidden x; $path | Invoke-RomanSolve -Forbidden 1, 2 } |
            Should -Be 'InvalidInput', 'InvalidInput', 'Infeasible'
    }
}
