BeforeAll { . "$PSScriptRoot/Setup.ps1" }
AfterAll { Set-Location $Root }

Describe 'Export-RomanGraph' {
    It 'takes its arguments by position, with or without a pipeline' {
        $Empire | Export-RomanGraph a.graphml
        Export-RomanGraph a.graphml b.dot.gz
        "$((Import-Graph b.dot.gz).Edges)" | Should -Be "$($Empire.Edges)"
    }

    It 'warns of what a format cannot keep' {
        Get-Warning { $Empire | Export-RomanGraph a.gr } | Should -BeLike '*cannot keep vertex names*'
        Get-Warning { New-RomanGraph -Edge 1, 2 -Vertex 3 | Export-RomanGraph a.csv } | Should -BeLike '*isolated*'
    }

    It 'never lets one graph overwrite another' {
        { $Empire, $Empire | Export-RomanGraph two.gml } | Should -Throw '*several*'
        'two.gml' | Should -Not -Exist
        $Empire, $Empire | Export-RomanGraph (New-Item -ItemType Directory many) -Format Gml
        (Get-ChildItem many).Name | Sort-Object Length | Should -Be 'Empire.gml', 'Empire (2).gml'
    }

    It 'leaves the old file when writing fails' {
        Set-Content kept.graphml old
        Get-ErrorId { New-RomanGraph -Edge "a`0", 'b' | Export-RomanGraph kept.graphml } | Should -Be 'InvalidInput'
        Get-Content kept.graphml | Should -Be 'old'
        Get-ChildItem -Force -Filter *.tmp | Should -BeNullOrEmpty
    }
}

Describe 'Export-RomanModel' {
    It 'writes the model in both formats' {
        $edge = New-RomanGraph Path 2
        $edge | Export-RomanModel m.lp -Formulation RD2Relaxed
        (Get-Content m.lp | Select-Object -Skip 1) -join '|' | Should -Be 'Minimize| weight: + x1 + x2 + 2 y1 + 2 y2|Subject To| c1: + x1 + y1 + y2 >= 1| c2: + x2 + y2 + y1 >= 1|Bounds|Binary| y1 y2|End'
        $edge | Export-RomanModel m.mps -Formulation RD2Relaxed
        (Get-Content -Raw m.mps) -replace '\s+', ' ' | Should -BeLike "*x2 c2 1 MARKER 'MARKER' 'INTORG' y1 weight 2 y1 c1 1 y1 c2 1 *RHS c2 1 BOUNDS UP BND y1 1 UP BND y2 1 ENDATA*"
    }

    It 'writes clauses, with the offset of the least label' {
        $edge = New-RomanGraph Path 2
        $edge | Export-RomanModel m.wcnf
        (Get-Content m.wcnf) -join '|' | Should -Be 'c Roman on Path-2|h -3 1 0|h -4 2 0|h 1 4 0|h 2 3 0|1 -1 0|1 -2 0|1 -3 0|1 -4 0'
        $edge | Export-RomanModel m.wcnf -Problem SignedRoman
        (Get-Content m.wcnf)[1] | Should -BeLike 'c offset -2:*'
        $edge | Export-RomanModel m.wcnf -Rule (New-RomanRule -Name High -Labels 3, 5 -Needs @{ 3 = 'sum >= 5' })
        (Get-Content m.wcnf | Select-Object -Last 4) -join '|' | Should -Be '2 -1 0|2 -2 0|h 3 0|6 -3 0'
    }

    It 'refuses clauses for a formulation, and for the strong rule' {
        { $Empire | Export-RomanModel no.wcnf -Formulation RD2 } | Should -Throw '*takes no Formulation*'
        { $Empire | Export-RomanModel no.wcnf -Problem StrongRoman } | Should -Throw '*has no clauses*'
    }

    It 'refuses a model past the limit' {
        Get-ErrorId { New-RomanGraph Grid 20, 20 | Export-RomanModel big.lp -Formulation WRD1 } | Should -Be 'ModelTooLarge'
    }
}

Describe 'Export-RomanPicture' {
    It 'marks violations and keeps names as text' {
        New-RomanGraph -Edge ('<b>&', 'x'), ('x', 'y'), ('y', 'z') | Export-RomanPicture p.svg -Labelling @{ x = 2 }
        $svg = [xml](Get-Content -Raw p.svg)
        $svg.svg.text | ForEach-Object InnerText | Should -Contain '<b>&'
        @($svg.svg.circle | Where-Object class -EQ violation).Count | Should -Be 1
    }

    It 'draws a renumbered grid as a grid' {
        (New-RomanGraph Grid 4, 6).Edges | ForEach-Object { , ((7 * $_.Source % 25), (7 * $_.Target % 25)) } | New-RomanGraph | Export-RomanPicture g.svg
        $circles = ([xml](Get-Content -Raw g.svg)).svg.circle
        @($circles.cx | Sort-Object -Unique).Count, @($circles.cy | Sort-Object -Unique).Count | Should -Be 6, 4
    }

    It 'draws a Solution under its own rule, or another' {
        $rule = New-RomanRule -Name Debt -Labels (-3), 5 -Needs @{ -3 = 'count(5) >= 1' }
        $solution = $Empire | Invoke-RomanSolve -Rule $rule
        $solution | Export-RomanPicture own.svg
        ([xml](Get-Content -Raw own.svg)).svg.title | Should -Be 'Empire: Debt, weight -8'
        Get-ErrorId { $solution | Export-RomanPicture other.svg -Problem Roman } | Should -Be 'InvalidInput'
    }

    It 'writes GeoJSON where there are positions' {
        $null = New-Item -ItemType Directory layers
        Get-ErrorId { (New-RomanGraph -Edge ('a', 'b'), ('b', 'c')), $Empire | Export-RomanPicture layers -Format GeoJson 3>$null } | Should -Be 'UnsupportedGraph'
        (Get-Content -Raw layers/Empire.geojson | ConvertFrom-Json).features.Count | Should -Be (8 + 13)
        { $Empire | Export-RomanPicture map.svg -Format GeoJson } | Should -Throw -ErrorId 'InvalidArgument*'
    }

    It 'refuses a graph past the limit' {
        Get-ErrorId { New-RomanGraph Path 5001 | Export-RomanPicture big.svg } | Should -Be 'UnsupportedGraph'
    }
}

Describe 'Export-RomanReport' {
    It 'keeps names as text in <Extension>' -ForEach @(
        @{ Extension = 'html'; Escaped = '&lt;i&gt;a_b|c&amp;' }, @{ Extension = 'md'; Escaped = '&lt;i&gt;a\_b\|c&amp;' }, @{ Extension = 'tex'; Escaped = '\textless{}i\textgreater{}a\_b\textbar{}c\&' }
    ) {
        $graph = New-RomanGraph Grid 4, 4 -Name '<i>a_b|c&'
        'VNS', 'Auto' | ForEach-Object { $graph | Invoke-RomanSolve -Method $_ -MaxIterations 5 -Trace } | Export-RomanReport "r.$Extension"
        $text = Get-Content -Raw "r.$Extension"
        $text.Contains($Escaped), $text.Contains('<i>') | Should -Be $true, $false
    }
}

Describe 'Every exporter' {
    It 'honours -WhatIf' {
        $solution = $Empire | Invoke-RomanSolve
        $solution | Export-RomanGraph w.gml -WhatIf
        $solution | Export-RomanModel w.lp -WhatIf
        $solution | Export-RomanPicture w.svg -WhatIf
        $solution | Export-RomanReport w.md -WhatIf
        Get-ChildItem -Filter w.* | Should -BeNullOrEmpty
    }
}
