# Small inputs, each with a command and its outcome: it gives the value; it is refused, or explains in matching words; either; or it warns.
BeforeDiscovery {
    $cases = Import-Csv "$PSScriptRoot/../fixtures/cases/expected.csv" | Where-Object { -not ($IsWindows -and $_.command -match 'SymbolicLink') } |
        ForEach-Object { @{ File = $_.file; Command = $_.command; Outcome = $_.outcome; Value = $_.value; Why = $_.why } }
}
BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    Copy-Item "$PSScriptRoot/../fixtures/cases/*" .
}
AfterAll { Set-Location $Root }

Describe 'A case' {
    It '<File>: <Why>' -ForEach $cases {
        $code = $Command.Replace('[IO.Directory]::CreateTempSubdirectory().FullName', '(New-Item -ItemType Directory (New-Guid)).FullName')
        $ErrorActionPreference = 'Continue'
        $all = @(try { & ([scriptblock]::Create($code)) 2>&1 3>&1 } catch { $_ })
        $errors = @($all | Where-Object { $_ -is [Management.Automation.ErrorRecord] })
        $warnings = @($all | Where-Object { $_ -is [Management.Automation.WarningRecord] })
        $printed = $all | Where-Object { $_ -isnot [Management.Automation.ErrorRecord] -and $_ -isnot [Management.Automation.WarningRecord] }
        if ($Outcome -in 'refuse', 'explains' -or ($Outcome -eq 'either' -and $errors)) {
            "$errors".Replace($File, '') | Should -Match ($Outcome -eq 'explains' ? $Value : ', line \d+: ')
            $printed | Should -BeNullOrEmpty
            return
        }
        "$errors" | Should -Be ''
        if ($Outcome -eq 'warns') { $warnings | Should -Not -BeNullOrEmpty } else { "$printed" | Should -BeExactly $Value }
    }
}

Describe 'What is typed' {
    BeforeAll { $path = New-RomanGraph Path 4 }

    It 'the time limit <Text> is <Seconds> s' -ForEach @(
        @{ Text = '48:00:00'; Seconds = 172800 }, @{ Text = '100:30:00'; Seconds = 361800 }, @{ Text = '2-12:00:00'; Seconds = 216000 }
        @{ Text = '1.02:00:00'; Seconds = 93600 }, @{ Text = '1-12'; Seconds = 129600 }, @{ Text = '90:30'; Seconds = 5430 }
        @{ Text = '0:0:1.5'; Seconds = 1.5 }, @{ Text = '2,5'; Seconds = 2.5 }, @{ Text = '3 600'; Seconds = 3600 }, @{ Text = '1.250'; Seconds = 1.25 }
    ) {
        ($path | Invoke-RomanSolve -TimeLimit $Text).Options | Should -Be "TimeLimit=$Seconds"
    }

    It 'a comma that may group thousands is never read in silence' {
        { $path | Invoke-RomanSolve -TimeLimit '3,600' } | Should -Throw '*decimals or thousands*'
        { $path | Invoke-RomanSolve -TimeLimit 3,600 } | Should -Throw '*Write 3600*'
        { $path | Invoke-RomanSolve -Cost @{ 1 = '1,200' } } | Should -Throw '*decimals or thousands*'
        { Import-Graph roads.csv -Length Km -Radius '1,200' } | Should -Throw '*decimals or thousands*'
        '1,200', '10,000', '21,400', '1,200,500.50' | ForEach-Object { { $path | Invoke-RomanCover -Budget $_ } | Should -Throw '*one budget or several*' }
        Get-Warning { $path | Invoke-RomanCover -Budget 1,200 } | Should -BeLike '*For one, write 1200*'
    }

    It 'other commas keep their meaning' {
        (Import-Graph roads.csv -Length Km -Radius '4,5').Size | Should -Be 1
        ($path | Invoke-RomanCover -Budget '50,100,150').Budget | Should -Be 50, 100, 150
        Get-Warning { $path | Invoke-RomanCover -Budget 1, 200; $path | Invoke-RomanCover -Budget 100,200 } | Should -BeNullOrEmpty
    }

    It '-DecimalMark settles a file, also in a suite' {
        Set-Content marks.csv "From;To;Km`na;b;1.200`nb;c;850"
        Get-ErrorId { Import-Graph marks.csv -Length Km -Radius 900 } | Should -Be InvalidGraphFile
        ('Point', 'Comma' | ForEach-Object { (Import-Graph marks.csv -Length Km -Radius 900 -DecimalMark $_).Size }) | Should -Be 3, 1
        Set-Content marks.yaml '{ instances: [{ path: marks.csv, length: Km, radius: 900, decimalMark: Comma }], runs: { method: Auto } }'
        (Invoke-RomanExperiment marks.yaml marks).Size | Should -Be 1
    }
}

