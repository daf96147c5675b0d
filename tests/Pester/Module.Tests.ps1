BeforeAll { . "$PSScriptRoot/Setup.ps1" }
AfterAll { Set-Location $Root }

Describe 'The module' {
    It 'loads no third-party assembly to solve, and none ever into the default context' {
        Set-Content g.yaml 'edges: [[a, b], [b, c]]'
        $foreign = "ForEach-Object FullName) -match '^(YamlDotNet|ExcelDataReader|SharpCompress|Google|Microsoft.Msagl|AutomaticGraphLayout)').Count"
        Invoke-Fresh "`$null = New-RomanGraph Empire | Invoke-RomanSolve; @(([AppDomain]::CurrentDomain.GetAssemblies() | $foreign
            `$null = Invoke-RomanSolve '$TestDrive/g.yaml' -Method MILP; @(([AppDomain]::CurrentDomain.GetAssemblies() | $foreign
            @(([Runtime.Loader.AssemblyLoadContext]::Default.Assemblies | $foreign" | Should -Be 0, 1, 0
    }

    It 'works after -Force, by type literals and in parallel runspaces' {
        Import-Module $Manifest -Force
        [RomanDomination.RomanSolver]::Solve($Empire).Weight | Should -Be 4
        [RomanDomination.Problem]::WeakRoman | Should -Be 'WeakRoman'
        1..3 | ForEach-Object -Parallel { Import-Module $using:Manifest; ($using:Empire | Invoke-RomanSolve -Seed $_).Weight } | Should -Be 4, 4, 4
    }

    It 'writes the same files in any culture' {
        $texts = foreach ($culture in 'en-US', 'sv-SE') {
            $before = [cultureinfo]::CurrentCulture
            [cultureinfo]::CurrentCulture = [cultureinfo]::InvariantCulture.Clone()
            if ($culture -eq 'sv-SE') { [cultureinfo]::CurrentCulture.NumberFormat.NumberDecimalSeparator, [cultureinfo]::CurrentCulture.NumberFormat.NegativeSign = ',', '~' }
            try {
                $graph = New-RomanGraph Petersen
                'c.dot', 'c.gml', 'c.graphml' | ForEach-Object { $graph | Export-RomanGraph $_ }
                $graph | Export-RomanPicture c.svg
                $graph | Export-RomanModel c.mps -Formulation WRD2
                "$(Get-Content c.*) $(($graph | Invoke-RomanSolve -TimeLimit 0.5).Options)"
            }
            finally { [cultureinfo]::CurrentCulture = $before }
        }
        $texts[0] | Should -Be $texts[1]
    }

    It 'completes <Text>' -ForEach @(
        @{ Text = 'Invoke-RomanSolve -Method Tr'; Word = 'TreeDecomposition' }, @{ Text = 'Invoke-RomanSolve -Solver Hi'; Word = 'HiGHS' }
        @{ Text = 'Compare-Formulation -Formulation WRDC'; Word = 'WRDCompact' }, @{ Text = 'Import-Graph -Encoding lat'; Word = 'latin1' }
    ) {
        (TabExpansion2 $Text).CompletionMatches.CompletionText | Should -Be $Word
    }
}
