using System.Text.RegularExpressions;
using RomanDomination.Formats;
using RomanDomination.Runtime;

namespace RomanDomination.Solving;

/// <summary>Reads the options of a run that users give as text: seeds, budgets, a time limit and a size in bytes.</summary>
internal static partial class Arguments
{
    private const int MostSeeds = 1_000_000;

    /// <summary>Integers and ranges, such as <c>1..5,9</c>, in the order given and without repeats.</summary>
    public static int[] Seeds(IEnumerable<string> texts)
    {
        List<int> seeds = [];
        foreach (string item in texts.SelectMany(text => text.Split(',', StringSplitOptions.TrimEntries)))
        {
            string[] ends = item.Split("..", 2, StringSplitOptions.TrimEntries);
            static bool IsSeed(string text, out long seed) => Text.TryInteger(text, out seed) && seed == (int)seed;
            if (!IsSeed(ends[0], out long first) || !IsSeed(ends[^1], out long last))
            {
                throw new ArgumentException(
                    $"Expected an integer up to {Text.Grouped(int.MaxValue)}, or a range such as 1..20, but found {Text.Cite(item)}."
                );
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
                .SelectMany(text =>
                    MayBeOneNumber(text)
                        ? throw new ArgumentException(
                            $"{Text.Cite(text)} may be one budget or several. Write one without commas, or several with a space after each."
                        )
                        : text.Split(',', StringSplitOptions.TrimEntries)
                )
                .SelectMany(item =>
                    item.Contains("..", StringComparison.Ordinal)
                        ? Seeds([item]).Select(whole => (decimal)whole)
                        : [Number(item, "A budget")]
                ),
        ];

    /// <summary>
    /// Whether its commas may group thousands, and it is unlike a list of budgets. Such a list, as 50,100,150, ascends
    /// by less than tenfold.
    /// </summary>
    public static bool MayBeOneNumber(string text)
    {
        double[] parts = Array.ConvertAll(text.Split(','), part => Numeral.Of(part).Rough ?? 0);
        bool isLikeList = parts.Zip(parts[1..]).All(pair => pair.Second > pair.First && pair.Second < 10 * pair.First);
        return Numeral.Of(text).IfPoint is not null && (!isLikeList || text.Contains(",0", StringComparison.Ordinal));
    }

    /// <summary>A number that is typed. A point marks decimals, and so does a comma that cannot be grouping thousands.</summary>
    /// <param name="text">What was typed.</param>
    /// <param name="what">What it is, to start a sentence.</param>
    public static decimal Number(string text, string what)
    {
        var numeral = Numeral.Of(text);
        if (!(numeral.IsAmbiguous && text.Contains(',')) && numeral.Exact(DecimalMark.Point) is decimal value)
            return value;
        string fault =
            numeral.IsAmbiguous ? "not a number that is clear: its comma may set off decimals or thousands. Write it with a point, or without"
            : numeral.IsNumber ? "and the limit is 1e24"
            : "not a number";
        throw new ArgumentException($"{what} is {Text.Cite(text)}, {fault}.");
    }

    /// <summary>Seconds, or a time as Slurm writes it, or as .NET writes one of a day or more.</summary>
    public static TimeSpan TimeLimit(string text)
    {
        const double Endless = 9e11;
        var numeral = Numeral.Of(text);
        double? seconds =
            new Cell(text).IsInfinite ? Endless
            : numeral.IsAmbiguous ? (double)Number(text, "The time limit")
            : numeral.Rough ?? Clock(text.Trim());
        return seconds switch
        {
            >= Endless => TimeSpan.MaxValue,
            > 0 => TimeSpan.FromTicks(Math.Max(1, (long)Math.Round(seconds.Value * TimeSpan.TicksPerSecond))),
            _ => throw new ArgumentException(
                $"A time limit is a positive number of seconds, a TimeSpan, or a time such as 48:00:00, not {Text.Cite(text)}."
            ),
        };
    }

    /// <summary>Bytes, with an optional KB, MB, GB or TB as in PowerShell.</summary>
    public static long Bytes(string text)
    {
        int unit = Array.FindIndex(["KB", "MB", "GB", "TB"], suffix => text.EndsWith(suffix, StringComparison.OrdinalIgnoreCase)) + 1;
        string size = unit == 0 ? text : text[..^2];
        return Numeral.Of(size).IsNumber
            ? (long)((double)Number(size, "The size") * (1L << 10 * unit))
            : throw new ArgumentException($"Expected a size such as 8GB, but found {Text.Cite(text)}.");
    }

    private static double? Clock(string text)
    {
        Match time = ClockForm().Match(text);
        double Part(string name) => (double)(Numeral.Of(time.Groups[name].Value).Exact(DecimalMark.Point) ?? 0);
        return time.Success ? 86_400 * Part("d") + 3600 * Part("h") + 60 * Part("m") + Part("s") : null;
    }

    /// <summary>Slurm's m:s, h:m:s, d-h, d-h:m and d-h:m:s, and .NET's d.h:m:s.</summary>
    [GeneratedRegex(
        """
            ^( (?<m>[0-9]{1,9}):(?<s>[0-5][0-9])
             | ((?<d>[0-9]{1,9})[-.])?(?<h>[0-9]{1,9}):(?<m>[0-5]?[0-9]):(?<s>[0-5]?[0-9](\.[0-9]+)?)
             | (?<d>[0-9]{1,9})-(?<h>[0-9]{1,2})(:(?<m>[0-5]?[0-9]))? )$
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex ClockForm();
}
