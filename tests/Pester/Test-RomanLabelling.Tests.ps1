BeforeAll { . "$PSScriptRoot/Setup.ps1" }
AfterAll { Set-Location $Root }

Describe 'Test-RomanLabelling and Test-WeakRomanLabelling' {
    BeforeAll { $path = New-RomanGraph Path 4 }

    It 'take a labelling in each form' {
        Test-WeakRomanLabelling $path '0 1 1 0' | Should -BeTrue
        Test-RomanLabelling -Graph $path -Labelling 0, 1, 1, 0 | Should -BeFalse
        $path | Test-RomanLabelling @{ 2 = 2; 4 = 1 } | Should -BeTrue
        $path | Test-RomanLabelling 0, 2, 0, 1 -Problem RestrainedRoman | Should -BeFalse
    }

    It 'check a Solution by its own problem' {
        $solution = $path | Invoke-RomanSolve -Problem WeakRoman
        $solution | Test-RomanLabelling | Should -BeTrue
        $solution | Test-RomanLabelling -Problem Roman | Should -BeFalse
        Test-WeakRomanLabelling $path $solution.Labelling | Should -BeTrue
    }

    It 'say which vertex fails' {
        ($Empire | Test-RomanLabelling @{ Rome = 2 } -Detailed).Violations.Vertex | Should -Be 'Britain', 'Asia'
    }

    It 'treat a malformed labelling as an error' {
        Get-ErrorId { $path | Test-RomanLabelling '0 1'; $path | Test-RomanLabelling @{ x = 1 }; $path | Test-RomanLabelling } | Should -Be 'InvalidInput', 'InvalidInput', 'InvalidInput'
        { $path | Test-RomanLabelling '0 3 0 1' } | Should -Throw "*'3' at position 2*"
        { $path | Test-RomanLabelling 0, 1.5, 0, 1 } | Should -Throw "*'1.5'*"
    }
}
