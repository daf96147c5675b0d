using RomanDomination.Formats;
using RomanDomination.Runtime;
using RomanDomination.Solving;

namespace RomanDomination.Experiments.Suites;

/// <summary>Typed values from a YAML file. Every error names the file, the line and what was expected.</summary>
internal sealed class Settings
{
    public Settings(string path, CancellationToken cancellation = default)
    {
        using var input = new Input(Path = System.IO.Path.GetFullPath(path), new ReadOptions(), cancellation);
        Root = input.Guard(() => Document.FromYaml(input));
    }

    public string Path { get; }

    public Document Root { get; }

    /// <summary>A list's items; a single value stands for a list of one.</summary>
    public static List<Document> Each(Document? value) =>
        value is null or { Scalar: null, Items: null, Members: null } ? [] : value.Items ?? [value];

    public GraphFormatException Error(Document at, string cause) => new(Path, at.Line, cause);

    /// <summary>Checks that the value is a map with no unknown or repeated key.</summary>
    public Document Map(Document value, params string[] keys)
    {
        var seen = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (Document member in value.Members ?? throw Error(value, $"expected a map with keys among {string.Join(", ", keys)}"))
        {
            if (!keys.Any(member.Key.Is))
                throw Error(member, $"unknown key {Text.Cite(member.Key)}; expected one of {string.Join(", ", keys)}");
            if (!seen.Add(member.Key))
                throw Error(member, $"the key {Text.Cite(member.Key)} appears twice");
        }
        return value;
    }

    public Document Required(Document map, string key) =>
        map.Member(key) is Document value && Each(value).Count > 0
            ? value
            : throw Error(map.Member(key) ?? map, $"'{key}' is missing or empty");

    /// <summary>The map's own value, or else the one at the top of the file.</summary>
    public Document? Inherited(Document map, string key) =>
        map.Member(key) is not null ? Required(map, key)
        : Root.Member(key) is not null ? Required(Root, key)
        : null;

    public string String(Document value) => value.Scalar ?? throw Error(value, "expected a single value");

    public int Integer(Document value) =>
        Text.TryInteger(String(value), out long number) && number == (int)number ? (int)number : throw Expected(value, "an integer");

    public decimal Amount(Document value) =>
        Numeral.Of(String(value)).IsNumber
            ? Checked(value, () => Arguments.Number(String(value), "The value"))
            : throw Expected(value, "a number");

    public double Number(Document value) => (double)Amount(value);

    public T Name<T>(Document value)
        where T : struct, Enum =>
        Text.TryName(String(value), out T name) ? name : throw Expected(value, $"one of {string.Join(", ", Enum.GetNames<T>())}");

    /// <summary>Integers and ranges such as 1..20.</summary>
    public int[] Integers(Document value) => Checked(value, () => Arguments.Seeds(Each(value).Select(String)));

    public static T? Optional<T>(Document map, string key, Func<Document, T> read)
        where T : struct => map.Member(key) is Document value ? read(value) : null;

    /// <summary>Gives a line to an argument that the core refuses.</summary>
    public T Checked<T>(Document at, Func<T> make)
    {
        try
        {
            return make();
        }
        catch (ArgumentException e)
        {
            throw Error(at, e.Message);
        }
    }

    /// <summary>Files carry a format version, so that a later format is refused rather than misread.</summary>
    public void RequireVersion(int supported)
    {
        if (Root.Member("version") is Document version && Integer(version) != supported)
            throw Error(version, $"this module reads version {supported} of the format, not {version.Scalar}");
    }

    public GraphFormatException Expected(Document value, string what) =>
        Error(value, $"expected {what}, but found {Text.Cite(value.Scalar ?? "")}");
}
