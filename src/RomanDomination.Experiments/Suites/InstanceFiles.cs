using System.IO.Enumeration;
using System.Text.RegularExpressions;
using RomanDomination.Formats;
using RomanDomination.Hosting;

namespace RomanDomination.Experiments.Suites;

/// <summary>
/// The files that a folder or a pattern stands for, in an order that is the same everywhere. Hidden files, documents and
/// what a result folder keeps are not among them, and a file comes once however many links lead to it.
/// </summary>
internal static partial class InstanceFiles
{
    public static string[] In(string folder, bool recurse, Action<string>? skipped = null) =>
        Sifted((recurse ? Folders(folder) : [folder]).SelectMany(each => Files(each, isBelow: each != folder)), folder, skipped);

    /// <summary>Expands * and ? within a name, and ** over folders. A folder stands for its files.</summary>
    public static string[] Matching(string root, string[] segments)
    {
        string[] plain = [.. segments.TakeWhile(name => !name.AsSpan().ContainsAny('*', '?'))];
        string start = Path.GetFullPath(Path.Combine([root, .. plain]));
        return plain.Length == segments.Length && File.Exists(start) ? [start] : Sifted(Expand(start, segments[plain.Length..]), start);
    }

    /// <summary>The instances among files that were found from a folder, and not named one by one.</summary>
    public static string[] Sifted(IEnumerable<string> found, string start, Action<string>? skipped = null)
    {
        string[] files = [.. found.Order(StringComparer.Ordinal)];
        // Whoever asks for nothing but .log files means them.
        bool areAllProse = files.All(IsProse);
        string realStart = Real(start);
        // Of the paths to one file, the first that passes through no link is kept, or else the first.
        HashSet<string> kept =
        [
            .. from file in files
            where !IsStored(file, start) && (areAllProse || !IsProse(file))
            group file by Real(file) into paths
            select paths.MinBy(file => paths.Key != Path.GetFullPath(Path.GetRelativePath(start, file), realStart)),
        ];
        foreach (string file in files.Where(file => !kept.Contains(file)))
            skipped?.Invoke($"{file}: skipped, as it is a document, a part of a result folder, or another path to an instance.");
        return [.. files.Where(kept.Remove)];
    }

    /// <summary>The path without symbolic links; itself if they run in a circle, so that reading it says so.</summary>
    public static string Real(string path)
    {
        try
        {
            return Links.Followed(Path.TrimEndingDirectorySeparator(path));
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            return path;
        }
    }

    private static bool IsProse(string file) => Recognition.IsProse(Path.GetFileName(file));

    /// <summary>Whether a result folder at or below the start keeps it.</summary>
    private static bool IsStored(string file, string start) => StoredName().IsMatch(Path.GetRelativePath(start, file).Replace('\\', '/'));

    private static IEnumerable<string> Files(string folder, bool isBelow = false) =>
        Directory.EnumerateFiles(folder, "*", new EnumerationOptions { IgnoreInaccessible = isBelow });

    /// <summary>The folder and those below it, each once and by the fewest links. A link to one above is not followed.</summary>
    private static IEnumerable<string> Folders(string top)
    {
        HashSet<string> seen = [];
        for (string? above = Path.GetDirectoryName(Real(top)); above is not null; above = Path.GetDirectoryName(above))
            seen.Add(above);
        var waiting = new PriorityQueue<string, (int Links, int Turn)>([(top, (0, 0))]);
        for (int turn = 1; waiting.TryDequeue(out string? folder, out (int Links, int Turn) rank);)
        {
            if (!seen.Add(Real(folder)))
                continue;
            yield return folder;
            foreach (string inner in Directory.EnumerateDirectories(folder, "*", new EnumerationOptions()).Order(StringComparer.Ordinal))
                waiting.Enqueue(inner, (rank.Links + (new DirectoryInfo(inner).LinkTarget is null ? 0 : 1), turn++));
        }
    }

    private static IEnumerable<string> Expand(string path, string[] segments) =>
        segments switch
        {
            [] => File.Exists(path) ? [path]
            : Directory.Exists(path) ? Files(path)
            : [],
            _ when !Directory.Exists(path) => [],
            ["**", .. string[] rest] => Folders(path).SelectMany(folder => Expand(folder, rest)),
            [string name, .. string[] rest] when name.AsSpan().ContainsAny('*', '?') => Directory
                .EnumerateFileSystemEntries(path, "*", new EnumerationOptions())
                .Where(entry => FileSystemName.MatchesSimpleExpression(name, Path.GetFileName(entry)))
                .SelectMany(entry => Expand(entry, rest)),
            [string name, .. string[] rest] => Expand(Path.GetFullPath(Path.Combine(path, name)), rest),
        };

    /// <summary>The names that the stores give their files, which nobody else would.</summary>
    [GeneratedRegex(@"(^|/)((graphs|covers|locks)/[0-9a-f]{16,}(\.gr|\.json)?|runs/\d{18}-[0-9a-f]{8}\.jsonl|slurm/\d+-\d+\.log)$")]
    private static partial Regex StoredName();
}
