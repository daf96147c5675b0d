#Requires -Version 7.6

# Packs the module for win-x64 and uses it under Wine, with the Windows builds of .NET and of PowerShell's engine. It needs wine.
[CmdletBinding()]
param()
. "$PSScriptRoot/../Common.ps1"
. "$PSScriptRoot/../Bundle.ps1"

if (-not (Get-Command wine -ErrorAction Ignore)) { throw 'TestWindows needs wine. On Windows itself, run Test and TestPackage.' }

# .NET under Wine 8 needs these three settings.
function Invoke-Wine([string[]] $Command, [string] $WithoutLibraries) {
    Invoke-Program (@(
            'env', "WINEPREFIX=$folder/wine", 'WINEDEBUG=-all', "WINEDLLOVERRIDES=$WithoutLibraries=", 'LC_ALL=C.UTF-8', 'PSModulePath=', 'POWERSHELL_TELEMETRY_OPTOUT=1'
            'DOTNET_EnableWriteXorExecute=0', 'DOTNET_GCgen0size=40000000', 'DOTNET_TieredCompilation=0'
        ) + $Command)
}

function ConvertTo-WindowsPath([string] $Path) { 'Z:' + $Path.Replace('/', '\') }

$folder = New-TemporaryFolder
try {
    $shell, $modules = "$folder/Program Files/PowerShell", "$folder/Moji moduli š"
    Invoke-Program 'dotnet', 'build', "$Root/tests/WindowsHost", '--output', $shell, '--nologo', '--verbosity', 'quiet', '--disable-build-servers' | Out-Host
    Copy-Module "$folder/RomanDomination" win-x64
    $package = Compress-PSResource -Path "$folder/RomanDomination" -DestinationPath $folder -PassThru
    [IO.Compression.ZipFile]::ExtractToDirectory($package.FullName, "$modules/RomanDomination")

    # Without mscoree and mshtml, a new Wine does not offer to download Mono and Gecko.
    Invoke-Wine 'wine', 'winecfg', '-v', 'win10' -WithoutLibraries 'mscoree,mshtml'
    Invoke-Wine (@('wine', "$shell/pwsh.exe", '-File') + ("$Root/tests/Test-Installed.ps1", $modules, "$folder/work").ForEach({ ConvertTo-WindowsPath $_ })) -WithoutLibraries mshtml | Out-Host

    $bare = Invoke-Wine 'wine', "$shell/pwsh.exe", '-Command', "Import-Module '$(ConvertTo-WindowsPath $modules)\RomanDomination'
        `$graph = New-RomanGraph Random 400 -Probability 0.015
        `$graph | Invoke-RomanSolve -TimeLimit 6 | Test-RomanLabelling
        `$graph | Invoke-RomanSolve -Method MILP -TimeLimit 30 2>&1" -WithoutLibraries msvcp140
    if ("$bare" -notlike 'True The MILP solvers need the Microsoft Visual C++ runtime*') { throw "Without the Visual C++ runtime, Auto and MILP gave '$bare'." }
    'ok: without the Visual C++ runtime, Auto goes on and MILP says what to install'
    'The Windows package works under Wine.'
}
finally {
    $null = env "WINEPREFIX=$folder/wine" wineserver --kill
    Remove-Item $folder -Recurse -Force
}
