BeforeAll { . "$PSScriptRoot/Setup.ps1" }
AfterAll { Set-Location $Root }

Describe 'The instance pipeline' {
    BeforeAll {
        function Invoke-Generator {
            dotnet msbuild "$Instances/Generator" -nologo -terminalLogger:off -nodeReuse:false '-target:ResolveReferences;GenerateInstances' -property:BuildProjectReferences=false "-property:Catalog=$TestDrive/catalog.yaml"
        }
        Set-Content catalog.yaml "sets:`n  - { folder: dense, family: Random, name: 'gnp-{a:000}-p{percent:00}-s{seed}', sizes: 50, percents: 10, seeds: 1 }"
        $file = 'dense/gnp-050-p10-s1.gr'
    }

    It 'writes the same bytes, skips when nothing changed, and restores a deleted file' {
        Invoke-Generator
        (Get-FileHash $file).Hash | Should -Be (Get-FileHash "$Instances/$file").Hash
        $written = (Get-Item $file).LastWriteTimeUtc
        Invoke-Generator
        (Get-Item $file).LastWriteTimeUtc | Should -Be $written
        Remove-Item $file
        Invoke-Generator
        $file | Should -Exist
    }

    It 'fails with the file and line of a bad entry' {
        Add-Content catalog.yaml '  - { folder: x, family: Gird, name: x }'
        "$(Invoke-Generator)" | Should -BeLike "*catalog.yaml(3): error RD001: expected one of*'Gird'*"
        $LASTEXITCODE | Should -Not -Be 0
    }
}