Describe 'Folders' -Skip:$IsWindows {
    BeforeAll {
        $null = New-Item -ItemType Directory tree/a, tree/b, outside
        Copy-Item small.gr tree/a/one.gr
        Copy-Item small.gr outside/two.gr
        Set-Content tree/a/README.txt 'p ds is the header of these graphs.'
        @{ 'tree/a/toB' = 'tree/b'; 'tree/b/toA' = 'tree/a'; 'tree/up' = '.'; 'tree/out' = 'outside'; 'tree/alias.gr' = 'tree/a/one.gr' }.GetEnumerator() |
            ForEach-Object { $null = New-Item -ItemType SymbolicLink $_.Key -Target (Convert-Path $_.Value) }
    }

    It 'give each file once, by its own name, whatever the links' {
        (Import-Graph tree -Recurse).Name | Should -Be one, two
        Set-Content tree/all.yaml "{ instances: ['**/*.gr', 'a'], runs: { method: Auto } }"
        1..2 | ForEach-Object { (Invoke-RomanExperiment tree/all.yaml tree/results).Instance | Should -Be one, two }
        Remove-Item tree/all.yaml
        (Import-Graph tree -Recurse).Name | Should -Be one, two
        (Import-Graph tree/results/graphs).Order | Should -Be 7
    }

    It 'are without their documents, unless one is named' {
        (Import-Graph tree/a/*.*).Name | Should -Be one
        Get-Warning { Get-ChildItem tree/a -File | Import-Graph } | Should -BeLike '*README.txt is named like a document*'
        (Copy-Item small.gr graph.log -PassThru | Import-Graph).Order | Should -Be 7
        Get-ErrorId { Import-Graph tree/a/README.txt } | Should -Be InvalidGraphFile
    }
}

Describe 'Exported runs' {
    BeforeAll {
        $runs = Invoke-RomanSolve small.gr -Method Weighted -Seeds 1..6 -MaxIterations 30 -Cost @{ 2 = 1200.5; 5 = 21400 } -Fixed @{ 5 = 1 }
        $runs | Export-Csv runs.csv
    }

    It 'are one instance again when a spreadsheet renamed some' {
        $rows = Import-Csv runs.csv
        $rows[0..2] | ForEach-Object { $_.Instance = '7' }
        $rows | Measure-RomanSolution | ForEach-Object { "$($_.Instance) $($_.Runs)" } | Should -Be 'small 6'
    }

    It 'of two copies of a graph stay apart, and a changed graph is not its namesake' {
        $copy = Import-Csv runs.csv | ForEach-Object { $_.Instance = 'copy'; $_ }
        ((Import-Csv runs.csv) + $copy | Measure-RomanSolution).Runs | Should -Be 6, 6
        $other = Import-Csv runs.csv | ForEach-Object { $_.GraphHash = 'ab' * 16; $_ }
        ($runs | Compare-RomanResult -Baseline $other -WarningVariable said 3> $null).Verdict | Should -Be Missing, New
        "$said" | Should -BeLike 'Nothing was compared*'
    }

    It 'give the same through Import-Csv as from the file <_>' -ForEach 'runs-thousands.csv', 'plan-and-covers.csv', 'shards-joined.csv', 'saved-by-r.csv' {
        $piped = Import-Csv $_ -WarningAction Ignore | Measure-RomanSolution -WarningAction Ignore | ConvertTo-Json
        $piped | Should -Be (Measure-RomanSolution $_ -WarningAction Ignore | ConvertTo-Json)
    }

    It 'may be joined although their columns differ' {
        (Get-Content shards-joined.csv -First 4) + (Get-Content saved-by-r.csv) | Set-Content mixed.csv
        (Measure-RomanSolution mixed.csv).Runs | Should -Be 7
    }

    It 'are checked on their own graph, by their own rule' {
        Import-Csv weak-run.csv | Test-RomanLabelling small.gr | Should -BeTrue
        Import-Csv weak-run.csv | Test-RomanLabelling -Path small.gr, roads.csv -Problem Roman | Should -BeFalse
        Import-Csv saved-by-r.csv -WarningAction Ignore | Test-RomanLabelling -Graph (Import-Graph small.gr) | Should -Be $true, $true, $true, $true
        Test-RomanLabelling small.gr (Import-Csv weak-run.csv) | Should -BeTrue
        { Import-Csv weak-run.csv | Test-RomanLabelling -Graph (New-RomanGraph Path 7) } | Should -Throw '*another graph*'
        { Import-Csv weak-run.csv | Test-RomanLabelling } | Should -Throw '*Give that as -Graph*'
    }
}
