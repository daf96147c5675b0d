using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace RomanDomination.Collections;

/// <summary>Equally long bit sets in one array. An empty row follows the last.</summary>
internal sealed class BitMatrix
{
    /// <summary>From this many rows the first starts a cache line, so that no vector straddles two.</summary>
    private const int AlignedRows = 128;
    private const int LineWords = 8;

    private readonly ulong[] words;
    private readonly int skipped;

    public BitMatrix(int rows, int columns)
    {
        Rows = rows;
        Width = Bits.WordsFor(columns);
        words = GC.AllocateArray<ulong>((rows + 1) * Width + LineWords, pinned: rows >= AlignedRows);
        if (rows >= AlignedRows)
            skipped = (int)(-Marshal.UnsafeAddrOfPinnedArrayElement(words, 0) / sizeof(ulong) & (LineWords - 1));
    }

    public int Rows { get; }

    /// <summary>The words of a row.</summary>
    public int Width { get; }

    /// <summary>The first word of the first row, for loops that cannot afford checks of bounds.</summary>
    public ref ulong First => ref words[skipped];

    public Span<ulong> this[int row]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(words, skipped + row * Width, Width);
    }
}
