#Requires -Version 7.6

# Packages a fresh clone made by a file:// URL, deletes the clone, and uses the saved module and the library from another folder.
[CmdletBinding()]
param([string[]] $Runtime)
. "$PSScriptRoot/../Common.ps1"

$folder = New-TemporaryFolder
$repository = "roman-test-$PID"
try {
    Invoke-Program 'git', 'clone', '--quiet', ([uri]::new('file://' + $Root).AbsoluteUri), "$folder/clone"
    Invoke-Isolated "$folder/clone/build.ps1" (@('Package') + @(if ($Runtime) { '-Runtime', ($Runtime -join ',') }))
    $null = New-Item -ItemType Directory "$folder/feed", "$folder/library", "$folder/modules", "$folder/program"
    Copy-Item "$folder/clone/artifacts/*.nupkg" "$folder/feed"
    Copy-Item "$folder/clone/artifacts/library/*.nupkg" "$folder/library"
    Remove-Item "$folder/clone" -Recurse -Force

    Register-PSResourceRepository -Name $repository -Uri "$folder/feed" -Trusted
    Save-PSResource RomanDomination -Repository $repository -Path "$folder/modules"
    Invoke-Isolated "$Root/tests/Test-Installed.ps1" "$folder/modules", "$folder/work"

    $example = [regex]::Match((Get-Content -Raw -LiteralPath "$Root/docs/library.md"), '(?s)```csharp\n(.*?)```').Groups[1].Value
    Set-Content "$folder/program/Program.cs" $example
    Set-Content "$folder/program/program.csproj" @"
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework><ImplicitUsings>enable</ImplicitUsings><UseAppHost>false</UseAppHost>
    <RestoreSources>$folder/library</RestoreSources><RestorePackagesPath>$folder/packages</RestorePackagesPath>
  </PropertyGroup>
  <ItemGroup><PackageReference Include="RomanDomination.Core" Version="*" /></ItemGroup>
</Project>
"@
    $library = Invoke-Program 'dotnet', 'run', '--project', "$folder/program", '--disable-build-servers'
    if (-not ($library -match 'Optimal')) { throw "The library's example printed '$library'." }
    'The module and the library both work without the checkout.'
}
finally {
    Unregister-PSResourceRepository -Name $repository -ErrorAction Ignore
    Remove-Item $folder -Recurse -Force
}
