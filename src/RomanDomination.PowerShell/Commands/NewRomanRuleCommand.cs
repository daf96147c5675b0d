using System.Collections;
using System.Management.Automation;
using RomanDomination.Runtime;

namespace RomanDomination.PowerShell;

[Cmdlet(VerbsCommon.New, "RomanRule")]
[OutputType(typeof(RomanRule))]
public sealed class NewRomanRuleCommand : RomanCmdlet
{
    private RomanRule? rule;

    [Parameter(Mandatory = true, Position = 0)]
    public string Name { get; set; } = "";

    /// <summary>Not integers, since PowerShell would round 1.5, and hands over a bare 0..3 as a string.</summary>
    [Parameter(Mandatory = true, Position = 1)]
    public object[] Labels { get; set; } = [];

    [Parameter(Mandatory = true, Position = 2)]
    [Alias("Definition")]
    public object Needs { get; set; } = "";

    private protected override void Begin()
    {
        int[] labels = [.. Labels.SelectMany(ReadLabels)];
        rule = Values.Unwrap(Needs) switch
        {
            string definition => RomanRule.Create(Name, labels, definition),
            IDictionary table => RomanRule.Create(
                Name,
                labels,
                from key in table.Keys.Cast<object>()
                from label in ReadLabels(key)
                select KeyValuePair.Create(label, string.Join(" and ", Values.Items(table[key]).Select(ReadCondition)))
            ),
            _ => throw new ArgumentException("-Needs is a hashtable such as @{ 0 = 'count(2) >= 1' }, or the text '0: count(2) >= 1'."),
        };
    }

    private protected override void End() => WriteObject(rule);

    private IEnumerable<int> ReadLabels(object item) =>
        Values.Items(item).SelectMany(Values.Items).SelectMany(labels => RomanRule.ReadLabels(Name, Values.TextOf(labels)));

    /// <summary>A null is most likely a variable that was never set, and must not pass for a label that needs nothing.</summary>
    private string ReadCondition(object? item) =>
        Values.Unwrap(item) as string
        ?? throw new ArgumentException(
            $"Rule {Name}: a condition is a text such as 'count(2) >= 1', not {(item is null ? "null" : Text.Cite(Values.TextOf(item)))}."
        );
}
