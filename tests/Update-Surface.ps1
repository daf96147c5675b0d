# Appends what the built module and the scripts have gained to fixtures/surface.txt, and prints it. No line is ever changed or removed.
. "$PSScriptRoot/Pester/Surface.ps1"
$pinned, $surface = (Get-Content -LiteralPath $SurfaceFile), (Get-Surface)
$added = @(Get-Unpinned $pinned $surface)
[IO.File]::AppendAllText($SurfaceFile, -join $added.ForEach({ "$_`n" }))
$added
$broken = Get-BrokenPin $pinned $surface
if ($broken) { throw "These pinned lines no longer hold. Restore them in the code, or build first:`n$($broken -join "`n")" }
