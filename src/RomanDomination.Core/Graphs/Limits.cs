namespace RomanDomination.Graphs;

/// <summary>The largest input that is read or generated. docs/formats.md states the same figures.</summary>
internal static class Limits
{
    public const int Vertices = 100_000_000;
    public const int Edges = 500_000_000;
    public const int LineBytes = 256 << 20;
    public const int Nesting = 64;
    public const long UnpackedBytes = 16L << 30;

    /// <summary>JSON and YAML are held whole in memory.</summary>
    public const int DocumentBytes = 256 << 20;
}
