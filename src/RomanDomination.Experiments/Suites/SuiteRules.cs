using RomanDomination.Formats;
using RomanDomination.Runtime;

namespace RomanDomination.Experiments.Suites;

/// <summary>
/// The keys <c>problems</c>, <c>rules</c> and <c>attacks</c> of a suite. A run is made under the problems and rules that it lists, or else
/// under those that the suite lists above. A rule that is defined above can be listed by its name.
/// </summary>
internal sealed class SuiteRules
{
    private readonly Settings file;
    private readonly Dictionary<string, RomanRule> defined = new(StringComparer.OrdinalIgnoreCase);
    private bool sharedAttacksUsed;

    public SuiteRules(Settings file)
    {
        this.file = file;
        foreach (Document entry in Settings.Each(file.Root.Member("rules")).Where(entry => entry.Members is not null))
        {
            if (Define(entry) is var rule && !defined.TryAdd(rule.Name, rule))
                throw file.Error(entry, $"two rules are called {Text.Cite(rule.Name)}");
        }
    }

    public RomanRule[] Of(Document run)
    {
        RomanRule[] rules = [.. Listed(run.Member("problems", "rules") is null ? file.Root : run).DefaultIfEmpty(RomanRule.Of(default))];
        bool isStrong = rules.Any(rule => rule.Attacks is not null);
        if (run.Member("attacks") is Document own && !isStrong)
            throw NotStrong(own);
        if (!isStrong || file.Inherited(run, "attacks") is not Document list)
            return rules;
        sharedAttacksUsed |= run.Member("attacks") is null;
        RomanRule[] strong = file.Checked(list, () => Array.ConvertAll(file.Integers(list), RomanRule.Strong));
        return [.. rules.SelectMany(rule => rule.Attacks is null ? [rule] : strong)];
    }

    /// <summary>After the last run.</summary>
    public void RequireAllUsed()
    {
        if (file.Root.Member("attacks") is Document attacks && !sharedAttacksUsed)
            throw NotStrong(attacks);
    }

    private GraphFormatException NotStrong(Document attacks) =>
        file.Error(attacks, $"these attacks apply to no run: they are for the problem {Problem.StrongRoman}");

    private IEnumerable<RomanRule> Listed(Document map) =>
        from key in (string[])["problems", "rules"]
        where map.Member(key) is not null
        from entry in Settings.Each(file.Required(map, key))
        select entry.Members is not null ? Define(entry) : Named(entry);

    private RomanRule Named(Document name)
    {
        if (defined.TryGetValue(file.String(name), out RomanRule? rule))
            return rule;
        IEnumerable<string> known = Enum.GetNames<Problem>().Except([nameof(Problem.Custom)]).Concat(defined.Keys);
        return Text.TryName(file.String(name), out Problem problem) && problem != Problem.Custom
            ? RomanRule.Of(problem)
            : throw file.Expected(name, $"one of {string.Join(", ", known)}");
    }

    private RomanRule Define(Document entry)
    {
        file.Map(entry, "name", "labels", "needs");
        (Document labelList, Document needs) = (file.Required(entry, "labels"), file.Required(entry, "needs"));
        string name = file.String(file.Required(entry, "name"));
        if (Text.TryName(name, out Problem taken))
            throw file.Error(entry, $"{taken} is the name of a problem; give the rule another");
        int[] labels = file.Checked(labelList, () =>
            Settings.Each(labelList).SelectMany(item => RomanRule.ReadLabels(name, file.String(item))).ToArray()
        );
        RomanRule Create(Document at, IEnumerable<Document> clauses) =>
            file.Checked(at, () =>
                RomanRule.Create(
                    name,
                    labels,
                    from clause in clauses
                    from label in RomanRule.ReadLabels(name, clause.Key)
                    select KeyValuePair.Create(label, string.Join(" and ", Settings.Each(clause).Select(file.String)))
                )
            );

        // First the parts alone, so that a mistake has its own line.
        Create(labelList, []);
        needs.Members?.ForEach(clause => Create(clause, [clause]));
        return needs.Members is null
            ? file.Checked(needs, () => RomanRule.Create(name, labels, file.String(needs)))
            : Create(needs, needs.Members);
    }
}
