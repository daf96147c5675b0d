using System.Globalization;
using RomanDomination.Formats;
using RomanDomination.Runtime;
using RomanDomination.Solving;

namespace RomanDomination.Experiments.Suites;

/// <summary>A generated graph, and its file relative to the catalogue.</summary>
internal sealed record CatalogInstance(string File, Graph Graph);

/// <summary>A cited weight. It belongs to a graph only if the name, order and size all agree.</summary>
internal sealed record KnownValue(string Instance, int Order, int Size, Problem Problem, int Value, bool Proven, string Source)
{
    /// <summary>The dissertation's best of 20 seeds for its two searches.</summary>
    public int? Vns { get; init; }

    public int? Cai { get; init; }
}

/// <summary>catalog.yaml: the instance sets to generate, and the known values with their sources.</summary>
internal sealed class Catalog
{
    private const int Version = 1;

    private readonly Settings file;
    private readonly Dictionary<string, Graph> byName = new(StringComparer.OrdinalIgnoreCase);

    public Catalog(string path)
    {
        file = new Settings(path);
        Document root = file.Map(file.Root, "version", "sources", "sets", "known");
        file.RequireVersion(Version);
        Settings.Each(root.Member("sets")).ForEach(ReadSet);
        Settings.Each(root.Member("known")).ForEach(ReadKnown);
    }

    public List<CatalogInstance> Instances { get; } = [];

    public List<KnownValue> Known { get; } = [];

    /// <summary>For each graph and problem, the least weight, and a proved one before others.</summary>
    public IEnumerable<KnownValue> Best =>
        Known.GroupBy(known => (known.Instance, known.Problem)).Select(group => group.MinBy(known => (known.Value, !known.Proven))!);

    /// <summary>The dissertation's rows.</summary>
    public IEnumerable<KnownValue> Published => Known.Where(known => known.Source == "ivanovic2022");

    private void ReadSet(Document set)
    {
        file.Map(set, "folder", "family", "name", "sizes", "percents", "seeds", "extension");
        (Document folder, Document name) = (file.Required(set, "folder"), file.Required(set, "name"));
        GraphFamily family = file.Name<GraphFamily>(file.Required(set, "family"));
        string extension = set.Member("extension") is Document given ? file.String(given) : ".gr";
        file.Checked(set.Member("extension") ?? set, () => FormatDefinition.ForWriting("graph" + extension, GraphFormat.Auto));
        IEnumerable<int?> Each(string key) => set.Member(key) is Document list ? file.Integers(list).Cast<int?>() : [null];
        IEnumerable<(int[], Document)> sizes = set.Member("sizes") is Document all
            ? Settings.Each(all).SelectMany(entry => Sizes(entry).Select(size => (size, entry)))
            : [([], set)];

        var members = from size in sizes from percent in Each("percents") from seed in Each("seeds") select (size, percent, seed);
        foreach (((int[] size, Document entry), int? percent, int? seed) in members)
        {
            string text = Fill(name, size, percent, seed);
            Graph graph = file.Checked(entry, () => GraphFamilies.Create(family, size, percent / 100.0, seed, text));
            if (!byName.TryAdd(text, graph))
                throw file.Error(name, $"two instances are named {Text.Cite(text)}");
            Instances.Add(new CatalogInstance($"{Plain(folder, file.String(folder))}/{Plain(name, text)}{extension}", graph));
        }
    }

    /// <summary>A size is a number or a pair, and each number may be a range.</summary>
    private IEnumerable<int[]> Sizes(Document entry) =>
        Settings
            .Each(entry)
            .Aggregate(
                (IEnumerable<int[]>)
                    [
                        [],
                    ],
                (sizes, axis) => sizes.SelectMany(size => file.Integers(axis).Select(next => (int[])[.. size, next]))
            );

    private string Fill(Document name, int[] size, int? percent, int? seed)
    {
        try
        {
            string pattern = file.String(name).Replace("{a", "{0").Replace("{b", "{1").Replace("{percent", "{2").Replace("{seed", "{3");
            return string.Format(CultureInfo.InvariantCulture, pattern, size.FirstOrDefault(), size.LastOrDefault(), percent, seed);
        }
        catch (FormatException e) when (e is not GraphFormatException)
        {
            throw file.Error(name, "a name may have the fields {a}, {b}, {percent} and {seed}");
        }
    }

    private string Plain(Document at, string name) =>
        name is [not '.', ..] && Text.Word(name) == name ? name : throw file.Error(at, $"{Text.Cite(name)} is not a plain file name");

    private void ReadKnown(Document group)
    {
        file.Map(group, "source", "problem", "values");
        Document source = file.Required(group, "source"),
            values = file.Required(group, "values");
        if (file.Root.Member("sources")?.Member(file.String(source)) is null)
            throw file.Error(source, $"the source {Text.Cite(source.Scalar!)} is not under 'sources'");
        Problem problem = file.Name<Problem>(file.Required(group, "problem"));
        RomanRule rule = file.Checked(group, () => RomanRule.Of(problem));
        (long least, long most) = (rule.Labels[0], rule.Labels[ProblemTable.Of(rule).FreeLabel ?? rule.Labels.Count - 1]);
        foreach (Document entry in values.Members ?? throw file.Error(values, "expected a map from instance names to values"))
        {
            file.Map(entry, "optimum", "best", "order", "size", "vns", "cai");
            Graph? graph = byName.GetValueOrDefault(entry.Key);
            int Count(string key, int? generated) =>
                (Settings.Optional(entry, key, file.Integer) ?? generated) is int count
                    ? generated is null || generated == count
                        ? count
                        : throw file.Error(entry, $"the generated {entry.Key} has {key} {generated}, not {count}")
                    : throw file.Error(entry, $"no set generates {Text.Cite(entry.Key)}; a graph from elsewhere needs its order and size");
            Document value = entry.Member("optimum", "best") ?? throw file.Error(entry, "expected 'optimum' or 'best'");
            var known = new KnownValue(
                entry.Key,
                Count("order", graph?.Order),
                Count("size", graph?.Size),
                problem,
                file.Integer(value),
                value.Key.Is("optimum"),
                source.Scalar!
            )
            {
                Vns = Settings.Optional(entry, "vns", file.Integer),
                Cai = Settings.Optional(entry, "cai", file.Integer),
            };
            if (known.Value < least * known.Order || known.Value > most * known.Order)
                throw file.Error(entry, $"a weight of {known.Value} is impossible on {known.Order} vertices");
            if (
                Known.Find(other =>
                    other.Instance == known.Instance
                    && other.Problem == problem
                    && (other.Proven && known.Value < other.Value || known.Proven && other.Value < known.Value)
                )
                is KnownValue rival
            )
            {
                throw file.Error(entry, $"{known.Value} contradicts the {rival.Value} from {rival.Source}");
            }
            Known.Add(known);
        }
    }
}
