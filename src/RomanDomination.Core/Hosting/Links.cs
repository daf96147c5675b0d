namespace RomanDomination.Hosting;

internal static class Links
{
    /// <summary>As on Linux.</summary>
    private const int MostLinks = 40;

    /// <summary>The path without symbolic links. Folders are resolved too, since a link's ".." starts from where it really is.</summary>
    /// <exception cref="IOException">The links run in a circle.</exception>
    public static string Followed(string path) => Followed(Path.GetFullPath(path), path, 0);

    private static string Followed(string path, string asked, int links)
    {
        if (links > MostLinks)
            throw new IOException($"'{asked}' leads into a circle of symbolic links.");
        if (Path.GetDirectoryName(path) is not string parent)
            return path;
        string folder = Followed(parent, asked, links),
            here = Path.GetFullPath(Path.Join(folder, Path.GetFileName(path)));
        return new FileInfo(here).LinkTarget is string next ? Followed(Path.Combine(folder, next), asked, links + 1) : here;
    }
}
