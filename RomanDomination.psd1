@{
    RootModule           = 'bin/RomanDomination.PowerShell.dll'
    ModuleVersion        = '1.0.0'
    GUID                 = 'b467378d-00b1-44bb-9cc8-9d3fae44190f'
    Author               = 'RomanDomination contributors'
    Copyright            = 'MIT licence'
    Description          = 'Roman, weak Roman and restrained Roman domination of graphs: fast search, proofs, MILP models and experiments.'
    PowerShellVersion    = '7.6'
    CompatiblePSEditions = @('Core')
    RequiredAssemblies   = @('bin/RomanDomination.Core.dll', 'bin/RomanDomination.Experiments.dll', 'bin/RomanDomination.PowerShell.dll')
    TypesToProcess       = @('bin/RomanDomination.Types.ps1xml')
    FormatsToProcess     = @('bin/RomanDomination.Format.ps1xml')
    CmdletsToExport      = @(
        'Compare-Formulation'
        'Compare-RomanResult'
        'ConvertFrom-Graph6'
        'ConvertTo-Graph6'
        'Export-RomanGraph'
        'Export-RomanModel'
        'Export-RomanPicture'
        'Export-RomanReport'
        'Get-RomanBound'
        'Get-RomanDeployment'
        'Get-RomanFormula'
        'Get-RomanInterrupted'
        'Get-RomanRule'
        'Import-Graph'
        'Import-RomanResult'
        'Invoke-RomanCover'
        'Invoke-RomanExperiment'
        'Invoke-RomanSolve'
        'Measure-RomanOptimum'
        'Measure-RomanSolution'
        'New-RomanGraph'
        'New-RomanRule'
        'Test-RomanLabelling'
        'Test-WeakRomanLabelling'
    )
    AliasesToExport      = @('Import-RomanGraph')
    FunctionsToExport    = @()
    VariablesToExport    = @()
    PrivateData          = @{ PSData = @{ Tags = @('graph', 'domination', 'optimization', 'PSEdition_Core') } }
}
