using System.Globalization;
using RomanDomination.Runtime;

namespace RomanDomination.Experiments.Suites;

internal static class Shards
{
    /// <summary>One of several shares of a suite, such as <c>3/16</c>, counted from 1.</summary>
    public static (int Index, int Count) Parse(string text) =>
        text.Split('/') is [string a, string b]
        && int.TryParse(a, CultureInfo.InvariantCulture, out int index)
        && int.TryParse(b, CultureInfo.InvariantCulture, out int count)
        && index >= 1
        && index <= count
            ? (index, count)
            : throw new ArgumentException($"A shard is i/n with i from 1 to n, such as 3/16, not {Text.Cite(text)}.");
}
