using System.Diagnostics;
using System.Runtime.InteropServices;
using RomanDomination.Hosting;

namespace RomanDomination.Milp;

/// <summary>The solver asked for cannot run on this machine, whatever the model. The message says what to do.</summary>
internal sealed class SolverUnavailableException(string message) : NotSupportedException(message);

/// <summary>
/// Which build of the solvers fits this process, and how to start it. The module has a folder solver/ID for each
/// platform that it was packed for, with the program and that platform's native solvers.
/// </summary>
internal static class SolverFiles
{
    private const string Entry = "RomanDomination.OrTools.dll";
    private const string Others = "The other methods work without them.";

    /// <summary>Those that OR-Tools is built for.</summary>
    private static readonly string[] Platforms = ["linux-arm64", "linux-x64", "osx-arm64", "osx-x64", "win-x64"];

    /// <summary>The portable runtime id. A distribution's own .NET reports another, such as ubuntu.24.04-x64.</summary>
    public static string Platform { get; } =
        $"{SystemName}-{RuntimeInformation.ProcessArchitecture.ToString().ToLowerInvariant()}";

    public static string Folder => Path.Combine(Installation.Folder, "solver", Platform);

    private static string SystemName =>
        OperatingSystem.IsWindows() ? "win"
        : OperatingSystem.IsMacOS() ? "osx"
        : !OperatingSystem.IsLinux() ? RuntimeInformation.RuntimeIdentifier.Split('-', '.')[0]
        : RuntimeInformation.RuntimeIdentifier.Split('-', '.').Intersect(["musl", "alpine"]).Any() ? "linux-musl"
        : "linux";

    /// <summary>Why the module in a folder has no solvers for a platform, or null if it has.</summary>
    public static string? Obstacle(string installation, string platform)
    {
        if (!Platforms.Contains(platform))
        {
            string emulated = platform.StartsWith("win-", StringComparison.Ordinal)
                ? " Use the x64 PowerShell for them."
                : "";
            return $"The MILP solvers do not exist for {platform}, only for {string.Join(", ", Platforms)}.{emulated} {Others}";
        }
        bool Has(string id) => File.Exists(Path.Combine(installation, "solver", id, Entry));
        if (Has(platform))
            return null;
        return Platforms.Where(Has).ToArray() is [_, ..] packed
            ? $"This copy of the module has the MILP solvers for {string.Join(", ", packed)}, but not for {platform}. "
                + $"Install a package made by 'build.ps1 Package -Runtime {platform}'. {Others}"
            : $"The MILP solvers come with the PowerShell module, and are not in '{Path.Combine(installation, "solver")}'. "
                + $"Install the whole module. {Others}";
    }

    /// <summary>
    /// Runs on the .NET that runs us. A self-contained PowerShell has no dotnet, so it is the host itself.
    /// </summary>
    /// <exception cref="SolverUnavailableException">There are no solvers for this platform.</exception>
    public static ProcessStartInfo StartInfo()
    {
        if (Obstacle(Installation.Folder, Platform) is string obstacle)
            throw new SolverUnavailableException(obstacle);
        string entry = Path.Combine(Folder, Entry),
            runtime = RuntimeEnvironment.GetRuntimeDirectory(),
            suffix = OperatingSystem.IsWindows() ? ".exe" : "",
            pwsh = Path.Combine(runtime, "pwsh" + suffix);
        const string Run = "[Reflection.Assembly]::LoadFrom($env:ROMAN_WORKER).EntryPoint.Invoke($null, $null)";
        ProcessStartInfo info = File.Exists(pwsh)
            ? new(pwsh, ["-NoProfile", "-NonInteractive", "-InputFormat", "None", "-Command", Run])
            : new(Path.GetFullPath(Path.Combine(runtime, "..", "..", "..", "dotnet" + suffix)), [entry]);
        info.RedirectStandardInput =
            info.RedirectStandardOutput =
            info.RedirectStandardError =
            info.CreateNoWindow =
                true;
        info.Environment["ROMAN_WORKER"] = entry;
        // The debuggers' pipes in the temporary folder would outlive a killed process.
        info.Environment["DOTNET_EnableDiagnostics"] = "0";
        info.Environment["POWERSHELL_DIAGNOSTICS_OPTOUT"] = info.Environment["POWERSHELL_TELEMETRY_OPTOUT"] = "1";
        // Not the user's folder, which a process holds against deletion on Windows.
        info.WorkingDirectory = Path.GetPathRoot(runtime);
        return info;
    }
}
