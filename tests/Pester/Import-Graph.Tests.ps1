BeforeAll { . "$PSScriptRoot/Setup.ps1" }
AfterAll { Set-Location $Root }

Describe 'Import-Graph' {
    BeforeAll {
        $null = New-Item -ItemType Directory set/inner
        Set-Content set/a.txt "1 2`n2 3`n3 3`n2 1"
        Set-Content -LiteralPath 'set/b[1].txt' '1 2'
        Set-Content set/inner/c.txt "1 2`n1 3`n1 4"
        Set-Content set/README.txt 'These graphs come from a survey.'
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

    It 'asks for a code page, and takes it' {
        [IO.File]::WriteAllBytes("$TestDrive/legacy.csv", [Text.Encoding]::GetEncoding(1251).GetBytes("Source;Target`nНиш;Пирот"))
        { Import-Graph legacy.csv -ErrorAction Stop } | Should -Throw '*legacy.csv, line 2*-Encoding*'
        (Import-Graph legacy.csv -Encoding windows-1251).Vertices | Should -Be 'Ниш', 'Пирот'
    }
}
