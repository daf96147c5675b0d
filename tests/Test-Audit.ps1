# Runs every search on a few seeds in a core that was built with -p:Audit=true, where a state that disagrees with a recount throws.
param($Core)
$ErrorActionPreference = 'Stop'

$assembly = [Reflection.Assembly]::LoadFrom($Core)
$checks = $assembly.GetType('RomanDomination.Search.StateAudit', $true).GetProperty('Checks')
$runs = 0
foreach ($problem in [Enum]::GetNames([RomanDomination.Problem]) -ne 'Custom') {
    foreach ($seed in 1..3) {
        # Sparse, middling, and dense enough for the weak rule's other state.
        $graph = [RomanDomination.GraphFamilies]::Create('Random', 110, (0.07, 0.15, 0.45)[$seed - 1], $seed, $null)
        $limits = [ordered] @{ Auto = @{ Effort = 0.03 }; Weighted = @{ MaxIterations = 1000 }; VNS = @{ MaxIterations = 1 } }
        foreach ($method in @($limits.Keys).Where({ $_ -ne 'VNS' -or $problem -ne 'StrongRoman' })) {
            $options = [RomanDomination.SolveOptions] (@{ Problem = $problem; Method = $method; Seed = $seed; TimeLimit = '0:05:00' } + $limits[$method])
            try { $null = [RomanDomination.RomanSolver]::Solve($graph, $options, [Threading.CancellationToken]::None) }
            catch [RomanDomination.InfeasibleException], [RomanDomination.NoLabellingFoundException] { Write-Verbose "$problem has no labelling here." }
            $runs++
        }
    }
}
$recounts = $checks.GetValue($null)
if ($recounts -lt $runs) { throw "Only $recounts recounts in $runs runs: this build is not audited." }
"$runs runs agree with $recounts recounts."
