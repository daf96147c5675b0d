using System.Collections;
using System.Globalization;
using System.Management.Automation;
using System.Management.Automation.Language;
using System.Text;
using RomanDomination.Experiments.Suites;
using RomanDomination.Formats;
using RomanDomination.Runtime;

namespace RomanDomination.PowerShell;

/// <summary>Turns what users type into what the core takes.</summary>
internal static class Values
{
    public static object? Unwrap(object? value) =>
        value is PSObject { BaseObject: not PSCustomObject } wrapped ? wrapped.BaseObject : value;

    public static string TextOf(object? value) => Convert.ToString(Unwrap(value), CultureInfo.InvariantCulture) ?? "";

    /// <summary>A property of an object, or an entry of a hashtable.</summary>
    public static object? Field(object? item, string name) =>
        Unwrap(item) is IDictionary table ? table[name]
        : item is null ? null
        : PSObject.AsPSObject(item).Properties[name]?.Value;

    public static IEnumerable<object?> Items(object? value) =>
        Unwrap(value) is IEnumerable list and not (string or IDictionary) ? list.Cast<object?>() : [value];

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
}

internal abstract class TransformationAttribute : ArgumentTransformationAttribute
{
    public sealed override object Transform(EngineIntrinsics engineIntrinsics, object inputData)
    {
        try
        {
            return Transform(Values.Unwrap(inputData));
        }
        catch (ArgumentException e)
        {
            throw new ArgumentTransformationMetadataException(e.Message, e);
        }
    }

    protected abstract object Transform(object? value);
}

/// <summary>PowerShell hands a bare 1..20 to a cmdlet as a string.</summary>
internal sealed class SeedsAttribute : TransformationAttribute
{
    protected override object Transform(object? value) =>
        Arguments.Seeds(Values.Items(value).SelectMany(Values.Items).Select(Values.TextOf));
}

/// <summary>PowerShell would take a number for ticks or days.</summary>
internal sealed class SecondsAttribute : TransformationAttribute
{
    protected override object Transform(object? value) =>
        value is TimeSpan span && span > TimeSpan.Zero ? span : Arguments.TimeLimit(Values.TextOf(value));
}

internal sealed class EncodingNameAttribute : TransformationAttribute
{
    protected override object Transform(object? value) =>
        value as Encoding
        ?? Decoding.Named(Values.TextOf(value))
        ?? throw new ArgumentException(
            $"{Text.Cite(Values.TextOf(value))} is not a known encoding. Give a name such as windows-1250, or a code page."
        );
}

internal sealed class EncodingCompleter : IArgumentCompleter
{
    private static readonly string[] Names =
    [
        "utf8",
        "unicode",
        "bigendianunicode",
        "latin1",
        "windows-1250",
        "windows-1251",
        "windows-1252",
        "ansi",
        "oem",
    ];

    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName,
        string parameterName,
        string wordToComplete,
        CommandAst commandAst,
        IDictionary fakeBoundParameters
    ) =>
        Names.Where(name => name.StartsWith(wordToComplete, StringComparison.OrdinalIgnoreCase)).Select(name => new CompletionResult(name));
}
