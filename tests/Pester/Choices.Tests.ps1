BeforeAll { . "$PSScriptRoot/Setup.ps1" }
AfterAll { Set-Location $Root }

Describe 'A list of problems or methods' {
    It 'runs every combination, by problem, method and seed' {
        $Empire | Invoke-RomanSolve -Method VNS, VnsCai, VNS -Problem Roman, WeakRoman -Seeds 1, 2 -MaxIterations 1 | ForEach-Object { "$($_.Problem) $($_.Method) $($_.Seed)" } |
            Should -Be ('Roman', 'WeakRoman' | ForEach-Object { "$_ VNS 1", "$_ VNS 2", "$_ VnsCai 1", "$_ VnsCai 2" })
        ($Empire | Invoke-RomanSolve -Method BranchAndBound, Auto -Seeds 1, 2).Method | Should -Be 'BranchAndBound', 'Auto', 'Auto'
        ($Empire | Invoke-RomanSolve -Problem Roman, RestrainedRoman -AllOptimal | Group-Object Problem).Count | Should -Be 2
    }

    It 'may be one string with commas, as from another shell' {
        ($Empire | Invoke-RomanSolve -Method 'VNS, VnsCai' -MaxIterations 1).Method | Should -Be 'VNS', 'VnsCai'
        ($Empire | Compare-Formulation -Formulation 'RD1Relaxed,RD2').Formulation | Should -Be 'RD1Relaxed', 'RD2'
        "$(& "$Root/scripts/tasks/Solve.ps1" "$Instances/samples/roads.csv" -Problem 'Roman,WeakRoman' -Method TreeDecomposition, BranchAndBound)" |
            Should -BeLike '*(Roman, TreeDecomposition)*(Roman, BranchAndBound)*(WeakRoman, TreeDecomposition)*(WeakRoman, BranchAndBound)*'
    }

    It 'may still be one value, as <Form>' -ForEach @(
        @{ Form = 'a name'; Value = { 'weakroman' } }, @{ Form = 'an abbreviation'; Value = { 'Weak' } }, @{ Form = 'a number'; Value = { 1 } }
        @{ Form = 'an enum'; Value = { [RomanDomination.Problem]::WeakRoman } }, @{ Form = 'a list of one'; Value = { , @('WeakRoman') } }
        @{ Form = 'a deserialised enum'; Value = { [RomanDomination.Problem]::WeakRoman | ConvertTo-CliXml | ConvertFrom-CliXml } }
    ) {
        $splat = @{ Problem = & $Value }
        ($Empire | Invoke-RomanSolve @splat).Problem | Should -Be 'WeakRoman'
        ($Empire | Get-RomanBound @splat)[0].Problem | Should -Be 'WeakRoman'
    }

    It 'ends before any work if one combination is impossible' {
        { 'missing.gr' | Invoke-RomanSolve -Method VNS, Weighted -KMax 5 } | Should -Throw '*Weighted method cannot use KMax*'
        { 'missing.gr' | Invoke-RomanSolve -Method BlockGraph -Problem WeakRoman, Roman } | Should -Throw -ErrorId 'InvalidArgument,*'
    }
}

Describe 'An abbreviation' {
    It 'means what it did when it was released, whatever members have come since' {
        $released = @{}
        Select-String '^(\S+)(?: (\w+)=\d+){2,}$' "$Root/tests/fixtures/surface.txt" | ForEach-Object { $released[$_.Matches.Groups[1].Value] = $_.Matches.Groups[2].Captures.Value }
        $wrong = foreach ($parameter in (Get-Command -Module RomanDomination -CommandType Cmdlet).ForEach({ $_.Parameters.Values })) {
            $type = [Nullable]::GetUnderlyingType($parameter.ParameterType) ?? $parameter.ParameterType.GetElementType() ?? $parameter.ParameterType
            $choice = $parameter.Attributes | Where-Object { $_ -is [Management.Automation.ArgumentTransformationAttribute] }
            foreach ($name in $released[$type.FullName]) {
                foreach ($short in (1..$name.Length).ForEach({ $name.Substring(0, $_) }).Where({ @($released[$type.FullName] -like "$_*").Count -eq 1 })) {
                    if ("$(@($choice.Transform($null, $short))[0] -as $type)" -ne $name) { "-$($parameter.Name) $short" }
                }
            }
        }
        $released.Count | Should -BeGreaterThan 6
        $wrong | Should -BeNullOrEmpty
        { $Empire | Get-RomanBound -Problem R } | Should -Throw '*RestrainedRoman*'
    }
}

Describe 'A list where one choice is taken' {
    It 'is an error on every cmdlet, and is split wherever several are taken' {
        $tried = 0
        foreach ($command in Get-Command -Module RomanDomination -CommandType Cmdlet) {
            foreach ($parameter in $command.Parameters.Values | Where-Object Name -NotIn ([Management.Automation.Cmdlet]::CommonParameters)) {
                $type = [Nullable]::GetUnderlyingType($parameter.ParameterType) ?? $parameter.ParameterType
                if ($type.IsArray -and $type.GetElementType().IsEnum) {
                    $parameter.Attributes.TypeId.Name | Should -Contain 'ChoicesAttribute' -Because "$command -$($parameter.Name) would OR a string with commas"
                }
                if (-not $type.IsEnum) { continue }
                $names = $type.GetEnumNames()[0, 1]
                foreach ($list in $names, ($names -join ','), $type.GetEnumValues()[0, 1]) {
                    $splat = @{ $parameter.Name = $list }
                    { & $command @splat } | Should -Throw '*one value, not the list*' -Because "$command -$($parameter.Name) needs [OneChoice]"
                    $tried++
                }
            }
        }
        $tried | Should -BeGreaterThan 30
    }

    It 'is never ORed in a suite: <_>' -ForEach 'method: "VNS,VnsCai"', 'problems: "Roman,WeakRoman"', 'method: MILP, solver: "CpSat,CBC"' {
        Set-Content suite.yaml "instances: ['$Instances/samples/roads.csv']`nruns: [{ $_ }]"
        { Invoke-RomanExperiment suite.yaml results } | Should -Throw '*line 2: expected one of*but found*'
    }
}
