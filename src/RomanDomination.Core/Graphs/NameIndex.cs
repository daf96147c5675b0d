using System.Text.RegularExpressions;
using RomanDomination.Runtime;

namespace RomanDomination.Graphs;

/// <summary>
/// Finds a name that comes from elsewhere, such as another file or an option. If it is not there as written, it is the
/// only name that differs from it in Unicode normalisation, or as 7.00 does from 7.
/// </summary>
internal sealed partial class NameIndex(IEnumerable<string> names)
{
    private readonly Dictionary<string, int> exact = names.Index().ToDictionary(name => name.Item, name => name.Index);
    private ILookup<string, int>? alike;

    public int? Find(string name) =>
        exact.TryGetValue(name, out int index) ? index
        : (alike ??= exact.ToLookup(each => Key(each.Key), each => each.Value))[Key(name)].ToArray() is [int only] ? only
        : null;

    private static string Key(string name) => NoughtDecimals().Replace(Text.Normal(name), "");

    /// <summary>Three zeros may be a thousand.</summary>
    [GeneratedRegex(@"(?<=^\d+)\.(00?|0{4,})$")]
    private static partial Regex NoughtDecimals();
}
