using System.Collections;
using RomanDomination.Runtime;

namespace RomanDomination.PowerShell;

/// <summary>
/// For a parameter that takes several members of an enum. It splits a string with commas, which PowerShell would OR into another
/// member. Given the enum, it also keeps the released abbreviations from becoming ambiguous as members are added.
/// </summary>
internal class ChoicesAttribute(Type? kind = null) : TransformationAttribute
{
    /// <summary>How many of each enum's first members were released.</summary>
    private static readonly Dictionary<Type, int> Released = new()
    {
        [typeof(Problem)] = 3,
        [typeof(Method)] = 8,
        [typeof(Formulation)] = 10,
        [typeof(Solver)] = 5,
        [typeof(GraphFormat)] = 19,
        [typeof(GraphFamily)] = 14,
    };

    public Type? Kind { get; } = kind;

    protected override object? Transform(object? value) => value is null ? null : Split(value);

    protected object?[] Split(object? value) =>
        Values.Unwrap(value) switch
        {
            string text => [.. text.Split(',', StringSplitOptions.TrimEntries).Select(Expanded)],
            IEnumerable list => [.. list.Cast<object?>().SelectMany(Split)],
            var other => [other],
        };

    private string Expanded(string word)
    {
        if (Kind is null || word.Length == 0 || Enum.GetNames(Kind).Any(word.Is))
            return word;
        // PowerShell's own refusal of a positional argument would not say what the choices are.
        if (!Text.TryInteger(word, out _) && !Enum.GetNames(Kind).Any(name => name.StartsWith(word, StringComparison.OrdinalIgnoreCase)))
            throw new ArgumentException($"{Text.Cite(word)} is not one of {string.Join(", ", Enum.GetNames(Kind))}.");
        IEnumerable<string> released = Enum.GetNames(Kind).Take(Released.GetValueOrDefault(Kind));
        return released.Where(name => name.StartsWith(word, StringComparison.OrdinalIgnoreCase)).ToArray() is [string only] ? only : word;
    }
}

/// <summary>For a parameter that takes one member of an enum: a list is an error, since PowerShell would OR it.</summary>
internal sealed class OneChoiceAttribute(Type? kind = null) : ChoicesAttribute(kind)
{
    protected override object? Transform(object? value) =>
        Split(value) switch
        {
            [var only] => only,
            var list => throw new ArgumentException($"It takes one value, not the list {Text.Cite(string.Join(", ", list))}."),
        };
}
