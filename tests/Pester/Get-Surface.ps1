# Lists everything that a script or a program can depend on. After adding to it, save the output as ../fixtures/surface.txt.
$root = "$PSScriptRoot/../.."
Import-Module "$root/RomanDomination.psd1"
$lines = @(
    (Get-Command "$root/build.ps1").Parameters.Task.Attributes.ValidValues | Where-Object { $_ } | ForEach-Object { "task $_" }
    (Get-Module RomanDomination).ExportedAliases.Keys | ForEach-Object { "alias $_" }
    foreach ($command in @(Get-Command -Module RomanDomination -CommandType Cmdlet) + @(Get-Command "$root/build.ps1", "$root/scripts/Invoke-*.ps1", "$root/scripts/Submit-*.ps1" -CommandType ExternalScript)) {
        foreach ($p in $command.ParameterSets.Parameters | Where-Object Name -NotIn ([Management.Automation.Cmdlet]::CommonParameters)) {
            "$($command.Name) -$($p.Name) [$($p.ParameterType)]$(if ($p.Position -ge 0) { " at $($p.Position)" })$(if ($p.IsMandatory) { ' mandatory' })$(if ($p.ValueFromPipeline) { ' piped' })$($p.Aliases.ForEach({ " or -$_" }))"
        }
    }
    foreach ($type in [RomanDomination.Graph].Assembly.GetExportedTypes() + [RomanDomination.Verdict].Assembly.GetExportedTypes()) {
        if ($type.IsEnum) { "$type $($type.GetEnumValues().ForEach({ "$_=$([int] $_)" }))"; continue }
        $type.GetMembers('Public, Instance, Static, DeclaredOnly') | Where-Object Name -NotMatch '^(get_|op_|<|Equals|GetHashCode|ToString)' |
            ForEach-Object { "${type}: $($_.ToString() -replace 'System\.(\w+\.)*|RomanDomination\.')" }
    }
)
[Collections.Generic.SortedSet[string]]::new([string[]] $lines, [StringComparer]::Ordinal)
