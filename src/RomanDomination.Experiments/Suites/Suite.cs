using System.IO.Enumeration;
using RomanDomination.Formats;
using RomanDomination.Runtime;

namespace RomanDomination.Experiments.Suites;

internal sealed record SuiteFile(string Path, ReadOptions Options);

/// <summary>A YAML suite, validated whole: its graph files, and the runs to make on each graph.</summary>
internal sealed class Suite
{
    private const int Version = 1;

    private readonly Settings file;

    /// <exception cref="GraphFormatException">Something is wrong, at the line that it names.</exception>
    public Suite(string path, CancellationToken cancellation)
    {
        file = new Settings(path, cancellation);
        Document root = file.Map(file.Root, ["version", "instances", .. SuiteRuns.SharedKeys, "runs"]);
        file.RequireVersion(Version);
        Files =
        [
            .. Settings
                .Each(file.Required(root, "instances"))
                .SelectMany(ReadInstances)
                .DistinctBy(instance => (instance.Path, instance.Options.Sheet, instance.Options.Column)),
        ];
        Runs = new SuiteRuns(file).Read();
    }

    public List<SuiteFile> Files { get; }

    public List<SuiteRun> Runs { get; }

    /// <summary>The visible files of a folder, in an order that is the same everywhere.</summary>
    public static IEnumerable<string> FilesIn(string folder, bool recurse = false) =>
        Directory
            .EnumerateFiles(folder, "*", new EnumerationOptions { RecurseSubdirectories = recurse, IgnoreInaccessible = recurse })
            .Order(StringComparer.Ordinal);

    /// <summary>Expands * and ? within a name, and ** over folders.</summary>
    private static IEnumerable<string> Expand(string path, string[] segments) =>
        segments switch
        {
            [] => File.Exists(path) ? [path]
            : Directory.Exists(path) ? FilesIn(path)
            : [],
            _ when !Directory.Exists(path) => [],
            ["**", .. string[] rest] => Directory
                .EnumerateDirectories(path, "*", new EnumerationOptions { RecurseSubdirectories = true })
                .Prepend(path)
                .SelectMany(folder => Expand(folder, rest)),
            [string name, .. string[] rest] when name.AsSpan().ContainsAny('*', '?') => Directory
                .EnumerateFileSystemEntries(path, "*", new EnumerationOptions())
                .Where(entry => FileSystemName.MatchesSimpleExpression(name, Path.GetFileName(entry)))
                .SelectMany(entry => Expand(entry, rest)),
            [string name, .. string[] rest] => Expand(Path.GetFullPath(Path.Combine(path, name)), rest),
        };

    private IEnumerable<SuiteFile> ReadInstances(Document entry)
    {
        Document path = entry.Members is null
            ? entry
            : file.Required(file.Map(entry, "path", "format", "encoding", "header", "delimiter", "textIds", "column", "sheet"), "path");
        string pattern = file.String(path).Replace('\\', '/');
        if (pattern.StartsWith("~/", StringComparison.Ordinal))
            pattern = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile) + pattern[1..];
        string root = Path.GetPathRoot(pattern) ?? "";
        string[] found =
        [
            .. Expand(
                    root == "" ? Path.GetDirectoryName(file.Path)! : root,
                    pattern[root.Length..].Split(['/', '\\'], StringSplitOptions.RemoveEmptyEntries)
                )
                .Where(match => match != file.Path)
                .Order(StringComparer.Ordinal),
        ];
        if (found.Length == 0)
            throw file.Error(path, $"no file matches '{path.Scalar}', relative to this suite");
        var options = new ReadOptions
        {
            Format = Settings.Optional(entry, "format", file.Name<GraphFormat>) ?? default,
            Header = Settings.Optional(entry, "header", file.Name<HeaderRow>) ?? default,
            Delimiter = Settings.Optional(entry, "delimiter", value =>
                file.String(value) is [char one] ? one : throw file.Error(value, "expected one character")
            ),
            TextIds = Settings.Optional(entry, "textIds", value =>
                bool.TryParse(file.String(value), out bool flag) ? flag : throw file.Error(value, "expected true or false")
            ) ?? false,
            Column = Settings.Optional(entry, "column", value =>
                value.Items is [Document a, Document b]
                    ? (file.String(a), file.String(b))
                    : throw file.Error(value, "expected the two ends of an edge, such as [From, To]")
            ),
            Sheet = entry.Member("sheet") is Document sheet ? file.String(sheet) : null,
            Encoding = entry.Member("encoding") is Document name
                ? Decoding.Named(file.String(name)) ?? throw file.Error(name, $"{Text.Cite(name.Scalar!)} is not a known encoding")
                : null,
        };
        return found.Select(match => new SuiteFile(match, options));
    }
}
