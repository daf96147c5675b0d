#Requires -Version 7.6

# What the module ships: its layout, the parts that it takes from the restored packages, and their notices. Dot-source it after Common.ps1.

function Get-Restoration([string] $Project) {
    Get-Content -Raw -LiteralPath "$Root/artifacts/obj/$Project/project.assets.json" | ConvertFrom-Json -AsHashtable
}

# The NuGet packages that the projects in src were built with.
function Get-RestoredPackage {
    $packages = foreach ($project in Get-ChildItem -Path ([WildcardPattern]::Escape($Root) + '/src/*/*.csproj')) {
        $assets = Get-Restoration $project.BaseName
        foreach ($library in $assets.libraries.GetEnumerator() | Where-Object { $_.Value.type -eq 'package' }) {
            $id, $version = $library.Key -split '/'
            $folder = $assets.packageFolders.Keys | ForEach-Object { Join-Path $_ $library.Value.path } | Where-Object { Test-Path -LiteralPath $_ } | Select-Object -First 1
            [pscustomobject] @{ Id = $id; Version = $version; Folder = $folder; Files = $library.Value.files }
        }
    }
    $packages | Sort-Object Id, Version -Unique
}

# For each runtime id, the files of its native solvers. OR-Tools depends on all of them, so any machine has restored them.
function Get-NativeSolver {
    $natives = [ordered] @{}
    foreach ($package in Get-RestoredPackage | Where-Object Id -Like 'Google.OrTools.runtime.*') {
        $id = $package.Id.Split('.')[-1]
        $natives[$id] = Get-ChildItem -LiteralPath "$($package.Folder)/runtimes/$id/native" -File | Where-Object Extension -NotIn '.a', '.lib'
    }
    $natives
}

function Format-Notice([string] $Title, [string] $Licence, [string] $Copyright, [string] $Source, [string[]] $Files) {
    "`n## $Title`n"
    "- Licence: $Licence"
    "- $Copyright"
    "- Source: <$Source>"
    '- Files: `' + (($Files -replace '^libabsl_.*', 'libabsl_*' | Sort-Object -Unique) -join '`, `') + '`'
}

function Format-Licence([string] $Expression) {
    $Expression -replace '\b(?!AND\b|OR\b|WITH\b)\w[\w.-]*', '[$0](https://spdx.org/licenses/$0.html)'
}

# A package's notice is its own metadata, and whatever licence and notice files it carries.
function Format-PackageNotice([psobject] $Package, [string[]] $Files) {
    $spec = [xml]::new()
    $spec.Load("$($Package.Folder)/$($Package.Id.ToLowerInvariant()).nuspec")
    function Get-Field([string] $Path) { $spec.SelectSingleNode("/*/*/*[local-name()='" + ($Path -replace '^\w+', "`$0']"))?.get_InnerText() }

    $expression, $ownFile = (Get-Field "license[@type='expression']"), (Get-Field "license[@type='file']")
    $texts = @($Package.Files | Where-Object { $_ -eq $ownFile -or $_ -match '(^|/)(licen[cs]e|copying|notice|third.?party)[^/]*$' })
    $licence = $expression ? (Format-Licence $expression) : $texts ? 'as below' : (Get-Field licenseUrl)
    $source = (Get-Field 'repository/@url') ?? (Get-Field projectUrl)
    if (-not $licence -or -not $source) { throw "The package $($Package.Id) does not state its licence and its source." }
    # One package has a copyright sign that was lost in an encoding.
    $copyright = (Get-Field copyright) -replace '\uFFFD', '(c)'
    Format-Notice "$($Package.Id) $($Package.Version)" $licence ($copyright ? $copyright : "By $(Get-Field authors)") $source $Files
    foreach ($text in $texts) { "`n``````text", (Get-Content -Raw -LiteralPath "$($Package.Folder)/$text").Trim(), '```' }
}

