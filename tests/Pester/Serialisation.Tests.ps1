BeforeAll { . "$PSScriptRoot/Setup.ps1" }
AfterAll { Set-Location $Root }

Describe 'A Solution or graph that was serialised' {
    BeforeAll { $plan = $Empire | Invoke-RomanSolve -Problem WeakRoman -Trace }

    It 'is the same after Clixml, however deep it lay' {
        @{ a = @{ b = @{ c = $plan, $Empire } } } | Export-Clixml deep.xml
        $solution, $graph = (Import-Clixml deep.xml).a.b.c
        $solution | Should -BeOfType RomanDomination.Solution
        $solution | ConvertTo-Json | Should -Be ($plan | ConvertTo-Json)
        $graph | ConvertTo-Json | Should -Be ($Empire | ConvertTo-Json)
        $plan | Export-RomanPicture before.svg
        $solution | Export-RomanPicture after.svg
        Get-Content -Raw after.svg | Should -Be (Get-Content -Raw before.svg)
    }

    It 'keeps a long trace, odd names and the notes of its user' {
        $odd = New-RomanGraph -Edge ('10', '9'), ('9', "Đ`t<&`"") -Vertex '_x000A_' | Invoke-RomanSolve | Add-Member Tag 7 -PassThru
        $back = $odd | ConvertTo-CliXml | ConvertFrom-CliXml
        $back.Tag, $back.GraphHash, "$($back.Labelling.Guarded)" | Should -Be 7, $odd.GraphHash, "$($odd.Labelling.Guarded)"
        $long = New-RomanGraph Path 3000 | Invoke-RomanSolve -Method Weighted -InitialLabelling (, 2 * 3000) -MaxIterations 5000 -Trace
        ($long | ConvertTo-CliXml | ConvertFrom-CliXml).Trace.Count | Should -Be $long.Trace.Count
        $long.Trace.Count | Should -BeGreaterThan 200
    }

    It 'works in a job that loads the module after it arrives, and comes back' {
        $kind, $valid, $best, $solved = Start-Job {
            $graph, $solution = $using:Empire, $using:plan
            Import-Module $using:Manifest
            Set-Location $using:TestDrive
            $solution.PSTypeNames[0]
            Test-WeakRomanLabelling $graph $solution
            ($solution | Measure-RomanSolution).Best
            $solution | Export-RomanPicture job.svg
            $graph | Invoke-RomanSolve
        } | Receive-Job -Wait -AutoRemoveJob
        $kind, $valid, $best, $solved.Weight, ($solved | Test-RomanLabelling) | Should -Be 'Deserialized.RomanDomination.Solution', $true, 3, 4, $true
        'job.svg' | Should -Exist
    }

    It 'is checked again, and refused if <What> was changed' -ForEach @(
        @{ What = 'its labelling'; From = '("labels":"\D*)1'; To = '${1}0'; Message = '*labelling of Empire is wrong*' }
        @{ What = 'its graph'; From = '(<BA N="Graph">.{40}).{8}'; To = '${1}AAAAAAAA'; Message = '*graph is damaged*' }
    ) {
        $changed = ($plan | ConvertTo-CliXml) -replace $From, $To | ConvertFrom-CliXml
        $results = $changed, $plan | Test-RomanLabelling -ErrorAction SilentlyContinue -ErrorVariable failures
        $results | Should -Be $true
        $failures[0].FullyQualifiedErrorId | Should -BeLike 'InvalidInput,*'
        "$($failures[0])" | Should -BeLike $Message
    }
}
