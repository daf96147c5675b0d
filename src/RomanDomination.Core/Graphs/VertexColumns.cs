using System.Collections.ObjectModel;
using RomanDomination.Graphs;
using RomanDomination.Runtime;

namespace RomanDomination;

/// <summary>The columns of numbers in a graph's vertex table, by name in any letter case. Each has a value a vertex, in vertex order.</summary>
public sealed class VertexColumns : ReadOnlyDictionary<string, FlatList<decimal>>
{
    internal VertexColumns(IEnumerable<VertexColumn> columns)
        : base(new OrderedDictionary<string, FlatList<decimal>>(StringComparer.OrdinalIgnoreCase))
    {
        All = [.. columns];
        foreach (VertexColumn column in All.Where(column => column.Numbers is not null))
            Dictionary.Add(column.Name, new(column.Numbers!, " ", number => Text.Invariant($"{number}")));
    }

    internal static VertexColumns None { get; } = new([]);

    /// <summary>In the table's order, columns of text included.</summary>
    internal VertexColumn[] All { get; }

    public override string ToString() => string.Join("; ", this.Select(column => $"{Text.Word(column.Key)}: {column.Value}"));
}
