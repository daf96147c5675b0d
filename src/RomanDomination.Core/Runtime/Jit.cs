using System.Runtime.CompilerServices;

namespace RomanDomination.Runtime;

internal static class Jit
{
    /// <summary>
    /// For inner loops. The host owns the tiering settings, and would run them unoptimised for the first few tenths of a
    /// second, which is longer than most searches need.
    /// </summary>
    public const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization;
}
