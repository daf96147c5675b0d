using System.Collections;
using System.Management.Automation;
using System.Text.RegularExpressions;
using RomanDomination.Formats;
using RomanDomination.Runtime;

namespace RomanDomination.PowerShell;

/// <summary>Edges as users type them: pairs, texts such as 'a-b', and objects whose properties are named like the ends of an edge.</summary>
internal static partial class EdgeArguments
{
    /// <summary>
    /// PowerShell flattens a list of one pair into its two names, which then look like two texts. From the pipeline they are a pair.
    /// As an argument they are too, unless both can only be edges, as '1-2', '2-3' can.
    /// </summary>
    public static IEnumerable<Edge> From(object[] items, bool piped, Action<string> warn)
    {
        if (items is not [object a, object b] || !IsName(a) || !IsName(b))
            return items.Select(ToEdge);
        string[] texts = [Values.TextOf(a), Values.TextOf(b)];
        if (piped || !items.All(item => Values.Unwrap(item) is string text && Ends(text) is not null))
            return [ToEdge(items)];
        if (texts.SelectMany(text => Ends(text)!).All(end => end.Length == 1 || Cells.IsInteger(end)) && !AreSeries(texts))
            return items.Select(ToEdge);
        if (texts.All(text => text.Contains('-')) && !AreSeries(texts))
        {
            warn(
                $"{Text.Cite(texts[0])} and {Text.Cite(texts[1])} were taken for the two ends of one edge. "
                    + "If they are two edges, give them as pairs, such as ('a', 'b'), ('b', 'c')."
            );
        }
        return [ToEdge(items)];
    }

    /// <summary>'v-1' and 'v-2' are names.</summary>
    private static bool AreSeries(string[] texts) =>
        texts.All(text => Ends(text) is [var stem, var number] && !Cells.IsInteger(stem) && Cells.IsInteger(number));

    /// <summary>The two names of a text, split at its plainest link: an arrow or comma, else a hyphen, else a space.</summary>
    private static string[]? Ends(string text)
    {
        string[] ends =
            Link().IsMatch(text) ? Link().Split(text.Trim())
            : text.Contains('-') ? text.Split('-', StringSplitOptions.TrimEntries)
            : text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        return ends is [not "", not ""] ? ends : null;
    }

    private static bool IsName(object? item) =>
        Values.Unwrap(item) is string or IConvertible && Values.Field(item, "Source") is null && Values.TextOf(item).Length > 0;

    private static Edge ToEdge(object? item)
    {
        object?[]? ends = Values.Unwrap(item) switch
        {
            Edge edge => [edge.Source, edge.Target],
            IList pair => [.. pair.Cast<object?>()],
            string text when IsName(item) => Ends(text)?.Cast<object?>().ToArray(),
            _ => Properties(item),
        };
        return ends is [object source, object target] && IsName(source) && IsName(target)
            ? new Edge(Values.TextOf(source), Values.TextOf(target))
            : throw new ArgumentException(
                "An edge is a pair such as ('a', 'b'), a text such as 'a-b', or has a Source and a Target or a From and a To; "
                    + $"found {Text.Cite(string.Join(' ', Values.Items(item).Select(Values.TextOf)))}."
            );
    }

    private static object?[]? Properties(object? item)
    {
        if (item is null || Values.Field(item, "Source") is not null && Values.Field(item, "Target") is not null)
            return [Values.Field(item, "Source"), Values.Field(item, "Target")];
        string[] names = Values.Unwrap(item) is IDictionary table
            ? [.. table.Keys.Cast<object>().Select(Values.TextOf)]
            : [.. PSObject.AsPSObject(item).Properties.Select(property => property.Name)];
        return ColumnNames.OfRecord(names) is (string source, string target)
            ? [Values.Field(item, source), Values.Field(item, target)]
            : null;
    }

    [GeneratedRegex(@"\s*(?:<->|->|--| - |[\u2013,;])\s*")]
    private static partial Regex Link();
}
