BeforeAll { . "$PSScriptRoot/Setup.ps1" }
AfterAll { Set-Location $Root }

Describe 'New-RomanGraph' {
    It 'makes <Family>' -ForEach @(
        @{ Family = 'Path'; Size = 5; Counts = 5, 4 }, @{ Family = 'Cycle'; Size = 5; Counts = 5, 5 }, @{ Family = 'Complete'; Size = 5; Counts = 5, 10 }
        @{ Family = 'CompleteBipartite'; Size = 2, 3; Counts = 5, 6 }, @{ Family = 'Star'; Size = 5; Counts = 5, 4 }, @{ Family = 'Grid'; Size = 3, 4; Counts = 12, 17 }
        @{ Family = 'Torus'; Size = 3, 4; Counts = 12, 24 }, @{ Family = 'King'; Size = 10, 10; Counts = 100, 342 }, @{ Family = 'Petersen'; Size = 7, 2; Counts = 14, 21 }
        @{ Family = 'RandomTree'; Size = 30; Counts = 30, 29 }
    ) {
        New-RomanGraph -Family $Family -Size $Size | ForEach-Object { $_.Order, $_.Size } | Should -Be $Counts
    }

    It 'repeats a random <_> for its seed' -ForEach 'Random', 'RandomTree', 'RandomBlock', 'UnitDisk' {
        $edges = foreach ($seed in 4, 4, 5) { "$((New-RomanGraph $_ 40 -Seed $seed).Edges)" }
        $edges[0] | Should -Be $edges[1]
        $edges[0] | Should -Not -Be $edges[2]
    }

    It 'takes edges in each form' {
        (New-RomanGraph -Edge (3, 1), (1, 2)).Vertices | Should -Be 1, 2, 3
        (New-RomanGraph -Edge 'b', 'a' -Vertex 'z').Order | Should -Be 3
        ((1, 2), (2, 3) | New-RomanGraph).Size | Should -Be 2
        ("Source,Target`nx,y`ny,z" | ConvertFrom-Csv | New-RomanGraph -Name mine).Name | Should -Be 'mine'
        ($Empire.Edges | New-RomanGraph).Size | Should -Be 13
    }

    It 'takes edges as text, and objects with From and To' {
        (New-RomanGraph -Edge '1-2', '2-3').Vertices | Should -Be 1, 2, 3
        ('Bath-Ely', 'Ely -> St-Ives', 'York Bath' | New-RomanGraph).Vertices | Should -Be 'Bath', 'Ely', 'St-Ives', 'York'
        (New-RomanGraph -Edge @{ From = 'a'; To = 'b' }, ([pscustomobject] @{ Km = 1; from = 'b'; to = 'c' })).Vertices | Should -Be 'a', 'b', 'c'
    }

    It 'keeps a pair of names a pair' {
        (New-RomanGraph -Edge 'New York', 'Los Angeles').Size | Should -Be 1
        (('1-1', '1-2'), ('1-2', '2-2') | New-RomanGraph).Vertices | Should -Be '1-1', '1-2', '2-2'
        Get-Warning { New-RomanGraph -Edge 'Saint-Denis', 'Baden-Baden' } | Should -BeLike '*two ends of one edge*'
    }

    It 'lists the families' {
        { New-RomanGraph Nonsense 4 } | Should -Throw '*Path, Cycle*'
    }

    It 'refuses what a family cannot use' {
        { New-RomanGraph Grid 3, 3 -Probability 0.5 } | Should -Throw -ErrorId 'InvalidArgument,*'
        { New-RomanGraph -Edge 1, 2, 3 } | Should -Throw -ErrorId 'InvalidArgument,*'
    }
}
