using System.Text.RegularExpressions;

namespace RomanDomination.Formats;

/// <summary>Which two of a table's columns are a position.</summary>
internal sealed partial record Axes(int East, int North, bool AreDegrees)
{
    /// <summary>Latitude and longitude come before x and y. A unit in brackets, as in "X (km)", is disregarded.</summary>
    public static Axes? Among(IReadOnlyList<string> names)
    {
        string[] plain = [.. names.Select(name => Decoration().Replace(name, ""))];
        Axes? Find(Regex east, Regex north, bool areDegrees) =>
            (Array.FindIndex(plain, east.IsMatch), Array.FindIndex(plain, north.IsMatch)) is ( >= 0 and int x, >= 0 and int y)
                ? new(x, y, areDegrees)
                : null;
        return Find(Longitude(), Latitude(), areDegrees: true) ?? Find(X(), Y(), areDegrees: false);
    }

    [GeneratedRegex(@"[(\[].*|[\W_]")]
    private static partial Regex Decoration();

    [GeneratedRegex("^(decimal|stop|centroid)?(lon|long|lng|longitude)(deg|dd)?$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Longitude();

    [GeneratedRegex("^(decimal|stop|centroid)?(lat|latitude)(deg|dd)?$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Latitude();

    [GeneratedRegex("^((point|pos)?x(coord(inate)?|k?m)?|easting)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex X();

    [GeneratedRegex("^((point|pos)?y(coord(inate)?|k?m)?|northing)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Y();
}
