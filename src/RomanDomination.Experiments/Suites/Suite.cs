using RomanDomination.Formats;
using RomanDomination.Runtime;

namespace RomanDomination.Experiments.Suites;

internal sealed record SuiteFile(string Path, ReadOptions Options);

/// <summary>A YAML suite, validated whole: its graph files, and the runs to make on each graph.</summary>
internal sealed class Suite
{
    private const int Version = 1;

    private static readonly string[] InstanceKeys =
    [
        "path",
        "format",
        "encoding",
        "header",
        "delimiter",
        "decimalMark",
        "textIds",
        "column",
        "sheet",
        "vertexTable",
        "vertexSheet",
        "radius",
        "length",
    ];

    private readonly Settings file;

    /// <exception cref="GraphFormatException">Something is wrong, at the line that it names.</exception>
    public Suite(string path, CancellationToken cancellation)
    {
        file = new Settings(path, cancellation);
        Document root = file.Map(file.Root, ["version", "instances", .. SuiteRuns.SharedKeys, "runs"]);
        file.RequireVersion(Version);
        SuiteFile[] files =
        [
            .. Settings
                .Each(file.Required(root, "instances"))
                .SelectMany(ReadInstances)
                .DistinctBy(instance =>
                    (
                        InstanceFiles.Real(instance.Path),
                        instance.Options.Sheet,
                        instance.Options.Column,
                        instance.Options.VertexTable,
                        instance.Options.VertexSheet,
                        instance.Options.Length,
                        instance.Options.Radius
                    )
                ),
        ];
        // Where one file is read with several radii, the names of its graphs tell them apart.
        ILookup<string, decimal?> radii = files.ToLookup(instance => instance.Path, instance => instance.Options.Radius);
        Files =
        [
            .. files.Select(instance =>
                instance.Options.Radius is decimal radius && radii[instance.Path].Any(other => other != radius)
                    ? instance with
                    {
                        Options = instance.Options with { NameSuffix = Text.Invariant($"-r{radius:G29}") },
                    }
                    : instance
            ),
        ];
        Runs = new SuiteRuns(file).Read();
    }

    public List<SuiteFile> Files { get; }

    public List<SuiteRun> Runs { get; }

    /// <summary>The files that a path or a pattern names, at least one.</summary>
    private string[] Matches(Document path)
    {
        string pattern = file.String(path).Replace('\\', '/');
        if (pattern.StartsWith("~/", StringComparison.Ordinal))
            pattern = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile) + pattern[1..];
        string root = Path.GetPathRoot(pattern) ?? "";
        string[] segments = pattern[root.Length..].Split('/', StringSplitOptions.RemoveEmptyEntries);
        string[] found = [.. InstanceFiles.Matching(root == "" ? Path.GetDirectoryName(file.Path)! : root, segments).Except([file.Path])];
        return found.Length > 0 ? found : throw file.Error(path, $"no file matches '{path.Scalar}', relative to this suite");
    }

    private IEnumerable<SuiteFile> ReadInstances(Document entry)
    {
        string[] found = Matches(entry.Members is null ? entry : file.Required(file.Map(entry, InstanceKeys), "path"));
        string? Given(string key) => entry.Member(key) is Document value ? file.String(value) : null;
        var options = new ReadOptions
        {
            Format = Settings.Optional(entry, "format", file.Name<GraphFormat>) ?? default,
            Header = Settings.Optional(entry, "header", file.Name<HeaderRow>) ?? default,
            Delimiter = Settings.Optional(entry, "delimiter", value =>
                file.String(value) is [char one] ? one : throw file.Error(value, "expected one character")
            ),
            DecimalMark = Settings.Optional(entry, "decimalMark", file.Name<DecimalMark>) ?? default,
            TextIds = Settings.Optional(entry, "textIds", value =>
                bool.TryParse(file.String(value), out bool flag) ? flag : throw file.Error(value, "expected true or false")
            ) ?? false,
            Column = Settings.Optional(entry, "column", value =>
                value.Items is [Document a, Document b]
                    ? (file.String(a), file.String(b))
                    : throw file.Error(value, "expected the two ends of an edge, such as [From, To]")
            ),
            Sheet = Given("sheet"),
            VertexTable =
                entry.Member("vertexTable") is not Document table ? null
                : Matches(table) is [string only] ? only
                : throw file.Error(table, "expected one file"),
            VertexSheet = Given("vertexSheet"),
            Length = Given("length"),
            Encoding = entry.Member("encoding") is Document name
                ? Decoding.Named(file.String(name)) ?? throw file.Error(name, $"{Text.Cite(name.Scalar!)} is not a known encoding")
                : null,
        };
        decimal?[] radii = entry.Member("radius") is null ? [null] : [.. Settings.Each(file.Required(entry, "radius")).Select(file.Amount)];
        return from match in found
               from radius in radii
               select new SuiteFile(match, file.Checked(entry, (options with { Radius = radius }).Validated));
    }
}
