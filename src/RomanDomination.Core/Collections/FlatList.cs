using System.Collections;
using System.Collections.ObjectModel;

namespace RomanDomination;

/// <summary>A read-only list that fits one cell of a table: its text is all of its items.</summary>
public sealed class FlatList<T> : ReadOnlyCollection<T>, IEnumerable
{
    private readonly string separator;
    private readonly Func<T, string>? format;

    internal FlatList(T[] items, string separator, Func<T, string>? format = null)
        : base(items) => (this.separator, this.format) = (separator, format);

    public override string ToString() => format is null ? string.Join(separator, Items) : string.Join(separator, Items.Select(format));

    IEnumerator IEnumerable.GetEnumerator() => Items.Select(item => item is null ? null : FlatList.ForSerialisers(item)).GetEnumerator();
}

internal static class FlatList
{
    /// <summary>What untyped enumeration yields for an item. A host whose serialiser has a depth limit flattens items here.</summary>
    public static Func<object, object> ForSerialisers { get; set; } = item => item;
}
