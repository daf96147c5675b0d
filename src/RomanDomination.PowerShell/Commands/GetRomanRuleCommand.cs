using System.Management.Automation;
using RomanDomination.Runtime;

namespace RomanDomination.PowerShell;

[Cmdlet(VerbsCommon.Get, "RomanRule")]
[OutputType(typeof(RomanRule))]
public sealed class GetRomanRuleCommand : RomanCmdlet
{
    private RomanRule[] rules = [];

    [Parameter(Position = 0)]
    [Alias("Problem")]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public string[] Name { get; set; } = ["*"];

    private static IEnumerable<Problem> Named => Enum.GetValues<Problem>().Where(problem => problem != Problem.Custom);

    private protected override void Begin() => rules = [.. Name.SelectMany(Matching).Distinct().Select(problem => RomanRule.Of(problem))];

    private protected override void End() => WriteObject(rules, enumerateCollection: true);

    private static Problem[] Matching(string name)
    {
        var pattern = WildcardPattern.Get(name, WildcardOptions.IgnoreCase);
        Problem[] found = [.. Named.Where(problem => pattern.IsMatch(problem.ToString()))];
        return found.Length > 0 || WildcardPattern.ContainsWildcardCharacters(name)
            ? found
            : throw new ArgumentException($"No rule is called {Text.Cite(name)}. There are {string.Join(", ", Named)}.");
    }
}
