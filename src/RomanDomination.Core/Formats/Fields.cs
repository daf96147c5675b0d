using System.Runtime.CompilerServices;
using System.Text;
using RomanDomination.Runtime;

namespace RomanDomination.Formats;

/// <summary>The fields of a line in a numeric format, without allocation. Commas and semicolons separate, as a spreadsheet leaves them.</summary>
internal ref struct Fields(ReadOnlySpan<byte> line, Input input)
{
    private readonly ReadOnlySpan<byte> line = line;
    private int at;

    /// <summary>The first byte of the next field, or 0 at the end of the line.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public byte Peek()
    {
        while (at < line.Length && Separates(at))
            at++;
        return at < line.Length ? line[at] : (byte)0;
    }

    /// <summary>Whether nothing but a comment is left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool AtEnd() => Peek() is 0 or (byte)'%' or (byte)'#';

    public string Word()
    {
        int first = Peek() == 0 ? line.Length : at;
        Skip();
        return Encoding.UTF8.GetString(line[first..at]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Skip()
    {
        while (at < line.Length && !Separates(at))
            at++;
    }

    /// <summary>Whether the next field is a single character.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool AtLetter() => Peek() >= 'A' && (at + 1 == line.Length || Separates(at + 1));

    /// <summary>A non-negative integer, which saturates rather than overflows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Integer(string what)
    {
        Peek();
        long value = 0;
        int i = at;
        for (; i < line.Length && (uint)(line[i] - '0') <= 9; i++)
            value = value < long.MaxValue / 16 ? 10 * value + line[i] - '0' : long.MaxValue / 4;
        if (i == at || (i < line.Length && !Separates(i)))
            throw input.Expected(what, Word());
        at = i;
        return value;
    }

    /// <summary>Passes over weights, and returns how many fields they were.</summary>
    [MethodImpl(Jit.Hot)]
    public int SkipNumbers()
    {
        int count = 0;
        for (; !AtEnd(); count++)
        {
            int first = at;
            Skip();
            if (line[first..at].ContainsAnyExceptInRange((byte)'0', (byte)'9') && !IsReal(line[first..at]))
            {
                throw input.Expected("a number or the end of the line", Encoding.UTF8.GetString(line[first..at]));
            }
        }
        return count;
    }

    /// <summary>Fortran writes the exponent with a D.</summary>
    private static bool IsReal(ReadOnlySpan<byte> field) =>
        double.TryParse(field, System.Globalization.CultureInfo.InvariantCulture, out _)
        || Ascii.EqualsIgnoreCase(field.TrimStart((byte)'-'), "inf")
        || Cells.IsNumber(Encoding.UTF8.GetString(field).ToUpperInvariant().Replace('D', 'E'));

    /// <summary>C2 A0 is the no-break space.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly bool Separates(int index) => line[index] is <= (byte)' ' or (byte)',' or (byte)';' or (byte)'"' or 0xC2 or 0xA0;
}