# The lines of THIRD-PARTY-NOTICES.md for a module with files of these names. A file that nothing accounts for is an error.
function Get-Notice([string[]] $FileName) {
    $foreign = @($FileName | Where-Object { $_ -notlike 'RomanDomination.*' -and $_ -ne 'catalog.yaml' } | Sort-Object -Unique)
    $unexplained = [Collections.Generic.HashSet[string]]::new([string[]] $foreign)
    $natives = Import-PowerShellDataFile -LiteralPath "$PSScriptRoot/NativeParts.psd1"
    $lines = @(
        "# Third-party notices`n"
        "RomanDomination bundles these parts, unchanged. Each keeps its own licence, and its source code is at the address given."
        foreach ($package in Get-RestoredPackage) {
            $assemblies = @($package.Files -notmatch '^(ref|runtimes/[^/]+/native)/' -replace '.*/')
            if ($files = @($foreign | Where-Object { $_ -in $assemblies })) {
                Format-PackageNotice $package $files
                $unexplained.ExceptWith([string[]] $files)
            }
            if ($package.Id -eq 'Google.OrTools' -and $package.Version -ne $natives.OrTools) {
                throw "scripts/NativeParts.psd1 describes OR-Tools $($natives.OrTools). Check it against $($package.Version)."
            }
        }
        foreach ($part in $natives.Parts) {
            if ($files = @($foreign -cmatch "^(lib)?($($part.Files))\.")) {
                Format-Notice $part.Name (Format-Licence $part.Licence) "By $($part.By)" $part.Source $files
                $unexplained.ExceptWith([string[]] $files)
            }
        }
    )
    if ($unexplained.Count) { throw "No notice covers $($unexplained -join ', '). If a file is left from an earlier build, delete bin; a new native library belongs in scripts/NativeParts.psd1." }
    $lines
}

# Lays out the built module in a new folder, as it is shipped. One worker serves every platform, beside that platform's native files.
function Copy-Module([string] $Destination, [string[]] $Runtime) {
    $natives = Get-NativeSolver
    $built = @((Get-Restoration RomanDomination.OrTools).project.runtimes.Keys)[0]
    $ids = @($Runtime ? ($Runtime.ToLowerInvariant() -split '[,\s]+' -ne '') : $built -in $natives.Keys ? $built : @())
    foreach ($id in $ids -ne 'all' | Where-Object { $_ -notin $natives.Keys }) { throw "There are no solvers for '$id'. -Runtime takes $($natives.Keys -join ', ') or all." }
    if (-not $ids) { Write-Warning "There are no MILP solvers for $built, so this package has none." }

    $null = 'scripts', 'bin' | ForEach-Object { [IO.Directory]::CreateDirectory("$Destination/$_") }
    Copy-Item -Recurse -Destination $Destination -LiteralPath ('RomanDomination.psd1', 'README.md', 'LICENSE', 'en-US', 'docs' | ForEach-Object { "$Root/$_" })
    Copy-Item -Destination "$Destination/scripts" -LiteralPath ('Common', 'Invoke-Nightly', 'Invoke-Shard', 'Submit-SlurmSuite' | ForEach-Object { "$Root/scripts/$_.ps1" })
    Get-ChildItem -LiteralPath "$Root/bin" | Where-Object Name -NE solver | Copy-Item -Recurse -Destination "$Destination/bin"

    $nativeNames = $natives.Values.ForEach({ $_.Name })
    $worker = Get-ChildItem -LiteralPath "$Root/bin/solver/$built" -File | Where-Object Name -NotIn $nativeNames
    foreach ($id in $natives.Keys | Where-Object { $_ -in $ids -or 'all' -in $ids }) {
        $worker + $natives[$id] | Copy-Item -Destination ([IO.Directory]::CreateDirectory("$Destination/bin/solver/$id").FullName)
    }
    Set-Content -LiteralPath "$Destination/THIRD-PARTY-NOTICES.md" (Get-Notice (Get-ChildItem -LiteralPath "$Destination/bin" -Recurse -File).Name)
}
