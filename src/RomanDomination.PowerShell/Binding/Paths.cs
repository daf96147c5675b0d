using System.Management.Automation;

namespace RomanDomination.PowerShell;

/// <summary>Resolves paths through PowerShell's providers: the current location, ~, drives and wildcards.</summary>
internal static class Paths
{
    /// <summary>The file-system path that a text stands for, whether or not anything is there.</summary>
    /// <exception cref="DirectoryNotFoundException">It is on no drive of the file system.</exception>
    public static string Literal(SessionState session, string path)
    {
        try
        {
            string full = session.Path.GetUnresolvedProviderPathFromPSPath(path, out ProviderInfo provider, out _);
            return provider.Name == "FileSystem" ? full : throw new DirectoryNotFoundException($"'{path}' is not in the file system.");
        }
        catch (SessionStateException e)
        {
            throw new DirectoryNotFoundException(e.Message, e);
        }
    }

    public static bool Exist(SessionState session, string path)
    {
        try
        {
            return Existing(session, path).Length > 0;
        }
        catch (IOException)
        {
            return false;
        }
    }

    /// <summary>The files and folders that an argument names.</summary>
    /// <exception cref="FileNotFoundException">There are none.</exception>
    public static string[] Existing(SessionState session, object? item, bool literal = false)
    {
        (string text, bool exact) = Values.Unwrap(item) switch
        {
            FileSystemInfo info => (info.FullName, true),
            PathInfo info => (info.ProviderPath, true),
            string { Length: > 0 } path => (path, literal),
            _ when (Values.Field(item, "FullName") ?? Values.Field(item, "Path")) is object path => (Values.TextOf(path), true),
            _ => throw new ArgumentException($"Expected a graph or a path, but found {Runtime.Text.Cite(Values.TextOf(item))}."),
        };
        string full = Literal(session, text);
        string[] found = [];
        try
        {
            if (!exact && WildcardPattern.ContainsWildcardCharacters(text))
                found = [.. session.Path.GetResolvedProviderPathFromPSPath(text, out _).Order(StringComparer.Ordinal)];
        }
        catch (Exception e) when (e is SessionStateException or WildcardPatternException)
        {
            // It may still be a name with brackets.
        }
        return found.Length > 0 ? found
            : Path.Exists(full) ? [full]
            : throw new FileNotFoundException($"Cannot find '{full}'.", full);
    }
}
