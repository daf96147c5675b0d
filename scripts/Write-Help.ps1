#Requires -Version 7.6

# Makes Get-Help's files in en-US/ from docs/cmdlets.md and the cmdlets' own metadata.
# Under a cmdlet's heading the first paragraph is the synopsis, "- `-Name`: text" describes a parameter, and each code block is
# an example whose first line is its title. A parameter that a cmdlet does not describe comes from "Shared parameters".
[CmdletBinding()]
param()
. "$PSScriptRoot/Common.ps1"

Import-Module $Manifest
$sections = [ordered] @{}
foreach ($text in (Get-Content -Raw -LiteralPath "$Root/docs/cmdlets.md").Replace("`r", '') -split '(?m)^## ' | Select-Object -Skip 1) {
    $name, $body = $text -split "`n", 2
    $sections[$name] = $body.Trim()
}
$parameterPattern = '(?m)^- `-(\w+)`: (.*(?:\n  .*)*)'
$examplePattern = '(?s)```powershell\n# (.*?)\n(.*?)\n```'
$common = [Management.Automation.Cmdlet]::CommonParameters

function ConvertTo-PlainText([string] $Markdown) { $Markdown -replace '\[([^\]]+)\]\(([^)]+)\)', '$1 (docs/$2)' -replace '`' }

function ConvertTo-XmlText([string] $Text) { [Security.SecurityElement]::Escape($Text) }

function ConvertTo-Paragraph([string] $Markdown) { "<maml:para>$(ConvertTo-XmlText ((ConvertTo-PlainText $Markdown) -replace '\s*\n\s*', ' '))</maml:para>" }

function Format-Parameter([Management.Automation.CommandParameterInfo] $Parameter, [hashtable] $Texts) {
    $type = [Nullable]::GetUnderlyingType($Parameter.ParameterType) ?? $Parameter.ParameterType
    $choices = $type.IsArray ? $type.GetElementType() : $type
    $text = $Texts[$Parameter.Name] ?? $(throw "docs/cmdlets.md does not describe -$($Parameter.Name) of $($command.Name).")
    $wildcards = [bool] ($Parameter.Attributes | Where-Object { $_ -is [SupportsWildcards] })
    "<command:parameter required='$("$($Parameter.IsMandatory)".ToLower())' globbing='$("$wildcards".ToLower())' pipelineInput='$($Parameter.ValueFromPipeline ? 'True (ByValue)' : 'False')'"
    " position='$($Parameter.Position -ge 0 ? $Parameter.Position : 'named')' aliases='$($Parameter.Aliases -join ', ')'>"
    "<maml:name>$($Parameter.Name)</maml:name><maml:description>$(ConvertTo-Paragraph $text)</maml:description>"
    if ($choices.IsEnum) { "<command:parameterValueGroup>$($choices.GetEnumNames().ForEach({ "<command:parameterValue required='false'>$_</command:parameterValue>" }))</command:parameterValueGroup>" }
    if ($type -ne [switch]) { "<command:parameterValue required='true'>$($type.Name)</command:parameterValue>" }
    "<dev:type><maml:name>$($type.Name)</maml:name></dev:type></command:parameter>"
}

$commands = foreach ($command in Get-Command -Module RomanDomination -CommandType Cmdlet) {
    $body = $sections[$command.Name] ?? $(throw "docs/cmdlets.md has no section for $($command.Name).")
    $texts = @{}
    [regex]::Matches("$($sections['Shared parameters'])`n`n$body", $parameterPattern).ForEach({ $texts[$_.Groups[1].Value] = $_.Groups[2].Value })
    $paragraphs = @($body -replace $examplePattern -replace $parameterPattern -split '\n\s*\n' | Where-Object { $_.Trim() })
    $parameters = $command.ParameterSets.Parameters | Where-Object Name -NotIn $common | Sort-Object Name -Unique

    "<command:command><command:details><command:name>$($command.Name)</command:name><command:verb>$($command.Verb)</command:verb><command:noun>$($command.Noun)</command:noun>"
    "<maml:description>$(ConvertTo-Paragraph $paragraphs[0])</maml:description></command:details>"
    "<maml:description>$($paragraphs.ForEach({ ConvertTo-Paragraph $_ }))</maml:description><command:syntax>"
    foreach ($set in $command.ParameterSets) {
        "<command:syntaxItem><maml:name>$($command.Name)</maml:name>"
        $set.Parameters | Where-Object Name -NotIn $common | ForEach-Object { Format-Parameter $_ $texts }
        '</command:syntaxItem>'
    }
    "</command:syntax><command:parameters>$($parameters | ForEach-Object { Format-Parameter $_ $texts })</command:parameters><command:returnValues>"
    $command.OutputType.ForEach({ "<command:returnValue><dev:type><maml:name>$($_.Name)</maml:name></dev:type></command:returnValue>" })
    '</command:returnValues><command:examples>'
    foreach ($example in [regex]::Matches($body, $examplePattern)) {
        "<command:example><maml:title>-- $(ConvertTo-XmlText $example.Groups[1].Value.TrimEnd('.')) --</maml:title><dev:code>$(ConvertTo-XmlText $example.Groups[2].Value)</dev:code><dev:remarks><maml:para /></dev:remarks></command:example>"
    }
    '</command:examples></command:command>'
}

$schemas = 'http://schemas.microsoft.com/maml'
$null = [IO.Directory]::CreateDirectory("$Root/en-US")
$about = (ConvertTo-PlainText ($sections['about_RomanDomination'] -replace '(?m)^```.*\n?')) -replace '(?m)^(?=.)', '    ' -replace '    ### (.*)', { $_.Groups[1].Value.ToUpperInvariant() }
$short, $long = $about -split '\n\n', 2
[IO.File]::WriteAllText("$Root/en-US/about_RomanDomination.help.txt", "TOPIC`n    about_RomanDomination`n`nSHORT DESCRIPTION`n$short`n`nLONG DESCRIPTION`n$long`n")
([xml] "<helpItems schema='maml' xmlns='http://msh' xmlns:maml='$schemas/2004/10' xmlns:command='$schemas/dev/command/2004/10' xmlns:dev='$schemas/dev/2004/10'>$commands</helpItems>").Save(
    "$Root/en-US/RomanDomination.PowerShell.dll-Help.xml")
