BeforeAll { . "$PSScriptRoot/Setup.ps1" }
AfterAll { Set-Location $Root }

Describe 'Import-Graph' {
    BeforeAll {
        $null = New-Item -ItemType Directory set/inner
        Set-Content set/a.txt "1 2`n2 3`n3 3`n2 1"
        Set-Content -LiteralPath 'set/b[1].txt' '1 2'
        Set-Content set/inner/c.txt "1 2`n1 3`n1 4"
        Set-Content set/notes.txt 'These graphs come from a survey.'
    }

    It 'reads a folder, where a bad file costs only its own error' {
        (Import-Graph set -ErrorAction SilentlyContinue).Name | Should -Be 'a', 'b[1]'
        Get-ErrorId { Import-Graph set, missing.gr, Env:PATH } | Should -Be 'InvalidGraphFile', 'PathNotFound', 'PathNotFound'
    }

    It 'reads each file once, however it recurses' {
        (Import-Graph set -Recurse -ErrorAction SilentlyContinue).Name | Should -Be 'a', 'b[1]', 'c'
        (Get-ChildItem set -Recurse | Import-Graph -ErrorAction SilentlyContinue).Name | Sort-Object | Should -Be 'a', 'b[1]', 'c'
    }

    It 'goes through providers' {
        (Import-Graph TestDrive:/set/a.*).Order | Should -Be 3
        (Import-Graph -LiteralPath 'set/b[1].txt').Size | Should -Be 1
    }

    It 'says what it dropped' {
        "$(Import-Graph set/a.txt -Verbose 4>&1)" | Should -BeLike '*dropped 1 loops and 1 repeats*'
    }

    It 'takes the columns, also in a suite, and says why' {
        Set-Content links.csv "Year,Mast,Peer`n2024,1,2`n2024,1,3`n2024,2,3`n2024,3,4`n2024,2,4"
        { Invoke-RomanSolve links.csv -ErrorAction Stop } | Should -Throw '*-Column Mast, Peer*belong to Import-Graph*'
        "$(Import-Graph links.csv -Column mast, 3 -Verbose 4>&1)" | Should -BeLike '*read as EdgeList*columns Mast and Peer, since -Column*4 vertices and 5 edges*'
        { Import-Graph links.csv -Column Mast } | Should -Throw -ErrorId 'InvalidArgument,*'
        Set-Content suite.yaml "instances: [{ path: links.csv, column: [Mast, Peer] }]`nruns: [{ method: BranchAndBound }]"
        (Invoke-RomanExperiment suite.yaml out).Size | Should -Be 5
    }

    It 'warns of an instance named like a formula' {
        Set-Content '=1+1.txt' '1 2'
        Get-Warning { Import-Graph '=1+1.txt' } | Should -BeLike "*'=1+1' of the instance for a formula*"
    }

    It 'refuses in words what does not fit in memory' {
        Set-Content huge.gr "p ds 99000000 1`n1 2"
        $env:DOTNET_GCHeapHardLimit = '0x20000000'
        try { $said = Invoke-Fresh "Import-Graph '$TestDrive/huge.gr' 2>&1 | ForEach-Object ToString; try { New-RomanGraph Complete 30000 } catch { `$_.ToString() }" }
        finally { $env:DOTNET_GCHeapHardLimit = $null }
        @($said -like '*does not fit in the 512 MB*').Count | Should -Be 2
    }

    It 'asks for a code page, and takes it' {
        [IO.File]::WriteAllBytes("$TestDrive/legacy.csv", [Text.Encoding]::GetEncoding(1251).GetBytes("Source;Target`nНиш;Пирот"))
        { Import-Graph legacy.csv -ErrorAction Stop } | Should -Throw '*legacy.csv, line 2*-Encoding*'
        (Import-Graph legacy.csv -Encoding windows-1251).Vertices | Should -Be 'Ниш', 'Пирот'
    }
}

Describe 'Results that a spreadsheet saved again' {
    BeforeAll {
        $runs = New-RomanGraph Cycle 7 -Name 'Süd; Éire' | Invoke-RomanSolve -Method VNS -Seeds 1..3 -MaxIterations 1
        $runs | Export-Csv plain.csv
        $lines = $runs | ConvertTo-Csv -Delimiter ';' -UseQuotes AsNeeded
        $lines = 'sep=;', $lines[0].ToLower() + ($lines[1..3] -replace '(?<=;\d+)\.(?=[\dE-]+;)', ',')
        [IO.File]::WriteAllLines("$TestDrive/excel.csv", $lines, [Text.Encoding]::GetEncoding(1252))
    }

    It 'measure, compare and report the same' {
        $WarningPreference = 'SilentlyContinue'
        Measure-RomanSolution excel.csv | ConvertTo-Csv | Should -Be (Measure-RomanSolution plain.csv | ConvertTo-Csv)
        Compare-RomanResult plain.csv excel.csv | ConvertTo-Csv | Should -Be (Compare-RomanResult plain.csv plain.csv | ConvertTo-Csv)
        $null = 'plain', 'excel' | ForEach-Object { Export-RomanReport "$_.csv" -Path "$_.md" }
        Get-Content excel.md | Should -Be (Get-Content plain.md)
    }

    It 'say which code page was guessed' {
        Get-Warning { Measure-RomanSolution excel.csv } | Should -BeLike '*windows-1252*'
    }
}
