using System.Runtime.InteropServices;

namespace RomanDomination.OrTools;

/// <summary>The solvers' own libraries, which OR-Tools ships beside us under names with their versions.</summary>
internal static class NativeLibraries
{
    public const string Highs = "highs",
        Cbc = "CbcSolver",
        OrTools = "google-ortools-native";

    private static readonly string[] VisualCpp = ["vcruntime140.dll", "vcruntime140_1.dll", "msvcp140.dll"];

    private static string Folder => Path.GetDirectoryName(typeof(NativeLibraries).Assembly.Location)!;

    public static nint Load(string name) => NativeLibrary.Load(PathOf(name));

    public static string PathOf(string name)
    {
        int version = name == Cbc ? 2 : 1;
        return Path.Combine(
            Folder,
            OperatingSystem.IsWindows() ? $"{name}.dll"
                : name == OrTools ? name + (OperatingSystem.IsMacOS() ? ".dylib" : ".so")
                : OperatingSystem.IsMacOS() ? $"lib{name}.{version}.dylib"
                : $"lib{name}.so.{version}"
        );
    }

    /// <summary>What a user can do about a library that did not load.</summary>
    public static string Explain(Exception failure)
    {
        if (OperatingSystem.IsWindows() && VisualCpp.FirstOrDefault(name => !NativeLibrary.TryLoad(name, out _)) is string missing)
        {
            return $"The MILP solvers need the Microsoft Visual C++ runtime, and this Windows lacks its {missing}. "
                + "Install https://aka.ms/vs/17/release/vc_redist.x64.exe. The other methods work without it.";
        }
        // On Unix, .NET's first line is general advice, and the loader's own words follow.
        string[] lines = failure.Message.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        string cause = lines[Math.Min(1, lines.Length - 1)];
        return $"The MILP solvers in '{Folder}' do not load. Install the module again, or the system library that is named here: {cause}";
    }
}
