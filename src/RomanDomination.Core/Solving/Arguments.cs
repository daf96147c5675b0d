using System.Globalization;
using RomanDomination.Runtime;

namespace RomanDomination.Solving;

/// <summary>Reads the options of a run that users give as text: seeds, budgets, a time limit and a size in bytes.</summary>
internal static class Arguments
{
    private const int MostSeeds = 1_000_000;

    /// <summary>Integers and ranges, such as <c>1..5,9</c>, in the order given and without repeats.</summary>
    public static int[] Seeds(IEnumerable<string> texts)
    {
        List<int> seeds = [];
        foreach (string item in texts.SelectMany(text => text.Split(',', StringSplitOptions.TrimEntries)))
        {
            string[] ends = item.Split("..", 2, StringSplitOptions.TrimEntries);
            if (
                !Text.TryInteger(ends[0], out long first)
                || !Text.TryInteger(ends[^1], out long last)
                || first != (int)first
                || last != (int)last
            )
            {
                throw new ArgumentException($"Expected an integer or a range such as 1..20, but found {Text.Cite(item)}.");
            }
            if (seeds.Count + Math.Abs(last - first) >= MostSeeds)
                throw new ArgumentException($"A list may have up to {Text.Grouped(MostSeeds)} numbers.");
            for (long i = 0; i <= Math.Abs(last - first); i++)
                seeds.Add((int)(first + i * Math.Sign(last - first)));
        }
        return seeds.Count > 0 ? [.. seeds.Distinct()] : throw new ArgumentException("Expected at least one integer.");
    }

    /// <summary>Numbers, and ranges of whole ones, such as <c>1..5,7.5</c>.</summary>
    public static decimal[] Budgets(IEnumerable<string> texts) =>
        [
            .. texts
                .SelectMany(text => text.Split(',', StringSplitOptions.TrimEntries))
                .SelectMany(item =>
                    item.Contains("..", StringComparison.Ordinal) ? Seeds([item]).Select(whole => (decimal)whole)
                    : Text.TryDecimal(item, out decimal budget) ? [budget]
                    : throw new ArgumentException($"Expected a number or a range such as 1..10, but found {Text.Cite(item)}.")
                ),
        ];

    /// <summary>Seconds, or hours:minutes:seconds.</summary>
    public static TimeSpan TimeLimit(string text)
    {
        if (
            text.Count(c => c == ':') == 2
            && TimeSpan.TryParse(text, CultureInfo.InvariantCulture, out TimeSpan span)
            && span > TimeSpan.Zero
        )
            return span;
        if (text.Is("Infinity"))
            return TimeSpan.MaxValue;
        return Text.TryNumber(text, out double seconds) && seconds > 0
            ? seconds < 9e11
                ? TimeSpan.FromTicks(Math.Max(1, (long)Math.Round(seconds * TimeSpan.TicksPerSecond)))
                : TimeSpan.MaxValue
            : throw new ArgumentException($"A time limit is a positive number of seconds or a TimeSpan, not {Text.Cite(text)}.");
    }

    /// <summary>Bytes, with an optional KB, MB, GB or TB as in PowerShell.</summary>
    public static long Bytes(string text)
    {
        int unit = Array.FindIndex(["KB", "MB", "GB", "TB"], suffix => text.EndsWith(suffix, StringComparison.OrdinalIgnoreCase)) + 1;
        return Text.TryNumber(unit == 0 ? text : text[..^2], out double size)
            ? (long)(size * (1L << 10 * unit))
            : throw new ArgumentException($"Expected a size such as 8GB, but found {Text.Cite(text)}.");
    }
}
