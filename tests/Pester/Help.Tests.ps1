BeforeAll { . "$PSScriptRoot/Setup.ps1" }
AfterAll { Set-Location $Root }

Describe 'The help' {
    BeforeAll {
        $null = New-Item -ItemType Directory instances
        Copy-Item -Recurse -Destination instances ('classic', 'grids', 'nets', 'samples' | ForEach-Object { "$Instances/$_" })
        # The same suite on smaller grids, which the examples run several times.
        (Get-Content instances/samples/nightly.yaml) -replace 'grid08x0\*', 'grid05x05' | Set-Content instances/samples/nightly.yaml
        function Invoke-Example($Code) {
            $WarningPreference = 'Stop'
            $null = & ([scriptblock]::Create($Code.Replace('./RomanDomination.psd1', "'$Manifest'"))) 4>&1 | Out-String
        }
    }

    It 'describes <_>, with examples that run' -ForEach (Import-PowerShellDataFile "$PSScriptRoot/../../RomanDomination.psd1").CmdletsToExport {
        $help = Get-Help $_ -Full
        $help.Synopsis | Should -Match '^[A-Z].*\.$'
        $described = $help.parameters.parameter | Where-Object { $_.description.Text } | ForEach-Object name | Sort-Object
        $described | Should -Be ((Get-Command $_).Parameters.Keys | Where-Object { $_ -notin [Management.Automation.Cmdlet]::CommonParameters } | Sort-Object)
        $help.examples.example | Should -Not -BeNullOrEmpty
        $help.examples.example.code | ForEach-Object { Invoke-Example $_ }
    }

    It 'has the about topic' {
        Get-Help about_RomanDomination | Should -BeLike '*RestrainedRoman: a neighbour with two*'
    }

    It 'has examples that run in the README and the about topic' {
        $text = (Get-Content -Raw "$Root/README.md") + ((Get-Content -Raw "$Root/docs/cmdlets.md") -split '## Shared')[0]
        $examples = [regex]::Matches($text, '(?s)```powershell\r?\n(.*?)```')
        $examples.Count | Should -BeGreaterThan 1
        $examples | ForEach-Object { Invoke-Example $_.Groups[1].Value }
    }

    It 'links only to files that exist' {
        foreach ($page in Get-Item "$Root/README.md", "$Root/docs/*.md") {
            [regex]::Matches((Get-Content -Raw $page), '\]\(([^)#:]+)[)#]') | ForEach-Object { Join-Path $page.DirectoryName $_.Groups[1].Value | Should -Exist }
        }
    }
}
