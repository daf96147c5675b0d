using System.Text;
using RomanDomination.Graphs;

namespace RomanDomination.Formats;

/// <summary>Finds the end of quoted text for every format. What the escapes within it mean is left to the format.</summary>
internal static class Quotes
{
    /// <summary>
    /// The text within the quotes, or DOT's nested angle brackets, that open at this place. The place moves past them, through further
    /// lines of the input if need be. The escape hides the character after it; if it is the quote itself, it hides only another.
    /// </summary>
    public static string Read(Input input, ref string line, ref int at, char? escape, long started)
    {
        (char open, int first, StringBuilder? earlier) = (line[at], ++at, null);
        for (int depth = 1; ; at++)
        {
            while (at >= line.Length)
            {
                (earlier ??= new()).Append(line.AsSpan(first)).Append('\n');
                string? next = earlier.Length < Limits.LineBytes ? input.NextText() : null;
                line = next ?? throw input.Error("the quote that opens here never closes: the file is cut off", started);
                at = first = 0;
            }
            if (line[at] == escape && (escape != open || line.AsSpan(at + 1).StartsWith(open)))
                at++;
            else if (line[at] == (open == '<' ? '>' : open) && --depth == 0)
                return earlier + line[first..at++];
            else if (line[at] == open)
                depth++;
        }
    }
}
