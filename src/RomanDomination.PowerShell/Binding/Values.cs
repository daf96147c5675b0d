using System.Collections;
using System.Globalization;
using System.Management.Automation;
using RomanDomination.Runtime;

namespace RomanDomination.PowerShell;

/// <summary>Turns what users type into what the core takes.</summary>
internal static class Values
{
    /// <summary>The object behind PowerShell's wrapper, or the one that it stands for after serialisation.</summary>
    /// <exception cref="ArgumentException">It was damaged on the way.</exception>
    public static object? Unwrap(object? value) =>
        Bare(value) is PSObject properties ? Portable.Revive(properties) ?? properties : Bare(value);

    public static string TextOf(object? value) => Convert.ToString(Bare(value), CultureInfo.InvariantCulture) ?? "";

    /// <summary>A property of an object, or an entry of a hashtable.</summary>
    public static object? Field(object? item, string name) =>
        Bare(item) is IDictionary table ? table[name]
        : item is null ? null
        : PSObject.AsPSObject(item).Properties[name]?.Value;

    public static IEnumerable<object?> Items(object? value) =>
        Bare(value) is IEnumerable list and not (string or IDictionary) ? list.Cast<object?>() : [value];

    /// <summary>Checks what can be checked without a graph, and returns the labelling for any graph.</summary>
    /// <exception cref="ArgumentException">A label is not 0, 1 or 2.</exception>
    public static Func<Graph, Labelling> ToLabelling(object value)
    {
        if (Unwrap(value) is IDictionary table)
        {
            KeyValuePair<string, int>[] entries =
            [
                .. table
                    .Keys.Cast<object>()
                    .Select(key =>
                        KeyValuePair.Create(
                            TextOf(key),
                            TextOf(table[key]) is [>= '0' and <= '2' and var digit]
                                ? digit - '0'
                                : throw Labelling.NotALabel(TextOf(table[key]), $"of vertex {Text.Cite(TextOf(key))}")
                        )
                    ),
            ];
            return graph => Labelling.FromNames(graph, entries);
        }
        Labelling labelling = Unwrap(value) switch
        {
            Labelling given => given,
            Solution solution => solution.Labelling,
            _ => Labelling.Parse(string.Join(' ', Items(value).Select(item => item is null ? "null" : TextOf(item)))),
        };
        return graph => new Labelling(labelling.For(graph), () => graph);
    }

    private static object? Bare(object? value) => value is PSObject { BaseObject: not PSCustomObject } wrapped ? wrapped.BaseObject : value;
}
