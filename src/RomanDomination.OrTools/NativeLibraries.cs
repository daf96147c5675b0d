using System.Runtime.InteropServices;

namespace RomanDomination.OrTools;

/// <summary>The solvers' own libraries, which OR-Tools ships beside us under names with their versions.</summary>
internal static class NativeLibraries
{
    public const string Highs = "highs",
        Cbc = "CbcSolver";

    public static nint Load(string name) => NativeLibrary.Load(PathOf(name));

    public static string PathOf(string name)
    {
        int version = name == Cbc ? 2 : 1;
        return Path.Combine(
            Path.GetDirectoryName(typeof(NativeLibraries).Assembly.Location)!,
            OperatingSystem.IsWindows() ? $"{name}.dll"
                : OperatingSystem.IsMacOS() ? $"lib{name}.{version}.dylib"
                : $"lib{name}.so.{version}"
        );
    }
}
